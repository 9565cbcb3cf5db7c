import { spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "@playwright/test";
import { findChromium } from "./chromium.js";

/** Serves the built workbook, and gives `work` a way to open its routes in Chromium. */
export async function withWorkbook(work) {
  const server = spawn(process.execPath, ["dist-cli/izravnava.js", "--port", "0"]);
  const [address] = String((await once(server.stdout, "data"))[0]).match(/http:\S+/);
  const browser = await chromium.launch({ executablePath: findChromium() });
  const open = async (route, { before, ...options } = {}) => {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 800 },
      serviceWorkers: "block",
      locale: "en-GB",
      ...options,
    });
    await before?.(page);
    await page.goto(`${address}#/${route}`);
    await page.locator("h1").waitFor();
    return page;
  };
  try {
    await work(open, browser);
  } finally {
    await browser.close();
    server.kill();
  }
}
