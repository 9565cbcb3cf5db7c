import { button, expect, expectValue, field, open, paste, test, THOROUGH } from "./helpers";

const box = (page, table, row, column) => page.getByLabel(`${table}, row ${row}, ${column}`, { exact: true });

test("a formula is typed as on paper, with its questions answered by a click and its covariances pasted", async ({
  page,
}) => {
  await open(page, "editor");
  await button(page, "Propagation of variances: empty tables").click();
  await box(page, "Observations", 1, "name").focus();
  for (const cell of ["a", "30.00 m\nb", "40.00 m", "2"]) {
    await page.keyboard.type(cell);
    await page.keyboard.press("Tab");
  }
  await button(page, "2 cm").click();
  await expect(field(page, "b.sigma")).toHaveValue("2 cm");
  await field(page, "b.sigma").fill("");
  await expect(page.locator(".so-far")).toContainText("Under Results, name what is to be computed");
  await box(page, "Results", 1, "name").fill("S");
  await box(page, "Results", 1, "formula").fill("1/2ab");
  await button(page, "(1/2)·ab").click();
  await expectValue(page, "y", 600);
  await button(page, "Covariance matrix").click();
  await paste(page.getByLabel("Variance of a", { exact: true }), "4\n-1\t9");
  await page.getByRole("textbox", { name: "unit", exact: true }).fill("cm²");
  await expectValue(page, "stdY", Math.sqrt(400 * 4 + 225 * 9 - 2 * 300) / 100);
});

test(
  "a starter is typed over, with its data, equations and whole answer on the first screen",
  THOROUGH,
  async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 800 });
    await open(page, "editor");
    await button(page, "Levelling loop").click();
    await field(page, "h_3").fill("-1.483 m");
    await expectValue(page, "x", 252.418);
    await expect(box(page, "Equations", 3, "equation")).toBeInViewport({ ratio: 1 });
    for (const line of await page.locator(".answer li").all()) await expect(line).toBeInViewport({ ratio: 1 });
  },
);

test("in an example's form, a σ typed with the value moves to its own field, and an unlikely one is asked about", async ({
  page,
}) => {
  await open(page, "parallelogram");
  await field(page, "alpha").fill("60°00'10'' +- 3°");
  await field(page, "alpha").blur();
  await button(page, "3″").click();
  await expectValue(page, ["cov", 3, 3], (Math.PI / 216000) ** 2, 15);
});
