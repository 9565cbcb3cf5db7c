const GLOW = 700;
const glowing = new Set<HTMLElement>();
let fading: ReturnType<typeof setTimeout> | undefined;

/** On and off, not faded: an animation would repaint the sheet at every frame while someone types. */
export function glow(element: HTMLElement): void {
  if (!element.classList.contains("changed")) element.classList.add("changed");
  glowing.add(element);
  clearTimeout(fading);
  fading = setTimeout(() => {
    for (const lit of glowing) lit.classList.remove("changed");
    glowing.clear();
  }, GLOW);
}
