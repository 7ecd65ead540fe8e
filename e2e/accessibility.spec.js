import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import { openQuestion } from "./homework.js";
import { button, expect, menu, phone, source, state, test } from "./support.js";

async function check(page, content = ".pane") {
  await expect(page.locator(content).first()).toBeAttached();
  const { violations } = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
}

for (const [name, options] of Object.entries({ light: {}, dark: { colorScheme: "dark" }, phone })) {
  test.describe(`WCAG 2.2 AA, ${name}`, () => {
    test.use({ ...options, contextOptions: { reducedMotion: "reduce" } });

    test("lessons", async ({ page }) => {
      for (const link of [
        "",
        "#example=decimal-numbers&view=subsets&step=99&names=letters",
        "#example=six-state-epsilon&view=closure&step=2",
        "#example=chessboard&view=run&word=rbb&step=3",
        "#example=chessboard&view=run&word=rx&step=3",
        "#example=ends-in-0&view=product&second=re:1*&step=2",
        "#example=even-zeros&view=to-regex&step=99",
        "#example=chessboard&view=subsets&by=cell&step=3&try=0",
        "#exercise=no-aa",
        "#example=chessboard&view=subsets&page=definition&step=2",
        "#example=even-zeros&view=star&page=proof&step=3",
      ]) {
        await page.goto(link);
        await check(page);
      }
    });

    test("a notebook, read and written", async ({ page }) => {
      await page.goto(new URL(await readFile("crates/notebook/tests/frozen/1.link", "utf8")).hash);
      await expect(page.locator(".live .count")).toHaveCount(5);
      await check(page);
      await button(page, "Outline").click();
      await check(page);
      await page.keyboard.press("Escape");
      await button(page.locator("header"), "Edit").click();
      await check(page, ".written");
      await button(page, "Edit the text").first().click();
      await check(page, ".drafting");
    });

test("a worksheet, its form and its gradebook", async ({ page }) => {
      const folder = "crates/cli/tests/homework";
      await page.goto(`#md=${encodeURIComponent(await readFile(`${folder}/worksheet.md`, "utf8"))}`);
      await check(page, ".question");
      await page.locator("#file").setInputFiles(`${folder}/class/Ana.answers.json`);
      await button(page, "Open: 1a").click();
      for (const name of ["1a", "1b", "3", "4", "5"]) {
        await openQuestion(page, name);
        await button(page, "Check").click();
        await check(page, ".headline");
      }
      await button(page, "Hand in").click();
      await check(page, "dialog form");
      await page.keyboard.press("Escape");
      await button(page, "All").click();
      await button(page.locator("header"), "Edit").click();
      await button(page, "Edit the question").first().click();
      await check(page, ".setter");
      await page.keyboard.press("Escape");
      await menu(page, "Grade answers…");
      await page.locator("#class-folder").setInputFiles(`${folder}/class`);
      await check(page, ".marks");
      await page.locator(".marks tbody button").nth(2).click();
      await check(page, ".review");
      await page.keyboard.press("Escape");
      await button(page, "Common mistakes").click();
      await check(page, ".mistakes");
    });

    test("the editor and its dialogs", async ({ page }) => {
      await page.goto("#example=has-00-not-11");
      await source(page).fill("start: A\nA -> B: ab\nmust-accept: ab\nmust-reject: ε\nnote: 0, 200, A note");
      await source(page).fill("start A");
      for (const act of [
        () => state(page, "A").click(),
        () => state(page, "B").click({ button: "right" }),
        () => page.getByRole("menuitem", { name: "Add a loop" }).click(),
        () => button(page, "Table").click(),
        () => button(page, "Test words").click(),
        () => button(page, "Share").click(),
      ]) {
        await act();
        await check(page);
      }
      for (const dialog of ["My automata", "Examples and exercises", "Export…", "Grade answers…", "Set an exercise…", "Notation…", "Gestures and shortcuts"]) {
        await menu(page, dialog);
        await check(page);
        await page.keyboard.press("Escape");
      }
    });
  });
}
