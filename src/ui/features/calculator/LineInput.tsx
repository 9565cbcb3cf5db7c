import { type ClipboardEvent, type KeyboardEvent, type ReactNode, type RefObject, useState } from "react";
import { CALCULATOR } from "../../../text/practice/calculator";
import { Button } from "../../shared/elements/Button";
import { CharacterKeys, insertText } from "../../shared/elements/CharacterKeys";
import { useSay } from "../../shared/elements/Say";
import { VERBATIM } from "../../shared/form/ValueInput";

/** Greek letters are not among these, but in the list of names. */
const KEYS = [..."=+-*/\\^'°\"()[];:,._π"];

interface LineInputProps {
  ref: RefObject<HTMLInputElement | null>;
  text: string;
  /** The lines so far, which the arrow keys bring back, as in MATLAB. */
  history: string[];
  onChange(text: string): void;
  onEnter(script: string): void;
}

export function LineInput({ ref, text, history, onChange, onEnter }: LineInputProps): ReactNode {
  const say = useSay();
  // How many lines back the arrow keys have gone, and what had been typed before.
  const [recalled, setRecalled] = useState({ back: 0, typed: "" });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    const from = recalled.back > 0 && history.at(-recalled.back) === text ? recalled : { back: 0, typed: text };
    const back = Math.max(0, Math.min(history.length, from.back + (event.key === "ArrowUp" ? 1 : -1)));
    setRecalled({ ...from, back });
    onChange(back === 0 ? from.typed : history[history.length - back]);
  };
  // An input would join the lines of a script into one.
  const onPaste = (event: ClipboardEvent<HTMLInputElement>): void => {
    const pasted = event.clipboardData.getData("text");
    if (!/[\r\n]/.test(pasted.trim())) return;
    event.preventDefault();
    const { selectionStart, selectionEnd } = event.currentTarget;
    onEnter(text.slice(0, selectionStart ?? 0) + pasted + text.slice(selectionEnd ?? 0));
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onEnter(text);
      }}
    >
      <div className="calculator-input">
        <input
          {...VERBATIM}
          ref={ref}
          data-calculator
          enterKeyHint="go"
          aria-label={say(CALCULATOR.line)}
          placeholder={history.length === 0 ? "sqrt(3^2 + 4^2)" : undefined}
          value={text}
          onChange={({ target }) => onChange(target.value)}
          onKeyDown={onKeyDown}
          onPaste={onPaste}
        />
        <Button type="submit" label={CALCULATOR.compute} className="primary" />
      </div>
      <div className="calculator-keys">
        <CharacterKeys keys={KEYS} onInsert={(key) => insertText(ref.current, key, onChange)} />
      </div>
    </form>
  );
}
