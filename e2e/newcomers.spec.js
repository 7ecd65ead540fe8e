// What people come to do, as someone does it who knows nothing but the screen.
import { zipSync } from "fflate";
import { feedback } from "./homework.js";
import { faults } from "./stage.js";
import { button, expect, menu, phone, test, withText } from "./support.js";

const BOARD = withText("start: p\naccept: r\np -> q: ε\np -> p: a\nq -> r, q: b\nr -> p: ε\nr -> r: a");
/** An iPhone's page, under Safari's bars. */
const SHORT = { width: 390, height: 664 };
const SIZES = [[1366, 768], [1024, 768], [768, 1024], [390, 844], [390, 664], [360, 640], [844, 390], [667, 375]];

/** Runs in the page. The controls in sight, each with whether all of it and of its text is on the screen. */
const controlsIn = (root) =>
  [...root.querySelectorAll("button, select, input, textarea, summary, a[href]")]
    .filter((control) => control.checkVisibility())
    .map((control) => {
      const { left, right } = control.getBoundingClientRect();
      const isWhole = left >= 0 && right <= innerWidth && (control.tagName !== "BUTTON" || control.scrollWidth <= control.clientWidth + 1);
      return { name: control.ariaLabel ?? control.textContent, isWhole };
    });

for (const locale of ["en", "es", "pt"]) {
  test.describe(locale, () => {
    test.use({ locale, hasTouch: true });

    test("the first screen has at most 24 controls, all of them whole", async ({ page }) => {
      for (const [width, height] of SIZES) {
        await page.setViewportSize({ width, height });
        await page.goto("");
        await page.waitForSelector(".welcome");
        await page.evaluate(() => document.fonts.ready);
        const controls = await page.locator("body").evaluate(controlsIn);
        expect(controls.length, `${width}×${height}`).toBeLessThanOrEqual(24);
        expect.soft(controls.filter(({ isWhole }) => !isWhole), `${width}×${height}`).toEqual([]);
      }
    });
  });
}

test("no menu grows unnoticed", async ({ page }) => {
  await page.goto("");
  for (const [selector, count] of Object.entries({ ".document": 15, ".views": 28, ".share": 3, ".options": 7 })) {
    await page.locator(`${selector} > button`).click();
    expect(await page.locator(`${selector} > .popup`).evaluate(controlsIn), selector).toHaveLength(count);
    await page.keyboard.press("Escape");
  }
});

test.describe("on a short phone", () => {
  test.use({ ...phone, viewport: SHORT });

  test("the welcome gives way to the first step, and the whole table is in view", async ({ page }) => {
    await page.goto("");
    await expect(page.locator(".welcome")).toBeVisible();
    for (let step = 0; step < 6; step++) await button(page, "Next").tap();
    await expect(page.locator(".welcome")).toHaveCount(0);
    const rows = page.getByRole("table", { name: "Subset construction" }).locator("tbody tr:has(th)");
    await expect(rows).toHaveCount(7);
    for (const row of await rows.all()) await expect(row).toBeInViewport({ ratio: 0.9 });
    expect(await page.evaluate(faults, 11)).toEqual([]);
  });

  test("a paper table is typed as it was written, and its wrong cell is shown", async ({ page }) => {
    await page.goto(`${BOARD}&view=subsets`);
    await button(page, "Check my table").tap();
    await page.locator(".answer-table input").first().tap();
    await page.keyboard.type(["{p,q}", "{p,q}", "{q,r}", "*{q,r}", "{p,q,r}", "{p,q,r}", "*{p,q,r}", "{p,q,r}", "{p,q,r}"].join("\n"), { delay: 20 });
    await button(page, "Check").tap();
    await button(page, "Show me why").tap();
    await expect(feedback(page)).toContainText("1 cell is wrong. Row {p,q} on b: {q,r} is wrong.");
    await expect(feedback(page)).toContainText("p is missing");
    const [cell, words] = [await page.locator(".slot.wrong").boundingBox(), await feedback(page).boundingBox()];
    expect(cell.y + cell.height).toBeLessThanOrEqual(words.y);
    await expect(page.locator(".slot.wrong")).toBeInViewport({ ratio: 1 });
  });

  test("state elimination is found by its name, practised, and proved", async ({ page }) => {
    await page.goto("");
    await button(page, "More").tap();
    await page.getByText("State elimination", { exact: true }).tap();
    await button(page, "See a small example").tap();
    await button(page, "Let me try").tap();
    const field = page.getByLabel("Your answer");
    expect((await field.boundingBox()).width).toBeGreaterThan(220);
    for (const answer of ["1|01*0", "(1|01*0)*"]) {
      await field.fill(answer);
      await button(page, "Check").tap();
    }
    await expect(page.locator(".explanation")).toContainText("2 of 2 right");
    await button(page, "Back to watching").tap();
    await page.getByLabel("Page").last().selectOption("proof");
    for (let step = 0; step < 4; step++) await button(page, "Next").tap();
    await expect(page.locator(".script [aria-current]")).toContainText("No word is lost");
    expect(await page.evaluate(faults, 11)).toEqual([]);
  });
});

