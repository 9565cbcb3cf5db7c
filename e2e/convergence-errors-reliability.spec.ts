import { answer, button, cell, expect, expectValue, field, open, openFile, openFurther, test } from "./helpers";

test("an Answer that has not converged says so, and one click converges it", async ({ page }) => {
  await open(page, "editor");
  // One Newton step from 4 m gives 5.125 m for the side of a square of 25 m².
  const square = {
    format: "izravnava/1",
    method: "parametric",
    observations: ["p", "q"].map((name) => ({ name, value: "25 m^2", sigma: "0.1 m^2" })),
    unknowns: [{ name: "a", approx: "4 m" }],
    equations: ["p = a^2", "q = a^2"],
  };
  await openFile(page, "square.json", JSON.stringify(square));
  const panel = page.getByRole("region", { name: "Answer" });
  await expectValue(page, "x", 5.125);
  await expect(panel).toContainText("converged: 5.000");
  await button(panel, "Converge").click();
  await expectValue(page, "x", 5);
  await expect(panel).not.toContainText("converged");
});

test("true errors follow the form, and are marked in practice", async ({ page }) => {
  await open(page, "river-width");
  for (const [key, text] of Object.entries({
    b: "100",
    alpha: "45",
    beta: "45",
    "alpha.error": "0",
    "beta.error": "0",
  }))
    await field(page, key).fill(text);
  // The width is half the baseline here, and so has half its error of 3 cm.
  await expectValue(page, ["dy", 1], 0.015);
  await page.goto("#/river-width/practice");
  await answer(page, ["dy", 1], "0.015");
  await expect(page.locator('[data-quantity="dy"] [data-verdict]')).toHaveAttribute("data-verdict", "right");
});

test("reliability is folded, takes another power, and marks the weakest observation", async ({ page }) => {
  await open(page, "boundary-stone");
  await expect(cell(page, "C")).toBeAttached();
  await expect(field(page, "power")).toBeHidden();
  await openFurther(page);
  await field(page, "power").fill("50 %");
  await expectValue(page, "delta0", 1.959964, 5);
  await expect(page.locator(".drawing .weakest")).toHaveCount(1);
});
