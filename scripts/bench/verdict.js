import { median, rounded } from "./figures.js";

/** The exercise, a late blank, and a wrong value that no mistake gives: the search then tries all that it has. */
const ANSWERED = [
  ["weights-mixed/practice", "P", "1,1", 4731],
  ["parallelogram/practice", "y", "0,0", 47.31],
  ["open-traverse/practice", "stdY", "4,0", 0.4731],
  ["repeated-distance/practice", "lHat", "0,0", 37.31],
  ["circle-general/practice", "x", "0,0", 473.1],
  ["levelling-blunder/practice", "x", "0,0", 347.31],
];
const ANSWERS = 7;
/** A student reads the task first, and meanwhile the mistakes are generated. */
const READING_TIME = 2000;

/** From Enter to the frame with the verdict and to the one with its cause, and the longest gap between frames meanwhile. */
function watch(input) {
  window.marking = new Promise((resolve) =>
    input.addEventListener("keydown", function started({ key, timeStamp }) {
      if (key !== "Enter") return;
      input.removeEventListener("keydown", started);
      const times = { pause: 0 };
      let last;
      const afterFrame = () => {
        const now = performance.now();
        if (last) times.pause = Math.max(times.pause, now - last);
        if (input.dataset.verdict) [times.verdict, last] = [times.verdict ?? now - timeStamp, now];
        if (input.dataset.verdict && !input.title.endsWith("…")) resolve({ ...times, cause: now - timeStamp });
        else requestAnimationFrame(() => setTimeout(afterFrame));
      };
      requestAnimationFrame(() => setTimeout(afterFrame));
    }),
  );
}

export default async function verdict({ open }) {
  const rows = {};
  for (const [route, id, cell, value] of ANSWERED) {
    const page = await open(route);
    const input = page.locator(`[data-quantity="${id}"] input[data-cell="${cell}"]`);
    await page.evaluate(() =>
      document.querySelectorAll("details[data-step], [data-step] details").forEach((fold) => (fold.open = true)),
    );
    await input.focus();
    await page.waitForTimeout(READING_TIME);
    const runs = [];
    for (let run = 0; run < ANSWERS; run++) {
      await input.fill((value * (1 + run / 97)).toPrecision(6));
      await page.waitForTimeout(100);
      await input.evaluate(watch);
      await input.press("Enter");
      runs.push(await page.evaluate(() => window.marking));
    }
    const usual = (key) => rounded(median(runs.map((times) => times[key])));
    rows[route] = {
      "verdict, ms": usual("verdict"),
      "search done, ms": usual("cause"),
      "longest frame, ms": usual("pause"),
    };
    await page.close();
  }
  console.table(rows);
}
