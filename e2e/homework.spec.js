import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { cell, feedback, handIn, openQuestion, pasteTable, typeCells, writeAutomaton } from "./homework.js";
import { button, downloaded, expect, lines, menu, phone, source, state, test } from "./support.js";

const ENDS_IN_A = "start: p\naccept: q\np -> p: a, b\np -> q: a";
const REDUNDANT = "start: A\naccept: D\nA -> B: 0\nA -> C: 1\nB -> B: 0\nB -> D: 1\nC -> B: 0\nC -> C: 1\nD -> B: 0\nD -> C: 1";

/** A question of each kind. A table is worth a point, or half of one, for each of its cells. */
const QUESTIONS = [
  { kind: "dfa", points: 2, expression: "(a|b)*a" },
  { kind: "nfa", points: 1, expression: "(ab)*", isUnchecked: true },
  { kind: "expression", points: 1, expression: "a*b" },
  { kind: "words", points: 2, expression: "a*b" },
  { kind: "closure", points: 3, example: "three-state-epsilon" },
  { kind: "run", points: 4, example: "three-state-epsilon", word: "ba" },
  { kind: "subsets", points: 4, text: ENDS_IN_A },
  { kind: "product", points: 6, example: "even-zeros", second: "example:contains-11" },
  { kind: "minimize", points: 2, text: REDUNDANT },
  { kind: "from-regex", points: 1, expression: "ab*" },
  { kind: "to-regex", points: 1, example: "even-zeros" },
];

async function setQuestion(page, { kind, points, expression, example, text, word, second, isUnchecked }) {
  const form = page.getByRole("dialog");
  await form.getByLabel("The student is to").selectOption(kind);
  await form.getByLabel("Task").fill(`The task of ${kind}.`);
  await form.locator("fieldset select").first().selectOption(expression ? "expression" : example ? "example" : "text");
  if (expression) await form.getByRole("textbox", { name: "Regular expression" }).fill(expression);
  if (example) await form.getByRole("combobox", { name: "Examples" }).selectOption(example);
  if (text) await form.getByRole("textbox", { name: "Type or paste it" }).fill(text);
  if (word) await form.getByRole("textbox", { name: "Word", exact: true }).fill(word);
  if (second) await form.getByLabel("Second automaton", { exact: true }).selectOption(second);
  await form.getByLabel("Points").fill(String(points));
  await form.getByLabel("Students can check their answer").setChecked(!isUnchecked);
  await button(form, "Add the question").click();
  await expect(form).toBeHidden();
}

const product = (last) => `        0          1
-> (even,s0)  (odd,s0)   (even,s1)
   (odd,s0)   (even,s0)  (odd,s1)
 * (even,s2)  (odd,s2)   (even,s2)
   (odd,s1)   (even,s0)  (odd,s2)
   (even,s1)  (odd,s0)   (even,s2)
   (odd,s2)   (even,s2)  ${last}`;

const drawing = (text) => (page) => writeAutomaton(page, text);
const expression = (text) => (page) => page.getByRole("textbox", { name: "Regular expression" }).fill(text);
const cells = (...texts) => (page) => typeCells(page, texts);
const pressing = (...labels) => async (page) => { for (const label of labels) await cell(page, label).click(); };
const steps = (...all) => async (page) => { for (const step of all) await step(page); };
const crosses = pressing("B, A", "C, B", "D, A", "D, B", "D, C");
const classes = steps(
  (page) => button(page, "2. Minimal DFA").click(),
  cells("A,C", "B", "A,C", "B", "B", "D", "D", "B", "A,C"),
  pressing("Row 3, Accepting"),
);
const NO_WAY_BACK = "start: p; accept: q; p -> p: b; p -> q: a; q -> q: a, b";

