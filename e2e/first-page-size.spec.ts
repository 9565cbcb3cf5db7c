import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";

/** Gzipped bytes of script before a page can be read. docs/performance.md says how to stay under it. */
const BUDGET = 300_000;

async function scriptFetchedBy(browser, route) {
  const page = await browser.newPage();
  const bodies = [];
  page.on("response", (response) => response.url().endsWith(".js") && bodies.push(response.body()));
  // What is fetched a second or more later is for the next page, and would make the sum depend on the machine's speed.
  await page.addInitScript(() => {
    const soon = setTimeout;
    window.setTimeout = (job, delay, ...rest) => (delay >= 1000 ? 0 : soon(job, delay, ...rest));
  });
  await page.goto(`#/${route}`);
  await page.locator("h1").waitFor();
  await page.waitForLoadState("networkidle");
  const sizes = (await Promise.all(bodies)).map((body) => gzipSync(body).length);
  await page.close();
  return sizes.reduce((total, size) => total + size);
}

test("a course example is readable within the budget of script, and the contents need less", async ({ browser }) => {
  const routes = ["", "weights-equal?lang=sl", "parallelogram?lang=sl", "open-traverse", "repeated-distance?lang=sl"];
  const [contents, ...examples] = await Promise.all(routes.map((route) => scriptFetchedBy(browser, route)));
  expect(Math.max(...examples)).toBeLessThanOrEqual(BUDGET);
  expect(contents).toBeLessThan(Math.min(...examples));
});
