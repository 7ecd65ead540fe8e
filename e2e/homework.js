import { button, downloaded, expect, source } from "./support.js";

export const cell = (page, label) => page.locator(".answer-table").getByLabel(label, { exact: true });
export const feedback = (page) => page.locator(".feedback");
export const openQuestion = (page, name) => page.getByRole("button", { name: new RegExp(`^Question ${name}:`) }).click();

/** Pastes a text into the table's first field, through the clipboard. */
export async function pasteTable(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.locator(".answer-table input").first().click();
  await page.keyboard.press("ControlOrMeta+v");
  await expect(button(page, "Undo")).toBeVisible();
}

/** Types into the table's fields in reading order, with Enter between them. */
export async function typeCells(page, texts) {
  await page.locator(".answer-table input").first().click();
  for (const [index, text] of texts.entries()) {
    if (index > 0) await page.keyboard.press("Enter");
    await expect(page.locator(".answer-table input").nth(index)).toBeFocused();
    await page.keyboard.type(text);
  }
}

export async function writeAutomaton(page, text) {
  await source(page).fill(text.replaceAll("; ", "\n"));
  await expect(page.locator(".canvas [data-state]").first()).toBeVisible();
}

/** Hands in from the open dialog, and gives the file as a chooser takes it. */
export async function handIn(page, student) {
  await page.getByLabel("Your name").fill(student);
  return { name: `${student}.answers.json`, mimeType: "application/json", buffer: await downloaded(page, button(page, "Download my answers")) };
}
