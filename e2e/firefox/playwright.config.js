// Playwright runs these tests and serves the app, and Puppeteer drives the browser: see driver.ts.
import { defineConfig } from "@playwright/test";
import main from "../../playwright.config.js";

export default defineConfig({
  ...main,
  testDir: ".",
  // Without ".spec" in the name, `npm test` leaves the file alone, and so needs no Firefox.
  testMatch: "main-jobs.ts",
  // Starting Firefox takes longer than a job, so all the jobs share one.
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  webServer: { ...main.webServer, cwd: "../.." },
});
