import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";

export { expect };

/** Whether a starter ran would depend on the machine's load. starter.spec.js tests them. */
function skipStarters() {
  const load = fetch;
  window.fetch = (address, options) => (String(address).startsWith("./starter-") ? Promise.reject(new Error("skipped")) : load(address, options));
}

/** Or a warning would float over the page at some moment after the first edit. lasting.spec.js tests a refusal. */
function promiseStorage() {
  if (globalThis.StorageManager) StorageManager.prototype.persist = () => Promise.resolve(true);
}

/** Every test also fails on a panic, an error in the console, or a request to another host. */
export const test = base.extend({
  context: async ({ context, baseURL }, use) => {
    const faults = [];
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("request", (request) => /^http/.test(request.url()) && new URL(request.url()).origin !== new URL(baseURL).origin && faults.push(request.url()));
    await context.addInitScript(skipStarters);
    await context.addInitScript(promiseStorage);
    await use(context);
    expect(faults).toEqual([]);
  },
});

export const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const source = (page) => page.getByRole("textbox", { name: "The automaton as text" });
export const state = (page, name) => page.locator(`[data-state="${name}"]`).first();
export const subsetTable = (page) => page.getByRole("table", { name: "Subset construction" });
export const subsetRows = (page) => subsetTable(page).locator("tbody tr:has(th)");
export const withText = (text, rest = "") => `#text=${encodeURIComponent(text)}${rest}`;

/** Each row of a table as one line. */
export const lines = (rows) =>
  rows.evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent).join(" ").trim()));

/** The text pane as one line. */
export const expectText = (page, text) =>
  expect.poll(async () => (await source(page).inputValue()).trim().replace(/\n+/g, "; ")).toBe(text);

export async function menu(page, item) {
  await page.locator(".document > button").click();
  await button(page.locator("header"), item).click();
}

/** Opens the player's options. */
export const options = (page) => button(page.locator(".player"), "Options").click();

export async function downloaded(page, link) {
  const [download] = await Promise.all([page.waitForEvent("download"), link.click()]);
  return readFile(await download.path());
}

export async function blank(page) {
  await page.goto("");
  await button(page, "Draw your own").click();
  const { x, y } = await page.locator(".canvas").boundingBox();
  return (across, down) => ({ x: x + across, y: y + down });
}

export async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export const place = (page, name) => centre(state(page, name).locator(".body"));

/** A point on the left of a state's outline. */
export async function rim(page, name) {
  const { x, y, height } = await state(page, name).locator(".body").boundingBox();
  return { x, y: y + height / 2 };
}

export async function drag(page, from, ...through) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  for (const { x, y } of through) await page.mouse.move(x, y, { steps: 3 });
  await page.mouse.up();
}

export async function enter(page, text) {
  await expect(page.locator(".in-place :is(input, textarea)")).toBeFocused();
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

/** "The n-th symbol from the end is 1", whose DFA has 2ⁿ states. */
export const blowUp = (n) =>
  `start: 0\naccept: ${n}\n0 -> 0: 0, 1\n0 -> 1: 1\n${Array.from({ length: n - 1 }, (_, i) => `${i + 1} -> ${i + 2}: 0, 1`).join("\n")}`;
