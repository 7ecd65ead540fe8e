import { eachStep, EXAMPLES, faults, randomLessons, SCREENS } from "./stage.js";
import { expect, phone, test } from "./support.js";

const LANGUAGES = ["en", "es", "pt"];

for (const [place, { name, floor, isPresented, use }] of SCREENS.entries()) {
  test.describe(name, () => {
    test.use({ ...use, contextOptions: { reducedMotion: "reduce" } });

    for (const [index, lang] of LANGUAGES.entries()) {
      // Each screen has every example's definition and proof, in one language or another.
      const theory = EXAMPLES.filter((_, example) => (example + place) % LANGUAGES.length === index).flatMap((link) => [`${link}&page=definition`, `${link}&page=proof`]);
      const lessons = { "the examples": EXAMPLES, "random automata": randomLessons(1 + place * LANGUAGES.length + index), "definitions and proofs": theory };
      for (const [kind, links] of Object.entries(lessons)) {
        test(`nothing is cut off or under the floor: ${kind}, ${lang}`, async ({ page }) => {
          test.slow();
          await page.goto(`${EXAMPLES[0]}&lang=${lang}`);
          await page.waitForSelector(".staging");
          await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())));
          if (isPresented) await page.keyboard.press("p");
          const found = [];
          for (const link of links) {
            await eachStep(page, `${link}&lang=${lang}`, async (step) => {
              found.push(...(await page.evaluate(faults, floor)).map((fault) => `${fault}: ${step} step of ${link}`));
            });
          }
          expect(found).toEqual([]);
        });
      }
    }
  });
}

test.describe("on a first visit by phone", () => {
  test.use({ ...phone, contextOptions: { reducedMotion: "reduce" } });

  for (const lang of LANGUAGES) {
    test(`the remark on a new row fits its table, ${lang}`, async ({ page }) => {
      await page.goto(`#lang=${lang}`);
      await page.locator(".player .primary").tap();
      const table = page.locator(".scroller", { has: page.locator("[data-remark]") });
      await expect.poll(() => table.evaluate((scroller) => scroller.scrollWidth - scroller.clientWidth)).toBeLessThanOrEqual(1);
    });
  }
});
