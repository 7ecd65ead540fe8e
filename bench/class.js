// Marks a class of 300 students and one of 3,000, on the command line and on the page.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { launch, serveSite } from "../scripts/lib/browser.js";
import { dice, range } from "./inputs.js";
import { FINITA, FOLDER, figure, heading, row, run } from "./support.js";

const NOTEBOOK = `${FOLDER}/worksheet.md`;
const roll = dice(15);

/** @typedef {number[][]} Moves For each state, where a and b lead. Odd states accept. */

/** @type {(moves: Moves) => string} */
const asText = (moves) =>
  `start: 0\naccept: ${range(moves.length).filter((state) => state % 2).join(", ")}\n` +
  moves.map(([a, b], state) => `${state} -> ${a}: a\n${state} -> ${b}: b\n`).join("");

/** @type {(moves: Moves) => string} */
function asJflap(moves) {
  const states = moves.map((_, id) => `<state id="${id}" name="q${id}"><x>${90 * id}</x><y>0</y>${id ? "" : "<initial/>"}${id % 2 ? "<final/>" : ""}</state>`);
  const edges = moves.flatMap((targets, from) => targets.map((to, on) => `<transition><from>${from}</from><to>${to}</to><read>${"ab"[on]}</read></transition>`));
  return `<structure><type>fa</type><automaton>${[...states, ...edges].join("\n")}</automaton></structure>`;
}

/** Every third question is a subset table, of 16 rows. The others are designs of 4 to 10 states. */
const questions = range(30).map((index) => {
  const size = 4 + roll(7);
  return { name: `q${index + 1}`, isTable: index % 3 === 2, key: range(size).map((state) => [(state + 1) % size, roll(size)]) };
});
const fence = "```";
writeFileSync(NOTEBOOK, `# Benchmark\n${questions.map(({ name, isTable, key }) =>
  `\n${fence}finita name=${name} ${isTable ? "ask=subsets example=nth-from-end n=4\n" : `ask=dfa\n${asText(key)}`}${fence}\n`).join("")}`);
const table = execFileSync(FINITA, ["determinize", "#example=nth-from-end&n=4", "--to", "csv"], { encoding: "utf8" }).trim().split(/\r?\n/);

/** Every other answer has a slip: an edge that leads elsewhere, or a row that is left out. Gives a file's extension and its text.
 * @type {(question: typeof questions[0]) => [string, string]} */
function answer({ isTable, key }) {
  const isSlipped = roll(2) === 0;
  if (isTable) {
    const left = isSlipped ? 2 + roll(table.length - 2) : -1;
    return ["csv", table.filter((_, line) => line !== left).join("\n")];
  }
  const moves = structuredClone(key);
  if (isSlipped) moves[roll(moves.length)][roll(2)] = roll(moves.length);
  return ["jff", asJflap(moves)];
}

/** Writes a class as Moodle gives it, and gives the path of its zip.
 * @type {(size: number) => string} */
function zipOf(size) {
  const folder = `${FOLDER}/class-${size}`;
  [folder, `${folder}.zip`].forEach((path) => rmSync(path, { recursive: true, force: true }));
  for (const student of range(size)) {
    const own = `${folder}/Student ${student}_${student}_assignsubmission_file_`;
    mkdirSync(own, { recursive: true });
    for (const question of questions) {
      const [extension, text] = answer(question);
      writeFileSync(`${own}/${question.name}.${extension}`, text);
    }
  }
  execFileSync("zip", ["-qr", `../class-${size}.zip`, "."], { cwd: folder });
  return `${folder}.zip`;
}

const SITE = await serveSite();
const browser = await launch();

/** From choosing the zip to seeing the marks: the milliseconds, and those of the longest task.
 * @type {(zip: string) => Promise<number[]>} */
async function onPage(zip) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block", locale: "en" });
  await page.goto(`${SITE}#md=${encodeURIComponent(readFileSync(NOTEBOOK, "utf8"))}`);
  await page.locator(".document > button").click();
  await page.getByRole("button", { name: "Grade answers…" }).click();
  await sleep(1000);
  const tasks = await page.evaluateHandle(() => {
    const tasks = [0];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
    return tasks;
  });
  const start = performance.now();
  await page.locator("#class-files").setInputFiles(zip);
  await page.waitForSelector(".marks:not([aria-busy])", { timeout: 300_000 });
  const ms = performance.now() - start;
  await sleep(500);
  const longest = Math.max(...(await tasks.jsonValue()));
  await page.close();
  return [ms, longest];
}

heading("Students", "Command line, to XLSX", "Page", "Its longest task");
for (const size of [300, 3000]) {
  const zip = zipOf(size);
  const { ms, mb, status, said } = run([FINITA, "grade", NOTEBOOK, zip, "--to", "xlsx", "-o", `${FOLDER}/marks.xlsx`]);
  if (status !== 0 || said) throw new Error(said);
  row(figure(size), `${figure(ms)} ms, ${figure(mb)} MB`, ...(await onPage(zip)).map((time) => `${figure(time)} ms`));
}
await browser.close();
process.exit();
