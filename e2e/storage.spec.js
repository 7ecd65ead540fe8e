import { readFile } from "node:fs/promises";
import { blank, button, downloaded as bytes, expect, expectText, menu, source, state, test } from "./support.js";

const downloaded = async (page, link) => String(await bytes(page, link));

async function mine(page) {
  await blank(page);
  await source(page).fill("title: Mine\nstart: p");
}

const titles = (page) => page.locator(".card input").evaluateAll((all) => all.map((input) => input.value).sort());

test("the library renames, duplicates, deletes and undoes", async ({ page }) => {
  await mine(page);
  await menu(page, "My automata");
  await expect(page.locator(".thumbnail svg")).toHaveCount(1);
  await page.getByLabel("Title", { exact: true }).fill("Homework");
  await page.keyboard.press("Enter");
  await button(page, "Duplicate: Homework").click();
  await button(page, "Delete: Homework").click();
  await expect.poll(() => titles(page)).toEqual(["Homework (copy)"]);
  await page.getByRole("dialog").getByRole("button", { name: "Undo" }).click();
  await page.reload();
  await menu(page, "My automata");
  await expect.poll(() => titles(page)).toEqual(["Homework", "Homework (copy)"]);
});

test("a second tab follows the first, and a clash keeps both versions", async ({ context, page }) => {
  await mine(page);
  const other = await context.newPage();
  await other.goto("");
  await source(other).fill("title: Mine\nstart: p\np -> q: a");
  await expect(page.getByText("changed in another tab")).toBeVisible();
  await expect(state(page, "q")).toBeVisible();

  await state(page, "q").dblclick();
  await page.getByLabel("State name").fill("here");
  await source(other).fill("title: Other\nstart: p\np -> there: a");
  await expect.poll(() => page.evaluate(() => Object.values(localStorage).join())).toContain("there");
  await page.keyboard.press("Enter");
  await expect(page.getByText("saved as a copy")).toBeVisible();
  await expectText(page, "title: Mine; start: p; p -> here: a");
  await expectText(other, "title: Other; start: p; p -> there: a");
  await menu(page, "My automata");
  await expect.poll(() => titles(page)).toEqual(["Mine", "Other"]);
});

test("full storage warns until there is room, and offers a download", async ({ page }) => {
  await blank(page);
  await page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size > 0; key++) {
      try {
        localStorage.setItem(`filler${key}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await source(page).fill("start: precious");
  await button(page, "NFA → DFA").click();
  await expect(page.getByRole("alert")).toContainText("storage is full");
  expect(await downloaded(page, button(page, "Download"))).toContain("start: precious");
  await page.evaluate(() => localStorage.removeItem("filler0"));
  await button(page, "Draw").click();
  await source(page).fill("start: saved");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("blocked storage warns, and keeps the work for as long as the tab lives", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("no", "SecurityError"); } }));
  await mine(page);
  await expect(page.getByRole("alert")).toContainText("blocks storage");
  expect(await downloaded(page, button(page, "Download"))).toContain("title: Mine");
  await menu(page, "New automaton");
  await menu(page, "My automata");
  await button(page, "Open: Mine").click();
  await page.reload();
  await expectText(page, "title: Mine; start: p");
});

test("stored data that cannot be read is kept and offered", async ({ page }) => {
  await mine(page);
  const future = "version: 7\nhologram: yes";
  await page.evaluate((text) => localStorage.setItem(`finita:doc:${localStorage.getItem("finita:last")}`, text), future);
  await page.goto("about:blank");
  await page.goto("");
  await expect(page.getByRole("alert")).toContainText("version 7");
  expect(await downloaded(page, button(page, "Download"))).toBe(future);
  await button(page, "Draw").click();
  await source(page).fill("start: later");
  await page.reload();
  await menu(page, "My automata");
  expect(await downloaded(page, page.locator(".card").getByRole("button", { name: "Download" }))).toBe(future);
});

test("storage of version 1 opens whole", async ({ page }) => {
  const stored = JSON.parse(await readFile("e2e/frozen/storage-1.json", "utf8"));
  await page.addInitScript((stored) => Object.assign(localStorage, stored), stored);
  await page.goto("");
  await expect(page.locator("textarea")).toHaveValue("kind: gnfa\nstart: p\np -> q (a");
  await expect(page).toHaveURL(/notation=hopcroft/);
  await expect(page.locator("html")).toHaveAttribute("data-contrast");
  await menu(page, "Mis autómatas");
  await page.getByRole("button", { name: /Every kind of line/ }).first().click();
  await page.locator(".document > button").click();
  const file = await bytes(page, page.locator("header").getByRole("button", { name: /\.fa$/ }));
  expect(String(file)).toBe(stored["finita:doc:19b3a1c0000-00a1b2"]);
});
