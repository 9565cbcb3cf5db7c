import { join } from "node:path";
import react from "@vitejs/plugin-react";
import { build, preview } from "vite";
import { rounded } from "./figures.js";
import { keystrokeLatency } from "./latency.js";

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

export default async function typing({ open, browser, scratch }) {
  const config = {
    configFile: false,
    root: "scripts/bench/baseline",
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
