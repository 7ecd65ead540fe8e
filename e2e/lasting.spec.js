import AxeBuilder from "@axe-core/playwright";
import { writeAutomaton } from "./homework.js";
import { blank, button, downloaded, expect, expectText, menu, phone, source, test, withText } from "./support.js";

const warning = (page) => page.getByRole("complementary", { name: "Keeping your work" });
const titles = (page) => page.getByRole("dialog").getByLabel("Title").evaluateAll((all) => all.map((field) => field.value).sort());

/** Counts the requests to keep storage, and refuses them. */
const refuse = (page) => page.addInitScript(() => (navigator.storage.persist = async () => ((window.asked = (window.asked ?? 0) + 1), false)));

test("a refusal is told once there is work to lose, moves nothing, and is told once", async ({ page }) => {
  await refuse(page);
  await blank(page);
  await writeAutomaton(page, "start: p");
  const canvas = await page.locator(".canvas").boundingBox();
  expect(await page.evaluate(() => window.asked)).toBeUndefined();

  await writeAutomaton(page, "start: p; p -> q: a");
  await expect(warning(page)).toContainText("this browser may clear it");
  await expect(source(page)).toBeFocused();
  expect(await page.locator(".canvas").boundingBox()).toEqual(canvas);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await button(warning(page), "Close").click();

  await page.reload();
  await menu(page, "My automata");
  await expect(page.getByRole("dialog")).toContainText("The browser may clear them");
  await expect(warning(page)).toHaveCount(0);
});

test("the browser's own prompt installs Finita, and storage is then asked for again", async ({ page }) => {
  await refuse(page);
  await blank(page);
  await writeAutomaton(page, "start: p; p -> q: a");
  await expect(warning(page).getByRole("button")).toHaveCount(2);
  await page.evaluate(() => {
    const prompt = async () => {
      navigator.storage.persist = async () => true;
      setTimeout(() => dispatchEvent(new Event("appinstalled")));
    };
    dispatchEvent(Object.assign(new Event("beforeinstallprompt"), { prompt }));
  });
  await button(page, "Install Finita").click();
  await expect(warning(page)).toHaveCount(0);
  await menu(page, "My automata");
  await expect(page.getByRole("dialog")).toContainText("The browser has agreed to keep them.");
});

test.describe("on an iPhone", () => {
  test.use(phone);

  test("the warning lies on no button, from the drawing to the checked table", async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 664 });
    await refuse(page);
    await page.goto(withText("start: p\np -> q: a"));
    await button(page, "Add a state").tap();
    await expect(warning(page)).toBeVisible();
    for (const name of ["Undo", "NFA → DFA", "Next", "Check my table", "Check"]) await button(page, name).tap();
    await expect(warning(page)).toBeVisible();
  });

  test("installing is explained, and begins with a backup", async ({ page }) => {
    await refuse(page);
    await page.addInitScript(() => Object.defineProperty(navigator, "vendor", { value: "Apple Computer, Inc." }));
    await blank(page);
    await writeAutomaton(page, "start: p; p -> q: a");
    await button(page, "Install Finita").tap();
    await expect(page.getByRole("dialog")).toContainText("Add to Home Screen");
    const backup = JSON.parse(await downloaded(page, button(page.getByRole("dialog"), "Back up everything")));
    expect(backup.documents[0].text).toContain("p -> q: a");
    await expect(warning(page)).toHaveCount(0);
  });
});

test("one file brings back drawings and homework after storage is cleared, and spares what is newer", async ({ page }) => {
  await page.goto("#notebook=kleene-worksheet");
  await button(page, "Answer: 4").click();
  await page.getByRole("textbox", { name: "Regular expression" }).fill("b*ab*");
  await menu(page, "New automaton");
  await writeAutomaton(page, "title: Mine; start: p");
  await menu(page, "My automata");
  const backup = { name: "backup.json", mimeType: "application/json", buffer: await downloaded(page, button(page, "Back up everything")) };

  await page.evaluate(() => localStorage.clear());
  await page.goto("");
  await menu(page, "My automata");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Restore…").click()]);
  await chooser.setFiles(backup);
  await expect(page.getByRole("dialog")).toContainText("2 documents were restored.");
  await button(page, "Open: Mine").click();
  await writeAutomaton(page, "title: Mine; start: q");

  await page.locator("#file").setInputFiles(backup);
  await expect.poll(() => titles(page)).toEqual(["Mine", "Mine (older version)", "Worksheet 5: Kleene's theorem"]);
  await page.keyboard.press("Escape");
  await expectText(page, "title: Mine; start: q");
  await page.goto("#notebook=kleene-worksheet");
  await page.getByRole("button", { name: /: 4$/ }).click();
  await expect(page.getByRole("textbox", { name: "Regular expression" })).toHaveValue("b*ab*");
});
