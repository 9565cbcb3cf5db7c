import type { ReactNode } from "react";
import { PRACTICE } from "../../../text/practice/practice";
import { Button } from "./Button";

/** Types at the caret, and leaves the caret after what was typed. */
export function insertText(input: HTMLInputElement | null, text: string, onChange: (text: string) => void): void {
  if (!input) return;
  input.setRangeText(text, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
  input.focus();
  onChange(input.value);
}

/** Buttons for characters that a phone's keyboard hides. The Tab key passes them by. */
export function CharacterKeys({ keys, onInsert }: { keys: string[]; onInsert(key: string): void }): ReactNode {
  return keys.map((key) => (
    <Button
      key={key}
      label={PRACTICE.insert}
      params={{ text: key }}
      icon={key}
      tabIndex={-1}
      onClick={() => onInsert(key)}
    />
  ));
}
