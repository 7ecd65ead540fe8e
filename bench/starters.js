// Counts the links that a starter carries to their last step alone, among links and windows that its tour never met.
import { readFileSync } from "node:fs";
import { LESSONS, drawn } from "../scripts/lib/tours.js";
import { launch } from "../scripts/lib/browser.js";
import { dice, range } from "./inputs.js";
import { heading, row } from "./support.js";

const LINKS = 44;
const FIRST_SEED = 5000;
const MOST_STEPS = 40;
/** @type {Record<string, string>} */
const TYPES = { html: "text/html", js: "text/javascript", wasm: "application/wasm" };
const roll = dice(16);
const browser = await launch();

/** Runs in the page.
 * @type {(mostSteps: number) => Promise<boolean>} */
async function stepsWithoutTrap(mostSteps) {
  let hasTrapped = false;
  addEventListener("finita-wanted", () => (hasTrapped = true));
  while (!hasTrapped && !document.querySelector(".staging, .refusal")) await new Promise(requestAnimationFrame);
  for (let step = 0; step < mostSteps && !hasTrapped && !document.querySelector(".player .primary[aria-disabled]"); step++) {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true }));
    await new Promise((done) => setTimeout(done));
  }
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return !hasTrapped;
}

/** @type {(link: string) => Promise<boolean>} */
async function isCarried(link) {
  const isPhone = roll(3) > 0;
  const viewport = isPhone ? { width: 340 + roll(100), height: 560 + roll(360) } : { width: 1100 + roll(700), height: 600 + roll(400) };
  const page = await browser.newPage({ viewport, hasTouch: isPhone, isMobile: isPhone, serviceWorkers: "block", locale: ["en", "es", "pt"][roll(3)] });
  await page.route("**/*", (route) => {
    const path = new URL(route.request().url()).pathname.slice(1) || "index.html";
    return /finita-app.*wasm/.test(path) ? route.abort() : route.fulfill({ body: readFileSync(`dist/${path}`), contentType: TYPES[path.replace(/.*\./, "")] });
  });
  await page.addInitScript(`window.carried = (${stepsWithoutTrap})(${MOST_STEPS})`);
  await page.goto(`http://localhost/#${link}`);
  const carried = await page.evaluate("carried");
  await page.close();
  return carried === true;
}

/** @type {Record<string, (index: number) => string>} */
const KINDS = {
  "None: the chessboard": () => "",
  "The subset construction of a random NFA": (index) => `${drawn(FIRST_SEED + index)}&view=subsets`,
  "Another construction on one": (index) => `${drawn(FIRST_SEED + index)}&view=${LESSONS[index % LESSONS.length]}`,
};
heading("Link", "Carried by a starter");
for (const [name, link] of Object.entries(KINDS)) {
  let carried = 0;
  for (const index of range(LINKS)) carried += Number(await isCarried(link(index)));
  row(name, `${carried} of ${LINKS}`);
}
await browser.close();
