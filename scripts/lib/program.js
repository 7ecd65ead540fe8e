// Turns what Trunk built into the program's files: its glue, the whole module, and the starters.
import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { promisify } from "node:util";
import { transform } from "esbuild";

const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"].map((name) => `--enable-${name}`);
const LINKED = "target/wasm/wasm32-unknown-unknown/site/finita-app.wasm";
const EXPORTS = "export { initSync, __wbg_init as default };";

/** @type {(...values: string[]) => Promise<unknown>} */
const prune = (...values) => promisify(execFile)("target/release/finita-prune", values);

/** @type {(file: string, level: string) => Promise<Buffer>} */
async function optimized(file, level) {
  await promisify(execFile)("wasm-opt", [file, level, ...FEATURES, "--strip-debug", "--strip-producers", "-o", file]);
  return readFile(file);
}

/** wasm-bindgen's script serves one instance. This exports a function that makes a new one each time, as a `Glue` of www/loader/starter.js.
 * @type {(script: string) => Promise<string>} */
export async function glueFrom(script) {
  for (const expected of [EXPORTS, "function __wbg_get_imports()", "function __wbg_finalize_init(instance, module)"]) {
    if (!script.includes(expected)) throw new Error(`wasm-bindgen no longer writes “${expected}”, which the loader needs`);
  }
  const body = script.replace(EXPORTS, "return { init: __wbg_init, imports: __wbg_get_imports, adopt: __wbg_finalize_init };");
  return (await transform(`export default function () {\n${body}\n}`, { minify: true })).code;
}

/** @type {(module: string) => Promise<Buffer>} */
export async function wholeFrom(module) {
  await prune("strip", module, "target/wasm/whole.wasm");
  // The higher levels make it smaller, but no smaller once it is compressed.
  return optimized("target/wasm/whole.wasm", "-O1");
}

/** @type {(module: string) => Promise<Buffer>} */
export async function tracedFrom(module) {
  await prune("trace", module, "target/wasm/traced.wasm");
  return readFile("target/wasm/traced.wasm");
}

/** @type {(module: string, trace: string, spared: number) => Promise<Buffer>} */
export async function starterFrom(module, trace, spared) {
  await prune("cut", module, LINKED, trace, String(spared), `${trace}.wasm`);
  return optimized(`${trace}.wasm`, "-Oz");
}
