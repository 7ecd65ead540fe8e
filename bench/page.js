// Measures the built site in Chromium: how long its tasks hold the page, and steps and drags on a large drawing.
import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { deflateSync } from "node:zlib";
import { launch, serveSite } from "../scripts/lib/browser.js";
import { dice, range } from "./inputs.js";
import { FOLDER, figure, heading, row } from "./support.js";

const SITE = await serveSite();
const browser = await launch();
const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block", locale: "en" });

/** @type {(fragment: string) => Promise<import("@playwright/test").Page>} */
async function visit(fragment) {
  const page = await context.newPage();
  await page.goto(SITE + fragment);
  await page.waitForSelector("[data-state], .notebook");
  await sleep(1500);
  return page;
}

// 135 states on a grid, and 350 edges between near ones.
const roll = dice(1);
const pairs = new Set(range(134).map((state) => `${state % 15 === 14 ? state - 14 : state} -> ${state + 1}`));
while (pairs.size < 350) {
  const from = roll(135);
  const to = from + (roll(5) - 2) + 15 * (roll(3) - 1);
  if (to >= 0 && to < 135 && Math.abs((to % 15) - (from % 15)) < 3) pairs.add(`${from} -> ${to}`);
}
const drawing = encodeURIComponent(
  ["start: 0", ...[...pairs].map((pair) => `${pair}: ${"ab"[roll(2)]}`), ...range(135).map((state) => `position: ${state}, ${(state % 15) * 140}, ${Math.floor(state / 15) * 140}`)].join("\n"),
);

const chain = `start: 0\naccept: 90000\n${range(90_000).map((i) => `${i}->${i + 1}:a\n`).join("")}`;
/** @type {(states: number, edges: number) => string} */
const unplaced = (states, edges) => ["start: 0", ...range(edges).map((edge) => `${edge % states} -> ${roll(states)}: ${"ab"[roll(2)]}`)].join("\n");

/** @typedef {(page: import("@playwright/test").Page) => Promise<void>} Doing */
/** @type {(link: string, end: string) => Doing} */
const following = (link, end) => async (page) => {
  await page.evaluate((link) => void setTimeout(() => (location.hash = link)), link);
  await page.waitForSelector(end, { timeout: 120_000 });
};
/** @type {(text: string, end: string) => Doing} */
const opening = (text, end) => async (page) => {
  writeFileSync(`${FOLDER}/opened.fa`, text);
  await page.locator("input[type=file]").first().setInputFiles(`${FOLDER}/opened.fa`);
  await page.waitForSelector(end, { timeout: 120_000 });
};
/** @type {Doing} */
async function tidying(page) {
  const address = page.url();
  await page.locator(".canvas [tabindex], .canvas[tabindex]").first().press("Alt+y");
  await page.waitForURL((now) => now.href !== address);
  await sleep(500);
}
/** @type {(text: string, end: string) => Doing} */
const pasting = (text, end) => async (page) => {
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    setTimeout(() => document.body.dispatchEvent(new ClipboardEvent("paste", { bubbles: true, clipboardData })));
  }, text);
  await page.waitForSelector(end, { timeout: 120_000 });
};
/** @type {(text: string, end: string) => Doing} */
const typing = (text, end) => async (page) => {
  await page.getByRole("button", { name: "Text", exact: true }).click();
  // Playwright's own insertion makes an event of each line, and a paste makes one in all.
  await page.locator(".source textarea").evaluate((/** @type {HTMLTextAreaElement} */ field, text) => {
    field.focus();
    setTimeout(() => {
      field.value += `\n${text}`;
      field.dispatchEvent(new InputEvent("input", { bubbles: true }));
    });
  }, text);
  await page.waitForSelector(end, { timeout: 120_000 });
};
/** @type {(name: RegExp) => Doing} */
const exporting = (name) => async (page) => {
  await page.locator(".document > button").click();
  await page.getByRole("button", { name: "Export…" }).click();
  await Promise.all([page.waitForEvent("download", { timeout: 120_000 }), page.getByRole("button", { name }).first().click()]);
};

const SMALL = "example=just-one";
/** What is done, the link that the page is at, and the doing.
 * @type {[string, string, Doing][]} */
