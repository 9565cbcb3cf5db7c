import { answer, button, cell, expect, open, test } from "./helpers";

test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

const WHOLLY = { ratio: 1 };

test("on a phone, each verdict of an exercise is in view before Enter goes on", async ({ page }) => {
  const formula = (key) => page.locator(`[data-formula="${key}"]`);
  const write = async (key, text) => {
    await formula(key).fill(text);
    await page.keyboard.press("Enter");
  };
  const column = async (id, texts) => {
    for (const [row, text] of texts.entries()) await answer(page, [id, row], text);
  };
  const dock = page.locator(".help");
  await open(page, "exercise-right-angled-parcel/practice");
  await expect(button(page, "Calculator")).toBeVisible();
  expect(await page.locator(".exercise-tools > .buttons").evaluate((row) => row.scrollWidth - row.clientWidth)).toBe(0);
  await answer(page, ["n0"], "3");
  await expect(dock).toContainText("right angle");
  await answer(page, ["n0"], "2");
  await answer(page, ["r"], "1");
  await expect(page.locator('[data-part="a"] .part-progress')).toHaveText("2/2 + formulas ↓");

  await write("equation-1", "a^2 + b^2 = c^2");
  await expect(dock).toHaveCount(0);
  await expect(formula("equation-2")).toBeHidden();
  await expect(page.locator(".model-status .good")).toBeInViewport(WHOLLY);
  await page.keyboard.press("Enter");
  await expect(formula("derivative-F_1-by-a")).toBeFocused();
  await write("derivative-F_1-by-a", "2a");
  await write("derivative-F_1-by-b", "2b");
  await write("derivative-F_1-by-c", "2c");
  await expect(formula("derivative-F_1-by-c")).toBeFocused();
  await expect(page.locator(".formula-blank .said")).toBeInViewport(WHOLLY);
  await write("derivative-F_1-by-c", "-2c");
  for (const [index, text] of ["97.24", "62.34", "-115.62"].entries()) await answer(page, ["A", 0, index], text);

  // 57.81² − 48.62² − 31.17² = 6.5228
  await answer(page, ["f"], "-6.5228");
  await expect(cell(page, "f")).toBeFocused();
  await expect(cell(page, "f")).toBeInViewport(WHOLLY);
  await expect(dock).toContainText("sign");
  await page.keyboard.press("Enter");
  await expect(cell(page, "Q")).toBeFocused();
  await answer(page, ["f"], "6.5228");
  for (const [index, text] of ["1", "1", "4"].entries()) await answer(page, ["Q", index, index], text);
  await answer(page, ["Qe"], "66813.83");
  await answer(page, ["k"], "0.00009763");
  expect(await cell(page, "k").evaluate((input) => input.scrollWidth - input.clientWidth)).toBe(0);
  await expect(dock.locator(".operand").last()).toBeInViewport(WHOLLY);
  await column("v", ["0.0095", "0.0061", "-0.0452"]);
  await expect(dock.locator(".operands")).toContainText("48.62");
  await column("lHat", ["48.6295", "31.1761", "57.7648"]);
  await write("result-1", "a b / 2");
  await expect(cell(page, "y")).toBeFocused();
  await answer(page, ["y"], "758.04");

  await expect(page.locator('[data-recap="firstTry"]')).toContainText("the written derivatives (2 of 3)");
  await expect(page.locator('[data-recap="mistakes"]')).toContainText("the written derivatives (1 of 3)");
  await expect(page.getByText("as approximate values")).toHaveCount(0);
});
