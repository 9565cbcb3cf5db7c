import { button, expect, fixturePath, open, readJson, test } from "./helpers";

const worksheet = readJson(fixturePath("homework-worksheets.json")).find(({ id }) => id === "parallelogram-N33");

const box = (page) => page.getByRole("region", { name: "Check my homework" });
const blank = (page, key) => page.locator(`[data-homework="${key}"]`);

async function enter(page, key, text) {
  await blank(page, key).fill(text);
  await blank(page, key).press("Enter");
  await expect(box(page)).toHaveAttribute("aria-busy", "false");
}

/** Opens the box with the worksheet's data, and enters its wrong area. */
async function begin(page) {
  await open(page, worksheet.route);
  await button(page, "Check my homework").click();
  for (const [name, text] of Object.entries(worksheet.fields)) await page.locator(`[data-field="${name}"]`).fill(text);
  await enter(page, "y:0,0", worksheet.sheet["y:0,0"]);
}

test("a wrong final answer leads by questions to the step with the mistake", async ({ page }) => {
  await begin(page);
  const finding = page.locator("[data-first-wrong-step]");
  const empty = page.locator(".asked input[value='']");
  await expect(empty.first()).toBeVisible();
  while ((await finding.count()) === 0) {
    const key = await empty.first().getAttribute("data-homework");
    await enter(page, key, worksheet.sheet[key]);
  }
  await expect(finding).toHaveAttribute("data-first-wrong-step", "6");
  expect(await page.locator(".asked").count()).toBeLessThanOrEqual(5);
  await button(finding, "Go to step 6").click();
  await expect(page.locator('[data-quantity="N"] input[data-cell="2,2"]')).toBeFocused();
  await page.reload();
  await expect(finding).toHaveAttribute("data-first-wrong-step", "6");
});

test("without intermediate results, it says between which steps the mistake lies", async ({ page }) => {
  await begin(page);
  const skip = button(page, "Skip the empty blanks");
  await expect(skip).toBeVisible();
  while (await skip.isVisible()) {
    await skip.click();
    await expect(box(page)).toHaveAttribute("aria-busy", "false");
  }
  await expect(box(page)).toContainText("The mistake is in one of the steps 1 to 11.");
  await expect(page.locator("[data-first-wrong-step]")).toHaveCount(0);
});

test("a bearing in bare radians is taken as meant", async ({ page }) => {
  await open(page, "polar-point/practice");
  await button(page, "Check my homework").click();
  await enter(page, "y:0,0", "1105.504");
  await enter(page, "definitions:1,0", "1.056971");
  await expect(box(page)).toContainText("1.056971 rad");
});
