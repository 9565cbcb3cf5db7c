import { button, expect, expectValue, open, openFile, test } from "./helpers";

test("a formula that converts its own angle is doubted in the Answer, and mended with one click", async ({ page }) => {
  const problem = {
    format: "izravnava/1",
    method: "propagation",
    observations: [
      { name: "s", value: "100.00 ± 0.01 m" },
      { name: "α", value: "30°00′00″ ± 10″" },
    ],
    results: [{ name: "e", formula: "s*sin(α*pi/180)" }],
  };
  await open(page, "editor");
  await openFile(page, "problem.json", JSON.stringify(problem));
  await expect(page.locator(".answer")).toContainText("converted twice");
  await button(page.locator(".replies"), "α").click();
  await expectValue(page, "y", 50);
  await expect(page.locator(".answer")).not.toContainText("converted twice");
});