const WORK = [
  ["2²⁰ rows", SMALL, following("example=nth-from-end&n=20&view=subsets&step=9999999", ".outcome")],
  ["Minimizing 2¹⁶ states", SMALL, following("example=nth-from-end&n=16&view=minimize&step=9999999", ".outcome")],
  ["Laying out a result of 256 states", SMALL, following("example=nth-from-end&n=8&view=complement&step=9999999", ".outcome")],
  ["A link to a run on 90,000 states", SMALL, following(`v1=${deflateSync(chain).toString("base64url")}&view=run`, "text=90,001 states")],
  ["A file of 90,000 states", SMALL, opening(chain, "text=90,001 states")],
  ["A file of 50 states with no positions", SMALL, opening(unplaced(50, 120), "text=50 states")],
  ["A file of 400 states with no positions", SMALL, opening(unplaced(400, 900), "text=400 states")],
  ["Pasting 90,000 states", SMALL, pasting(chain, "text=90,001 states")],
  ["A line typed in the text of 135 states", `text=${drawing}`, typing("0 -> new: a", "text=136 states")],
  ["400 states pasted into the text", `text=${encodeURIComponent("start: 0")}`, typing(unplaced(400, 900).replace("start: 0", ""), "text=400 states")],
  ["Tidying 135 states", `text=${drawing}`, tidying],
  ["A minimization as slides", "example=chessboard&view=minimize", exporting(/^Download: The whole.*Beamer/)],
  ["A class as slides", "notebook=nondeterminism", exporting(/^Download:.*Beamer/)],
];

heading("Work", "Until done", "Longest task");
for (const [name, link, doing] of WORK) {
  const page = await visit(`#${link}`);
  const start = performance.now();
  const tasks = await page.evaluateHandle(() => {
    const tasks = [0];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
    return tasks;
  });
  await doing(page);
  const shown = performance.now() - start;
  await sleep(300);
  const longest = Math.max(...(await tasks.jsonValue()));
  row(name, `${figure(shown)} ms`, longest ? `${figure(longest)} ms` : "under 50 ms");
  await page.evaluate(() => localStorage.clear());
  await page.close();
}

/** The median and the 95th percentile of the main thread's time for one action: script, style, layout and painting.
 * @type {(page: import("@playwright/test").Page, rate: number, act: (index: number) => Promise<void>) => Promise<string>} */
async function timed(page, rate, act) {
  const session = await context.newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
  await session.send("Performance.enable");
  const busy = async () => 1000 * ((await session.send("Performance.getMetrics")).metrics.find((metric) => metric.name === "TaskDuration")?.value ?? NaN);
  const times = [];
  for (const index of range(60)) {
    const before = await busy();
    await act(index);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    times.push((await busy()) - before);
  }
  await page.close();
  times.sort((a, b) => a - b);
  return `${figure(times[30])} / ${figure(times[56])} ms`;
}

/** Sixty steps of a subset construction, forwards and back again where it has fewer than that.
 * @type {(source: string, steps: number, rate: number) => Promise<string>} */
async function stepping(source, steps, rate) {
  const page = await visit(`#${source}&view=subsets`);
  return timed(page, rate, (index) => page.keyboard.press(Math.floor(index / steps) % 2 ? "ArrowLeft" : "ArrowRight"));
}

/** @type {(rate: number) => Promise<string>} */
async function dragging(rate) {
  const page = await visit(`#text=${drawing}`);
  const { x = 0, y = 0, width = 0 } = (await page.locator('[data-state="67"] .body').first().boundingBox()) ?? {};
  await page.mouse.move(x + width / 2, y + width / 2);
  await page.mouse.down();
  return timed(page, rate, (index) => page.mouse.move(x + 20 + index * 2, y + 20 + index));
}

/** @type {Record<string, (rate: number) => Promise<string>>} */
const actions = {
  "A step on the chessboard": (rate) => stepping("example=chessboard", 7, rate),
  "A step towards a DFA of 128 states": (rate) => stepping("example=nth-from-end&n=7&step=60", 60, rate),
  "A step on 135 states and 350 edges": (rate) => stepping(`text=${drawing}`, 60, rate),
  "A frame of a drag on those": dragging,
};
heading("Action", "Full speed", "CPU slowed 4 times");
for (const [name, measure] of Object.entries(actions)) row(name, await measure(1), await measure(4));
await browser.close();
