// Gives a finished site its service worker.
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { hash } from "./policy.js";

const WORKER = "service-worker.js";

/** Starters are left out: whoever has the service worker has the whole program.
 * @type {(path: string) => boolean} */
const isCached = (path) => path !== WORKER && !path.startsWith("starter-") && !path.endsWith(".txt");

/** Writes the worker, with the hash of each file that it is to keep.
 * @type {(folder: string) => Promise<void>} */
export async function writeServiceWorker(folder) {
  const files = [];
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = relative(folder, join(entry.parentPath, entry.name));
    if (entry.isFile() && isCached(path)) files.push([path === "index.html" ? "./" : path, hash(await readFile(join(folder, path)))]);
  }
  files.sort();
  // Some hosts add to pages as they serve them, so the page itself is not checked; it names the other files by their hashes.
  const checked = files.map(([path, integrity]) => [path, path === "./" ? "" : integrity]);
  const worker = (await readFile(`www/${WORKER}`, "utf8"))
    .replace('VERSION = ""', `VERSION = "${hash(JSON.stringify(files))}"`)
    .replace("FILES = []", `FILES = ${JSON.stringify(checked)}`);
  await writeFile(join(folder, WORKER), worker);
}
