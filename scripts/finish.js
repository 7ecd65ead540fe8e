// Finishes the site that Trunk wrote to a folder: adds the Content-Security-Policy, and the service worker with its list of files.
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { hash, withPolicy } from "./lib/policy.js";

const folder = process.argv[2];
await writeFile(join(folder, "index.html"), withPolicy(await readFile(join(folder, "index.html"), "utf8"), "'self'"));

const files = [];
for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
  const path = relative(folder, join(entry.parentPath, entry.name));
  if (!entry.isFile() || path === "service-worker.js" || path.endsWith(".txt")) continue;
  files.push([path === "index.html" ? "./" : path, hash(await readFile(join(folder, path)))]);
}
files.sort();
const worker = (await readFile("www/service-worker.js", "utf8"))
  .replace('VERSION = ""', `VERSION = "${hash(JSON.stringify(files))}"`)
  // Some hosts add to pages as they serve them, so the page itself is not checked; it names the other files by their hashes.
  .replace("FILES = []", `FILES = ${JSON.stringify(files.map(([path, integrity]) => [path, path === "./" ? "" : integrity]))}`);
await writeFile(join(folder, "service-worker.js"), worker);
