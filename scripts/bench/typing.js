import { rounded } from "./figures.js";
import { bareLatency, keystrokeLatency } from "./latency.js";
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
  const row = ({ total, work }) => ({
    "to frame, ms": rounded(total),
    "of it work, ms": rounded(work),
    "times the bare field": rounded(total / bare.total),
  });
  const rows = { "a bare field, no app": row(bare) };
  for (const [id, key, start, shown] of [...SHORT, ...LONG]) {
    const usual = await keystrokeLatency(await open(id), key, start, shown);
    rows[id] = row(usual);
    if (!LARGER[id]) continue;
    const [count, shownInLarge] = LARGER[id];
    const large = await keystrokeLatency(await open(id, { before: withCount(id, count) }), key, start, shownInLarge);
    rows[`${id} × 10`] = { ...row(large), "times the usual": rounded(large.total / usual.total) };
  }
  console.table(rows);
}
