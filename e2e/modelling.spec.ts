import {
  answer,
  button,
  cell,
  expect,
  inNewProfile,
  open,
  parallelogramArea,
  sharedLink,
  test,
  THOROUGH,
} from "./helpers";

const formula = (page, key) => page.locator(`[data-formula="${key}"]`);

async function write(page, key, text, verdict) {
  await formula(page, key).fill(text);
  await formula(page, key).press("Enter");
  if (verdict) await expect(formula(page, key)).toHaveAttribute("data-verdict", verdict);
}

test(
  "the parallelogram is worked from an empty model, in unknowns of one's own",
  THOROUGH,
  async ({ page, browser }) => {
    await open(page, "parallelogram/practice?level=model");
    expect(await page.locator(".steps").innerText()).not.toMatch(/cosine rule|∂/);
    // The base u, and the far corner's offset w along it and height h above it.
    await write(page, "unknowns", "u, w, h");
    await write(page, "equation-1", "a = u");
    await write(page, "equation-2", "b = √(w² + h²)");
    await write(page, "equation-3", "c = √((u + w)² + h²)");
    await write(page, "equation-4", "α = arctan(h/w)");
    await expect(page.locator(".model-status")).toContainText("At least one of the equations 1, 2, 3, 4 is wrong");
    await expect(page.locator('[data-formula][data-verdict="wrong"]')).toHaveCount(0);
    await write(page, "equation-3", "c = √((u − w)² + h²)", "right");
    await write(page, "derivative-F_2-by-w", "w/√(w² + h²)", "wrong");
    await expect(formula(page, "derivative-F_2-by-w")).toHaveAttribute("title", /The sign of .* is wrong/);
    await write(page, "derivative-F_2-by-w", "−w/√(w² + h²)", "right");
    // w₀ = b cos α is half of b.
    await answer(page, ["B", 1, 1], "-0.5");
    await expect(cell(page, "B", 1, 1)).toHaveAttribute("data-verdict", "right");
    await write(page, "result-1", "u h", "right");
    await answer(page, ["y"], parallelogramArea(8, 6, 7.1, 60).toFixed(2));
    await expect(cell(page, "y")).toHaveAttribute("data-verdict", "right");

    const elsewhere = await inNewProfile(browser, await sharedLink(page));
    await expect(formula(elsewhere, "equation-4")).toHaveValue("α = arctan(h/w)");
    await elsewhere.close();
    await page.reload();
    await expect(formula(page, "result-1")).toHaveAttribute("data-verdict", "right");
  },
);

test("conditions of one's own, with hints from the idea to the formula", async ({ page }) => {
  await open(page, "repeated-distance/practice");
  await page.getByRole("link", { name: "Set up the model myself" }).click();
  await formula(page, "equation-1").focus();
  for (const key of ["F1", "F1", "F1"]) await page.keyboard.press(key);
  await expect(page.locator(".formula-blank .hint")).toHaveCount(3);
  await write(page, "equation-1", "d₁ = d₂");
  await write(page, "equation-2", "d2 = d3");
  await write(page, "equation-3", "d3 = d1", "wrong");
  await expect(formula(page, "equation-3")).toHaveAttribute("title", /follows from equations 1, 2/);
  await write(page, "equation-3", "d3 = d4", "right");
  await answer(page, ["f", 1], "0.04");
  await expect(cell(page, "f", 1)).toHaveAttribute("data-verdict", "right");
});

test("conditions that the first release saved still hold", THOROUGH, async ({ page }) => {
  const data = {
    inputs: {},
    tuning: { conditions: "d_1 = d_2\nd_2 = d_3\nd_3 = d_4" },
    answers: { "condition/f:1,0": { text: "0.04" } },
  };
  await page.addInitScript(
    (text) => localStorage.setItem("izravnava/work/repeated-distance/", text),
    JSON.stringify({ version: 1, data }),
  );
  await open(page, "repeated-distance/practice");
  await expect(cell(page, "f", 1)).toHaveAttribute("data-verdict", "right");
  await expect(page.getByText("This exercise uses the conditions that you wrote.")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });
  test("the problem's symbols are keys", THOROUGH, async ({ page }) => {
    await open(page, "parallelogram/practice?level=model&method=condition");
    await formula(page, "equation-1").tap();
    for (const key of ["c", "²", "="]) await button(page, `Type ${key}`).tap();
    await page.keyboard.type("a^2+b^2-2ab cos ");
    await button(page, "Type α").tap();
    await page.keyboard.press("Enter");
    await expect(formula(page, "equation-1")).toHaveAttribute("data-verdict", "right");
  });
});
