// Takes a tour of the site in Chromium, with a module that notes which of its code runs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dice } from "../../bench/inputs.js";
import { launch } from "./browser.js";

/** @typedef {import("@playwright/test").Page} Page */
/** The site's folder, and what to serve in place of some of its files.
 * @typedef {{ folder: string, replaced: Record<string, string | Buffer> }} Site */

// Nothing listens there: Playwright answers each request.
const ADDRESS = "http://localhost/";
const MOST_STEPS = 10;
/** @type {Record<string, string>} */
const TYPES = { html: "text/html", js: "text/javascript", wasm: "application/wasm" };

/** Runs in the page, before its scripts.
 * @type {() => void} */
function keepTrace() {
  const { instantiate } = WebAssembly;
  /** @type {(module: WebAssembly.Module, imports: WebAssembly.Imports) => Promise<WebAssembly.Instance>} */
  const keeping = async (module, imports) => {
    const instance = await instantiate(module, imports);
    Object.assign(window, { trace: instance.exports.trace });
    return instance;
  };
  Object.assign(WebAssembly, { instantiate: keeping });
}

/** Runs in the page. Real events would wait for a frame each.
 * @type {(mostSteps: number) => Promise<void>} */
async function stepThrough(mostSteps) {
  /** @type {(key: string) => Promise<unknown>} */
  const press = (key) => {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    return new Promise((done) => setTimeout(done));
  };
  for (let step = 0; step < mostSteps && !document.querySelector(".player .primary[aria-disabled]"); step++) await press("ArrowRight");
  for (const key of ["End", "ArrowLeft", "ArrowRight"]) await press(key);
}

/** Runs in the page. Points at some cells and states, and clicks the cells.
 * @type {(most: number) => Promise<void>} */
async function lookAround(most) {
  /** @type {(selector: string) => Element[]} */
  const some = (selector) => [...document.querySelectorAll(selector)].filter((_, index, all) => index % Math.ceil(all.length / most) === 0);
  for (const target of [...some("tbody td"), ...some("tbody th"), ...some("[data-state]")]) {
    for (const kind of ["pointerover", "pointermove", ...(target.closest("table") ? ["click"] : []), "pointerleave"]) {
      target.dispatchEvent(new PointerEvent(kind, { bubbles: true, pointerType: "mouse" }));
      await new Promise((done) => setTimeout(done));
    }
  }
}

/** Runs in the page. The middle of an element, unless that is scrolled out of view.
 * @type {(which: { selector: string, index: number }) => { x: number, y: number } | undefined} */
function placeOf({ selector, index }) {
  const element = [...document.querySelectorAll(selector)].at(index);
  const { left = 0, top = 0, width = 0, height = 0 } = element?.getBoundingClientRect() ?? {};
  const [x, y] = [left + width / 2, top + height / 2];
  return element?.contains(document.elementFromPoint(x, y)) ? { x, y } : undefined;
}

/** @type {(page: Page, isTouched: boolean) => Promise<void>} */
async function useControls(page, isTouched) {
  /** @type {(selector: string, index: number) => Promise<void>} */
  const press = async (selector, index) => {
    const place = await page.evaluate(placeOf, { selector, index });
    if (place && isTouched) await page.touchscreen.tap(place.x, place.y);
    else if (place) await page.mouse.click(place.x, place.y);
  };
  const [start, back, play, next, end] = [0, 1, 2, 3, 4];
  for (const button of [start, next, next, back, end]) await press(".player .buttons button", button);
  await press("tbody td", 1);
  await press("tbody th", 0);
  await press("tbody th", 0);
  await press("[data-state]", 0);
  await press("[data-state]", -1);
  await press(".player [type=range]", 0);
  await press(".player .buttons button", play);
  await page.waitForTimeout(1600);
  await page.keyboard.press("Space");
  for (const key of ["Tab", "Shift+Tab", "Escape", "ArrowLeft", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await page.keyboard.press("Home");
  await page.mouse.wheel(0, 40);
}

/** @type {(page: Page) => Promise<Buffer>} */
async function takeTrace(page) {
  const trace = await page.evaluate(() => {
    for (const kind of ["pageshow", "pagehide"]) dispatchEvent(new Event(kind));
    return new TextDecoder().decode(Reflect.get(window, "trace").buffer);
  });
  return Buffer.from(trace);
}

/** @type {(browser: import("@playwright/test").Browser, site: Site, device: import("./tours.js").Device) => Promise<Page>} */
async function pageOn(browser, { folder, replaced }, { width, height, isTouched, locale, chosen }) {
  const page = await browser.newPage({ viewport: { width, height }, hasTouch: isTouched, isMobile: isTouched, locale, serviceWorkers: "block" });
  await page.route("**/*", (route) => {
    const path = new URL(route.request().url()).pathname.slice(1) || "index.html";
    return route.fulfill({ body: replaced[path] ?? readFileSync(join(folder, path)), contentType: TYPES[path.replace(/.*\./, "")] });
  });
  await page.addInitScript(keepTrace);
  if (chosen) await page.addInitScript((lang) => localStorage.setItem("finita:lang", lang), chosen);
  return page;
}

/** @type {(page: Page, visit: import("./tours.js").Visit) => Promise<Buffer[]>} */
async function tracesOf(page, { device, links }) {
  const roll = dice(device.width);
  /** @type {(length: number) => number} */
  const varied = (length) => Math.round(length * (0.8 + roll(40) / 100));
  for (const [index, link] of links.entries()) {
    await page.goto(`${ADDRESS}#${link}`.replace(/#$/, ""));
    await page.waitForSelector(".staging, .refusal", { state: "attached" });
    await page.evaluate(stepThrough, MOST_STEPS);
    if (index % 3 === 0) await page.evaluate(lookAround, index === 0 ? 8 : 2);
    if (index === 0) await useControls(page, device.isTouched);
    // A trap halfway through an edit would lose it.
    const hasEdited = await page.evaluate(() => document.querySelector(".canvas") !== null || Object.keys(localStorage).some((key) => key !== "finita:lang"));
    if (hasEdited) throw new Error(`the tour of “#${link}” has edited or saved`);
    await page.setViewportSize({ width: varied(device.width), height: varied(device.height) });
  }
  const trace = await takeTrace(page);
  // After a trap, the starter begins again from an address of its own making.
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.reload();
  await page.waitForSelector(".staging, .refusal");
  return [trace, await takeTrace(page)];
}

/** A byte for each stretch of the module, which is 1 if it ran on any of the visits.
 * @type {(site: Site, visits: import("./tours.js").Visit[]) => Promise<Uint8Array>} */
export async function tour(site, visits) {
  const browser = await launch();
  /** @type {Buffer[]} */
  const traces = [];
  try {
    for (const visit of visits) {
      const page = await pageOn(browser, site, visit.device);
      traces.push(...(await tracesOf(page, visit)));
      await page.close();
    }
  } finally {
    await browser.close();
  }
  return traces[0].map((_, stretch) => Number(traces.some((trace) => trace[stretch])));
}
