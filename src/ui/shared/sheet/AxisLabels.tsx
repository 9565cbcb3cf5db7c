import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { isQuantityId } from "../../../core/worksheet/catalogue";
import type { Sheet } from "../../../sheet/sheet";
import { Tex } from "../elements/Say";

/** The entry of a matrix that has the focus. It keeps it while its explanation or its help is being used. */
function useFocusedEntry(): HTMLElement | undefined {
  const [focused, setFocused] = useState<HTMLElement>();
  useEffect(() => {
    const listening = new AbortController();
    const follow = (target: EventTarget | null): void => {
      if (!(target instanceof HTMLElement)) setFocused(undefined);
      else if (!target.closest(".dock")) setFocused(target.matches(".matrix [data-cell]") ? target : undefined);
    };
    addEventListener("focusin", ({ target }) => follow(target), listening);
    addEventListener("focusout", ({ relatedTarget }) => relatedTarget ?? follow(null), listening);
    return () => listening.abort();
  }, []);
  return focused;
}

/** Puts each label at its row or column. They lie over the page, so that nothing moves when they appear. */
function place(labels: HTMLElement, table: HTMLTableElement): void {
  const [origin, frame, shown] = [labels, table, table.closest(".body") ?? table].map((element) =>
    element.getBoundingClientRect(),
  );
  for (const [index, label] of [...labels.querySelectorAll<HTMLElement>(".of-row")].entries()) {
    const { top, height } = table.rows[index].getBoundingClientRect();
    label.style.top = `${top + height / 2 - origin.top}px`;
    label.style.left = `${Math.max(label.offsetWidth, Math.max(frame.left, shown.left) - 6) - origin.left}px`;
  }
  for (const [index, label] of [...labels.querySelectorAll<HTMLElement>(".of-column")].entries()) {
    const { left, width } = table.rows[0].cells[index].getBoundingClientRect();
    label.style.top = `${frame.top - origin.top}px`;
    label.style.left = `${left + width / 2 - origin.left}px`;
    label.hidden = left + width / 2 < shown.left || left + width / 2 > shown.right;
  }
}

/** What the rows and columns of the matrix in focus stand for. Screen readers have it in each entry's name. */
export function AxisLabels({ sheet: { solution } }: { sheet: Sheet }): ReactNode {
  const focused = useFocusedEntry();
  const labels = useRef<HTMLDivElement>(null);
  const [table, block] = [focused?.closest("table"), focused?.closest(".block")];
  useLayoutEffect(() => {
    const lay = (): void => void (labels.current && table?.isConnected && place(labels.current, table));
    const listening = new AbortController();
    table?.closest(".body")?.addEventListener("scroll", lay, listening);
    lay();
    return () => listening.abort();
  });
  const id = focused?.closest<HTMLElement>("[data-quantity]")?.dataset.quantity ?? "";
  if (!table?.isConnected || !block || !isQuantityId(id) || !solution.worksheet.has(id)) return null;
  const { rows, columns } = solution.worksheet.quantity(id);
  const [row, column] = focused?.dataset.cell?.split(",").map(Number) ?? [];
  // A slide may show a band of the matrix, so the rows and columns are those that the table has.
  const indexOf = (cell: Element, axis: number): number =>
    Number(cell.querySelector<HTMLElement>("[data-cell]")?.dataset.cell?.split(",")[axis]);
  const axis = (cells: Element[], side: 0 | 1): ReactNode =>
    cells.map((cell, position) => {
      const index = indexOf(cell, side);
      return (
        <span
          key={position}
          className={`${["of-row", "of-column"][side]}${index === [row, column][side] ? " is-current" : ""}`}
        >
          <Tex tex={[rows, columns][side][index]?.tex ?? ""} />
        </span>
      );
    });
  return createPortal(
    <div ref={labels} className="axis-labels no-print" aria-hidden>
      {axis([...table.rows], 0)}
      {columns.length > 1 && axis([...table.rows[0].cells], 1)}
    </div>,
    block,
  );
}
