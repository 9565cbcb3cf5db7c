import { type InputHTMLAttributes, type ReactNode, useId, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { Fault } from "../../../core/fault";
import { plainTex } from "../../../core/formula/plain";
import { PLAIN_NOTATION } from "../../../core/measure/print";
import type { Wording } from "../../../core/problem/exercise";
import { VALUE_LISTS, valueTexts } from "../../../sheet/exercise/values";
import { withText, wordingIn, writtenIn } from "../../../sheet/exercise/wording";
import { givensOf } from "../../../sheet/givens";
import { AUTHOR } from "../../../text/author";
import { useSay } from "../../shared/elements/Say";
import { FaultNote } from "../../shared/form/FaultNote";
import { VERBATIM } from "../../shared/form/ValueInput";
import { useAuthoring } from "./edit";

/** Puts a value's name in double braces where the cursor is. */
function InsertValue({ field, onInsert }: { field: string; onInsert(text: string): void }): ReactNode {
  const say = useSay();
  const { model } = useAuthoring();
  const [values, lists] = useMemo(() => {
    const givens = givensOf(model, PLAIN_NOTATION);
    return [[...valueTexts(model, PLAIN_NOTATION)], VALUE_LISTS.filter((list) => givens[list].length > 0)];
  }, [model]);
  return (
    <select
      className="insert"
      aria-label={say(AUTHOR.insertInto, { field })}
      value=""
      onChange={({ target }) => onInsert(`{{${target.value}}}`)}
    >
      <option value="" hidden>
        {say(AUTHOR.insert)}
      </option>
      <optgroup label={say(AUTHOR.singleValues)}>
        {values.map(([name, tex]) => (
          <option key={name} value={name}>
            {name} = {plainTex(tex)}
          </option>
        ))}
      </optgroup>
      <optgroup label={say(AUTHOR.lists)}>
        {lists.map((list) => (
          <option key={list}>{list}</option>
        ))}
      </optgroup>
    </select>
  );
}

interface WordingFieldProps {
  label: string;
  wording: Wording | undefined;
  /** A plain text has one line, and no values or formulas. */
  isPlain?: boolean;
  rows?: number;
  placeholder?: string;
  faults?: Fault[];
  onChange(wording: Wording | undefined): void;
}

/** One text in the language that is being written. While it is empty, it shows what that language's readers would get. */
export function WordingField({
  label,
  wording,
  isPlain,
  rows = 1,
  placeholder,
  faults = [],
  onChange,
}: WordingFieldProps): ReactNode {
  const { language, usualLanguage } = useAuthoring();
  const area = useRef<HTMLTextAreaElement>(null);
  const id = useId();
  const text = writtenIn(wording, language, usualLanguage);
  const onText = (typed: string): void => onChange(withText(wording, language, usualLanguage, typed));
  const insert = (inserted: string): void => {
    const { selectionStart: start = text.length, selectionEnd: end = start } = area.current ?? {};
    flushSync(() => onText(text.slice(0, start) + inserted + text.slice(end)));
    area.current?.focus();
    area.current?.setSelectionRange(start + inserted.length, start + inserted.length);
  };
  const shared = {
    id,
    lang: language,
    value: text,
    placeholder: wordingIn(wording, language) || placeholder,
    "aria-invalid": faults.length > 0,
    onChange: ({ target }: { target: { value: string } }) => onText(target.value),
  };
  return (
    <div className="wording">
      <label htmlFor={id}>{label}</label>
      {isPlain ? (
        <input {...shared} />
      ) : (
        <textarea {...shared} ref={area} rows={rows} style={{ minHeight: `${rows + 0.4}lh` }} />
      )}
      {!isPlain && <InsertValue field={label} onInsert={insert} />}
      {faults.map((fault, index) => {
        const faultyLanguage = fault.place.name === "SL" ? "sl" : "en";
        return (
          <FaultNote
            key={index}
            fault={fault}
            text={wordingIn(wording, faultyLanguage)}
            onText={(typed) => onChange(withText(wording, faultyLanguage, usualLanguage, typed))}
          />
        );
      })}
    </div>
  );
}

interface ParsedInputProps extends Omit<InputHTMLAttributes<HTMLInputElement>, "value" | "onChange"> {
  /** What is stored, written as text. */
  stored: string;
  /** Stores what can be read of the text, and returns how that will be written. */
  onText(text: string): string;
}

/** A field whose text is stored as a list or a number. It shows the text as typed for as long as that is what is stored. */
function ParsedInput({ stored, onText, ...rest }: ParsedInputProps): ReactNode {
  const [typed, setTyped] = useState<{ text: string; storedAs: string }>();
  return (
    <input
      {...VERBATIM}
      {...rest}
      value={typed?.storedAs === stored ? typed.text : stored}
      onChange={({ target }) => setTyped({ text: target.value, storedAs: onText(target.value) })}
      onBlur={() => setTyped(undefined)}
    />
  );
}

type InputProps = Omit<ParsedInputProps, "stored" | "onText">;

interface ListInputProps extends InputProps {
  items: (string | number)[];
  /** Values may hold spaces and decimal commas, so only a semicolon, or a comma with a space, separates them. */
  areValues?: boolean;
  onItems(items: string[]): void;
}

export function ListInput({ items, areValues, onItems, ...rest }: ListInputProps): ReactNode {
  const between = areValues ? "; " : ", ";
  const onText = (text: string): string => {
    const read = text
      .split(areValues ? /;|,\s/ : /[,;\s]/)
      .map((item) => item.trim())
      .filter(Boolean);
    onItems(read);
    return read.join(between);
  };
  return <ParsedInput {...rest} stored={items.join(between)} onText={onText} />;
}

/** A text that is no number of at least zero leaves the last one in place, and is replaced by it on leaving the field. */
export function NumberInput({
  number,
  onNumber,
  ...rest
}: InputProps & { number: number; onNumber(number: number): void }): ReactNode {
  const onText = (text: string): string => {
    if (!/^\s*\d{1,6}([.,]\d*)?\s*$/.test(text)) return String(number);
    const read = Number(text.replace(",", "."));
    onNumber(read);
    return String(read);
  };
  return <ParsedInput {...rest} inputMode="decimal" className="short" stored={String(number)} onText={onText} />;
}
