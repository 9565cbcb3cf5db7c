import {
  button,
  cell,
  EXAMPLE_IDS,
  expect,
  expectValue,
  field,
  open,
  openFurther,
  sampled,
  test,
  THOROUGH,
} from "./helpers";

const current = (page) => page.locator('[aria-current="step"]');

/** Walks to the last slide, and lists every block that spills out of its slide, is too small to read or is never shown. */
async function walk() {
  const stage = document.querySelector(".stage");
  const place = () =>
    `${document.querySelector(".is-title") ? "title" : document.querySelector("[aria-current=step]").dataset.step} ${document.querySelector("[data-slide]").dataset.slide}`;
  const [faults, unseen, seen] = [[], new Set(), new Set()];
  let slides = 0;
  for (let before; before !== place(); slides++) {
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
    const room = stage.getBoundingClientRect();
    for (const block of stage.children) {
      (block.hidden ? unseen : seen).add(block);
      const body = block.firstElementChild;
      if (
        !block.hidden &&
        (block.getBoundingClientRect().bottom > room.bottom + 1 || body.scrollWidth > body.clientWidth + 1)
      )
        faults.push(`${place()} ${block.className}`);
      const sizes = [...block.querySelectorAll(".cell, .grid td")].map((own) =>
        parseFloat(getComputedStyle(own).fontSize),
      );
      if (!block.hidden && Math.min(...sizes) < 18) faults.push(`${place()} ${Math.min(...sizes)} px`);
    }
    const { scrollWidth, scrollHeight } = document.documentElement;
    if (scrollWidth > innerWidth || scrollHeight > innerHeight || room.right > innerWidth)
      faults.push(`${place()} page`);
    before = place();
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve));
  }
  return {
    slides,
    faults: [...faults, ...[...unseen].filter((block) => !seen.has(block)).map((block) => `unseen ${block.className}`)],
    last: place(),
  };
}

for (const id of sampled(EXAMPLE_IDS, ["polar-point"]))
  test(`${id} fits both projectors, also with the side panel open`, async ({ page }) => {
    for (const [width, height, language, keys] of [
      [1920, 1080, "en", ["a"]],
      [1024, 768, "sl", ["a"]],
      [1024, 768, "en", ["a", "d"]],
    ]) {
      await page.setViewportSize({ width, height });
      await page.goto("about:blank");
      await open(page, `${id}/present?lang=${language}`);
      for (const key of keys) await page.keyboard.press(key);
      const { slides, faults, last } = await page.evaluate(walk);
      expect.soft(faults, `${width} ${keys}`).toEqual([]);
      expect(slides).toBeGreaterThanOrEqual(await page.locator(".dots button").count());
      expect(last).toMatch(/ (\d+)\/\1$/);
      await expect(page.locator(".dots button").last()).toHaveAttribute("aria-pressed", "true");
    }
  });

