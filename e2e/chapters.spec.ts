import { button, expect, expectValue, link, open, test } from "./helpers";

test("a chapter is reached from the contents, and its figure follows a knob, a slider and a prediction", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "");
  await link(page, "Introduction: Weights").click();
  const figure = page.getByRole("region", { name: "The figure and its settings" });
  const reading = (name) => expect(figure.getByRole("img", { name })).toBeVisible();
  // Equal deviations put the mean halfway between 25.00 and 25.05.
  await figure.getByRole("slider").nth(1).fill("1");
  await reading(/D = 25\.025/);
  await figure.locator(".knob").last().hover();
  await page.mouse.down();
  await page.mouse.move(900, 300);
  await page.mouse.up();
  await expect(figure.getByRole("slider").nth(1)).toHaveValue("4");
  await expectValue(page, ["P", 1, 1], 9 / 16);
  await button(page, "A quarter").click();
  await expect(page.getByText("That is not right.")).toBeVisible();
  await reading(/D = 25\.010/);

  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".printed-key li").first()).toContainText("A fifth");
  await expect(page.getByText("That is not right.")).toBeHidden();
  await page.emulateMedia({ media: "screen" });
  await link(page, "Present").click();
  await expect(page.locator(".is-title .played")).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".stage")).toContainText("(1-1)");
  await expect(page.getByRole("slider").nth(1)).toHaveValue("2");
});

test("on a phone the figure comes to the question, and glides to its answer", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, "chapter-precision?lang=sl&step=5");
  await button(page, "16").click();
  await expect(page.locator(".prediction .played")).toBeInViewport({ ratio: 0.9 });
  await expect(page.locator(".prediction").getByRole("slider").first()).toHaveValue("16");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
