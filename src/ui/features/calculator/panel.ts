import { type RefObject, useLayoutEffect, useRef } from "react";
import type { Entry } from "../../../core/worksheet/quantity";

const HEIGHT = "--calculator-height";
/** The room, in pixels, between a filled blank and the panel. */
const CLEARANCE = 28;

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

/** Scrolls a blank into the part of the window that the panels leave free. The focus stays. */
export function showBlank({ id, row, column }: Entry, panel: HTMLElement | null): void {
  const blank = document
    .querySelector(`[data-quantity="${id}"] [data-cell="${row},${column}"]`)
    ?.getBoundingClientRect();
  if (!blank?.height) return;
  const covering = [panel, document.querySelector(".dock")]
    .flatMap((element) => element?.getBoundingClientRect() ?? [])
    .filter(({ right }) => right > blank.left);
  const bottom = Math.min(innerHeight, ...covering.map(({ top }) => top)) - CLEARANCE;
  if (blank.bottom > bottom || blank.top < bottom / 2) scrollBy(0, blank.bottom - bottom);
}
