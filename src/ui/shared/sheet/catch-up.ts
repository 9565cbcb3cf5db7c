import { flushSync } from "react-dom";

/** How long typing must pause before blocks out of view are brought up to date, and how long each turn at it may take. */
const PAUSE = 180;
const TURN = 8;

const waiting = new Set<() => void>();
let isScheduled = false;
let lastAsked = 0;

function work(deadline: number): void {
  for (const job of waiting) {
    waiting.delete(job);
    flushSync(job);
    if (performance.now() > deadline) break;
  }
}

function takeTurn(): void {
  const rest = lastAsked + PAUSE - performance.now();
  if (rest <= 0) work(performance.now() + TURN);
  isScheduled = waiting.size > 0;
  if (isScheduled) setTimeout(takeTurn, Math.max(0, rest));
}

/** Runs a job once the reader pauses. Returns the way to call it off. */
export function whenIdle(job: () => void): () => void {
  waiting.add(job);
  lastAsked = performance.now();
  if (!isScheduled) setTimeout(takeTurn, PAUSE);
  isScheduled = true;
  return () => void waiting.delete(job);
}

// A keystroke restarts the pause at once, because its results are drawn a frame or more later.
addEventListener("input", () => (lastAsked = performance.now()));

const firstAtPrinting = new Set<() => void>();

/** Runs a job before printing, ahead of the blocks that are waiting. Returns the way to call it off. */
export function beforePrinting(job: () => void): () => void {
  firstAtPrinting.add(job);
  return () => void firstAtPrinting.delete(job);
}

addEventListener("beforeprint", () => {
  firstAtPrinting.forEach((job) => flushSync(job));
  work(Infinity);
});

const watchers = new WeakMap<Element, (isInView: boolean) => void>();
const observer = new IntersectionObserver(
  (changes) => changes.forEach(({ target, isIntersecting }) => watchers.get(target)?.(isIntersecting)),
  { rootMargin: "40px" },
);

/** Tells when an element comes into view or leaves it. Returns the way to stop. */
export function watchInView(element: Element, onChange: (isInView: boolean) => void): () => void {
  watchers.set(element, onChange);
  observer.observe(element);
  return () => observer.unobserve(element);
}
