import { cp, readFile, writeFile } from "node:fs/promises";
import { writeServiceWorker } from "../scripts/lib/offline.js";
import { button, downloaded, expect, expectText, menu, source, state, subsetRows, subsetTable, test, withText } from "./support.js";

const said = (page) => page.locator(".outcomes");

async function answer(page, text) {
  await page.getByLabel("Your answer").fill(text);
  await page.keyboard.press("Enter");
}

for (const [width, height] of [[1920, 1080], [1024, 768]]) {
  test.describe(`at ${width}×${height}`, () => {
    test.use({ viewport: { width, height } });

    test("a clicker presents the chessboard", async ({ page }) => {
      await page.goto("#example=chessboard&view=subsets");
      await expect(subsetRows(page)).toHaveCount(1);
      for (const key of ["p", "PageDown", "a", "PageDown"]) await page.keyboard.press(key);
      await expect(page.locator("header")).toHaveCount(0);
      await expect(page.locator(".formulas")).toHaveText("δ′({2,4}, r) = ?δ′({2,4}, b) = ?");
      await expect(subsetRows(page)).toHaveCount(3);
      for (const key of ["PageDown", "a", "b"]) await page.keyboard.press(key);
      await expect(page.locator(".blank")).toBeVisible();
      await page.keyboard.press("PageDown");
      await expect(subsetRows(page)).toHaveCount(5);
      for (let step = 2; step < 7; step++) await page.keyboard.press("PageDown");
      await expect(subsetRows(page)).toHaveCount(7);
      for (const row of await subsetRows(page).all()) await expect(row).toBeInViewport({ ratio: 0.99 });
      expect(await subsetTable(page).evaluate((table) => parseFloat(getComputedStyle(table).fontSize))).toBeGreaterThanOrEqual(24);
      for (const key of ["PageUp", "c", "1", "q"]) await page.keyboard.press(key);
      await expect(page.locator("html")).toHaveAttribute("data-contrast");
      await expect(state(page, "1")).toBeHidden();
      await expect(page.getByRole("img", { name: "QR code" })).toBeInViewport({ ratio: 1 });
      for (const key of ["q", "p", "PageUp"]) await page.keyboard.press(key);
      await expect(page.getByRole("slider")).toHaveValue("5");
    });
  });
}

test("a link too long for a QR code says so", async ({ page }) => {
  await page.goto(withText(`start: p\n# ${Array.from({ length: 900 }, (_, i) => Math.sin(i).toString(36).slice(3, 9)).join("")}`));
  await button(page, "Share").click();
  await button(page, "QR code").click();
  await expect(page.getByRole("alert")).toContainText("too long for a QR code");
});

test("each mistake in the subset table is diagnosed, and progress survives a reload", async ({ page }) => {
  await page.goto("#example=three-state-epsilon&view=subsets");
  await button(page, "Let me try").click();
  await answer(page, "1 2 3");
  await expect(said(page)).toHaveText("Not quite. Begin with the set itself, and follow ε-edges until none leads anywhere new.");
  await expect(page.locator("[data-state].bad")).toHaveCount(0);
  for (const [wrong, diagnosis] of [["3", "1 is missing: every state reaches itself"], ["1", "3 is missing: 1 reaches it by ε"], ["1 2 3", "No path of ε-moves alone leads from 1 to 2"]]) {
    await answer(page, wrong);
    await expect(said(page)).toContainText(diagnosis);
  }
  await expect(state(page, "2")).toHaveClass(/bad/);
  await state(page, "2").click();
  await button(page, "Check").click();
  await button(page, "No").click();
  await expect(said(page)).toHaveText("Not quite. One accepting state in the set is enough.");
  await button(page, "No").click();
  await expect(said(page)).toContainText("It holds 1, so it accepts");
  await button(page, "Yes").click();
  await answer(page, "2");
  for (const [wrong, diagnosis] of [["{1}", "You took the ε-closure before moving, but not after"], ["", "1 is missing: 3 has an edge to it on a"], ["2,1,3", "No a-edge from 1 or 3 leads to 2"], ["4", "No state is named “4”"]]) {
    await answer(page, wrong);
    await expect(said(page)).toContainText(diagnosis);
  }
  await answer(page, "3, 1");
  await button(page, "Yes").click({ clickCount: 2 });
  await expect(said(page)).toContainText("already row 1");
  await button(page, "No").click();
  await expect(page).toHaveURL(/step=2/);
  await page.reload();
  await expect(page.locator(".formulas")).toHaveText("δ′({1,3}, b) = ?");
  for (const name of ["Hint", "Hint", "Show the answer"]) await button(page, name).click();
  await expect(said(page)).toHaveText("The answer is {2}.");
});

test("a run ends in a summary, and another one keeps its seed in the link", async ({ page }) => {
  await page.goto("#example=chessboard&view=run&word=rb");
  await button(page, "Let me try").click();
  await answer(page, "4 2");
  await expect(page.locator(".how-far")).toHaveText("1 / 2");
  await answer(page, "2,4,6,8");
  await expect(said(page)).toContainText("Not quite.");
  await answer(page, "2,4,6,8");
  await expect(said(page)).toContainText("That is where r leads, but the symbol is b");
  await answer(page, "1,3,5,7");
  await expect(said(page)).toHaveText("Finished: 1 of 2 right at the first try.");
  await page.getByLabel("Difficulty").selectOption("3");
  await button(page, "Another one").click();
  await expect(page).toHaveURL(/seed=\d+&level=3.*try=/);
  await expect(page.locator("[data-state]")).toHaveCount(5);
});

