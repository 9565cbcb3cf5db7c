// Measures the production build; docs/performance.md explains each figure. Arguments pick parts: npm run bench -- load
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import react from "@vitejs/plugin-react";
import { build, preview, runnerImport } from "vite";
import { keystrokeLatency, median } from "./latency.js";
import { withWorkbook } from "./workbook.js";

/** The example, the field typed in, how its text starts, and the quantity scrolled to: a place where much changes. */
const TYPED = [
  ["weights-equal", "referenceVariance", "1.", "Q"],
  ["weights-ratio", "alpha.ratio", "2.", "Q"],
  ["weights-same-kind", "alpha.sigma", "30.", "Q"],
  ["weights-mixed", "s.sigma", "1.", "Q"],
  ["weights-levelling", "dh_1.lineLength", "100.", "Q"],
  ["weights-correlated", "a.sigma", "1.", "Q"],
  ["weights-correlation-only", "rho", "0.", "Q"],
  ["parallelogram", "a", "8.", "NInv"],
  ["open-traverse", "d_1", "75.", "J"],
  ["repeated-distance", "d_1", "32.", "covV"],
];
const LARGER = { "open-traverse": 30, "repeated-distance": 40 };

const scratch = mkdtempSync(join(tmpdir(), "izravnava-bench-"));
const rounded = (value) => Number(value.toFixed(1));

async function typing(open, browser) {
  const config = {
    configFile: false,
    root: "scripts/baseline",
    logLevel: "error",
    plugins: [react()],
    build: { outDir: join(scratch, "baseline"), target: "es2022" },
  };
  await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  const rows = {};
  for (const [id, key, start, shown] of TYPED) {
    const { total, work } = await keystrokeLatency(await open(id), key, start, shown);
    const plain = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await plain.goto(`${server.resolvedUrls.local[0]}?${new URLSearchParams({ id, key, text: start })}`);
    const baseline = (await keystrokeLatency(plain, key, start)).total;
    rows[id] = {
      "to frame, ms": rounded(total),
      "of it work, ms": rounded(work),
      "baseline, ms": rounded(baseline),
      "times faster": rounded(baseline / total),
    };
    if (!LARGER[id]) continue;
    const stored = JSON.stringify({
      version: 1,
      data: { inputs: { count: String(LARGER[id]) }, tuning: {}, answers: {} },
    });
    const before = (page) =>
      page.addInitScript(([name, text]) => localStorage.setItem(name, text), [`izravnava/work/${id}/`, stored]);
    const large = await keystrokeLatency(await open(id, { before }), key, start, id === "open-traverse" ? "y" : "v");
    rows[`${id} × 10`] = {
      "to frame, ms": rounded(large.total),
      "of it work, ms": rounded(large.work),
      "times the usual": rounded(large.total / total),
    };
  }
  await server.close();
  const bare = await browser.newPage();
  await bare.setContent('<input data-field="bare">');
  const floor = await keystrokeLatency(bare, "bare", "1.");
  rows["a bare field, no app"] = { "to frame, ms": rounded(floor.total), "of it work, ms": rounded(floor.work) };
  console.table(rows);
}

async function load(open) {
  const rows = {};
  for (const route of [...TYPED.map(([id]) => id), ""]) {
    const scripts = new Map();
    const page = await open(route, {
      before: (own) =>
        own.on(
          "response",
          (response) => response.url().endsWith(".js") && scripts.set(response.url(), response.body()),
        ),
    });
    const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    await page.waitForTimeout(2500);
    const size = async (names) =>
      (await Promise.all(names.map((name) => scripts.get(name) ?? ""))).reduce(
        (total, body) => total + (body ? gzipSync(body).length / 1000 : 0),
        0,
      );
    const shift = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => undefined);
      observer.observe({ type: "layout-shift", buffered: true });
      return observer.takeRecords().reduce((total, { value }) => total + value, 0);
    });
    rows[route || "contents"] = {
      "gzipped JS until readable, kB": rounded(await size(fetched)),
      "once idle, kB": rounded(await size([...scripts.keys()])),
      "layout shift": shift,
    };
    await page.close();
  }
  console.table(rows);
}

async function heap(open) {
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

async function network(open) {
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

const PARTS = { typing, load, heap, network };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
await withWorkbook(async (open, browser) => {
  for (const name of wanted) await PARTS[name](open, browser);
});
rmSync(scratch, { recursive: true });
