import { readFileSync } from "node:fs";
import { answer, button, cell, expect, fixturePath, open, readJson, test } from "./helpers";

const homework = (page) => page.getByRole("region", { name: "Check my homework" });

test("a wrong final answer leads by questions to the first wrong step", async ({ page }) => {
  // The mean of the four distances by hand, with t = Σf written as −0.0913 for −0.04.
  const t = -0.0913;
  const work = { l: [32.51, 32.48, 32.52, 32.53], B: [-1, -1, -1, -1], N: [4], t: [t], NInv: [0.25], Delta: [t / 4] };
  const known = readJson(fixturePath("cases/repeated-distance-parametric.expected.json"));
  Object.assign(work, { x0: known.x0.flat(), f: known.f.flat(), x: [known.x0[0][0] + t / 4] });
  await open(page, "repeated-distance/practice?method=parametric");
  await button(page, "Check my homework").click();
  await homework(page).locator("[data-homework]").first().fill(work.x[0].toFixed(5));
  await page.keyboard.press("Enter");
  const found = homework(page).locator(".found");
  const next = homework(page).locator(".asked input[value='']").first();
  for (let asked = 0; asked < 12; asked++) {
    await expect(found.or(next)).toBeVisible();
    if (await found.isVisible()) break;
    const [id, row] = (await next.getAttribute("data-homework")).split(/[:,]/);
    const input = homework(page).locator(`[data-homework^="${id}:${row},"]`);
    await input.fill(String(work[id][row]));
    await input.press("Enter");
  }
  expect(await homework(page).locator(".asked").count()).toBeLessThanOrEqual(5);
  await found.getByRole("button").click();
  await expect(page.locator("[data-step]:has(:focus)").locator('[data-quantity="t"]')).toBeVisible();
});

test("a pasted printout fills matrices by name, and can be taken back", async ({ page }) => {
  await open(page, "levelling-network/practice");
  await button(page, "Check my homework").click();
  const printed = (name) => readFileSync(fixturePath(`pastes/${name}.txt`), "utf8");
  await homework(page)
    .getByRole("textbox", { name: /printout/ })
    .fill(`${printed("matlab-live-script")}t = ${printed("matlab-factor-bracket")}`);
  await expect(page.locator('[data-quantity="NInv"] [data-verdict="right"]')).toHaveCount(9);
  await expect(page.locator('[data-quantity="t"] [data-verdict="right"]')).toHaveCount(3);
  await button(page, "Undo").click();
  await expect(cell(page, "t")).toHaveValue("");
});

test("a blank has its operands at hand and its cause by name, and a shown answer can be undone", async ({ page }) => {
  await open(page, "parallelogram/practice");
  await answer(page, ["B", 2, 2], "-5.7646");
  await answer(page, ["N", 2, 2], "60.659");
  await expect(cell(page, "N", 2, 2)).toHaveAttribute("data-cause", "digitsSwapped");
  await expect(cell(page, "N", 2, 2)).toHaveAttribute("title", /digits are swapped/);
  await cell(page, "N", 2, 2).focus();
  const help = page.getByRole("region", { name: "Help with this blank" });
  await expect(help.locator(".operands")).toContainText("5.7646");
  for (const key of ["F1", "F1", "F1"]) await page.keyboard.press(key);
  await expect(cell(page, "N", 2, 2)).toHaveValue("66.059");
  await expect(help).toContainText("60.659");
  await button(help, "Undo").click();
  await expect(cell(page, "N", 2, 2)).toHaveValue("60.659");
});
