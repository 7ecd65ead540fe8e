// Times the engine's call alone, natively and in Chromium.
import { readFileSync } from "node:fs";
import { launch } from "../scripts/lib/browser.js";
import { FOLDER, run } from "./support.js";

export const browser = await launch();
const page = await browser.newPage();
await page.evaluate(`${readFileSync(`${FOLDER}/finita_bench.js`, "utf8")}\nglobalThis.engine = wasm_bindgen; 0`);
await page.evaluate((wasm) => Reflect.get(globalThis, "engine")({ module_or_path: `data:application/wasm;base64,${wasm}` }).then(() => {}), readFileSync(`${FOLDER}/finita_bench_bg.wasm`, "base64"));

/** A task's result and its best time, with one build of `crates/bench`.
 * @type {(program: string, task: string, file: string, other: string) => { result: string, ms: number }} */
export function natively(program, task, file, other) {
  const { out, status, said } = run([program, task, file, other], 120);
  if (status !== 0) throw new Error(`${program} ${task} ${file}: ${said}`);
  const [result, ms] = out.split(" ");
  return { result, ms: Number(ms) };
}

/** A task's result, and its best times natively and in the browser.
 * @type {(task: string, file: string, other?: string) => Promise<{ result: string, native: number, web: number }>} */
export async function engine(task, file, other = file) {
  const { result, ms: native } = natively("target/release/engine", task, file, other);
  const inBrowser = await page.evaluate(([task, ...texts]) => {
    const [input, other] = texts.map((text) => Reflect.get(globalThis, "engine").Input.read(text));
    let [result, ms] = ["", Infinity];
    for (let round = 0; round < 5; round++) {
      const start = performance.now();
      result = input.run(task, other);
      ms = Math.min(ms, performance.now() - start);
    }
    [input, other].forEach((own) => own.free());
    return { result, ms };
  }, [task, readFileSync(file, "utf8"), readFileSync(other, "utf8")]);
  if (result !== inBrowser.result) throw new Error(`${task} ${file}: ${result} natively, ${inBrowser.result} in the browser`);
  return { result, native, web: inBrowser.ms };
}

/** A number of states, or the lengths of two witnesses.
 * @type {(result: string) => string} */
export const shown = (result) => (result.includes("/") ? result.replace("/", ", ") : Number(result).toLocaleString("en"));
