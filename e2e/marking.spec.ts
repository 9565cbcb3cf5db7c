import { readFileSync } from "node:fs";
import { answer, button, cell, expect, fixturePath, open, test } from "./helpers";

const homework = (page) => page.getByRole("region", { name: "Check my homework" });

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
