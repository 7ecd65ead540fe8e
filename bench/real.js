// Times large NFAs from real work, in the folder that FINITA_NFAS names, against an earlier build in the same run.
import { readFileSync, writeFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { FOLDER, figure, heading, row } from "./support.js";
import { browser, engine, natively, shown } from "./timing.js";

const [baseline, program] = process.argv.slice(2);
const TASKS = [
  ...["small", "bakery-4", "large", "bakery-5", "presburger", "snort"].map((name) => ["determinize", name]),
  ["minimize", "bakery-4"],
  ...["bakery-4", "large", "bakery-5"].map((name) => ["compare", name]),
];

/** @type {(name: string) => string} */
function unpacked(name) {
  const file = `${FOLDER}/${name}.fa`;
  writeFileSync(file, gunzipSync(readFileSync(`${process.env.FINITA_NFAS}/${name}.fa.gz`)));
  return file;
}

/** @type {(ms: number) => string} */
const time = (ms) => `${ms < 1 ? ms.toFixed(2) : figure(ms)} ms`;

heading("Task", "Input", "Result", "Native", "Chromium", baseline);
for (const [task, name] of TASKS) {
  const file = unpacked(name);
  const other = task === "compare" ? unpacked(`${name}-other`) : file;
  const { result, native, web } = await engine(task, file, other);
  const before = natively(program, task, file, other);
  if (before.result !== result) throw new Error(`${task} ${name}: ${result}, and ${before.result} at ${baseline}`);
  row(task, name, shown(result), time(native), `${figure(web)} ms`, `${time(before.ms)}, **${figure(before.ms / native)}×**`);
}
await browser.close();
