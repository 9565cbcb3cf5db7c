import { type RefObject, useLayoutEffect, useRef } from "react";
import type { Entry } from "../../../core/worksheet/quantity";
import { blankInput } from "./focus";
import { useExercise } from "./state";

const CLEARANCE = 12;

/** Scrolls a blank out from under the dock, which opens over the page and grows with each hint. Returns the dock's ref. */
export function useUncovered(place: Entry, help: number): RefObject<HTMLElement | null> {
  const dock = useRef<HTMLElement>(null);
  const verdict = useExercise().verdictAt(place);
  useLayoutEffect(() => {
    const blank = blankInput(place)?.getBoundingClientRect();
    const top = dock.current?.getBoundingClientRect().top;
    if (blank && top && blank.bottom + CLEARANCE > top && blank.top < innerHeight)
      scrollBy(0, blank.bottom + CLEARANCE - top);
  }, [place, help, verdict]);
  return dock;
}
