import { pageContents } from "../src/testing/page-contents";
import { button, expect, fixturePath, open, readJson, sampled, test, THOROUGH } from "./helpers";

const { storage, pages, links, undone } = readJson(fixturePath("release-eda2e01.json"));

async function withStorage(page) {
  await open(page, "formulas");
  await page.evaluate((records) => void Object.assign(localStorage, records), storage);
  await page.reload();
}

/** Today's page may show more than that release did, but all that it showed must be there and be the same. */
async function expectShown(page, shows) {
  await expect.poll(() => page.evaluate(pageContents)).toMatchObject(shows);
  await expect(page.locator(".notice")).toHaveCount(0);
}

/** One of each kind for an everyday run. */
const sample = (recorded, kinds) =>
  sampled(
    recorded,
    kinds.map((kind) => recorded.findLast(({ about }) => about.includes(kind))),
  );

for (const { about, route, shows } of sample(pages, ["revealed", "field book"]))
  test(`stored by eda2e01: ${about} (${route.split("?")[0]})`, async ({ page }) => {
    await withStorage(page);
    await open(page, route);
    await expectShown(page, shows);
  });

for (const { about, route, shows } of sample(links, ["iterations", "written formulas", "own problem"]))
  test(`a link from eda2e01: ${about}`, async ({ page }) => {
    await open(page, route);
    await expectShown(page, shows);
  });

for (const { about, route, button: undo, shows } of undone)
  test(`stored by eda2e01: ${about} can be brought back`, THOROUGH, async ({ page }) => {
    await withStorage(page);
    await open(page, route);
    await button(page, undo).click();
    await expectShown(page, shows);
  });

test(
  "stored by eda2e01: the settings hold, and the contents offer the work that was begun",
  THOROUGH,
  async ({ page }) => {
    await withStorage(page);
    await open(page, "");
    await expect(page.locator("html")).toHaveAttribute("lang", "sl");
    await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
    await expect(page.locator('main a[href^="#/levelling-blunder/practice"]').first()).toBeAttached();
    await open(page, "triangle");
    await expect(page.locator('[data-quantity="vAngles"]').first()).toContainText("cc");
  },
);
