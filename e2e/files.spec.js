import { readFileSync } from "node:fs";
import { button, downloaded, expect, expectText, menu, source, state, test } from "./support.js";

const jff = (read) =>
  `<?xml version="1.0"?><structure><type>fa</type><automaton><state id="0" name="p"><initial/></state><state id="1" name="q"><final/></state>
  <transition><from>0</from><to>1</to><read>${read}</read></transition></automaton></structure>`;

const drop = (page, files) =>
  page.evaluate((entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of entries) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, Object.entries(files));

test("a dropped file says how it was read, and can be read another way", async ({ page }) => {
  await page.goto("#example=just-one");
  await expect(state(page, "q1")).toBeVisible();
  await drop(page, { "stack.txt": jff("a").replace(">fa<", ">pda<") });
  await expect(page.getByRole("alert")).toContainText("a pushdown automaton");
  await expect(state(page, "q1")).toBeVisible();
  await drop(page, { "old.txt": jff("ab") });
  await expect(page.getByText("“ab” are read one character after another")).toBeVisible();
  await expect(state(page, "t1")).toBeVisible();
  await button(page, "Read each as one symbol").click();
  await expectText(page, "title: old; start: p; accept: q; p -> q: ab");
  await drop(page, { "re.jff": "<structure><type>re</type><expression>a+!</expression></structure>" });
  await expect(page.getByLabel("Regular expression")).toHaveValue("a ∪ ε");
});

test("a table pasted from a spreadsheet opens", async ({ context, page }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("");
  await button(page, "Next").click();
  await page.evaluate(() => navigator.clipboard.writeText("\ta\tb\r\n→p\tp,q\t-\r\n*q\t\tq\r\n"));
  await page.keyboard.press("Control+v");
  await expect(source(page)).toHaveValue(/p -> p, q: a\nq -> q: b/);
});

test("a step, a construction and the automaton are exported", async ({ context, page }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("#example=chessboard&view=subsets&step=1");
  await menu(page, "Export…");
  const get = (what) => downloaded(page, button(page, `Download: ${what}`));
  const svg = String(await get("The automaton, Picture, SVG"));
  expect(svg).toContain("data:font/woff2");
  expect((await get("The automaton, Picture, PNG")).readUInt32BE(16)).toBeGreaterThan(2 * Number(/ width="([\d.]+)"/.exec(svg)[1]));
  expect(String(await get("This step, Table, CSV"))).toBe('\uFEFF,r,b\n"→{1}","{2,4}","{5}"\n"{2,4}",,\n"{5}",,\n');
  expect(String(await get("The whole construction, Beamer slides")).match(/\\begin\{frame\}/g)).toHaveLength(8);
  expect(String(await get("The whole construction, A page to print"))).toContain("7 of 512 subsets were needed");
  await button(page, "Copy: This step, Picture, PNG").click();
  await expect(page.getByText("Copied.")).toBeVisible();
  expect(await page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toEqual(["image/png"]);
});

test("many dropped files are graded against the open automaton", async ({ page }) => {
  await page.goto("#example=just-one");
  await expect(state(page, "q1")).toBeVisible();
  await drop(page, { "ana.jff": jff("1"), "=bo.jff": jff("0,1"), "cy.jff": jff("1").slice(0, 90) });
  await expect(page.getByText("1 of 3 correct")).toBeVisible();
  const csv = String(await downloaded(page, button(page, "Download CSV"))).split("\n");
  expect(csv[1]).toMatch(/^'=bo.jff,wrong,0,,Incomplete DFA,2,.*lists of choices/);
  expect(csv[2]).toBe("ana.jff,correct,,,Incomplete DFA,2,");
  expect(csv[3]).toMatch(/^cy.jff,error,/);
});

test("a whole lecture shows its automata, of which one is opened or all are kept", async ({ page }) => {
  const lecture = { "week 2.tex": readFileSync(new URL("files/lecture.tex", import.meta.url), "utf8") };
  await page.goto("#example=just-one");
  await expect(state(page, "q1")).toBeVisible();
  await drop(page, lecture);
  const dialog = page.getByRole("dialog", { name: "Automata in this file" });
  await expect(dialog.locator(".thumbnail svg")).toHaveCount(3);
  await expect(dialog).toContainText("Line 41: This is a pushdown automaton");
  await dialog.getByRole("button", { name: /An ε-NFA/ }).click();
  await button(page, "Read it that way").click();
  await expect(source(page)).toHaveValue(/s -> p, q: ε/);
  await drop(page, lecture);
  await button(page, "Keep them all").click();
  await expect(page.getByRole("dialog").locator(".card")).toHaveCount(4);
});

test("a doubtful sign in an expression is named, and read loosely in one click", async ({ page }) => {
  await page.goto("#view=from-regex");
  await page.getByLabel("Regular expression").fill("(0 U 1)*");
  await expect(page.getByText("“U” is read as a symbol. Did you mean (0 ∪ 1)*?")).toBeVisible();
  await button(page, "Read it that way").click();
  await expect(page).toHaveURL(/spelling=loose/);
  await expect(page.locator(".formulas")).toContainText("(0 ∪ 1)*");
});

test("practice has buttons for the signs that keyboards lack", async ({ page }) => {
  await page.goto("#example=chessboard&view=subsets&try=0");
  await button(page, "∅").click();
  await button(page, "∪").click();
  await expect(page.getByLabel("Your answer")).toHaveValue("∅∪");
});

test("a large file is read by a worker, and its long text is shown only on request", async ({ page }) => {
  const text = `start: 0\n${Array.from({ length: 20_000 }, (_, state) => `${state} -> ${state + 1}: a\n`).join("")}`;
  await page.goto("#example=just-one");
  const worker = page.waitForEvent("worker");
  await page.locator("input[type=file]").first().setInputFiles({ name: "long.fa", mimeType: "text/plain", buffer: Buffer.from(text) });
  await worker;
  await expect(page.locator(".status")).toContainText("20,001 states");
  await expect(source(page)).toHaveCount(0);
  await button(page, "Show the text").click();
  expect(await source(page).inputValue()).toContain("19999 -> 20000: a");
  await page.reload();
  await expect(page.locator(".status")).toContainText("20,001 states");
});
