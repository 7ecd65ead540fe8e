import { spawnSync } from "node:child_process";

export const FOLDER = "target/bench";
export const FINITA = "target/release/finita";

/** Runs a program, and gives what it printed, its status, its milliseconds and its peak memory in MB.
 * @type {(command: string[], seconds?: number) => { out: string, said: string, status: number | null, ms: number, mb: number }} */
export function run(command, seconds = 60) {
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync("/usr/bin/time", ["-q", "-f", "%M", "timeout", String(seconds), ...command], { encoding: "utf8", maxBuffer: 1e9 });
  const lines = stderr.trim().split("\n");
  return { ms: performance.now() - start, mb: Number(lines.pop()) / 1024, out: stdout.trim(), said: lines.join(" "), status };
}

/** @type {(value: number) => string} */
export const figure = (value) => value.toLocaleString("en", { maximumFractionDigits: value < 10 ? 1 : 0 });

/** @type {(...cells: string[]) => void} */
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** @type {(...cells: string[]) => void} */
export function heading(...cells) {
  console.log();
  row(...cells);
  console.log(`${"|---".repeat(cells.length)}|`);
}
