import { rounded } from "./figures.js";
import { bareLatency, keystrokeLatency, latencyRow } from "./latency.js";
import { LONG, SHORT } from "./typed.js";

const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
const SLOWDOWN = 4;

async function slowed(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  return page;
}

/** A phone has no room for the form and a matrix at once, so what follows the typing is the figure and the Answer. */
export default async function phone({ open, browser }) {
  const bare = await bareLatency(await slowed(await browser.newPage(PHONE)));
  const rows = { "a bare field, no app": { "to the field, ms": rounded(bare.toField) } };
  for (const [id, key, start] of [SHORT[0], ...LONG]) {
    const page = await open(id, { ...PHONE, before: slowed });
    const opened = await page.evaluate(() => performance.now());
    const latency = await keystrokeLatency(page, key, start);
    rows[id] = {
      ...latencyRow(latency, bare),
      "readable after, s": rounded(opened / 1000),
    };
  }
  console.table(rows);
}
