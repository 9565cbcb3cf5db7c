import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { median } from "./figures.js";

const RUNS = 5;
const SIZES = [100, 1000];

/** A parabola through heights that scatter by a few millimetres, with one more row to predict. */
function fitOf(count) {
  const rows = Array.from({ length: count }, (_, x) => [
    String(x),
    (120 + 0.02 * x - 1e-5 * x * x + 0.004 * Math.sin(x * x)).toFixed(4),
  ]);
  return {
    format: "izravnava/1",
    method: "parametric",
    iterations: "converge",
    table: {
      columns: [
        { name: "x", role: "exact", unit: "m" },
        { name: "h", role: "observed", unit: "m", sigma: "3 mm" },
      ],
      rows: [...rows, [String(count), ""]],
    },
    unknowns: [{ name: "a" }, { name: "b" }, { name: "c" }],
    equations: ["h = a + b x + c x²"],
  };
}

/** From choosing the file to the frame after the curve and the unknowns are in the page. */
async function openingTime(open, file) {
  const page = await open("editor");
  const picker = page.getByLabel("Open a file");
  await picker.waitFor({ state: "attached" });
  const start = performance.now();
  await picker.setInputFiles(file);
  await page.waitForFunction(
    () => document.querySelector(".drawing .curve") && document.querySelector('[data-quantity="x"]'),
  );
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  const milliseconds = performance.now() - start;
  await page.close();
  return milliseconds;
}

export default async function fit({ open, scratch }) {
  const files = SIZES.map((count) => join(scratch, `fit-${count}.problem.json`));
  files.forEach((file, i) => writeFileSync(file, JSON.stringify(fitOf(SIZES[i]))));
  // The sizes take turns, so that a busy spell slows them alike.
  const times = SIZES.map(() => []);
  for (let run = 0; run < RUNS; run++)
    for (const [i, file] of files.entries()) times[i].push(await openingTime(open, file));
  const medians = times.map(median);
  const figures = medians.map((time, i) => [
    `${SIZES[i]} rows`,
    { "opens in the page, ms": Math.round(time), "times the smaller": Number((time / medians[0]).toFixed(2)) },
  ]);
  console.table(Object.fromEntries(figures));
}
