import { join } from "node:path";
import react from "@vitejs/plugin-react";
import { build, preview } from "vite";
import { rounded } from "./figures.js";
import { keystrokeLatency } from "./latency.js";
import { LONG } from "./typed.js";

/** Compares the page with the plain way of showing the same Sheet, which is in `baseline/`. */
export default async function baseline({ open, browser, scratch }) {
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
  for (const [id, key, start, shown] of LONG) {
    const { toResults } = await keystrokeLatency(await open(id), key, start, shown);
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(`${server.resolvedUrls.local[0]}?${new URLSearchParams({ id, key, text: start })}`);
    // The plain page draws its results in the same frame as the field.
    const plain = (await keystrokeLatency(page, key, start)).toField;
    rows[id] = {
      "to the results, ms": rounded(toResults),
      "baseline, ms": rounded(plain),
      "times faster": rounded(plain / toResults),
    };
  }
  await server.close();
  console.table(rows);
}
