import { median, rounded } from "./figures.js";

const WARM_UP = 12;
const KEYSTROKES = 21;
/** A brisk typist's pause between keys. */
const PAUSE = 150;

/**
 * Runs in the page. Times each keystroke to the end of the frame that shows the character in its field, and to the end of
 * the frame that shows the new results, which are the elements that match `results`.
 */
function watchKeystrokes(results) {
  window.timings = [];
  const afterFrame = (job) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = job;
      port2.postMessage(0);
    });
  let waiting = [];
  addEventListener("keydown", ({ timeStamp }) => window.timings.push({ pressed: timeStamp }), true);
  addEventListener(
    "input",
    () => {
      const timing = window.timings.at(-1);
      waiting.push(timing);
      afterFrame(() => (timing.toField = performance.now() - timing.pressed));
    },
    true,
  );
  // A keystroke whose results were skipped waits for those of a later one.
  const observer = new MutationObserver(() => {
    const answered = waiting;
    waiting = [];
    afterFrame(() => answered.forEach((timing) => (timing.toResults = performance.now() - timing.pressed)));
  });
  for (const element of document.querySelectorAll(results))
    observer.observe(element, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ["data-value", "d"],
    });
}

/** Types over a field's last digit, never giving the same value twice, so that no cache can answer for the page. */
export async function keystrokeLatency(page, key, start, shown) {
  const input = await page.waitForSelector(`[data-field="${key}"]`);
  await input.fill(`${start}00`);
  await page.evaluate(watchKeystrokes, `.answer, .task-figure, [data-quantity="${shown}"]`);
  if (shown)
    await page.locator(`[data-quantity="${shown}"]`).evaluate((element) => element.scrollIntoView({ block: "center" }));
  await page.waitForTimeout(1500);
  for (let count = 1; count <= WARM_UP + KEYSTROKES; count++) {
    const place = start.length + (count % 9 === 0 ? 0 : 1);
    await input.evaluate((element, at) => element.setSelectionRange(at, at + 1), place);
    await page.keyboard.press(String(count % 9 === 0 ? count / 9 : count % 9));
    await page.waitForTimeout(PAUSE);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  await page.waitForTimeout(1000);
  const timings = (await page.evaluate(() => window.timings)).slice(WARM_UP);
  await page.close();
  return {
    toField: median(timings.map(({ toField }) => toField)),
    toResults: median(timings.map(({ toResults = Infinity }) => toResults)),
  };
}

/** The least that the browser takes: a field on an otherwise empty page. */
export async function bareLatency(page) {
  await page.setContent('<input data-field="bare">');
  return keystrokeLatency(page, "bare", "1.");
}

/** A row of the table: both times, and each as a multiple of the bare field's. */
export function latencyRow({ toField, toResults }, bare) {
  return {
    "to the field, ms": rounded(toField),
    "field ÷ bare": rounded(toField / bare.toField),
    "to the results, ms": rounded(toResults),
    "results ÷ bare": rounded(toResults / bare.toField),
  };
}
