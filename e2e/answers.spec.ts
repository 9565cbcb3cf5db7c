import { answer, cell, expect, field, open, test, THOROUGH } from "./helpers";

test("the part after a ± is marked, and can be corrected in either blank", async ({ page }) => {
  await open(page, "repeated-distance/practice?method=parametric");
  const [mean, deviation] = [cell(page, "x"), cell(page, "stdDelta")];
  await answer(page, ["x"], "32.510 ± 0.011");
  await expect(deviation).toHaveAttribute("data-verdict", "right");
  await answer(page, ["x"], "32.510 ± 0.5");
  await expect(deviation).toHaveValue("0.5");
  await expect(mean).toHaveAttribute("data-verdict", "wrong");
  await expect(mean).toHaveAttribute("title", /after the ±/);
  await answer(page, ["x"], "32.510 ± 0.011");
  await expect(mean).toHaveAttribute("data-verdict", "right");
  await answer(page, ["stdDelta"], "0.5");
  await expect(mean).toHaveValue("32.510");
  await expect(mean).toHaveAttribute("data-verdict", "right");
});

test("an answer that was revealed for other data gives way to what was typed", THOROUGH, async ({ page }) => {
  await open(page, "parallelogram/practice");
  await answer(page, ["l", 0], "7.5");
  await cell(page, "l", 0).focus();
  const help = page.locator("[data-help]");
  while ((await help.textContent()) !== "Show the answer") await help.click();
  await help.click();
  await expect(cell(page, "l", 0)).toHaveValue("8.000");
  await field(page, "a").fill("8.25");
  await expect(cell(page, "l", 0)).toHaveValue("7.5");
  await expect(cell(page, "l", 0)).toHaveAttribute("data-verdict", "wrong");
});

test("a step that only follows from a mistake has no tick", async ({ page }) => {
  await open(page, "weights-mixed/practice");
  await answer(page, ["cov", 1, 1], "900");
  await answer(page, ["P", 0, 0], "1");
  await answer(page, ["P", 1, 1], "1.111e-7");
  await expect(cell(page, "P", 1, 1)).toHaveAttribute("data-verdict", "follows");
  await expect(page.getByRole("button", { name: /computed from an earlier mistake/ })).toContainText("↳");
});
