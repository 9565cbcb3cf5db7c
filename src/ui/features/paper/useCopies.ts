import { useEffect, useEffectEvent, useState } from "react";
import type { Outcome } from "../../../core/fault";
import type { KeyLine } from "../../../sheet/assignments/key";

/** Whom a sheet is for: a line of the class list, or a group. */
export interface Recipient {
  name: string;
  /** What draws the numbers. */
  seed: string;
  isGroup?: boolean;
}

export interface Copy extends Recipient {
  /** The tasks as HTML, and the key of each. */
  outcome: Outcome<{ html: string; keys: KeyLine[][] }>;
}

/** Typing in the class list must pause for this long before any sheet is made. */
const PAUSE = 400;
/** Sheets are made for this many milliseconds at a time, so that the page stays responsive. */
const SLICE = 80;

/** The copies that are ready so far. They are made anew whenever `order` is another object. */
export function useCopies(order: { recipients: Recipient[] }, make: (seed: string) => Copy["outcome"]): Copy[] {
  const [made, setMade] = useState<{ order: unknown; copies: Copy[] }>();
  const copies = made?.order === order ? made.copies : [];
  const makeMore = useEffectEvent((): void => {
    const more: Copy[] = [];
    const end = performance.now() + SLICE;
    for (const recipient of order.recipients.slice(copies.length))
      if (more.push({ ...recipient, outcome: make(recipient.seed) }) && performance.now() > end) break;
    setMade({ order, copies: [...copies, ...more] });
  });
  const done = copies.length;
  useEffect(() => {
    if (done === order.recipients.length) return;
    const timer = setTimeout(makeMore, done === 0 ? PAUSE : 0);
    return () => clearTimeout(timer);
  }, [order, done]);
  return copies;
}
