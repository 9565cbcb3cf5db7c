import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { rounded } from "./figures.js";

const SIZES = [50, 200];
const ASSIGNMENT = fileURLToPath(new URL("../../src/testing/fixtures/assignment-1.json", import.meta.url));
const SAMPLE_EVERY = 250;

/** A process's proportional set size in megabytes, which counts shared memory once. It is 0 where there is no /proc. */
function megabytesOf({ id }) {
  try {
    return Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, "utf8"))[1]) / 1024;
  } catch {
    return 0;
  }
}

async function measure(open, session, size) {
  const page = await open("assignments");
  await page.locator('input[type="file"]').setInputFiles(ASSIGNMENT);
  await page.getByRole("link", { name: "Print", exact: true }).click();
  await page.locator(".paper-options textarea").waitFor();
  let peak = 0;
  const sampling = setInterval(async () => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    peak = Math.max(
      peak,
      processInfo.map(megabytesOf).reduce((total, part) => total + part),
    );
  }, SAMPLE_EVERY);
  const start = performance.now();
  await page
    .locator(".paper-options textarea")
    .fill(Array.from({ length: size }, (_, i) => `Student ${26240000 + i}`).join("\n"));
  await page.waitForFunction(() => !document.querySelector(".paper-options .primary").disabled, null, {
    timeout: 0,
    polling: 100,
  });
  const prepared = performance.now();
  const pdf = await page.pdf({ preferCSSPageSize: true });
  const end = performance.now();
  clearInterval(sampling);
  await page.close();
  return {
    "prepared, s": rounded((prepared - start) / 1000),
    "to the PDF, s": rounded((end - start) / 1000),
    "peak, MB": Math.round(peak),
    pages: pdf.toString("latin1").match(/\/Type\s*\/Page\b/g).length,
  };
}

export default async function sheets({ open, browser }) {
  const session = await browser.newBrowserCDPSession();
  const figures = {};
  for (const size of SIZES) figures[`${size} students`] = await measure(open, session, size);
  console.table(figures);
}
