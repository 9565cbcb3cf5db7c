import { median } from "./figures.js";

const WARM_UP = 12;
const KEYSTROKES = 21;
/** A brisk typist's pause between keys. */
const PAUSE = 150;

/** Runs in the page. Times each keystroke to the end of the frame that shows it, with and without the wait for that frame. */
function watchKeystrokes() {
  window.timings = [];
  let pressed;
  addEventListener("keydown", ({ timeStamp }) => (pressed = timeStamp), true);
  addEventListener("input", () =>
    queueMicrotask(() => {
      const handled = performance.now();
      requestAnimationFrame(() => {
        const idle = performance.now() - handled;
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () =>
          window.timings.push({ total: performance.now() - pressed, work: performance.now() - pressed - idle });
        port2.postMessage(0);
      });
    }),
  );
}

/** Types over a field's last digit, never giving the same value twice, so that no cache can answer for the page. */
export async function keystrokeLatency(page, key, start, shown) {
  const input = await page.waitForSelector(`[data-field="${key}"]`);
  await input.fill(`${start}00`);
  await page.evaluate(watchKeystrokes);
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
  const timings = (await page.evaluate(() => window.timings)).slice(WARM_UP);
  await page.close();
  return { total: median(timings.map(({ total }) => total)), work: median(timings.map(({ work }) => work)) };
}

/** The least that the browser takes: a field on an otherwise empty page. */
export async function bareLatency(page) {
  await page.setContent('<input data-field="bare">');
  return keystrokeLatency(page, "bare", "1.");
}
