// Finishes the site that Trunk wrote to dist/: the program's files, the page with its styles, loader and
// Content-Security-Policy, and the service worker with its list of files.
import { createHash } from "node:crypto";
import { copyFile, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { writeServiceWorker } from "./lib/offline.js";
import { withPolicy } from "./lib/policy.js";
import { glueFrom, starterFrom, tracedFrom, wholeFrom } from "./lib/program.js";
import { TOURS } from "./lib/tours.js";
import { tour } from "./lib/tracing.js";

const FOLDER = "dist";
const STYLE_LINK = /<link[^>]*href="?\.\/([\w-]+\.css)[^>]*>/g;
const { values: wants } = parseArgs({ options: { release: { type: "boolean" }, small: { type: "boolean" }, starters: { type: "boolean" } } });

/** Reads one of Trunk's files, which does not stay in the site.
 * @type {(name: string) => Promise<Buffer>} */
async function taken(name) {
  const content = await readFile(join(FOLDER, name));
  await rm(join(FOLDER, name));
  return content;
}

/** Writes a file under a name that no other version's has, and gives its address.
 * @type {(stem: string, extension: string, content: string | Buffer) => Promise<string>} */
async function published(stem, extension, content) {
  const name = `${stem}-${createHash("sha256").update(content).digest("hex").slice(0, 16)}.${extension}`;
  await writeFile(join(FOLDER, name), content);
  return `./${name}`;
}

/** A browser paints nothing until it has every style sheet, and on a slow connection those would queue with the program.
 * @type {(page: string) => Promise<string>} */
async function withStyles(page) {
  const styles = await Promise.all([...page.matchAll(STYLE_LINK)].map((match) => taken(match[1])));
  return page.replace(STYLE_LINK, "").replace("</script>", () => `</script><style>${styles.join("\n")}</style>`);
}

/** @type {(page: string, program: { glue: string, whole: string, starters: Record<string, string> }) => string} */
function withLoader(page, program) {
  const [loader] = buildSync({ entryPoints: ["www/loader/main.js"], bundle: true, format: "iife", target: "es2020", minify: wants.release, write: false }).outputFiles;
  const parts = [
    `<link rel="modulepreload" href="${program.glue}">`,
    `<script type="application/json" id="program">${JSON.stringify(program)}</script>`,
    `<script id="loader">${loader.text}</script>`,
  ];
  // Before all else, so that the program is asked for as soon as the page's first bytes have come.
  return withPolicy(page.replace("</title>", () => `</title>${parts.join("")}`), "'self'");
}

/** @type {(page: string, glue: string, module: string) => Promise<Record<string, string>>} */
async function makeStarters(page, glue, module) {
  const replaced = { "index.html": withLoader(page, { glue, whole: "traced.wasm", starters: {} }), "traced.wasm": await tracedFrom(module) };
  const starters = [];
  for (const [kind, { spared, visits }] of Object.entries(TOURS)) {
    const trace = `target/wasm/${kind}.trace`;
    await writeFile(trace, await tour({ folder: FOLDER, replaced }, visits));
    starters.push(starterFrom(module, trace, spared).then(async (starter) => [kind, await published(`starter-${kind}`, "wasm", starter)]));
  }
  return Object.fromEntries(await Promise.all(starters));
}

const built = await readdir(FOLDER);
/** @type {(ending: string) => string} */
const programs = (ending) => built.find((name) => name.startsWith("finita-app") && name.endsWith(ending)) ?? `finita-app${ending}`;
const module = "target/wasm/built.wasm";
await writeFile(module, await taken(programs(".wasm")));

const page = await withStyles(String(await taken("index.html")));
// Trunk may have minified its copy of the glue.
await taken(programs(".js"));
const glue = await published("finita-app", "js", await glueFrom(await readFile(`target/wasm/wasm-bindgen/${wants.release ? "release" : "debug"}/finita-app.js`, "utf8")));
const [whole, starters] = await Promise.all([wants.small ? wholeFrom(module) : readFile(module), wants.starters ? makeStarters(page, glue, module) : {}]);
await writeFile(join(FOLDER, "index.html"), withLoader(page, { glue, whole: await published("finita-app", "wasm", whole), starters }));
await (wants.release ? writeServiceWorker(FOLDER) : copyFile("www/service-worker.dev.js", join(FOLDER, "service-worker.js")));
