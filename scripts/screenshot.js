// Takes the README's picture from a running scripts/serve.
import { chromium } from "@playwright/test";

const browser = await chromium.launch({ executablePath: process.env.FINITA_CHROMIUM, args: ["--disable-background-networking"] });
const page = await browser.newPage({ viewport: { width: 1366, height: 700 }, reducedMotion: "reduce", locale: "en-US" });
await page.goto(`http://127.0.0.1:${process.env.PORT ?? 8080}/#example=chessboard&view=subsets&by=cell&step=8`);
await page.getByRole("table").waitFor();
await page.evaluate("document.fonts.ready");
await page.screenshot({ path: "docs/screenshot.png" });
await browser.close();
