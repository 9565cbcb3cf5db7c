import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { runnerImport } from "vite";
import { median, rounded } from "./figures.js";

export default async function network({ open, scratch }) {
  const file = process.env.BENCH_NETWORK ?? join(scratch, "grid.gkf");
  if (!process.env.BENCH_NETWORK)
    writeFileSync(file, (await runnerImport("./src/testing/networks.ts")).module.gridFile(10).text);
  const peak = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const timed = (...args) =>
    Array.from({ length: 7 }, () => {
      const start = performance.now();
      const { stderr } = spawnSync(process.execPath, args, { maxBuffer: 2 ** 28, env: { PATH: process.env.PATH } });
      return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr) / 1024 };
    });
  const seconds = (runs) => Number(median(runs.map((run) => run.seconds)).toFixed(2));
  const command = ["dist-cli/izravnava.js", "solve", file, "--json"];
  const page = await open("editor");
  await page.evaluate(() =>
    new PerformanceObserver((list) =>
      list.getEntries().forEach(({ duration }) => (window.longest = Math.max(window.longest ?? 0, duration))),
    ).observe({ type: "longtask" }),
  );
  const start = performance.now();
  await page.getByLabel("Open a file").setInputFiles(file);
  await page.locator('[data-quantity="tau"]').waitFor();
  const inPage = {
    "opens in the page, s": rounded((performance.now() - start) / 1000),
    "longest task, ms": await page.evaluate(() => window.longest),
  };
  await page.close();
  const megabytes = Math.round(timed("--import", peak, ...command)[0].megabytes);
  console.table({
    "1,026 observations": {
      "command, s": seconds(timed(...command)),
      "of it starting Node, s": seconds(timed("-e", "0")),
      "peak, MB": megabytes,
      ...inPage,
    },
  });
}
