// Makes the README's animated picture from a running scripts/serve.
import { writeFile } from "node:fs/promises";
import { chromium } from "@playwright/test";
import UPNG from "upng-js";

const viewport = { width: 1280, height: 660 };
const browser = await chromium.launch({ executablePath: process.env.FINITA_CHROMIUM, args: ["--disable-background-networking"] });
const page = await browser.newPage({ viewport, reducedMotion: "reduce", locale: "en-US" });
await page.goto(`http://127.0.0.1:${process.env.PORT ?? 8080}/#example=chessboard&view=subsets`);
await page.evaluate("document.fonts.ready");
const frames = [];
for (let step = 0; step <= 7; step++) {
  await page.getByText(`${step} / 7`).waitFor();
  await page.waitForTimeout(300);
  frames.push(...UPNG.toRGBA8(UPNG.decode(new Uint8Array(await page.screenshot()).buffer)));
  await page.keyboard.press("ArrowRight");
}
await browser.close();
// Where pictures do not move, the first frame stands for all, so it is a full one.
const order = [...frames.slice(6), ...frames.slice(0, 6)];
await writeFile("docs/chessboard.png", Buffer.from(UPNG.encode(order, viewport.width, viewport.height, 256, order.map(() => 1800))));
