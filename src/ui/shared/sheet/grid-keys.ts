const ARROWS: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The nearest entry that takes focus in an arrow key's direction, within the same quantity. */
export function neighbourOf(element: HTMLElement, key: string): HTMLElement | undefined {
  const arrow = ARROWS[key];
  const holder = element.closest("[data-quantity]");
  let [row, column] = element.dataset.cell?.split(",").map(Number) ?? [];
  while (arrow && holder) {
    [row, column] = [row + arrow[0], column + arrow[1]];
    const next = holder.querySelector<HTMLElement>(`[data-cell="${row},${column}"]`);
    if (!next) break;
    if (next.matches("input, [tabindex]")) return next;
  }
  return undefined;
}
