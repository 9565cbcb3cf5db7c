// Measures the production build; docs/performance.md explains each figure. Arguments pick parts: npm run bench -- load
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { withWorkbook } from "./workbook.js";

/** Each is a file in `bench/`, whose default export measures and prints. */
const PARTS = [
  "typing",
  "phone",
  "baseline",
  "verdict",
  "marking",
  "load",
  "heap",
  "network",
  "limits",
  "fit",
  "sheets",
];

const wanted = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
const stray = wanted.find((name) => !PARTS.includes(name));
if (stray) {
  console.error(`There is no part "${stray}". The parts are: ${PARTS.join(", ")}.`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), "izravnava-bench-"));
try {
  await withWorkbook(async (open, browser) => {
    for (const name of wanted) await (await import(`./bench/${name}.js`)).default({ open, browser, scratch });
  });
} finally {
  rmSync(scratch, { recursive: true });
}
