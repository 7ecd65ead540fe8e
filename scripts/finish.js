// Finishes the site that Trunk wrote to a folder: adds the Content-Security-Policy, and the service worker with its list of files.
import { createHash } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join, relative } from "node:path";

const folder = process.argv[2];
/** @type {(content: string | Buffer) => string} */
const hash = (content) => `sha256-${createHash("sha256").update(content).digest("base64")}`;

const page = (await readFile(join(folder, "index.html"), "utf8")).replace(/<meta http-equiv="Content-Security-Policy"[^>]*>/, "");
const scripts = [...page.matchAll(/<script[^>]*>([^<][^]*?)<\/script>/g)].map((match) => `'${hash(match[1])}'`);
const policy = [
  "default-src 'none'",
  `script-src 'self' 'wasm-unsafe-eval' ${scripts.join(" ")}`,
  // Positions and sizes are set in style attributes.
  "style-src 'self'; style-src-attr 'unsafe-inline'",
  "img-src 'self' blob:; font-src 'self'; connect-src 'self'; worker-src 'self'; manifest-src 'self'",
  "base-uri 'none'; form-action 'none'",
].join("; ");
await writeFile(join(folder, "index.html"), page.replace(/<meta charset[^>]*>/, `$&<meta http-equiv="Content-Security-Policy" content="${policy}">`));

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
