import { button, cell, EXAMPLE_IDS, expect, field, link, open, sampled, test, THOROUGH } from "./helpers";

const PHONE = { width: 360, height: 740 };
const WHOLLY = { ratio: 1 };

test("the parallelogram stops after step 11, and a link still opens a further step", async ({ page }) => {
  await open(page, "parallelogram");
  await expect(page.locator("section[data-step]:visible")).toHaveCount(11);
  const varianceRatio = await page.evaluate(async () => {
    for (const fold of document.querySelectorAll("details[data-step]")) fold.open = true;
    await Promise.resolve();
    return document.querySelector('[data-step="15"] [data-quantity="varianceRatio"]') !== null;
  });
  expect(varianceRatio, "opening the fold is enough to reach its attributes").toBe(true);
  await page.goto("about:blank");
  await open(page, "parallelogram?step=15");
  await expect(page.locator('[data-step="15"] h2')).toBeInViewport();
});

test("every exercise has its first blank on the first screen", THOROUGH, async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  for (const id of sampled(EXAMPLE_IDS, ["closed-traverse", "free-network", "baseline-network"]))
    for (const language of sampled(["en", "sl"], ["sl"])) {
      await page.goto("about:blank");
      await open(page, `${id}/practice?lang=${language}`);
      await expect.soft(page.locator("input[data-cell]").first(), `${id} ${language}`).toBeInViewport(WHOLLY);
    }
});

test("an exercise's tools are one click away, and stay open while they are used", THOROUGH, async ({ page }) => {
  await open(page, "parallelogram/practice");
  const finalAnswer = page.locator("details input[data-homework]").first();
  await expect(finalAnswer).toBeAttached();
  await expect(finalAnswer).toBeHidden();
  await button(page, "Check my homework").click();
  await expect(finalAnswer).toBeVisible();
  await button(page, "Exercise options").click();
  await expect(finalAnswer).toBeHidden();
  await page.getByLabel("Variant").fill("7");
  await page.getByLabel("Variant").press("Enter");
  await page.getByRole("radio", { name: "Condition adjustment" }).check();
  await expect(cell(page, "k")).toBeVisible();
  await expect(button(page, "Exercise options (variant 7)")).toHaveAttribute("aria-expanded", "true");
});

test("Back returns to where the contents were", THOROUGH, async ({ page }) => {
  await open(page, "");
  const example = page.locator('a[href="#/free-network"]');
  await example.click();
  await expect(page.locator(".form")).toBeVisible();
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.goBack();
  await expect(example).toBeInViewport();
});

test("a formula and a misprint lead to the step that has them", THOROUGH, async ({ page }) => {
  await open(page, "formulas");
  await page.locator('a[href="#/parallelogram?step=6"]').first().click();
  await expect(cell(page, "N")).toBeInViewport();
  await link(page, "Contents").click();
  await page.getByRole("link", { name: "misprints in the handouts" }).click();
  await page.locator("p", { hasText: "In (17)" }).getByRole("link").click();
  await expect(cell(page, "lHat", 3)).toBeInViewport();
});

test("the seven cases of weights are one page, solved or blank", async ({ page }) => {
  await open(page, "");
  await page.getByRole("link", { name: "All seven examples on one page" }).click();
  await expect(page.locator('article [data-quantity="P"]')).toHaveCount(7);
  await expect(cell(page, "P", 1, 1).nth(2)).toHaveAttribute("data-value", /^4727\.2/);
  await page.getByRole("radio", { name: "Blank exercise" }).check();
  await expect(cell(page, "P", 1, 1)).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE });

  test("an exercise's form is closed, and its first blank is on the first screen", async ({ page }) => {
    await open(page, "parallelogram/practice");
    const [blank, progress] = [await cell(page, "n").boundingBox(), await page.locator(".progress").boundingBox()];
    expect(blank.y + blank.height).toBeLessThan(progress.y);
    await expect(field(page, "a")).toBeHidden();
    await page.getByText("Change the data").click();
    await expect(field(page, "a")).toBeVisible();
  });

  test("an exercise whose form is closed states its data in tables", async ({ page }) => {
    await open(page, "levelling-network/practice");
    await expect(page.locator(".opening table").last()).toBeVisible();
  });

  test("the Answer has its results under its sentence", async ({ page }) => {
    await open(page, "levelling-blunder");
    await expect(page.locator(".answer .point")).toBeInViewport(WHOLLY);
    await expect(page.locator(".answer li").first()).toBeInViewport(WHOLLY);
  });

  test("the explanation leaves its entry in view, and its fractions apart", THOROUGH, async ({ page }) => {
    await open(page, "parallelogram");
    const entry = cell(page, "N", 2, 2);
    await entry.evaluate((own) => scrollBy(0, own.getBoundingClientRect().top - innerHeight + 150));
    await entry.click();
    const panel = page.getByRole("region", { name: "Where this number comes from" });
    const gap = async () =>
      (await panel.boundingBox()).y - (await entry.evaluate((own) => own.getBoundingClientRect().bottom));
    await expect.poll(gap).toBeGreaterThan(0);
    const lines = await panel
      .locator(".working .base:has(.mfrac)")
      .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().toJSON()));
    expect(lines.at(-1).top - lines[0].bottom).toBeGreaterThan(4);
  });

  test("a network's σ is in view, in its results and in the editor", THOROUGH, async ({ page }) => {
    await open(page, "new-point?step=18");
    const right = (locator) => locator.evaluate((own) => own.getBoundingClientRect().right);
    expect(await right(page.locator('[data-step="18"] .grid td').last())).toBeLessThanOrEqual(PHONE.width);
    await button(page, "Edit a copy").click();
    const sigma = page.locator('[data-table="networkObservations"]').getByLabel(/sigma/).first();
    expect(await right(sigma)).toBeLessThanOrEqual(PHONE.width - 16);
  });
});
