import type { KeyboardEvent } from "react";
import { flushSync } from "react-dom";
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

/** Whether a verdict asks the student to change the entry. */
export function needsCorrecting(kind: string | undefined): boolean {
  return kind === "wrong" || kind === "imprecise" || kind === "unreadable";
}

/**
 * Marks what was typed and draws the result at once. Returns whether the entry has just been refused. Enter then keeps
 * the focus in it, because going on could scroll the verdict off the screen. A second Enter goes on.
 */
export function markAndCheckRefused(input: HTMLInputElement, commit: () => void): boolean {
  const wasMarked = input.dataset.verdict !== undefined;
  flushSync(commit);
  return !wasMarked && needsCorrecting(input.dataset.verdict);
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
      (other) => !other.closest("details:not([open])") && other.offsetParent !== null,
    );
    return all[all.indexOf(input) + (shiftKey ? -1 : 1)];
  }
  const isInside =
    key === "ArrowLeft"
      ? input.selectionStart !== 0
      : key === "ArrowRight" && input.selectionEnd !== input.value.length;
  return isInside || shiftKey ? undefined : neighbourOf(input, key);
}
