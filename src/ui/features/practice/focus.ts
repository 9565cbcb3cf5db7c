import type { KeyboardEvent } from "react";
import { type Entry, entryKey } from "../../../core/worksheet/quantity";
import { neighbourOf } from "../../shared/sheet/grid-keys";
import type { Exercise } from "./state";

function onSheet({ id, row, column }: Entry): HTMLInputElement | null {
  return document.querySelector(`[data-quantity="${id}"] input[data-cell="${row},${column}"]`);
}

/** A blank's input: the one in focus, where the homework check shows it a second time. */
export function blankInput(place: Entry): HTMLInputElement | null {
  const focused = document.activeElement;
  return focused instanceof HTMLInputElement && focused.dataset.homework === entryKey(place) ? focused : onSheet(place);
}

/** Puts the focus in a blank on the sheet, opening its step's folds if it is in one. */
export function goTo({ steps }: Exercise, place: Entry): void {
  const step = steps.find(({ blanks }) => blanks.some(({ id }) => id === place.id));
  const selector = `details:has(> [data-step="${step?.number}"]), [data-step="${step?.number}"] details`;
  if (!onSheet(place)?.offsetParent)
    for (const fold of document.querySelectorAll<HTMLDetailsElement>(selector)) fold.open = true;
  const input = onSheet(place);
  // A fold draws its content only once it is open.
  if (input) input.focus();
  else requestAnimationFrame(() => setTimeout(() => onSheet(place)?.focus()));
}

/** Where a key leads from a blank. Left and right move the caret first, and leave the cell only from its ends. */
export function destination({
  key,
  shiftKey,
  currentTarget: input,
}: KeyboardEvent<HTMLInputElement>): HTMLElement | undefined {
  if (key === "Enter") {
    const fellows = input.dataset.homework ? "input[data-homework]" : "input[data-cell], input[data-formula]";
    const all = [...document.querySelectorAll<HTMLElement>(fellows)].filter(
      (other) => !other.closest("details:not([open])"),
    );
    return all[all.indexOf(input) + (shiftKey ? -1 : 1)];
  }
  const isInside =
    key === "ArrowLeft"
      ? input.selectionStart !== 0
      : key === "ArrowRight" && input.selectionEnd !== input.value.length;
  return isInside || shiftKey ? undefined : neighbourOf(input, key);
}
