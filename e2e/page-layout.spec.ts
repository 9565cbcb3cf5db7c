import { answer, button, cell, expect, expectValue, field, link, open, test, THOROUGH } from "./helpers";

test("a column lines up on its decimal mark, symbols share its rows, and focus names them", async ({ page }) => {
  await open(page, "parallelogram");
  // Where the whole part of each entry ends. KaTeX sets the minus apart from the digits.
  const marks = await page.$$eval('[data-quantity="B"] [data-cell$=",0"] .katex-html .mord:last-child', (numbers) =>
    numbers.map(({ firstChild }) => {
      const whole = new Range();
      whole.setStart(firstChild, 0);
      whole.setEnd(firstChild, firstChild.data.split(".")[0].length);
      return whole.getBoundingClientRect().right;
    }),
  );
  expect(marks).toHaveLength(4);
  await expect(page.locator("[data-cell] .katex-mathml")).toHaveCount(0);
  expect(Math.max(...marks) - Math.min(...marks)).toBeLessThan(0.5);
  const [symbols, numbers] = await page
    .locator('.equation:has([data-quantity="f"]) .matrix')
    .evaluateAll((matrices) => matrices.map((matrix) => matrix.getBoundingClientRect().toJSON()));
  expect(Math.abs(symbols.top - numbers.top) + Math.abs(symbols.bottom - numbers.bottom)).toBeLessThan(1.5);
  await expect(cell(page, "vAngles")).toHaveAccessibleName(/: −26′06″$/);
  await cell(page, "N", 1, 2).focus();
  await expect(page.locator(".axis-labels .is-current annotation")).toHaveText(["y", "A"]);
});

test("a step is reached by its link in every view, and the list follows the reader", THOROUGH, async ({ page }) => {
  await open(page, "parallelogram?step=8");
  const list = page.getByRole("navigation", { name: "Steps" });
  await expect(cell(page, "v")).toBeInViewport();
  await expect(list.locator("[aria-current]")).toHaveText("8");
  await list.getByRole("link", { name: "Further analysis" }).click();
  await list.getByRole("link", { name: /^14 / }).click();
  await expect(cell(page, "stdY")).toBeInViewport();
  await open(page, "parallelogram/practice?step=6");
  await expect(page.locator('[data-quantity="N"] input').first()).toBeInViewport();
  await open(page, "parallelogram/present?step=9");
  await expect(page.locator('[aria-current="step"]')).toHaveAttribute("data-step", "9");
});

test("the contents say how far an exercise is, and lead back to it", THOROUGH, async ({ page }) => {
  await open(page, "weights-equal/practice?variant=7");
  await answer(page, ["cov", 0, 0], "1");
  await answer(page, ["cov", 1, 1], "1");
  await link(page, "Contents").click();
  await expect(page.locator(".begun")).toHaveText(/^2 of \d+ done/);
  await page.getByRole("link", { name: /^Continue/ }).click();
  await expect(page).toHaveURL(/weights-equal\/practice\?step=2&variant=7$/);
});

test("on a phone the header is one row, the data open above the steps, and four columns of blanks fit", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, "parallelogram/practice?lang=sl");
  const box = (locator) => locator.boundingBox();
  const last = await box(cell(page, "cov", 3, 3));
  expect(last.x + last.width).toBeLessThan(360);
  expect((await box(page.locator(".masthead"))).height).toBeLessThan(56);
  await page.getByText("Spremeni podatke").click();
  expect((await box(field(page, "alpha"))).y).toBeLessThan((await box(page.locator('[data-step="1"]'))).y);
  await open(page, "open-traverse/practice?lang=sl");
  await expect(page.locator('.numbers:has([data-quantity="J"]) .scroll-sign')).toBeVisible();
});

test("a form takes gon and keeps what was typed in degrees; σ₀² is chosen from a list", THOROUGH, async ({ page }) => {
  await open(page, "parallelogram");
  await field(page, "alpha").fill("63");
  await button(page, "Settings").click();
  await page.getByRole("radio", { name: "gon" }).click();
  await expect(field(page, "alpha")).toHaveValue("70");
  await field(page, "alpha").fill("50");
  await page.getByRole("radio", { name: "degrees" }).click();
  await expectValue(page, ["l", 3], Math.PI / 4);
  await open(page, "weights-same-kind");
  await page.getByRole("combobox", { name: "Reference variance" }).selectOption({ label: "variance of α" });
  await expectValue(page, "P", 1);
});
