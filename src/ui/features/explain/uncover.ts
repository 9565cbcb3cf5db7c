/** The room left between the selected entry and the panel, in pixels: about the row below it. */
const CLEARANCE = 32;

/** Keeps the explanation from covering the entry that it explains. A page scrolls; on a slide the panel moves to the top. */
export function uncover(entry: Element, panel: HTMLElement): void {
  panel.classList.remove("is-at-top");
  const [cell, box] = [entry.getBoundingClientRect(), panel.getBoundingClientRect()];
  const overlap = cell.bottom + CLEARANCE - box.top;
  if (overlap <= 0 || cell.right < box.left || cell.left > box.right) return;
  if (entry.closest(".presentation")) panel.classList.add("is-at-top");
  else scrollBy(0, overlap);
}
