import { readFileSync } from "node:fs";
import { expect, test as base } from "@playwright/test";
import { EXAMPLE_IDS } from "../src/examples/contents";
import { sampled } from "../src/testing/sweep";
import { phrase, plainText } from "../src/text/message";

export { expect };
export { EXAMPLE_IDS, sampled };

/** Marks a test of a feature's rarer paths. It runs with `EXHAUSTIVE=1`, as in CI, so that `npm test` stays short. */
export const THOROUGH = { tag: "@thorough" };

/** Every test also fails on an uncaught error, a sentence without its parameter, or a request to anywhere but the app itself. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (line) => line.text().startsWith("Missing parameter") && problems.push(line.text()));
    page.on(
      "request",
      (request) => /^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || problems.push(request.url()),
    );
    await use(page);
    expect(problems).toEqual([]);
  },
});

/** The tags of the axe rules that every page must meet. */
export const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

export const fixturePath = (name) => new URL(`../src/testing/fixtures/${name}`, import.meta.url).pathname;
export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** A sentence of `src/text` that has no TeX, as the English page shows it. */
export const english = (message, params) => plainText(phrase(message, params), "en");

export const field = (page, key) => page.locator(`[data-field="${key}"]`);
export const cell = (page, id, row = 0, column = 0) =>
  page.locator(`[data-quantity="${id}"] [data-cell="${row},${column}"]`);
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const link = (scope, name) => scope.getByRole("link", { name, exact: true });
export const valueOf = async (page, ...place) => Number(await cell(page, ...place).getAttribute("data-value"));

export async function open(page, route) {
  await page.goto(`#/${route}`);
  await page.locator("h1").waitFor();
}

export function openFurther(page) {
  return page.locator(".further:not([open]) > summary").click();
}

export async function expectValue(page, place, value, digits = 6) {
  await expect.poll(() => valueOf(page, ...[place].flat())).toBeCloseTo(value, digits);
}

export async function answer(page, place, text) {
  await cell(page, ...place).fill(text);
  await cell(page, ...place).press("Enter");
}

export function paste(target, text) {
  return target.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", pasted);
    element.focus();
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

export function openFile(page, name, content) {
  return page.getByLabel("Open a file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

export async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
}

export async function sharedLink(page) {
  await button(page, "Share, print, export").click();
  const address = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
  await page.keyboard.press("Escape");
  return address;
}

/** A page in a browser profile that has never seen the app. */
export async function inNewProfile(browser, address) {
  const page = await (await browser.newContext({ serviceWorkers: "block" })).newPage();
  await page.goto(address);
  return page;
}

/** The parallelogram's area for other values, adjusted here by the one condition. */
export function parallelogramArea(a, b, c, degrees) {
  const l = [a, b, c, (degrees * Math.PI) / 180];
  const q = [0.05, 0.05, 0.05, Math.PI / 360].map((sigma) => sigma ** 2);
  const diagonal = Math.sqrt(a * a + b * b - 2 * a * b * Math.cos(l[3]));
  const slopes = [a - b * Math.cos(l[3]), b - a * Math.cos(l[3]), -diagonal, a * b * Math.sin(l[3])].map(
    (top) => top / diagonal,
  );
  const k = (c - diagonal) / slopes.reduce((total, slope, i) => total + slope * slope * q[i], 0);
  const [x, y, , angle] = l.map((value, i) => value + q[i] * slopes[i] * k);
  return x * y * Math.sin(angle);
}
