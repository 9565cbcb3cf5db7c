import { rounded } from "./figures.js";

export default async function heap({ open }) {
  const page = await open("parallelogram");
  const devtools = await page.context().newCDPSession(page);
  await page.locator('[data-quantity="NInv"]').scrollIntoViewIfNeeded();
  await page.locator('[data-field="a"]').fill("8.000");
  const sizes = {};
  for (let edits = 1; edits <= 1000; edits++) {
    await page.keyboard.press("ArrowUp");
    if (edits % 200 !== 0) continue;
    await page.waitForTimeout(1500);
    await devtools.send("HeapProfiler.collectGarbage");
    sizes[`${edits} edits`] = rounded((await devtools.send("Runtime.getHeapUsage")).usedSize / 1e6);
  }
  console.table({ "heap, MB": sizes });
}