/** Each student's answers in the order of the questions, and the marks that they earn by the rules of docs/homework.md. */
const CLASS = {
  "Ana Álvarez": {
    answers: [
      drawing("start: p; accept: q; p -> p: b; p -> q: a; q -> q: a; q -> p: b"),
      drawing("start: p; accept: p; p -> q: a; q -> p: b"),
      expression("b|aa*b"),
      cells("b", "ε", "aab", "ba"),
      cells("1,3", "2", "3"),
      steps(cells("{1,3}", "{2}", "{2,3}"), pressing("Accepted? No")),
      steps(cells("{p}", "{p,q}", "{p}", "{q,p}", "{p,q}", "{p}"), pressing("Row 2, Accepting")),
      (page) => pasteTable(page, product("(odd,s2)")),
      steps(crosses, classes),
      drawing("start: p; accept: q; p -> q: a; q -> q: b"),
      expression("(1|01*0)*"),
    ],
    marks: "2 1 1 2 3 4 4 6 2 1 1 27",
  },
  // One slip in each table. In the run, all that comes after it follows from it.
  "Bruno": {
    answers: [
      drawing(NO_WAY_BACK),
      drawing("start: p; accept: p; p -> q: a; q -> r: b; r -> p: ε"),
      expression("aa*b"),
      cells("b", "ab", "aab", "ba"),
      cells("1", "2", "3"),
      steps(cells("{1,3}", "{3}", "{1,3}"), pressing("Accepted? Yes")),
      steps(cells("{p}", "{p,q}", "{p}", "{p,q}", "{p,q}", "{p,q}"), pressing("Row 2, Accepting")),
      (page) => pasteTable(page, product("(even,s2)")),
      steps(crosses, classes),
      drawing("start: p; accept: p, q; p -> q: a; q -> q: b"),
      expression("1*(01*01*)*"),
    ],
    marks: "0 1 0 1.5 2 3 3 5.5 2 0 1 19",
  },
  // Bruno's first language with other states; a subset table that is drawn; and half a minimization.
  "Carla <b>": {
    answers: [
      drawing("start: x; accept: y, z; x -> x: b; x -> y: a; y -> z: a, b; z -> y: a, b"),
      ...Array(5).fill(null),
      steps((page) => button(page, "Draw it instead").click(), async (page) => {
        await page.evaluate((text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", text);
          document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
        }, "start: X\naccept: Y\nX -> X: b\nX -> Y: a\nY -> Y: a\nY -> X: b");
        await expect(page.locator(".canvas [data-state]")).toHaveCount(2);
      }),
      null,
      crosses,
    ],
    marks: "0 – – – – – 4 – 1 – – 5",
    warning: "Questions 2, 3, 4, 5, 6, 8, 10 and 11 have no answer.",
  },
};

test("a worksheet with each kind of question is set, answered by three students, and marked", async ({ browser, page }) => {
  test.slow();
  await page.goto("#example=just-one");
  await menu(page, "New worksheet");
  for (const [index, question] of QUESTIONS.entries()) {
    if (index > 0) await button(page, "Add a question").last().click();
    await setQuestion(page, question);
  }
  await button(page, "Finish editing").click();
  await button(page, "Share").click();
  await expect(page.getByRole("note").nth(0)).toContainText("questions 1 and 3");
  await expect(page.getByRole("note").nth(1)).toContainText("no key for question 2");
  const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  const copy = String(await downloaded(page, button(page, "Download the students' copy (.md)")));
  expect(copy.split("\n").find((line) => line.includes("ask=nfa"))).toBe('```finita ask=nfa check=off points=1 alphabet="a, b"');

  const files = [];
  for (const [name, { answers, warning }] of Object.entries(CLASS)) {
    const student = await browser.newPage();
    await student.goto(link);
    await button(student, "Answer: 1").click();
    for (const [index, answer] of answers.entries()) {
      if (!answer) continue;
      await openQuestion(student, index + 1);
      await expect(student.getByRole("region", { name: "Task" })).toContainText(`The task of ${QUESTIONS[index].kind}.`);
      await answer(student);
    }
    await student.reload();
    await button(student, "Hand in").click();
    await expect(student.getByRole("dialog").getByRole("note")).toContainText(warning ? [warning] : []);
    await expect(student.getByRole("dialog").getByRole("note")).toHaveCount(warning ? 1 : 0);
    files.push(await handIn(student, name));
    await student.close();
  }

  await menu(page, "Grade answers…");
  await page.locator("#class-files").setInputFiles([...files, { name: "notes.txt", mimeType: "text/plain", buffer: Buffer.from("Hello") }]);
  const rows = page.getByRole("table", { name: "Marks" }).locator("tbody tr");
  await expect.poll(() => lines(rows)).toEqual(Object.entries(CLASS).map(([name, { marks }]) => `${name} ${marks}`));

  await rows.nth(1).getByRole("button").first().click();
  const review = page.getByRole("dialog");
  await expect(review).toContainText("it accepts ab, which it should reject");
  await expect(review.locator("[data-state]")).toHaveCount(2);
  await review.getByLabel("Points").fill("half");
  await page.keyboard.press("Enter");
  await expect(review.getByRole("alert")).toContainText("must be a number");
  await review.getByLabel("Points").fill("0,5");
  await page.keyboard.press("Enter");
  await button(review, "Close").click();
  await expect(rows.nth(1).locator(".total")).toHaveText("19.5");

  await button(page, "Common mistakes").click();
  await expect(page.locator(".mistakes").first().locator("li > b")).toHaveText(["2 students"]);
  await button(page, "To look at (1)").click();
  await expect(page.getByRole("rowheader")).toHaveText(["notes.txt"]);
  expect(String((await downloaded(page, button(page, "Download XLSX"))).subarray(0, 2))).toBe("PK");
});

