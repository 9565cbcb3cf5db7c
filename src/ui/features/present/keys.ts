import { useEffect, useEffectEvent } from "react";

/** What each key does, by the event's `key`; letters are in lower case. */
export type KeyActions = Partial<Record<string, (event: KeyboardEvent) => void>>;

const TEXT_FIELD = "textarea, input:not([type=range], [type=radio], [type=checkbox])";
const PANEL = ".dock, dialog";
/** These reach the slides even from a field. */
const FROM_ANYWHERE = ["PageDown", "PageUp", "Escape"];

function actionFor(actions: KeyActions, event: KeyboardEvent): KeyActions[string] {
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
  return actions[event.key] ?? actions[event.key.toLowerCase()];
}

/** Whether the element in focus needs this key for itself. */
function isTakenBy(target: Element, key: string): boolean {
  if (target.matches(target.closest("dialog") ? TEXT_FIELD : "input, textarea, select"))
    return !FROM_ANYWHERE.includes(key);
  return key === " " && target.matches("button, summary");
}

/**
 * Gives the keyboard to the slides.
 *
 * A point, a slider or a button keeps the focus after it was dragged or pressed, and would take the next key. So the
 * next key goes to the slides and takes the focus away. A control reached with Tab keeps its keys, and so does a text
 * field, until Enter gives them back.
 */
export function useSlideKeys(actions: KeyActions): void {
  const run = useEffectEvent((event: KeyboardEvent): boolean => {
    const action = actionFor(actions, event);
    if (action) event.preventDefault();
    action?.(event);
    return action !== undefined;
  });
  useEffect(() => {
    let wasControlUsed = false;
    const beforeControl = (event: KeyboardEvent): void => {
      const target = event.target as HTMLElement;
      if (event.key === "Tab") wasControlUsed = false;
      if (target.closest(PANEL)) return;
      if (event.key === "Enter" && target.matches("input, select, .handle")) target.blur();
      if (!wasControlUsed || target.matches(TEXT_FIELD) || !run(event)) return;
      event.stopPropagation();
      target.blur();
    };
    const afterControl = (event: KeyboardEvent): void => {
      if (!event.defaultPrevented && !isTakenBy(event.target as Element, event.key)) run(event);
    };
    const onClick = ({ target }: MouseEvent): void => {
      if ((target as Element).closest(".presentation > :not(.remote) button")) wasControlUsed = true;
    };
    const listening = new AbortController();
    const early = { capture: true, signal: listening.signal };
    addEventListener("pointerdown", () => (wasControlUsed = true), early);
    addEventListener("click", onClick, early);
    addEventListener("keydown", beforeControl, early);
    addEventListener("keydown", afterControl, listening);
    return () => listening.abort();
  }, []);
}
