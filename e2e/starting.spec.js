import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
// These pages fail on purpose, so the console is not watched.
import { expect, test } from "@playwright/test";
import { button, subsetTable } from "./support.js";

test.describe("until the program has come", () => {
  test.use({ locale: "pt-BR" });

  for (const [link, stored, said] of [["", null, "Carregando…"], ["", "es", "Cargando…"], ["#lang=en", "es", "Loading…"]]) {
    test(`the page says ${said}`, async ({ page }) => {
      const held = new Promise((hold) => page.route("**/*.wasm", hold));
      await page.addInitScript((lang) => lang && localStorage.setItem("finita:lang", lang), stored);
      await page.goto(link, { waitUntil: "commit" });
      await expect(page.getByRole("status")).toHaveText(said);
      const lang = await page.locator(".starting").getAttribute("lang");
      await (await held).continue();
      await expect(page.locator("[data-state]").first()).toBeVisible();
      await expect(page.locator(".starting")).toHaveCount(0);
      await expect(page.locator("html")).toHaveAttribute("lang", lang);
    });
  }
});

const cutShort = async (route) => route.fulfill({ contentType: "application/wasm", body: (await (await route.fetch()).body()).subarray(0, 50_000) });

for (const [what, files, fail] of [
  ["the program does not come", "**/*.wasm", (route) => route.abort()],
  ["the program is cut short", "**/*.wasm", cutShort],
  ["a host's own page comes in its place", "**/*.wasm", (route) => route.fulfill({ status: 404, body: "<h1>Not found</h1>" })],
  ["its script does not come", "**/finita-app*.js", (route) => route.abort()],
]) {
  test(`if ${what}, the page says so and opens the same link at another try`, async ({ page }) => {
    await page.route(files, fail);
    await page.goto("#example=three-state-epsilon&view=subsets&step=2");
    await expect(page.getByRole("alert")).toContainText("could not be loaded");
    await page.unroute(files);
    await button(page, "Try again").click();
    await expect(subsetTable(page)).toContainText("{2,3}");
  });
}

test("a browser without WebAssembly is told what it lacks", async ({ page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto("");
  await expect(page.getByRole("alert")).toContainText("needs WebAssembly");
});

test("the site's page, opened from a disk, points to the single file", async ({ page }) => {
  await page.goto(pathToFileURL(resolve("dist/index.html")).href);
  await expect(page.getByRole("alert")).toContainText("use finita.html");
});
