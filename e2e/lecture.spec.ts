import { button, cell, expect, field, link, open, test, THOROUGH } from "./helpers";

const current = (page) => page.locator('[aria-current="step"]');
const expectStep = (page, number) => expect(current(page)).toHaveAttribute("data-step", String(number));

test("after a drag, Pin or the slider, the keys move the slides and change nothing", async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(page, "parallelogram/present?step=8&slide=last");
  const handle = page.getByRole("button", { name: /^Point a/ });
  const { x, y } = await handle.boundingBox();
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(x - 30, y, { steps: 3 });
  await page.mouse.up();
  await expect(field(page, "a")).not.toHaveValue("8.00");
  const dragged = await field(page, "a").inputValue();
  await page.keyboard.press("ArrowRight");
  await expectStep(page, 9);
  await expect(field(page, "a")).toHaveValue(dragged);

  await button(page, "Pin").click();
  await page.keyboard.press("Space");
  await expectStep(page, 10);
  await expect(button(page, "Unpin")).toBeVisible();

  await page.getByRole("slider").click({ position: { x: 20, y: 8 } });
  const slid = await field(page, "a").inputValue();
  await page.keyboard.press("ArrowLeft");
  await expectStep(page, 9);
  await expect(field(page, "a")).toHaveValue(slid);
});

test("a point reached by keyboard keeps the arrow keys until Enter", THOROUGH, async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(page, "parallelogram/present?step=9");
  await page.getByRole("button", { name: /^Point a/ }).press("ArrowRight");
  await expect(field(page, "a")).not.toHaveValue("8.00");
  await expectStep(page, 9);
  await page.keyboard.press("Enter");
  await page.keyboard.press("ArrowRight");
  await expectStep(page, 10);
});

test("hiding answers hides the conclusions, the red rows and the red lines", async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(page, "levelling-blunder/present?step=7");
  await expect(page.locator(".side .drawing .flagged")).not.toHaveCount(0);
  await page.keyboard.press("h");
  await expect(page.locator(".side .drawing .flagged, .answer")).toHaveCount(0);
  await expect(page.locator(".stage .lesson")).toHaveCSS("visibility", "hidden");
  await expect(page.locator(".stage .warning").first()).toHaveCSS("visibility", "hidden");
  const ink = await page.locator(".stage").evaluate((stage) => getComputedStyle(stage).color);
  await expect(page.locator(".stage tr.flagged").first()).toHaveCSS("color", ink);
  await page.reload();
  await expect(page.locator(".stage .lesson")).toHaveCSS("visibility", "hidden");
  await page.keyboard.press("Space");
  await expect(page.locator(".stage .lesson")).toHaveCSS("visibility", "visible");
});

test("a reload stays on its slide, and so does coming back after Escape", async ({ page }) => {
  await open(page, "parallelogram/present?step=5");
  await page.keyboard.press("PageDown");
  const counter = page.locator("[data-slide]");
  await expect(counter).toHaveAttribute("data-slide", /^2\//);
  await page.reload();
  await expect(counter).toHaveAttribute("data-slide", /^2\//);
  await expectStep(page, 5);
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(/#\/parallelogram$/);
  await link(page, "Present").click();
  await expectStep(page, 5);
});

test("the slides end with the task, unless Further analysis is chosen or linked to", async ({ page }) => {
  await open(page, "parallelogram/present");
  await page.keyboard.press("End");
  await expectStep(page, 11);
  await page.keyboard.press("a");
  await page.keyboard.press("End");
  await expectStep(page, 19);
  await page.keyboard.press("a");
  await expectStep(page, 11);
  await open(page, "parallelogram/present?step=15");
  await expect(cell(page, "varianceRatio")).toBeVisible();
});

test("Q and F toggle, and neither ends the presentation", async ({ page }) => {
  await open(page, "parallelogram/present");
  for (const isOn of [true, false]) {
    await page.keyboard.press("q");
    await expect(page.getByRole("dialog")).toBeVisible({ visible: isOn });
  }
  for (const isOn of [true, false]) {
    await page.keyboard.press("f");
    await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(isOn);
  }
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/present\?step=1$/);
});

test("the title slide of one's own problem shows neither the editor nor the answer", THOROUGH, async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open(page, "polar-point");
  await button(page, "Edit a copy").click();
  await page.getByLabel("Title").waitFor();
  await link(page, "Present").click();
  await expect(page.locator(".is-title .drawing")).toBeVisible();
  await expect(page.locator("input:visible, .answer, .ellipse")).toHaveCount(0);
});

test("the experiment lists plain names, and its axes can be read", THOROUGH, async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await open(page, "open-traverse/present?step=10");
  await button(page, "Measure it 2000 times").click();
  await expect(page.locator(".scatter option")).toHaveText(["T₃", "T₂", "T₁"]);
  const size = await page
    .locator(".scatter .tick")
    .first()
    .evaluate((tick) => parseFloat(getComputedStyle(tick).fontSize) * tick.getScreenCTM().a);
  expect(size).toBeGreaterThan(15);
});