test("keys move, hold numbers back, show the inputs and leave", async ({ page }) => {
  await open(page, "weights-same-kind/present");
  await expect(current(page).getByRole("heading")).toHaveText(await page.locator("h1").textContent());
  expect((await current(page).locator("svg.drawing").boundingBox()).height).toBeGreaterThan(300);
  for (const [key, step] of [
    ["ArrowRight", 1],
    ["ArrowRight", 2],
    ["Space", 3],
    ["PageDown", 4],
    ["PageUp", 3],
    ["ArrowLeft", 2],
  ]) {
    await page.keyboard.press(key);
    await expect(current(page)).toHaveAttribute("data-step", String(step));
  }
  await page.keyboard.press("h");
  await expect(cell(page, "sigma0Sq")).toHaveCSS("color", "rgba(0, 0, 0, 0)");
  await page.keyboard.press("Space");
  await expect(cell(page, "sigma0Sq")).not.toHaveCSS("color", "rgba(0, 0, 0, 0)");
  await page.keyboard.press("d");
  await field(page, "beta.sigma").fill("50");
  await expect(cell(page, "sigma0Sq")).toContainText("2500");
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(/#\/weights-same-kind$/);
});

test("the QR code uses the public address, and warns of loopback and of size", async ({ page }) => {
  await open(page, "parallelogram/present?variant=7");
  await page.keyboard.press("q");
  await expect(page.getByText("works on this computer only")).toBeVisible();
  await page.getByLabel("Public address").fill("example.org/ir/");
  await expect(page.getByRole("textbox", { name: "Link", exact: true })).toHaveValue(
    /^https:\/\/example\.org\/ir\/#\/parallelogram\?variant=7&angles=degrees&data=[\w.-]+$/,
  );
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await expect(page.getByText("works on this computer only")).toBeHidden();
  await page.getByLabel("Public address").fill(`example.org/${"x".repeat(1500)}`);
  await expect(page.getByText("too large for a QR code")).toBeVisible();
});

test("an entry is explained, and followed back to an observation", async ({ page }) => {
  await open(page, "parallelogram");
  await cell(page, "N").focus();
  for (const key of ["ArrowDown", "ArrowRight", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  const panel = page.getByRole("region", { name: "Where this number comes from" });
  await expect(panel.locator(".working annotation")).toContainText("(-0.27735) \\cdot 1 \\cdot (-5.7646) = 1.5988");
  await expect(cell(page, "B", 2, 1)).not.toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
  for (const source of ["B:2,1", "x0:0,0", "l:0,0"]) await panel.locator(`[data-source="${source}"]`).click();
  await expect(panel).toContainText("is given in the task");
  await page.keyboard.press("Escape");
  await expect(cell(page, "N", 1, 2)).toBeFocused();
});

test("pointing at an observation lights its row, its column and its line", async ({ page }) => {
  await open(page, "parallelogram");
  await field(page, "b").hover();
  await expect(page.locator('[data-quantity="P"] [data-lit]')).toHaveCount(7);
  await expect(page.locator(".task-figure path[data-lit]")).toHaveCount(1);
});

test("a point is dragged or keyed, a field is stepped or slid, and a result is pinned", async ({ page }) => {
  await open(page, "parallelogram");
  await button(page, "Pin").click();
  await field(page, "b").press("ArrowUp");
  await expectValue(page, ["l", 1], 6.01);
  await page.getByRole("slider").fill("-11");
  await expectValue(page, ["l", 1], 5.9);
  await expect(page.getByText("pinned: 41.15 ± 0.37 m²")).toBeVisible();
  await button(page, "Move the points in a copy").click();
  await expect(page.getByText("pinned: 41.15 ± 0.37 m²")).toBeVisible();
  const handle = page.getByRole("button", { name: /^Point a/ });
  await handle.press("ArrowRight");
  const sideA = async () => Number(await field(page, "a").inputValue());
  await expect.poll(sideA).toBeGreaterThan(8);
  const { x, y } = await handle.boundingBox();
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(x - 40, y, { steps: 3 });
  await page.mouse.up();
  await expect.poll(sideA).toBeLessThan(7);
});

test(
  "a pinned ellipse stays in the figure, also in the presentation, at the scale of the new one",
  THOROUGH,
  async ({ page }) => {
    await open(page, "polar-point");
    await button(page, "Pin").click();
    for (const input of await page.locator('[data-field$=".sigma"]').all())
      await input.fill(String(2 * parseFloat(await input.inputValue())));
    await page.setViewportSize({ width: 1920, height: 1080 });
    await page.getByRole("link", { name: "Present" }).click();
    const width = (kind) =>
      page.locator(`.presentation .task-figure .${kind}`).evaluate((path) => path.getBBox().width);
    expect((await width("ellipse")) / (await width("pinned"))).toBeCloseTo(2, 1);
    await button(page, "Unpin").click();
    await expect(page.locator(".pinned")).toHaveCount(0);
  },
);

test("the editor's problems can be dragged and presented too", THOROUGH, async ({ page }) => {
  await open(page, "polar-point");
  await button(page, "Edit a copy").click();
  await page.getByLabel("Title").waitFor();
  await button(page, "Move the points in a copy").click();
  await page.getByRole("button", { name: /^Point T/ }).press("Shift+ArrowRight");
  await expect(field(page, "d")).toHaveValue(/^12[1-9]\.\d+ m$/);
  await page.getByRole("link", { name: "Present" }).click();
  await expect(current(page)).toHaveAttribute("data-step", "1");
});

for (const [route, caption] of [
  ["polar-point", /holds 9[3-6]/],
  ["parallelogram", /normal curve/],
])
  test(`${route} measured 2,000 times scatters as propagated`, async ({ page }) => {
    await open(page, route);
    await openFurther(page);
    await button(page, "Measure it 2000 times").click();
    await expect(page.locator(".scatter figcaption")).toHaveText(caption);
    const [simulated, propagated] = (await page.locator(".scatter td").allTextContents()).map(parseFloat);
    expect(Math.abs(simulated / propagated - 1)).toBeLessThan(0.05);
  });
