// Makes docs/pictures/ by doing what the guides describe.
import { writeFile } from "node:fs/promises";
import { zipSync } from "fflate";
import UPNG from "upng-js";
import { launch, serveSite } from "./lib/browser.js";

/** @typedef {import("@playwright/test").Page} Page */
/** `frames` makes a picture that moves. Otherwise it is of the screen that `act` leaves.
 * @typedef {{ link: string, size?: [number, number], act?: (page: Page) => Promise<unknown>, frames?: (page: Page) => Promise<ArrayBuffer[]> }} Picture */

/** @type {[number, number]} */
const LAPTOP = [1100, 600];
/** @type {[number, number]} */
const PROJECTOR = [1024, 768];
/** In milliseconds. */
const FRAME_TIME = 1800;

const BOARD = "title: From the board\nstart: p\naccept: r\np -> p: a\np -> q: ε\nq -> q, r: b\nr -> p: ε\nr -> r: a";
const PAPER_TABLE = ["{p,q}", "{p,q}", "{q,r}", "*{q,r}", "{p,q,r}", "{p,q,r}", "*{p,q,r}", "{p,q,r}", "{p,q,r}"];
const WORKSHEET = [
  "# Homework 2",
  "The words that end in $01$.\n```finita ask=dfa points=2 expr=(0|1)*01\n```",
  "The words with at least one $a$.\n```finita ask=expression expr=(a|b)*a(a|b)*\n```",
  "```finita ask=from-regex expr=ab*\n```",
].join("\n\n");
const ENDS_IN_01 = "start: A\naccept: C\nA -> A: 1\nA -> B: 0\nB -> B: 0\nB -> C: 1\n";
const [RIGHT, NO_WAY_BACK] = [`${ENDS_IN_01}C -> B: 0\nC -> A: 1`, `${ENDS_IN_01}C -> C: 0, 1`];
const HANDED_IN = {
  "Student 1": [RIGHT, "b*a(a|b)*", "start: p\naccept: q\np -> q: a\nq -> q: b"],
  "Student 2": [NO_WAY_BACK, "b*ab*", "start: p\naccept: q\np -> q: a\nq -> q: b"],
  "Student 3": [NO_WAY_BACK, "(a|b)*ab*", "start: p\naccept: p\np -> q: a\nq -> p: b"],
  "Student 4": [NO_WAY_BACK, "(a|b)*a(a|b)*"],
};

/** @type {(name: string, text: string) => string} */
const holding = (name, text) => `#${name}=${encodeURIComponent(text)}`;
/** @type {(page: Page, ...names: string[]) => Promise<void>} */
async function press(page, ...names) {
  for (const name of names) await page.getByRole("button", { name, exact: true }).first().click();
}

/** @type {(page: Page) => Promise<ArrayBuffer>} */
async function frameOf(page) {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(500);
  return UPNG.toRGBA8(UPNG.decode(new Uint8Array(await page.screenshot()).buffer))[0];
}

/** @type {(page: Page) => Promise<ArrayBuffer[]>} */
async function everyStep(page) {
  const frames = [];
  for (let step = 0; step <= 7; step++) {
    await page.getByText(`${step} / 7`).waitFor();
    frames.push(await frameOf(page));
    await page.keyboard.press("ArrowRight");
  }
  // Where pictures do not move, the first frame stands for all, so it is a full one.
  return [...frames.slice(6), ...frames.slice(0, 6)];
}

/** @type {(page: Page) => Promise<void>} */
async function checkTable(page) {
  await press(page, "Check my table");
  await page.locator(".answer-table input").first().click();
  await page.keyboard.type(PAPER_TABLE.join("\n"), { delay: 20 });
  await press(page, "Check", "Show me why");
}

/** @type {(page: Page) => Promise<void>} */
async function makeClass(page) {
  await page.locator("#file").setInputFiles("e2e/files/lecture.tex");
  await press(page, "Make a class of them", "Close");
  await page.getByLabel("Shows").first().selectOption("subsets");
  await press(page, "Proof");
}

/** @type {(page: Page) => Promise<void>} */
async function markClass(page) {
  const files = Object.entries(HANDED_IN).flatMap(([student, answers]) => answers.map((answer, index) => [`${student}/${index + 1}.txt`, Buffer.from(answer)]));
  await press(page, "Homework 2", "Grade answers…");
  await page.locator("#class-files").setInputFiles({ name: "class.zip", mimeType: "application/zip", buffer: Buffer.from(zipSync(Object.fromEntries(files))) });
  await page.getByRole("table", { name: "Marks" }).waitFor();
}

/** @type {Record<string, Picture>} */
const PICTURES = {
  chessboard: { link: "#example=chessboard&view=subsets", size: [1280, 660], frames: everyStep },
  drawing: { link: holding("text", BOARD), act: (page) => page.locator('[data-state="r"]').click() },
  "check-my-table": { link: `${holding("text", BOARD)}&view=subsets`, size: [1100, 680], act: checkTable },
  proof: { link: "#example=even-zeros&view=to-regex&page=proof&step=4" },
  backup: { link: "", act: (page) => page.locator("#file").setInputFiles("e2e/frozen/backup-1.json") },
  "making-a-class": { link: "", act: makeClass },
  presenting: { link: "#example=chessboard&view=subsets&input=table&by=cell&step=4", size: PROJECTOR, act: (page) => page.keyboard.press("p") },
  gradebook: { link: holding("md", WORKSHEET), act: markClass },
  mistake: { link: holding("md", WORKSHEET), size: PROJECTOR, act: (page) => markClass(page).then(() => press(page, "Show the commonest mistake", "Next")) },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PICTURES);
const unknown = names.find((name) => !Object.hasOwn(PICTURES, name));
if (unknown) {
  console.error(`error: there is no picture “${unknown}”. They are ${Object.keys(PICTURES).join(", ")}`);
  process.exit(2);
}

const [site, browser] = await Promise.all([serveSite(), launch()]);
for (const name of names) {
  const { link, size: [width, height] = LAPTOP, act, frames } = PICTURES[name];
  const page = await browser.newPage({ viewport: { width, height }, reducedMotion: "reduce", locale: "en-US", serviceWorkers: "block" });
  // The warning that storage may be cleared would be in most of them.
  await page.addInitScript(() => localStorage.setItem("finita:warned", "1"));
  await page.goto(site + link, { waitUntil: "networkidle" });
  await page.waitForSelector("main");
  await act?.(page);
  const all = frames ? await frames(page) : [await frameOf(page)];
  await writeFile(`docs/pictures/${name}.png`, Buffer.from(UPNG.encode(all, width, height, 256, all.map(() => FRAME_TIME))));
  await page.close();
}
await browser.close();
