import { defineConfig } from "@playwright/test";
import { findHeadlessChromium } from "./scripts/chromium.js";

const port = process.env.E2E_PORT ?? "4391";

export default defineConfig({
  testDir: "e2e",
  grepInvert: process.env.EXHAUSTIVE ? undefined : /@thorough/,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // A third fills the waits of short tests; the sweeps keep two cores busy as they are.
  workers: process.env.EXHAUSTIVE ? 2 : 3,
  timeout: 600_000,
  expect: { timeout: 15_000 },
  reporter: "dot",
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    locale: "en-GB",
    viewport: { width: 1280, height: 800 },
    serviceWorkers: "block",
    actionTimeout: 20_000,
    launchOptions: { executablePath: findHeadlessChromium() },
  },
  webServer: { command: `node dist-cli/izravnava.js --port ${port}`, url: `http://127.0.0.1:${port}/` },
});