test("a lecture's .tex becomes a class with a definition and a proof, which a clicker gives", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto("");
  await page.locator("#file").setInputFiles("e2e/files/lecture.tex");
  await button(page, "Make a class of them").click();
  const block = (number) => page.locator(`[data-block="${number}"]`);
  await button(block(1), "Duplicate").click();
  for (const [number, shown] of [[1, "Definition"], [2, "Proof"]]) {
    await block(number).getByLabel("Shows").selectOption("subsets");
    await button(block(number), shown).click();
  }
  await block(2).getByLabel("Word").fill("001");
  await page.keyboard.press("Enter");
  await button(page, "Present").click();

  const seen = new Set();
  for (let press = 0; press < 20; press++) {
    await page.keyboard.press("PageDown");
    await page.waitForSelector(".staging");
    seen.add((await page.locator(".presenter .title, .script > h2").allTextContents()).join(": "));
  }
  expect([...seen]).toEqual(["Ends in 01 (1) · lecture: The subset construction", "Ends in 01 (1) · lecture: Why the DFA accepts the same words", "lecture"]);
  await expect(page.locator(".place")).toContainText("5 of 5");
});

test("a question keeps its task, and the commonest mistake is shown to the class with no name", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const question = (task, words) => `${task}\n\n\`\`\`finita ${words}\n\`\`\`\n`;
  const text = ["# Week 2\n", question("At least one a.", "ask=expression expr=b*a(a|b)*"), question("Only a's.", "ask=dfa expr=a* alphabet=a,b")].join("\n");
  await page.goto(`#md=${encodeURIComponent(text)}`);
  await button(page, "Edit").click();
  await button(page.locator('[data-block="1"]'), "Move down").click();
  await button(page, "Finish editing").click();
  await expect(page.locator(".question")).toContainText([/^1\. Design a DFA.*Only a's/, /^2\. Write an expression.*At least one a/]);

  const files = { "Ana/2.txt": "b*ab*", "Bruno/2.txt": "b*a(b*)*", "Carla/1.fa": "start: p\np -> p: a" };
  const buffer = Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]))));
  await menu(page, "Grade answers…");
  await page.locator("#class-files").setInputFiles({ name: "class.zip", mimeType: "application/zip", buffer });
  await button(page, "Show the commonest mistake").click();
  const shown = page.getByRole("dialog");
  await expect(shown).toContainText(/At least one a.*b\*ab\*.*2 of 3 answers have this mistake/);
  expect(await shown.boundingBox()).toEqual({ x: 0, y: 0, width: 1024, height: 768 });
  await page.keyboard.press("PageDown");
  await expect(shown.locator(".told")).toContainText("it rejects aa");
  expect(parseFloat(await shown.locator(".told").evaluate((told) => getComputedStyle(told).fontSize))).toBeGreaterThanOrEqual(24);
  await expect(shown).not.toContainText(/Ana|Bruno/);
  await page.keyboard.press("Space");
  await expect(shown.locator("[data-state]")).toHaveCount(1);
});
