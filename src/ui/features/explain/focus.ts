import type { DOMAttributes } from "react";
import { create } from "zustand";
import type { QuantityId } from "../../../core/worksheet/catalogue";
import { type Entry, entry } from "../../../core/worksheet/quantity";
import { neighbourOf } from "../../shared/sheet/grid-keys";

/** The entries followed back so far; the last is the one explained. */
export const useTrail = create<{ trail: Entry[] }>(() => ({ trail: [] }));

export function entryNamed(key: string): Entry {
  const [id, row, column] = key.split(/[:,]/);
  return entry(id as QuantityId, Number(row), Number(column));
}

function explainAt(target: EventTarget): boolean {
  const key = (target as Element).closest<HTMLElement>("[role=button][data-entry], button[data-entry]")?.dataset.entry;
  if (key) useTrail.setState({ trail: [entryNamed(key)] });
  return key !== undefined;
}

let lit: Element[] = [];
let litName: string | undefined;

/** Lights up an observation's rows, columns and lines. It bypasses React, so that pointing re-renders nothing. */
function light(target: EventTarget | null): void {
  const names =
    (target as Element | null)?.closest?.("[data-observation]")?.getAttribute("data-observation") ?? undefined;
  const name = names?.split(" ")[0];
  if (name === litName) return;
  for (const element of lit) element.removeAttribute("data-lit");
  lit = name ? [...document.querySelectorAll(`[data-observation~="${CSS.escape(name)}"]`)] : [];
  for (const element of lit) element.setAttribute("data-lit", "");
  litName = name;
}

/** For the element around a sheet and its form: selecting an entry explains it, and pointing lights an observation. */
export const POINTING: DOMAttributes<HTMLElement> = {
  onClick: ({ target }) => void explainAt(target),
  onPointerOver: ({ target }) => light(target),
  onPointerLeave: () => light(null),
  onFocus: ({ target }) => light(target.matches("[data-field]") ? target : null),
  onKeyDown: (event) => {
    const target = event.target as HTMLElement;
    if (!target.matches(".cell")) return;
    const next = neighbourOf(target, event.key);
    next?.focus();
    if (!next && !((event.key === "Enter" || event.key === " ") && explainAt(target))) return;
    event.preventDefault();
    event.stopPropagation();
  },
};
