import AxeBuilder from "@axe-core/playwright";
import { button, downloaded, expect, expectValue, open, paste, test } from "./helpers";

const inTable = (page, section) => page.locator(`[data-table="${section}"]`);
const csv = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

test("a pasted x, y table is fitted, predicts an empty cell, and is compared with another model", async ({ page }) => {
  await open(page, "editor");
  // h = 1 + 2x + 0.5(x² − 2) + 0.1·(−1, 2, 0, −2, 1), in polynomials that are orthogonal on these x.
  await paste(page.locator("h1"), "x\th\n-2\t-2.1\n-1\t-1.3\n0\t0\n1\t2.3\n2\t6.1\n3\t");
  await expect(page.getByRole("dialog")).toContainText("observed");
  await button(page, "Take it in").click();
  const equations = inTable(page, "equations");
  const declareUnknown = () => equations.getByRole("button", { name: /unknown/i }).click();
  await equations.getByRole("textbox").fill("h = a + b x");
  await declareUnknown();
  await declareUnknown();
  await expectValue(page, ["x", 1], 2);
  await expectValue(page, ["y", 0], 7);
  await expect(page.locator(".drawing .curve").first()).toBeAttached();
  expect((await downloaded(page, button(page, "Download as CSV"))).text).toContain("6,3,,7,,1.148912");

  const cell = inTable(page, "table").locator(".line:not(.heads)").nth(1).getByRole("textbox").first();
  await cell.fill("");
  await expect(inTable(page, "table")).toContainText("An exact column needs a value");
  await cell.fill("-1");

  await button(page, "Pin this model to compare").click();
  await equations.getByRole("textbox").fill("h = a + b x + c x²");
  await declareUnknown();
  const verdict = page.getByText("fits the data significantly better");
  await expect(verdict).toContainText("the current model");
  await button(page, "Swap the two models").click();
  await page.reload();
  await expect(verdict).toContainText("the pinned model");
  expect((await new AxeBuilder({ page }).include(".editor").analyze()).violations).toEqual([]);
});

test("two lists of points are matched by name, and a new point is transformed", async ({ page }) => {
  await open(page, "editor");
  await button(page, "Similarity transformation").click();
  // A quarter turn and a shift: Y = 500 + x, X = 300 − y.
  await inTable(page, "table")
    .getByLabel("Open a table")
    .setInputFiles([
      csv("grid.csv", "name,y,x\nK3,600,300\nK1,500,300\nK2,500,200"),
      csv("local.csv", "name,y,x\nK1,0,0\nK2,100,0\nK3,0,100\nN,30,40"),
    ]);
  await button(page, "Take it in").click();
  await expectValue(page, ["y", 1], Math.PI / 2);
  await expectValue(page, ["y", 2], 540);
  await expectValue(page, ["y", 3], 270);
});
