import { ADJUSTMENT } from "../src/text/steps/adjustment";
import {
  button,
  cell,
  english,
  EXAMPLE_IDS,
  expect,
  expectValue,
  field,
  link,
  open,
  openFurther,
  parallelogramArea,
  test,
  THOROUGH,
  valueOf,
} from "./helpers";

test("the contents lead to every example, each with its figure", async ({ page }) => {
  await open(page, "");
  await expect(page.locator(".chapter a:has(svg)")).toHaveCount(EXAMPLE_IDS.length);
  await page.getByRole("link", { name: /Parallelogram parcel/ }).click();
  await expect(page.getByRole("region", { name: "Answer" })).toContainText("41.15");
  await open(page, "nowhere");
  await expect(page.getByRole("alert")).toContainText("nowhere");
});

test("every matrix follows a changed side, in view or not; reset can be undone", async ({ page }) => {
  await open(page, "parallelogram");
  await field(page, "a").fill("8,25");
  await expectValue(page, "l", 8.25);
  await expectValue(page, "y", parallelogramArea(8.25, 6, 7.1, 60));
  await button(page, "Reset").click();
  await expectValue(page, "y", 41.14836527941);
  await button(page, "Undo reset").click();
  await expect(field(page, "a")).toHaveValue("8,25");
});

for (const [route, key, text, message, kept] of [
  ["parallelogram", "a", "8.0.", "not a number", "y"],
  ["parallelogram", "a.sigma", "0", "greater than zero", "y"],
  ["parallelogram", "alpha", "5 cm", "an angle belongs here", "y"],
  ["weights-correlated", "rho", "1", "between −1 and 1", "P"],
])
  test(`${key} = ${text} is explained at its field, and the last solution stays`, async ({ page }) => {
    await open(page, route);
    const before = await valueOf(page, kept);
    await field(page, key).fill(text);
    await expect(field(page, key)).toHaveAccessibleDescription(new RegExp(message));
    await expect(page.getByText("Out of date")).toBeVisible();
    await page.reload();
    await expect(field(page, key)).toHaveValue(text);
    expect(await valueOf(page, kept)).toBe(before);
  });

test("A = B is explained at the field that made it so", async ({ page }) => {
  await open(page, "open-traverse");
  await field(page, "y_B").fill("461300");
  await field(page, "x_B").fill("100600");
  await expect(field(page, "x_B")).toHaveAccessibleDescription(/coincide/);
});

test("a field says how it read something unusual", async ({ page }) => {
  await open(page, "parallelogram");
  await field(page, "alpha").fill("60 30 15");
  await expect(field(page, "alpha")).toHaveAccessibleDescription("Read as 60°30′15″");
  await field(page, "b").fill("6,250");
  await expect(field(page, "b")).toHaveAccessibleDescription("Read as 6.25 m");
  await field(page, "a").fill("800 cm");
  await expect(field(page, "a")).toHaveAccessibleDescription("Read as 8 m");
});

test.describe("in a Slovenian browser", () => {
  test.use({ locale: "sl-SI" });
  test("the page has decimal commas, and the language can be switched", async ({ page }) => {
    await open(page, "parallelogram");
    await expect(cell(page, "y")).toContainText("41,148");
    await expect(field(page, "a")).toHaveValue("8,00");
    await field(page, "b").fill("6,000");
    await expect(field(page, "b")).toHaveAccessibleDescription("");
    await button(page, "EN: English").click();
    await expect(cell(page, "y")).toContainText("41.148");
    await open(page, "parallelogram?lang=sl");
    await expect(page.locator("html")).toHaveAttribute("lang", "sl");
  });
});

test("angles in gon, and more digits", THOROUGH, async ({ page }) => {
  await open(page, "open-traverse");
  await button(page, "Settings").click();
  await page.getByRole("radio", { name: "gon" }).click();
  await expect(cell(page, "definitions", 1)).toContainText("40.6278");
  await page.getByRole("radio", { name: "+2" }).click();
  await expect(cell(page, "y")).toContainText(
    (75 * Math.sin(Math.atan2(2, -1) - (80 * Math.PI) / 180) + 400).toFixed(5),
  );
});

