import { rounded } from "./figures.js";
import { bareLatency, keystrokeLatency, latencyRow } from "./latency.js";
import { LONG, SHORT } from "./typed.js";

/** Ten times the usual number of legs or measurements, and the quantity scrolled to. */
const LARGER = { "open-traverse": [30, "y"], "repeated-distance": [40, "v"] };

function withCount(id, count) {
  const stored = JSON.stringify({ version: 1, data: { inputs: { count: String(count) }, tuning: {}, answers: {} } });
  return (page) =>
    page.addInitScript(([name, text]) => localStorage.setItem(name, text), [`izravnava/work/${id}/`, stored]);
}

export default async function typing({ open, browser }) {
  const bare = await bareLatency(await browser.newPage());
  const rows = { "a bare field, no app": { "to the field, ms": rounded(bare.toField) } };
  for (const [id, key, start, shown] of [...SHORT, ...LONG]) {
    const usual = await keystrokeLatency(await open(id), key, start, shown);
    rows[id] = latencyRow(usual, bare);
    if (!LARGER[id]) continue;
    const [count, shownInLarge] = LARGER[id];
    const large = await keystrokeLatency(await open(id, { before: withCount(id, count) }), key, start, shownInLarge);
    rows[`${id} × 10`] = { ...latencyRow(large, bare), "times the usual": rounded(large.toResults / usual.toResults) };
  }
  console.table(rows);
}
