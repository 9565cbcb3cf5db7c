import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runnerImport } from "vite";
import { medianCosts, solving } from "./command.js";
import { rounded } from "./figures.js";

const RUNS = 15;

function ratio(value, other) {
  return Number((value / other).toFixed(2));
}

function againstCheckout(own, other) {
  return {
    "other checkout, ms": Math.round(other.time),
    "times the other": ratio(own.time, other.time),
    "other checkout, processor ms": Math.round(other.processor),
    "times the other, by processor": ratio(own.processor, other.processor),
  };
}

async function inPage(open, file) {
  const page = await open("editor");
  await page.evaluate(() =>
    new PerformanceObserver((list) =>
      list.getEntries().forEach(({ duration }) => (window.longest = Math.max(window.longest ?? 0, duration))),
    ).observe({ type: "longtask" }),
  );
  const start = performance.now();
  await page.getByLabel("Open a file").setInputFiles(file);
  await page.locator('[data-quantity="tau"]').waitFor();
  const figures = {
    "opens in the page, s": rounded((performance.now() - start) / 1000),
    "longest task, ms": await page.evaluate(() => window.longest),
  };
  await page.close();
  return figures;
}

export default async function network({ open, scratch }) {
  const text = process.env.BENCH_NETWORK
    ? readFileSync(process.env.BENCH_NETWORK, "utf8")
    : (await runnerImport("./src/testing/networks.ts")).module.gridFile(10).text;
  const [fixed, free] = ["fixed.gkf", "free.gkf"].map((name) => join(scratch, name));
  writeFileSync(fixed, text);
  writeFileSync(free, text.replace(/(fix|adj)="xy"/g, 'adj="XY"'));
  const checkout = process.env.BENCH_CHECKOUT;
  const commands = [["-e", "0"], solving(fixed), solving(free), ...(checkout ? [solving(fixed, checkout)] : [])];
  const [bare, withFixed, asFree, other] = medianCosts(commands, RUNS);
  const figures = {
    "node -e 0, ms": Math.round(bare.time),
    "command, ms": Math.round(withFixed.time),
    "command, processor ms": Math.round(withFixed.processor),
    "times node -e 0": ratio(withFixed.time, bare.time),
    "as a free network, ms": Math.round(asFree.time),
    "times the fixed one": ratio(asFree.time, withFixed.time),
    "peak, MB": Math.round(withFixed.peak),
    ...(other && againstCheckout(withFixed, other)),
    ...(await inPage(open, fixed)),
  };
  console.table(Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, { grid: value }])));
}
