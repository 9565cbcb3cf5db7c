import { type RefObject, useLayoutEffect, useRef } from "react";

const GLOW = 700;
const glowing = new Set<HTMLElement>();
let fading: ReturnType<typeof setTimeout> | undefined;

/** On and off, not faded: an animation would repaint the sheet at every frame while someone types. */
function glow(element: HTMLElement): void {
  if (!element.classList.contains("changed")) element.classList.add("changed");
  glowing.add(element);
  clearTimeout(fading);
  fading = setTimeout(() => {
    for (const lit of glowing) lit.classList.remove("changed");
    glowing.clear();
  }, GLOW);
}

/** A ref for an element that glows for a moment whenever `content` changes. */
export function useGlow(content: string): RefObject<HTMLSpanElement | null> {
  const element = useRef<HTMLSpanElement>(null);
  const shown = useRef(content);
  useLayoutEffect(() => {
    if (shown.current !== content) glow(element.current as HTMLElement);
    shown.current = content;
  }, [content]);
  return element;
}
