// Renders the pictures in docs/ and the app's icons from the built workbook.
import { readFileSync } from "node:fs";
import { withWorkbook } from "./workbook.js";

const SETTLE = 1200;

await withWorkbook(async (open) => {
  const shoot = async (page, name) => {
    await page.waitForTimeout(SETTLE);
    await page.screenshot({ path: `docs/${name}.png` });
  };
  await shoot(await open("parallelogram", { viewport: { width: 1280, height: 720 } }), "solution");

  const practice = await open("parallelogram/practice", {
    viewport: { width: 1280, height: 720 },
    colorScheme: "dark",
  });
  // The third row of B without the ½ of the root's derivative.
  for (const [cell, text] of Object.entries({
    "0,0": "-1",
    "1,1": "-1",
    "2,0": "-1.3868",
    "2,1": "-0.5547",
    "3,2": "-1",
  }))
    await practice.locator(`[data-quantity="B"] [data-cell="${cell}"]`).fill(text);
  await practice.locator("h1").focus();
  await practice.getByRole("button", { name: "Close" }).click();
  await practice
    .locator('[data-quantity="B"]')
    .evaluate((matrix) => scrollBy(0, matrix.getBoundingClientRect().top - 290));
  await shoot(practice, "practice");

  for (const size of [192, 512]) {
    const page = await open("", { viewport: { width: size, height: size } });
    await page.goto("about:blank");
    await page.setContent(`<body style="margin:0;line-height:0">${readFileSync("public/icon.svg", "utf8")}`);
    await page.screenshot({ path: `public/icon-${size}.png`, omitBackground: true });
  }
});
