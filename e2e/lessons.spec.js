import { blowUp, button, expect, lines, menu, options, phone, source, state, subsetRows, subsetTable, test, withText } from "./support.js";

const formulas = (page) => page.locator(".formulas");
const marked = (page, pane, tone) =>
  page.locator(".pane").nth(pane).locator(`.state:is(.${tone}, .both)`).evaluateAll((all) => all.map((each) => each.dataset.state));

test("a first visit steps the chessboard, and going back is exact", async ({ page }) => {
  await page.goto("");
  const seen = [];
  for (const rows of [1, 3, 5, 6, 7, 7, 7, 7]) {
    if (seen.length > 0) await button(page, "Next").click();
    await expect(page.getByRole("slider")).toHaveValue(String(seen.length));
    await expect(subsetRows(page)).toHaveCount(rows);
    // The stage's room is measured as it is first painted.
    await page.evaluate(() => new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted))));
    seen.push(await page.locator(".staging").innerHTML());
  }
  expect(await lines(subsetRows(page))).toEqual([
    "→{1} {2,4} {5}",
    "{2,4} {2,4,6,8} {1,3,5,7}",
    "{5} {2,4,6,8} {1,3,7,9}",
    "{2,4,6,8} {2,4,6,8} {1,3,5,7,9}",
    "{1,3,5,7} {2,4,6,8} {1,3,5,7,9}",
    "*{1,3,7,9} {2,4,6,8} {5}",
    "*{1,3,5,7,9} {2,4,6,8} {1,3,5,7,9}",
  ]);
  await expect(page.getByText("7 of 512 subsets were needed")).toBeVisible();
  const unordered = (html) => html.split(/[ <>]/).sort().join(" ");
  for (let step = 6; step >= 0; step--) {
    await page.keyboard.press("ArrowLeft");
    await expect.poll(async () => unordered(await page.locator(".staging").innerHTML())).toBe(unordered(seen[step]));
  }
});

test("the size of steps changes in place, and pointing explains a cell or a DFA state", async ({ page }) => {
  await page.goto("#example=chessboard&view=subsets&step=2");
  await options(page);
  await page.getByLabel("Step by").selectOption("cell");
  await expect(formulas(page)).toHaveText("δ′({2,4}, b) = δ(2, b) ∪ δ(4, b) = {1,3,5} ∪ {1,5,7} = {1,3,5,7}");
  await page.getByLabel("Step by").selectOption("detail");
  await button(page, "Back").click();
  await expect(formulas(page)).toHaveText("{1,3,5} ∪ {1,5,7} = {1,3,5,7}");
  await subsetTable(page).getByRole("cell", { name: "{2,4}" }).hover();
  await expect(formulas(page)).toHaveText("δ′({1}, r) = δ(1, r) = {2,4}");
  expect([await marked(page, 0, "current"), await marked(page, 0, "found")]).toEqual([["1"], ["2", "4"]]);
  await state(page, "{2,4,6,8}").hover();
  await expect.poll(() => marked(page, 0, "current")).toEqual(["2", "4", "6", "8"]);
  await subsetTable(page).getByRole("cell", { name: "{5}" }).click();
  await page.mouse.move(0, 0);
  await page.reload();
  await expect(formulas(page)).toHaveText("δ′({1}, b) = δ(1, b) = {5}");
});

test("Play runs to the end, where the DFA is renamed and opened", async ({ page }) => {
  await page.goto("#example=three-state-epsilon&view=subsets");
  await button(page, "Options").click();
  await page.getByLabel("Speed").selectOption("4×");
  await page.getByLabel("Hide the ∅ row").check();
  await button(page, "Play").click();
  await button(page, "Rename to A, B, C…").click();
  await expect.poll(async () => (await lines(subsetRows(page))).slice(3)).toEqual(["D = {3} A –", "*E = {1,2,3} E C"]);
  await button(page, "Open the DFA").click();
  await expect(source(page)).toHaveValue(/caption: A, \{1,3\}/);
  await page.goBack();
  await expect(subsetRows(page)).toHaveCount(5);
});

test("editing the NFA updates the construction beside it", async ({ page }) => {
  await page.goto("#example=just-one&view=subsets&step=3");
  await button(page, "Edit").click();
  await state(page, "q0").click();
  await page.keyboard.press("Alt+l");
  await page.getByLabel("Edge label").fill("0, 1");
  await page.keyboard.press("Enter");
  await expect.poll(() => lines(subsetRows(page))).toEqual(["→{q0} {q0} {q0,q1}", "*{q0,q1} {q0} {q0,q1}"]);
});

test("a closure shows what waits, and an edge that adds nothing", async ({ page }) => {
  await page.goto(withText("start: 0\n0 -> 1: ε\n1 -> 0: ε\n1 -> 2: a", "&view=closure&step=1"));
  await expect(page.locator(".facts")).toHaveText("Closure so far{0,1}Waiting1");
  await button(page, "Next").click();
  await expect(page.locator(".sentence")).toContainText("adds nothing");
  await state(page, "2").click();
  await state(page, "1").click();
  await button(page, "End").click();
  await expect(formulas(page)).toHaveText("E({1,2}) = {0,1,2}");
  expect(await lines(page.getByRole("table", { name: "Every state’s closure" }).locator("tbody tr"))).toEqual(["→0 {0,1}", "1 {0,1}", "2 {2}"]);
});

test("a word is run to a verdict", async ({ page }) => {
  await page.goto("#example=chessboard&view=run&word=rbb&step=3");
  await expect(formulas(page)).toHaveText(/^δ̂\(1, rbb\) = .* = \{1,3,5,7,9\}$/);
  await expect(page.locator(".outcome")).toContainText("Accepted");
  await page.getByLabel("Word").fill("rxb");
  await button(page, "End").click();
  await expect(page.locator(".outcome")).toHaveText("Rejected: x is not in the alphabet.");
});

test("a huge DFA is stepped at once, and End stops at the budget", async ({ page }) => {
  await page.goto(withText(blowUp(40), "&view=subsets&step=3"));
  await expect(subsetRows(page)).toHaveCount(6);
  await button(page, "End").click();
  await expect(page.locator(".outcome")).toContainText("Stopped at the limit of 2,000,000 states", { timeout: 60_000 });
  await expect(subsetTable(page).locator("th .current")).toBeInViewport();
  expect(await subsetRows(page).count()).toBeLessThan(60);
});

test("the language follows the link, then the person's choice, then the browser", async ({ browser, page }) => {
  await page.goto("#example=chessboard&view=subsets&step=7&lang=es");
  await expect(page.getByText("Hicieron falta 7 de 512 subconjuntos.")).toBeVisible();
  await page.getByLabel("Idioma").selectOption("pt");
  await page.reload();
  await expect(page).toHaveTitle("Tabuleiro de xadrez · Finita");
  await expect(page.locator("html")).toHaveAttribute("lang", "pt");
  const colombian = await browser.newPage({ locale: "es-CO" });
  await colombian.goto("");
  await expect(button(colombian, "Siguiente")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use(phone);

  test("the player is in reach, and the DFA one tap away", async ({ page }) => {
    await page.goto("");
    await menu(page, "Examples and exercises");
    await button(page, "Decimal numbers Run a word").tap();
    await button(page, "NFA → DFA").tap();
    await button(page, "Next").tap();
    await expect(subsetRows(page).first()).toBeInViewport();
    await button(page, "DFA").tap();
    await expect(state(page, "{q1,q4}")).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
