import { blank, button, expect, source, state, test, withText } from "./support.js";

const chain = (length) => `start: 0\n${Array.from({ length }, (_, i) => `${i} -> ${i + 1}: a`).join("\n")}`;
const open = (page, text) => page.locator("input[type=file]").first().setInputFiles({ name: "long.fa", mimeType: "text/plain", buffer: Buffer.from(text) });
const errand = (page) => page.locator(".errand");

/** Keeps messages from all workers, and gives the function that sends them on. */
async function holdWorkers(page) {
  const release = await page.evaluateHandle(() => {
    const post = Worker.prototype.postMessage;
    const held = [];
    Worker.prototype.postMessage = function (...message) {
      held.push(() => post.apply(this, message));
    };
    return () => {
      Worker.prototype.postMessage = post;
      held.forEach((send) => send());
    };
  });
  return () => release.evaluate((release) => release());
}

test("a large file is read in a worker, and its long text is shown on request", async ({ page }) => {
  await blank(page);
  const release = await holdWorkers(page);
  await open(page, chain(15_000));
  await expect(errand(page)).toContainText("Opening…");
  await release();
  await expect(page.getByText("15,001 states").first()).toBeVisible();
  await expect(errand(page)).toHaveCount(0);
  await expect(source(page)).toHaveCount(0);
  await button(page, "Show the text").click();
  await expect(source(page)).toHaveValue(/14999 -> 15000: a/);
});

test("Cancel ends the reading, and leaves the drawing as it was", async ({ page }) => {
  await page.goto(withText("start: mine"));
  await expect(state(page, "mine")).toBeVisible();
  await holdWorkers(page);
  await Promise.all([page.waitForEvent("worker"), open(page, chain(15_000))]);
  await button(errand(page), "Cancel").click();
  await expect(errand(page)).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(state(page, "mine")).toBeVisible();
});

test("a drawing that comes in batches ends with all its edges", async ({ page }) => {
  const edges = Array.from({ length: 700 }, (_, i) => `${i % 100} -> ${(i + 1 + Math.floor(i / 100)) % 100}: a`);
  const places = Array.from({ length: 100 }, (_, i) => `position: ${i}, ${(i % 10) * 150}, ${Math.floor(i / 10) * 150}`);
  await blank(page);
  await open(page, ["start: 0", ...edges, ...places].join("\n"));
  await expect(page.locator(".canvas [data-from]")).toHaveCount(700);
});
