import { answer, button, cell, expect, expectValue, link, open, test, THOROUGH } from "./helpers";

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
  await expect(page.locator(".stage")).toContainText("A distance was measured twice");
  await expect(page.getByRole("slider").nth(1)).toHaveValue("2");
});

test(
  "on a phone each answered question gets a figure of its own, which keeps that answer",
  THOROUGH,
  async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    await open(page, "chapter-precision?lang=sl&step=6");
    await button(page, "16").click();
    await expect(page.locator(".prediction .played")).toBeInViewport({ ratio: 0.9 });
    await expect(page.locator(".prediction").getByRole("slider").first()).toHaveValue("16");
    await button(page, "0").click();
    const sliderOf = (question) => page.locator(".prediction").nth(question).getByRole("slider").first();
    await expect(sliderOf(0)).toHaveValue("1");
    await expect(sliderOf(1)).toHaveValue("16");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  },
);

test(
  "an exercise opens its method's recipe and keeps its place, and the chapter leads to its exercises",
  THOROUGH,
  async ({ page }) => {
    await open(page, "triangle/practice");
    await answer(page, ["n"], "7");
    await button(page, "Recipe").click();
    const recipe = page.getByRole("dialog", { name: "Recipe" });
    await expect(recipe.getByRole("heading")).toHaveText("Recipe: Condition adjustment");
    await expect(recipe.locator("strong", { hasText: "change the sign" })).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(button(page, "Recipe")).toBeFocused();
    await expect(cell(page, "n")).toHaveValue("7");

    await button(page, "Recipe").click();
    await recipe.getByRole("link").click();
    await expect(page.locator(".step:has(.instruction) h2")).toContainText("Recipe: Condition adjustment");
    await expect(link(page, "Exercises for this chapter").first()).toHaveAttribute(
      "href",
      /^#\/exercises\?(.*&)?chapter=condition$/,
    );
  },
);
