import { faults } from "./stage.js";
import { button, expect, lines, options, phone, state, subsetRows, subsetTable, test } from "./support.js";

const inputTable = (page) => page.getByRole("table", { name: "Transition table" });
const pane = (page, title) => page.locator(".pane", { has: page.getByRole("heading", { name: title, exact: true }) });
const trail = (page) => page.getByRole("navigation", { name: "The constructions so far" });

test("the input becomes a table with the step's highlights, and the link keeps it", async ({ page }) => {
  await page.goto("#example=chessboard&view=subsets&by=cell&step=4");
  await button(pane(page, "NFA"), "Table").click();
  await expect(page).toHaveURL(/input=table/);
  await page.reload();
  await expect(inputTable(page).locator(".current")).toHaveText(["2", "4"]);
  await expect(inputTable(page).locator(".found")).toHaveText(["{1,3,5}", "{1,5,7}"]);
  await subsetRows(page).first().locator("td").first().hover();
  await expect(inputTable(page).locator(".found")).toHaveText(["{2,4}"]);
  await options(page);
  await button(page, "Enlarge: DFA").click();
  await button(pane(page, "DFA"), "Table").click();
  await button(page, "All panes").click();
  expect((await lines(page.getByRole("table", { name: "Table of the result" }).locator("tbody tr")))[0]).toBe("→{1} {2,4} {5}");
  await button(pane(page, "NFA"), "Diagram").click();
  await expect(state(page, "9")).toBeVisible();
});

test("practice is answered from the input's table", async ({ page }) => {
  await page.goto("#example=chessboard&view=subsets&input=table");
  await button(page, "Let me try").click();
  for (const name of ["2", "4"]) await inputTable(page).getByRole("rowheader", { name, exact: true }).click();
  await expect(page.getByLabel("Your answer")).toHaveValue("2, 4");
  await button(page, "Check").click();
  await expect(page.locator(".outcome.good")).toBeVisible();
  expect(await page.evaluate(faults, 14)).toEqual([]);
});

test.describe("presented", () => {
  test.use({ viewport: { width: 1024, height: 768 } });

  test("the step's number is shown, another word can be typed, and T gives the table", async ({ page }) => {
    await page.goto("#example=chessboard&view=run&word=rb");
    await expect(state(page, "1")).toBeVisible();
    for (const key of ["p", "PageDown"]) await page.keyboard.press(key);
    await expect(page.getByRole("toolbar")).toContainText("1 / 2");
    await page.getByLabel("Word").fill("rbbr");
    for (const key of ["Enter", "ArrowRight", "ArrowRight", "t"]) await page.keyboard.press(key);
    await expect(page.getByRole("toolbar")).toContainText("2 / 4");
    await expect(inputTable(page).locator(".current")).toHaveText(["2", "4"]);
    await button(page, "Presenter’s tools").click();
    await page.keyboard.press("Escape");
    await expect(button(page, "Ask the class")).toHaveCount(0);
    await expect(page.getByRole("toolbar")).toBeVisible();
  });
});

test("the arrows on an example's size change that, and not the step", async ({ page }) => {
  await page.goto("#example=nth-from-end&n=3&view=subsets");
  await page.getByRole("slider", { name: "n", exact: true }).press("ArrowRight");
  await expect(page).toHaveURL(/n=4.*step=0/);
});

test("a large DFA shows its current state's neighbours, and all of it is a click away", async ({ page }) => {
  await page.goto("#example=nth-from-end&n=6&view=subsets&step=40");
  const states = pane(page, "DFA").locator("[data-state]");
  await expect(pane(page, "DFA")).toContainText("4 of 64 states");
  await button(page, "Whole picture").click();
  await expect(states).toHaveCount(64);
  await expect(subsetTable(page)).toHaveCount(0);
  await button(page, "Zoom in").click();
  await page.keyboard.press("Escape");
  await expect(states).toHaveCount(4);
  await button(pane(page, "Subset construction"), "Enlarge").click();
  await expect(page.locator(".pane")).toHaveCount(1);
  await button(page, "All panes").click();
  await expect(page.locator(".pane")).toHaveCount(3);
});

test.describe("on a phone", () => {
  test.use(phone);

  test("a pane that has no room is a tap away", async ({ page }) => {
    await page.goto("#example=chessboard&view=minimize&step=2");
    await button(page, "Minimal DFA").tap();
    await expect(pane(page, "Minimal DFA")).toBeVisible();
    await button(page, "DFA").tap();
    await expect(state(page, "A")).toBeVisible();
    await button(page, "End").tap();
    await expect(page.getByRole("cell", { name: "≡" })).toBeInViewport({ ratio: 0.95 });
  });
});

test("an expression goes round the chain, and the trail leads back", async ({ page }) => {
  await page.goto("#example=chessboard&view=from-regex&expr=(a|b)*abb");
  for (const next of ["Make it a DFA", "Minimize it", "Find its expression"]) {
    await button(page, "End").click();
    await button(page, next).click();
  }
  await button(page, "End").click();
  await expect(trail(page).getByRole("listitem")).toHaveText(["(a|b)*abb", "NFA", "DFA", "Minimal DFA", "Regular expression"]);
  await expect(page.locator(".explanation")).toContainText("the same language as the expression that you began with");
  await page.reload();
  await button(trail(page), "DFA").click();
  await expect(subsetRows(page)).toHaveCount(5);
  await expect(trail(page).locator("[aria-current]")).toHaveText("DFA");
});

test("inside an exercise, a result becomes the answer", async ({ page }) => {
  await page.goto("#exercise=odd-length&view=from-regex&expr=(a|b)((a|b)(a|b))*&step=99");
  for (const next of ["Make it a DFA", "Minimize it"]) {
    await button(page, next).click();
    await button(page, "End").click();
  }
  await button(page, "Use as my answer").click();
  await button(page, "Check").click();
  await expect(page.locator(".findings .bad")).toHaveCount(0);
  await expect(page.locator(".findings .good").first()).toBeVisible();
});