const ONE_SLIP = `\ta\tb
{2}\t{2,3}\t{3}
->*{1,3}\t{1,3}\t{2}
{3}\t{1}\t∅
*{1}\t∅\t{2}
{2,3}\t{1,2,3}\t{3}
*{1,2,3}\t{1,2,3}\t{2,3}`;

test("a pasted table has its one slip marked, explained and mended", async ({ page }) => {
  await page.goto("#example=three-state-epsilon&view=subsets&step=2");
  await button(page, "Check my table").click();
  await pasteTable(page, ONE_SLIP);
  await button(page, "Check").click();
  await expect(feedback(page)).toContainText("1 cell is wrong. Row {3} on a:");
  await expect(feedback(page)).not.toContainText("{1,3}");
  await expect(page.locator(".slot.wrong input")).toHaveValue("{1}");
  await expect(page.locator(".slot.follows input")).toHaveAccessibleName("Row 4, State");
  await button(page, "Show me why").click();
  await expect(feedback(page)).toContainText("You took the ε-closure before moving, but not after");
  await expect(state(page, "3")).toHaveClass(/bad/);

  await cell(page, "Row 3, a").click();
  await state(page, "3").click();
  await expect(cell(page, "Row 3, a")).toHaveValue("{1,3}");
  await button(page, "Delete: Row 4").click();
  await button(page, "Check").click();
  await expect(feedback(page)).toHaveText("Everything is right.");
  await button(page, "Back to the construction").click();
  await expect(page).toHaveURL(/view=subsets.*step=2/);
});

test("a worksheet of the course gives hints by degrees, and keeps its ticks", async ({ page }) => {
  await page.goto("#example=just-one");
  await menu(page, "Examples and exercises");
  await button(page, "Worksheet 1: Designing DFAs").click();
  await button(page, "Answer: 3").click();
  await writeAutomaton(page, "start: e; accept: o; e -> o: a, b; o -> e: a; o -> o: b");
  for (const hint of ["but it should reject", "One change mends it", "Look at state o", "On b, let o go to e instead of o"]) {
    await button(page, "Hint").click();
    await expect(page.locator(".told")).toContainText(hint);
  }
  await writeAutomaton(page, "start: e; accept: o; e -> o: a, b; o -> e: a, b");
  await button(page, "Check").click();
  await expect(feedback(page)).toContainText("Solved.");
  await button(page, "Next question").click();
  await expect(source(page)).not.toHaveValue(/e -> o/);
  await expect(button(page, "Question 3: done")).toBeVisible();
  await page.goto("#example=just-one");
  await menu(page, "Examples and exercises");
  await expect(page.getByRole("button", { name: "Worksheet 1" })).toContainText("1 of 7 done");
});

test("a folder that is dropped on a worksheet is marked", async ({ page }) => {
  const folder = fileURLToPath(new URL("../crates/cli/tests/homework/", import.meta.url));
  await page.goto(`#md=${encodeURIComponent(await readFile(`${folder}worksheet.md`, "utf8"))}`);
  await expect(button(page, "Answer: 1a")).toBeVisible();
  // Only the browser itself can make a drop that holds a folder.
  const browser = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await browser.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data: { items: [], files: [`${folder}class`], dragOperationsMask: 1 } });
  }
  const rows = page.getByRole("table", { name: "Marks" }).locator("tbody tr");
  await expect.poll(() => lines(rows)).toEqual(["Ana Álvarez 2 1 3 1 0.5 7.5", "bruno 2 – – – – 2"]);
});

test("each student's own question waits for their name", async ({ page }) => {
  await page.goto(`#md=${encodeURIComponent("# Own\n\n```finita ask=subsets level=2\n```")}`);
  await button(page, "Answer: 1").click();
  await expect(page.locator("[data-state]")).toHaveCount(0);
  await page.getByLabel("Name").fill("Ana");
  await button(page, "Begin").click();
  await expect(page.locator(".given [data-state]")).toHaveCount(4);
});

test.describe("on a phone", () => {
  test.use(phone);

  test("a table is filled in by tapping states, and nothing is wider than the screen", async ({ page }) => {
    await page.goto("#example=three-state-epsilon&view=closure");
    await button(page, "Check my table").tap();
    await page.locator(".answer-table input").first().tap();
    for (const name of ["1", "3"]) await state(page, name).tap();
    await expect(page.locator(".answer-table input").first()).toHaveValue("{1,3}");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(phone.viewport.width);
    await expect(button(page, "Check")).toBeInViewport({ ratio: 1 });
  });
});