test("legs and measurements can be added and removed", THOROUGH, async ({ page }) => {
  await open(page, "open-traverse");
  await button(page, "Add a leg").click();
  await expect(page.locator('[data-quantity="J"] [data-cell]')).toHaveCount(64);
  await open(page, "repeated-distance");
  await button(page, "Remove d₂").click();
  await expectValue(page, "y", (32.51 + 32.52 + 32.53) / 3);
});

test("the repeated distance with precisions, by either variance, and by both methods", THOROUGH, async ({ page }) => {
  await open(page, "repeated-distance?method=parametric");
  await openFurther(page);
  await expect(page.getByText(english(ADJUSTMENT.agree))).toBeVisible();
  await expect(page.getByRole("img", { name: /against the number of measurements/ })).toBeVisible();
  await field(page, "d_1.sigma").fill("4");
  await expectValue(page, "stdDelta", 0.02);
  await page.getByRole("radio", { name: /a posteriori/ }).click();
  await expectValue(page, "stdDelta", Math.sqrt(0.0014 / 12));
});

test("another σ₀² in a weights case", async ({ page }) => {
  await open(page, "weights-same-kind");
  await field(page, "referenceVariance").fill("8100");
  await expectValue(page, "P", 9);
  await field(page, "referenceVariance").fill("α");
  await expectValue(page, "P", 1);
});

test("step 10 iterates to convergence and shows any iteration", THOROUGH, async ({ page }) => {
  await open(page, "parallelogram");
  const predicted = (await valueOf(page, "x", 1)) + (await valueOf(page, "nextChange", 1));
  // Not `check`, which looks at once: a block that was just scrolled to is drawn anew a frame later.
  await page.getByRole("radio", { name: "until converged" }).click();
  await openFurther(page);
  await expect(page.getByText(english(ADJUSTMENT.agree))).toBeVisible();
  await page.getByRole("radiogroup", { name: "Show iteration" }).getByRole("radio", { name: "2" }).click();
  await expectValue(page, ["x", 1], predicted, 10);
});

test("a blunder is located, left out and put back", async ({ page }) => {
  await open(page, "levelling-blunder");
  await expect(page.getByText("above the upper bound")).toBeVisible();
  await expect(page.getByRole("img", { name: "beyond the critical value" })).toHaveCount(3);
  await button(page, "Leave out the worst and adjust again").click();
  await expect(page.getByText("No test statistic exceeds")).toBeVisible();
  await button(page, "Put them all back").click();
  await field(page, "significance").fill("0.01");
  await expectValue(page, "wCritical", 2.575829);
});

test("with r = 1 a blunder cannot be located", THOROUGH, async ({ page }) => {
  await open(page, "parallelogram?step=15");
  await field(page, "c").fill("6.5");
  await expect(page.getByText("more observations to find out which one")).toBeVisible();
  await expect(button(page, "Leave out the worst and adjust again")).toHaveCount(0);
});

test("required precision says when a derivative is zero or the target is out of reach", async ({ page }) => {
  await open(page, "trig-height-design");
  await field(page, "z").fill("90");
  await expect(page.locator(".answer")).toContainText("Any precision will do");
  await expect(page.locator(".steps").getByText("is zero, so any precision will do")).toBeVisible();
  await expectValue(page, "stdCheck", 0.005);
  await field(page, "i.sigma").fill("6");
  await expect(page.getByText("use up the allowed variance")).toBeVisible();
});

test("ellipses are drawn with their magnification, and the line beside its regression", THOROUGH, async ({ page }) => {
  await open(page, "polar-point");
  await expectValue(page, "ellipseA", (120 * 40 * Math.PI) / 648000);
  await expect(page.locator(".map")).toContainText(/ellipses × \d+/);
  await open(page, "line-fit");
  await openFurther(page);
  await expect(page.getByRole("columnheader", { name: "Ordinary regression" })).toBeVisible();
});

test("the formula sheet links to examples", async ({ page }) => {
  await open(page, "");
  await link(page, "Formula sheet").click();
  await expect(page.getByText("slepi poligon")).toBeVisible();
  await page.getByRole("link", { name: /^N = Bᵀ P B/ }).click();
  await expect(page.locator("h1")).toHaveText("Parallelogram parcel");
});
