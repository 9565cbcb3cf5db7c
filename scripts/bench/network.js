import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runnerImport } from "vite";
import { median, rounded } from "./figures.js";

const RUNS = 15;
const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

const solving = (file) => ["dist-cli/izravnava.js", "solve", file, "--json"];

function run(args) {
  const start = performance.now();
  // A variable such as NODE_EXTRA_CA_CERTS would slow Node's own start, and flatter the ratio.
  const { status, stderr } = spawnSync(process.execPath, args, { maxBuffer: 2 ** 28, env: { PATH: process.env.PATH } });
  if (status !== 0) throw new Error(String(stderr));
  return { milliseconds: performance.now() - start, stderr };
}

/** The median time of each command. They take turns, so that a busy spell slows them alike. */
function medianTimes(commands) {
  const rounds = Array.from({ length: RUNS }, () => commands.map((args) => run(args).milliseconds));
  return commands.map((_, i) => median(rounds.map((round) => round[i])));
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
  const [bare, withFixed, asFree] = medianTimes([["-e", "0"], solving(fixed), solving(free)]);
  const figures = {
    "node -e 0, ms": Math.round(bare),
    "command, ms": Math.round(withFixed),
    "times node -e 0": Number((withFixed / bare).toFixed(2)),
    "as a free network, ms": Math.round(asFree),
    "times the fixed one": Number((asFree / withFixed).toFixed(2)),
    "peak, MB": Math.round(Number(run(["--import", PRINT_PEAK, ...solving(fixed)]).stderr) / 1024),
    ...(await inPage(open, fixed)),
  };
  console.table(Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, { grid: value }])));
}