for (const [link, wrong, diagnosis, right] of [
  ["ends-in-0&view=product", "(z, s1)", "In M2, no 0-edge from s0 leads to s1", "z,s0"],
  ["chessboard&view=minimize", "r", "neither accepts", "b"],
  ["even-zeros&view=to-regex", "01*0", "It misses 1, which the old direct edge reads", "00 | 1 | 011*0"],
]) {
  test(`practice in ${link}`, async ({ page }) => {
    await page.goto(`#example=${link}`);
    await button(page, "Let me try").click();
    await answer(page, wrong);
    await expect(said(page)).toContainText("Not quite.");
    await answer(page, wrong);
    await expect(said(page)).toContainText(diagnosis);
    await answer(page, right);
    await expect(said(page)).toHaveText("Your last answer was right.");
  });
}

test("an exercise goes from its writing to its grading", async ({ browser, page }) => {
  await page.goto("#example=just-one");
  await menu(page, "Set an exercise…");
  await page.getByLabel("Task").fill("Ends in 0, with no 11");
  await page.getByLabel("Key: an expression").fill("(0|10)+");
  await page.getByLabel("Must be a DFA").check();
  await page.getByLabel("Most states").fill("2");
  await expect(page.getByText("needs 3 states")).toBeVisible();
  await page.getByLabel("Most states").fill("4");
  await expect(page.getByText("A determined student can decode it")).toBeVisible();

  const student = await browser.newPage();
  await student.goto(await page.getByLabel("Link for students").inputValue());
  await source(student).fill("start: p\naccept: q\np -> p: 0, 1\np -> q: 0");
  await button(student, "Check").click();
  await expect(student.locator(".findings")).toContainText(/Accepts too much: it accepts 110.*It is not a DFA.*Does not accept too little/);
  const first = student.url();
  await button(student, "Run 110").click();
  await expect(student.getByLabel("Word")).toHaveValue("110");
  await button(student, "Draw").click();
  await source(student).fill("start: p\naccept: q\np -> q: 0\nq -> q: 0\np -> r: 1\nq -> r: 1\nr -> q: 0");
  await button(student, "Check").click();
  await expect(student.getByText("Solved.")).toBeVisible();
  await button(student, "Hand in").click();
  const file = await downloaded(student, button(student, "Download as .fa"));

  await button(page, "Open it as a student").click();
  await menu(page, "Grade answers…");
  await page.locator("#answers").setInputFiles([
    { name: "a.fa", mimeType: "text/plain", buffer: file },
    { name: "links.txt", mimeType: "text/plain", buffer: Buffer.from(`${first}\n${student.url()}\n`) },
  ]);
  await expect(page.locator(".grades tbody tr")).toHaveText([/a.facorrect/, /#1wrong110.*not a DFA/, /#2correct/]);
});

test("a course's notation is carried by links", async ({ browser, page }) => {
  await page.goto("#example=three-state-epsilon&view=subsets");
  await menu(page, "Notation…");
  await button(page, "Hopcroft and Ullman").click();
  await page.getByLabel("The empty word").selectOption("lambda");
  await expect(page).toHaveURL(/epsilon=lambda/);
  const friend = await browser.newPage();
  await friend.goto(page.url());
  await expect(friend.locator(".explanation")).toContainText("ECLOSE({1}) = {1,3}The first row is the λ-closure");
  await expect(friend.locator(".label", { hasText: "λ" })).toHaveCount(1);
});

test("the embedded player works where storage is blocked", async ({ page }) => {
  await page.goto("#example=chessboard&view=subsets&step=1");
  await button(page, "Share").click();
  const snippet = await page.getByLabel("For a course page").inputValue();
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("no", "SecurityError"); } }));
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body: `<link rel="icon" href="data:,">${snippet}` }));
  await page.goto("course.html");
  const frame = page.frameLocator("iframe");
  await button(frame, "Next").click();
  await expect(subsetRows(frame)).toHaveCount(5);
  await expect(frame.getByRole("alert")).toHaveCount(0);
  await expect(frame.getByRole("link", { name: "Open in Finita" })).toHaveAttribute("href", /step=2$/);
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });
  const installed = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

  test("it works offline after one visit", async ({ context, page }) => {
    await page.goto("#example=chessboard&view=subsets&step=2");
    await installed(page);
    await context.setOffline(true);
    await page.reload();
    await expect(subsetRows(page)).toHaveCount(5);
    await page.goto("#notebook=kleene&lang=es");
    await expect(page.getByRole("heading", { name: "El teorema de Kleene" }).first()).toBeVisible();
  });

  test("a new version is offered, and keeps the work", async ({ page }) => {
    const site = "target/e2e-update";
    await cp("dist", site, { recursive: true });
    await page.goto(`../${site}/#view=draw`);
    await installed(page);
    await source(page).fill("start: kept");
    await writeFile(`${site}/index.html`, (await readFile(`${site}/index.html`, "utf8")).replace("<title>", '<meta name="newer"><title>'));
    await writeServiceWorker(site);
    await page.reload();
    await expect(button(page, "Update")).toBeVisible();
    await expect(page.locator("meta[name=newer]")).toHaveCount(0);
    await button(page, "Update").click();
    await expect(page.locator("meta[name=newer]")).toHaveCount(1);
    await expectText(page, "start: kept");
  });
});
