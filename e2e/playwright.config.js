import { defineConfig } from "@playwright/test";

const port = Number(process.env.FINITA_TEST_PORT ?? 8173);

export default defineConfig({
  outputDir: "../test-results",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "dot",
  // The checkout is served, so that the site is tested under a sub-path.
  webServer: { command: `node scripts/server.js . ${port}`, cwd: "..", url: `http://127.0.0.1:${port}/dist/` },
  use: {
    baseURL: `http://127.0.0.1:${port}/dist/`,
    viewport: { width: 1366, height: 768 },
    serviceWorkers: "block",
    locale: "en-US",
    actionTimeout: 15_000,
    launchOptions: { executablePath: process.env.FINITA_CHROMIUM, args: ["--disable-background-networking"] },
  },
});
