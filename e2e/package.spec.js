import { copyFile, mkdir, readFile, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { button, downloaded, expect, menu, subsetRows, test } from "./support.js";

test("finita.html works alone, from disk, with no network", async ({ context, page }, info) => {
  const file = info.outputPath("finita.html");
  await copyFile("target/package-site/finita.html", file);
  await context.setOffline(true);
  await page.goto(pathToFileURL(file).href);
  await expect(page.locator("header")).toHaveCSS("font-family", /Finita Sans/);
  await button(page, "End").click();
  await expect(subsetRows(page)).toHaveCount(7);
  await button(page, "Share").click();
  await expect(page.getByRole("note")).toContainText("only on this computer");
  await page.keyboard.press("Escape");
  await menu(page, "Export…");
  expect(String(await downloaded(page, page.getByRole("button", { name: /^Download.*SVG/ }).first()))).toContain("@font-face");

  await page.goto(`${pathToFileURL(file)}#notebook=closures&lang=en`);
  await expect(page.locator(".live .pane").first()).toBeAttached();

  await page.goto(`${pathToFileURL(file)}#example=nth-from-end&n=16&view=subsets&step=99999`);
  await expect(page.locator(".outcome")).toContainText("65,536");
  expect(page.workers()).toHaveLength(1);
});

test("the zip works from another folder, and holds the licences", async ({ page }, info) => {
  const files = unzipSync(await readFile("target/package-site/finita-site.zip"));
  for (const [path, content] of Object.entries(files)) {
    await mkdir(dirname(info.outputPath(path)), { recursive: true });
    await writeFile(info.outputPath(path), content);
  }
  await page.goto(`/${relative(".", info.outputDir)}/`);
  await button(page, "End").click();
  await expect(subsetRows(page)).toHaveCount(7);
  expect(String(Buffer.from(files["licences.txt"]))).toMatch(/Open Font License[^]*\nyew 0\./);
});

test("the site holds no path of its builder", async () => {
  const files = unzipSync(await readFile("target/package-site/finita-site.zip"));
  const paths = [`${process.cwd()}/`, `${homedir()}/.`, "/registry/src/", "/usr/lib/rustlib/", "/usr/src/"];
  const leaks = Object.entries(files).flatMap(([name, bytes]) => paths.filter((path) => Buffer.from(bytes).includes(path)).map((path) => `${name}: ${path}`));
  expect(leaks).toEqual([]);
});
