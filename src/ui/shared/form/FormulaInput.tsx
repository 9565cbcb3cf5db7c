import { type InputHTMLAttributes, type ReactNode, useMemo } from "react";
import { previewOf } from "../../../core/formula/preview";
import type { Vocabulary } from "../../../core/formula/vocabulary";
import { Tex } from "../elements/Say";
import { FaultNote } from "./FaultNote";
import { VERBATIM } from "./ValueInput";

interface FormulaInputProps extends InputHTMLAttributes<HTMLInputElement> {
  text: string;
  vocabulary: Vocabulary;
  label: string;
  /** Says under the field why the text cannot be read, with a button for each way of reading it. */
  showsFault?: boolean;
  onText(text: string): void;
}

/** A field for a formula or an equation, with its reading typeset beside it. */
export function FormulaInput({ text, vocabulary, label, showsFault, onText, ...rest }: FormulaInputProps): ReactNode {
  const { tex, fault } = useMemo(() => previewOf(text, vocabulary), [text, vocabulary]);
  return (
    <div className="formula-input">
      <input
        {...VERBATIM}
        className="code"
        style={{ minWidth: `min(100%, ${text.length + 3}ch)` }}
        aria-label={label}
        value={text}
        onChange={({ target }) => onText(target.value)}
        {...rest}
      />
      {tex && (
        <div className="preview">
          <Tex tex={tex} />
        </div>
      )}
      {showsFault && fault && <FaultNote fault={fault} text={text} onText={onText} />}
    </div>
  );
}
