import { useEffect } from "react";
import { travel } from "../../../state/history";

/** A text field outside the form, such as a blank, keeps the browser's own undo. */
const OWN_UNDO =
  "dialog *, :is(input:not([type=range], [type=radio], [type=checkbox]), textarea):not(.form *, .editor *, .choice *)";

/**
 * Ctrl+Z and Ctrl+Y step through a history wherever the focus is. Left to the browser, they would change the last field
 * typed in, whatever was done since. With `isPaused` they work only from within the form.
 */
export function useUndoKeys(history: string, isPaused: boolean): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const key = event.key.toLowerCase();
      if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
      const target = event.target as Element;
      if (target.matches(OWN_UNDO)) return;
      event.preventDefault();
      if (!isPaused || target.closest(".form")) travel(history, key === "y" || event.shiftKey ? "future" : "past");
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [history, isPaused]);
}
