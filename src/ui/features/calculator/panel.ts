import { type RefObject, useLayoutEffect, useRef } from "react";
import type { Entry } from "../../../core/worksheet/quantity";

const HEIGHT = "--calculator-height";
/** The room, in pixels, between filled blanks and the panel. */
const CLEARANCE = 16;

/**
 * The panel's element. While it is open, the style sheets know its height, so that the page can make room. It takes
 * the focus to its input, and gives it back when it closes.
 */
export function usePanel(input: RefObject<HTMLInputElement | null>): RefObject<HTMLElement | null> {
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const element = panel.current as HTMLElement;
    const { style } = document.documentElement;
    const opener = document.activeElement;
    const observer = new ResizeObserver(() => style.setProperty(HEIGHT, `${element.offsetHeight}px`));
    observer.observe(element);
    input.current?.focus({ preventScroll: true });
    return () => {
      observer.disconnect();
      style.removeProperty(HEIGHT);
      if (opener instanceof HTMLElement && element.contains(document.activeElement))
        opener.focus({ preventScroll: true });
    };
  }, [input]);
  return panel;
}

/** Scrolls the blanks that were filled into the part of the window that the panels leave free. The focus stays. */
export function showBlanks({ id }: Entry, panel: HTMLElement | null): void {
  const blanks = document.querySelector(`[data-quantity="${id}"]`)?.getBoundingClientRect();
  if (!blanks?.height) return;
  const covering = [panel, document.querySelector(".dock")]
    .flatMap((element) => element?.getBoundingClientRect() ?? [])
    .filter(({ right }) => right > blanks.left);
  const bottom = Math.min(innerHeight, ...covering.map(({ top }) => top)) - CLEARANCE;
  if (blanks.bottom > bottom || blanks.top < 0) scrollBy(0, blanks.bottom - bottom);
}
