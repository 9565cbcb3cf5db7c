import {
  answer,
  button,
  cell,
  expect,
  expectValue,
  field,
  fixturePath,
  inNewProfile,
  open,
  readJson,
  sharedLink,
  test,
  THOROUGH,
} from "./helpers";

const KEY = "izravnava/work/parallelogram/";

async function withStored(page, records) {
  await open(page, "formulas");
  await page.evaluate((own) => Object.assign(localStorage, own) && undefined, records);
  await page.reload();
}

test("what release 1 stored and linked opens whole", async ({ page }) => {
  const { storage, link } = readJson(fixturePath("version-1.json"));
  await withStored(page, storage);
  await open(page, "parallelogram/practice");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(cell(page, "l")).toHaveAttribute("data-verdict", "right");
  await page.$$eval("details", (folds) => folds.forEach((fold) => (fold.open = true)));
  await expect(field(page, "significance")).toHaveValue("0,01");
  await open(page, "editor");
  await expectValue(page, "y", 32.51);
  await open(page, `parallelogram?data=${link}`);
  // The link says 20′, and the stored settings ask for gon.
  await expect(field(page, "alpha.sigma")).toHaveValue("0,3704");
});

test("two tabs keep each other's work", async ({ page, context }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await open(tab, "parallelogram/practice");
  await answer(page, ["n"], "4");
  await answer(other, ["r"], "1");
  await answer(page, ["n0"], "3");
  for (const tab of [page, other]) await expect(tab.locator('[data-verdict="right"]')).toHaveCount(3);
});

test("a damaged record is set aside, with a message", THOROUGH, async ({ page }) => {
  await withStored(page, { [KEY]: "{broken" });
  await open(page, "parallelogram");
  await expect(page.getByText("damaged")).toBeVisible();
  await field(page, "a").fill("9");
  expect(await page.evaluate(() => Object.values(localStorage))).toContain("{broken");
});

for (const [name, sabotage] of Object.entries({
  full: () =>
    (Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    }),
  blocked: () =>
    Object.defineProperty(window, "localStorage", {
      get: () => {
        throw new DOMException("", "SecurityError");
      },
    }),
}))
  test(`with storage ${name} the app works, and says that it cannot save`, async ({ page }) => {
    await page.addInitScript(sabotage);
    await open(page, "parallelogram");
    await field(page, "a").fill("8.1");
    await field(page, "b").fill("6.1");
    await expectValue(page, "l", 8.1);
    await expect(page.getByText("cannot be saved")).toBeVisible();
    await button(page, "Edit a copy").click();
    await expect(field(page, "b")).toHaveValue("6.1 m");
  });

test("a link carries the numbers and overwrites nothing; a cut-off one says so", async ({ page, browser }) => {
  await open(page, "parallelogram");
  await field(page, "a").fill("8.2");
  const address = await sharedLink(page);
  await expect(field(await inNewProfile(browser, address), "a")).toHaveValue("8.2");
  await field(page, "a").fill("7.9");
  await page.goto(address);
  await expect(field(page, "a")).toHaveValue("8.2");
  await field(page, "a").fill("8.3");
  await page.getByRole("link", { name: "Back to my own" }).click();
  await expect(field(page, "a")).toHaveValue("7.9");
  await page.goto(address.slice(0, -4));
  await expect(page.getByRole("alert")).toContainText("cut off");
});
