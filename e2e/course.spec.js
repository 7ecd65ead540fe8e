import { readFile } from "node:fs/promises";
import { faults, LAST_PLACE, SCREENS } from "./stage.js";
import { button, expect, test } from "./support.js";

const CLASSES = ["designing", "nondeterminism", "closures", "operations", "kleene"];
const projector = SCREENS.find((screen) => screen.isPresented);

/** What is wrong with a screen of prose. It runs in the page. */
function proseFaults() {
  const slide = document.querySelector(".slide");
  const checks = {
    "the prose is cut off": slide.scrollHeight > slide.clientHeight || slide.scrollWidth > slide.clientWidth,
    "the prose is under 24 px": parseFloat(getComputedStyle(slide.firstElementChild).fontSize) < 24,
    "the screen is empty": !slide.textContent.trim(),
  };
  return Object.keys(checks).filter((fault) => checks[fault]);
}

const shown = (page) => page.evaluate(() => `${document.querySelector(".presenter").textContent} ${document.querySelector(".board").textContent}`);

test.describe("presented", () => {
  test.use({ ...projector.use, contextOptions: { reducedMotion: "reduce" } });

  for (const name of CLASSES) {
    for (const lang of ["en", "es", "pt"]) {
      test(`PageDown alone gives the whole class: ${name}, ${lang}`, async ({ page }) => {
        test.slow();
        const text = await readFile(`course/${name}.${lang}.md`, "utf8");
        await page.goto(`#notebook=${name}&lang=${lang}`);
        await page.waitForSelector(".notebook");
        await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())));
        await page.keyboard.press("p");

        const [found, headings, staged] = [[], [], new Set()];
        for (let before = ""; ; await page.keyboard.press("PageDown")) {
          await page.waitForSelector(".slide, .staging");
          await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
          const now = await shown(page);
          if (now === before) break;
          before = now;
          const [place, isProse] = [await page.locator(".place").textContent(), await page.locator(".slide").isVisible()];
          const own = isProse ? await page.evaluate(proseFaults) : await page.evaluate(faults, projector.floor);
          found.push(...own.map((fault) => `${fault}: ${now.slice(0, 90)}`), ...(await page.getByRole("alert").allTextContents()));
          headings.push(...(await page.locator(".slide :is(h2, h3, h4)").allTextContents()));
          if (!isProse) staged.add(place);
        }
        expect(found).toEqual([]);
        expect(headings).toHaveLength(text.match(/^#+ /gm).length);
        expect(staged.size).toBe(text.match(/^```finita/gm).length);
        await expect(page.locator(".place")).toHaveText(LAST_PLACE);
      });
    }
  }

  test("the outline jumps, and the QR code is of the place", async ({ page }) => {
    await page.goto("#notebook=nondeterminism");
    await page.waitForSelector(".notebook");
    await page.keyboard.press("p");
    await page.keyboard.press("o");
    await expect(page.getByRole("dialog").getByRole("button", { name: "Nondeterminism and the chessboard" })).toBeFocused();
    await button(page.getByRole("dialog"), "Chessboard · Computation tree").click();
    await page.keyboard.press("PageDown");
    await expect(page.locator(".count")).toHaveText("1 / 4");
    await expect(page).toHaveURL(/#notebook=nondeterminism&block=6&step=1/);
    await page.keyboard.press("q");
    await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
    await page.keyboard.press("q");
    await page.keyboard.press("Escape");
    await expect(page.locator(".here .count")).toHaveText("1 / 4");
    await expect(page.locator(".here .player")).toBeInViewport();
  });
});

test("the course is two clicks from the first screen, and not in its download", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => request.url().endsWith(".md") && fetched.push(request.url().split("/").pop()));
  await page.goto("");
  await button(page, "More").click();
  expect(fetched).toEqual([]);
  await button(page, "5. Kleene's theorem").click();
  await expect(page.getByRole("heading", { name: "Kleene's theorem" }).first()).toBeVisible();
  expect(fetched).toEqual(["kleene.en.md"]);
});
