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
  const answers = { cov: ["0.0025", "0.0025", "0.0025", "0.25"], P: ["1", "1", "1", "0.01"] };
  for (const [id, diagonal] of Object.entries(answers))
    for (const [i, text] of diagonal.entries())
      await practice.locator(`[data-quantity="${id}"] [data-cell="${i},${i}"]`).fill(text);
  await practice.locator("h1").focus();
  await practice.getByRole("button", { name: "Close" }).click();
  await practice
    .locator('[data-quantity="cov"]')
    .evaluate((matrix) => scrollBy(0, matrix.getBoundingClientRect().top - 150));
  await shoot(practice, "practice");

  for (const size of [192, 512]) {
    const page = await open("", { viewport: { width: size, height: size } });
    await page.goto("about:blank");
    await page.setContent(`<body style="margin:0;line-height:0">${readFileSync("public/icon.svg", "utf8")}`);
    await page.screenshot({ path: `public/icon-${size}.png`, omitBackground: true });
  }
});
