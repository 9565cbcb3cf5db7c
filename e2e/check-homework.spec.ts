import { button, expect, fixturePath, open, readJson, test, THOROUGH } from "./helpers";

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

test("without intermediate results, it says between which steps the mistake lies", THOROUGH, async ({ page }) => {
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

test("a bearing in bare radians is taken as meant", THOROUGH, async ({ page }) => {
  await open(page, "polar-point/practice");
  await button(page, "Check my homework").click();
  // The angle θ is wrong for no cause that the marking knows, so the bearing is among the questions.
  const finals = {
    "y:0,0": "1104.504",
    "stdY:0,0": "0.0144",
    "y:1,0": "1058.981",
    "stdY:1,0": "0.0209",
    "ellipseA:0,0": "0.0233",
    "ellipseB:0,0": "0.0100",
    "ellipseTheta:0,0": "0.513826",
  };
  for (const [key, text] of Object.entries(finals)) await enter(page, key, text);
  await enter(page, "definitions:1,0", "1.056971");
  await expect(box(page)).toContainText("1.056971 rad");
});

test("zeros among the derivatives can be typed, or put in all at once", THOROUGH, async ({ page }) => {
  await open(page, "circle-general/practice");
  await button(page, "Check my homework").click();
  // The last standard deviation was computed without the covariances.
  const sheet = {
    "Pe:0,0": "0.000215747",
    "x:0,0": "152.026175",
    "x:1,0": "226.017764",
    "x:2,0": "33.9956612",
    "QLHat:1,1": "0.540008",
    "stdDelta:0,0": "0.0116338",
    "stdDelta:1,0": "0.0116943",
    "stdDelta:2,0": "0.00816639",
    "y:0,0": "3630.75428",
    "y:1,0": "31.5239632",
    "covY:1,1": "0.000352761",
    "stdY:0,0": "1.74435",
    "stdY:1,0": "0.0187819",
  };
  const empty = page.locator("[data-homework][value='']");
  const zeros = button(page, "Put 0 into the empty derivatives");
  while (!(await zeros.isVisible())) {
    const key = await empty.first().getAttribute("data-homework");
    await enter(page, key, sheet[key]);
  }
  await blank(page, "A:0,2").pressSequentially("0.5");
  await zeros.click();
  await expect(blank(page, "A:0,2")).toHaveValue("0.5");
  await expect(blank(page, "A:0,3")).toHaveValue("0");
});
