import { gzipSync } from "node:zlib";
// These pages lose files on purpose, so the console is not watched.
import { expect, test } from "@playwright/test";
import { button, phone, state, subsetRows, subsetTable, withText } from "./support.js";

const WHOLE = "**/finita-app*.wasm";
const FIRST_SCREEN_BUDGET = 500_000;

/** Keeps the whole program back, and gives the function that lets it come. */
async function holdWhole(page) {
  let release;
  const released = new Promise((done) => (release = done));
  await page.route(WHOLE, (route) => released.then(() => route.continue()));
  return release;
}

const bar = (page) => page.locator(".arriving");
const next = (page) => button(page, "Next");

/** What the stage holds at each step, as its text and its curves. */
async function frames(page, link) {
  await page.goto(link);
  await expect(page.locator(".staging")).toBeVisible();
  const seen = [];
  for (let step = 0; step < 9; step++) {
    await expect(page).toHaveURL(new RegExp(`step=${step}`));
    seen.push(await page.locator(".staging").evaluate((stage) => [stage.textContent, ...[...stage.querySelectorAll("path")].map((path) => path.getAttribute("d"))]));
    if (await page.locator(".player .primary").getAttribute("aria-disabled")) break;
    await page.keyboard.press("ArrowRight");
  }
  return seen;
}

test.describe("on a phone", () => {
  test.use({ ...phone, viewport: { width: 412, height: 915 } });

  test("the chessboard is stepped to its end within the budget", async ({ page }) => {
    const sizes = [];
    page.on("response", (response) => sizes.push(response.body().then((body) => gzipSync(body).length)));
    await holdWhole(page);
    await page.goto("");
    for (let step = 0; step < 7; step++) await next(page).tap();
    await expect(subsetRows(page)).toHaveCount(7);
    await subsetTable(page).locator("tbody td").last().tap();
    await expect(page).toHaveURL(/at=6-1/);
    await page.evaluate(() => document.fonts.ready);
    await expect(bar(page)).toHaveCount(0);
    expect((await Promise.all(sizes)).reduce((sum, size) => sum + size)).toBeLessThanOrEqual(FIRST_SCREEN_BUDGET);
  });

  test("what the starter cannot do waits for the rest, and stepping goes on meanwhile", async ({ page }) => {
    const release = await holdWhole(page);
    await page.goto("");
    await next(page).tap();
    await button(page, "Let me try").tap();
    await expect(bar(page).getByRole("status")).toHaveText("Loading the rest of Finita…");
    await expect(page).toHaveURL(/step=1$/);
    await next(page).tap();
    await expect(page).toHaveURL(/step=2$/);
    release();
    await expect(page).toHaveURL(/by=cell&step=5&try=/);
    await expect(bar(page)).toHaveCount(0);
  });
});

for (const [name, link, options] of [
  ["the chessboard", "#lang=pt", { viewport: { width: 1280, height: 720 } }],
  ["a shared ε-NFA", withText("start: p\naccept: r\np -> q: ε\nq -> q, r: 0\nr -> p: 1", "&view=subsets"), phone],
  ["a run", "#example=contains-11&view=run&word=0110", phone],
  ["a minimization", "#example=even-even&view=minimize", {}],
]) {
  test(`a starter shows ${name} as the whole program does`, async ({ browser, baseURL }) => {
    const [early, late] = await Promise.all([0, 1].map(() => browser.newPage({ ...options, baseURL, serviceWorkers: "block" })));
    await holdWhole(early);
    await late.route("**/starter-*", (route) => route.abort());
    expect(await frames(early, link)).toEqual(await frames(late, link));
    await expect(bar(early)).toHaveCount(0);
    await Promise.all([early.close(), late.close()]);
  });
}

test("the whole program takes over in place, with its history and its worker", async ({ page }) => {
  const release = await holdWhole(page);
  await page.goto("");
  await next(page).click();
  const held = await next(page).elementHandle();
  const arrived = page.evaluate(() => new Promise((done) => addEventListener("finita-loading", (event) => event.detail === "whole" && done())));
  release();
  await arrived;
  expect(await held.evaluate((element) => element === document.activeElement)).toBe(true);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/step=2$/);
  const worker = page.waitForEvent("worker");
  await page.goto("#example=nth-from-end&n=16&view=minimize&step=9999999");
  await worker;
  await expect(page.locator(".outcome")).toContainText("65,536");
  await page.goBack();
  await expect(page).toHaveURL(/chessboard.*step=2$/);
});

test("if the rest does not come, the page says so, still steps, and does what was asked at another try", async ({ page }) => {
  await page.route(WHOLE, (route) => route.abort());
  await page.goto("");
  await expect(bar(page).getByRole("alert")).toContainText("could not be loaded");
  await button(page, "Draw your own").click();
  await next(page).click();
  await expect(page).toHaveURL(/step=1$/);
  await expect(bar(page).getByRole("alert")).toContainText("could not be loaded");
  await page.unroute(WHOLE);
  await button(page, "Try again").click();
  await expect(page.locator(".canvas")).toBeVisible();
});

test("if the host has another version by now, another try loads that from the start, at the same step", async ({ page }) => {
  await page.route(WHOLE, (route) => route.fulfill({ status: 404 }));
  await page.goto("");
  await next(page).click();
  await page.unroute(WHOLE);
  await Promise.all([page.waitForEvent("load"), button(page, "Try again").click()]);
  await button(page, "Let me try").click();
  await expect(page).toHaveURL(/by=cell&step=3&try=/);
});

test("a file that is dropped too early opens once it can", async ({ page }) => {
  const release = await holdWhole(page);
  await page.goto("");
  await expect(next(page)).toBeVisible();
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["start: early\nearly -> early: a"], "early.fa"));
    return data;
  });
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
  await expect(bar(page)).toBeVisible();
  release();
  await expect(state(page, "early")).toBeVisible();
});

test("a link that no starter can show waits for the whole program, and opens unchanged", async ({ page }) => {
  const release = await holdWhole(page);
  const asked = page.waitForRequest(WHOLE);
  await page.goto("#example=nth-from-end&n=12&view=subsets&step=9999999");
  await asked;
  await expect(page.getByRole("status")).toContainText("Loading");
  release();
  await expect(page.locator(".outcome")).toContainText("4,096");
});

test("someone's last work opens as it was, though no starter has the editor", async ({ page }) => {
  await page.goto(withText("start: mine"));
  await page.getByRole("textbox", { name: "The automaton as text" }).fill("start: mine\nmine -> kept: a");
  await expect(state(page, "kept")).toBeVisible();
  await page.goto("about:blank");
  const release = await holdWhole(page);
  await page.goto("");
  await page.evaluate(() => new Promise((done) => addEventListener("finita-loading", done)));
  await expect(page.locator(".starting")).toBeVisible();
  release();
  await expect(state(page, "kept")).toBeVisible();
});
