// Drives the system's own Firefox over WebDriver BiDi. Playwright's BiDi channel cannot: it needs a command
// (emulation.setMediaFeaturesOverride) that Firefox ESR 153 lacks.
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test as base } from "@playwright/test";
import { launch } from "puppeteer-core";
import { onPath, runs } from "../../scripts/chromium.js";

const OWN_ADDRESS = /^(blob:|data:|http:\/\/127\.0\.0\.1:)/;
/** Generous, because a wait ends as soon as its condition holds. */
const LONGEST_WAIT = 30_000;

/** Puppeteer's profile already turns off updates, telemetry and safe browsing. These turn off the rest. */
const NO_BACKGROUND_NETWORK = {
  // The app is served at a numeric address, so no name needs looking up.
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "browser.region.network.url": "",
  "browser.region.update.enabled": false,
  "browser.topsites.contile.enabled": false,
  "dom.push.connection.enabled": false,
  "extensions.blocklist.enabled": false,
  "extensions.systemAddon.update.enabled": false,
};

function startFirefox() {
  const executablePath = process.env.FIREFOX_PATH || onPath(["firefox-esr", "firefox"]).find(runs);
  if (!executablePath) throw new Error("There is no Firefox on PATH. Install it, or name it in FIREFOX_PATH.");
  return launch({
    browser: "firefox",
    executablePath,
    timeout: 2 * LONGEST_WAIT,
    defaultViewport: { width: 1280, height: 800 },
    // Without this variable a released Firefox ignores the setting of `services.settings.server`.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
    extraPrefsFirefox: { ...NO_BACKGROUND_NETWORK, "intl.accept_languages": "en-GB" },
  });
}

/** What a user does in a tab, and what a test reads from it. Each action waits for its element. */
function tabOf(page, baseURL, downloads) {
  const reach = async (selector) => {
    const element = await page.waitForSelector(selector);
    await element.evaluate((found) => found.scrollIntoView({ block: "center", behavior: "instant" }));
    return element;
  };
  const expectRead = (selector, read, ...args) =>
    expect.poll(() => page.$eval(selector, read, ...args).catch(() => undefined), { message: selector });
  return {
    open: (route) => page.goto(`${baseURL}#/${route}`),
    reload: () => page.reload(),
    async click(selector) {
      await reach(selector);
      await page.locator(selector).click();
    },
    /** Types over the field's text, key by key. A line break presses Enter. */
    async type(selector, text) {
      const input = await reach(selector);
      await input.focus();
      await input.evaluate((element) => element.select());
      await page.keyboard.type(text);
    },
    async pressWithControl(key) {
      await page.keyboard.down("Control");
      await page.keyboard.press(key);
      await page.keyboard.up("Control");
    },
    chooseFile: async (path) => (await page.waitForSelector('input[type="file"]')).uploadFile(path),
    /** The one JSON file that was saved. Firefox creates it empty and fills it later, so this tries until it parses. */
    async savedJson() {
      const read = () => JSON.parse(readFileSync(join(downloads, readdirSync(downloads)[0]), "utf8"));
      await expect(read).toPass({ timeout: LONGEST_WAIT });
      return read();
    },
    expectText: (selector) => expectRead(selector, (element) => element.textContent),
    expectTyped: (selector) => expectRead(selector, (input) => input.value),
    expectVerdict: (selector) => expectRead(selector, (input) => input.dataset.verdict),
    /** The number of a solved cell, or the one in a blank. */
    expectNumber: (selector) => expectRead(selector, (cell) => Number(cell.value ?? cell.dataset.value)),
  };
}

/** Each test gets a tab with empty storage, and fails on an uncaught error, a logged error or an outside request. */
export const test = base.extend({
  firefox: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const firefox = await startFirefox();
      await use(firefox);
      await firefox.close();
    },
    { scope: "worker" },
  ],
  tab: async ({ firefox, baseURL }, use, testInfo) => {
    const downloadPath = testInfo.outputPath("downloads");
    mkdirSync(downloadPath, { recursive: true });
    const context = await firefox.createBrowserContext({ downloadBehavior: { policy: "allow", downloadPath } });
    const page = await context.newPage();
    page.setDefaultTimeout(LONGEST_WAIT);
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (line) => line.type() === "error" && problems.push(line.text()));
    page.on("request", (request) => OWN_ADDRESS.test(request.url()) || problems.push(request.url()));
    await use(tabOf(page, baseURL, downloadPath));
    await page.screenshot({ path: testInfo.outputPath("last.png") });
    await context.close();
    expect(problems).toEqual([]);
  },
});
