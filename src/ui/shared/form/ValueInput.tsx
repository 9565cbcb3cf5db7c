import { type InputHTMLAttributes, type ReactNode, useEffect, useId, useLayoutEffect } from "react";
import { create } from "zustand";
import { attempt } from "../../../core/fault";
import { isAngle } from "../../../core/measure/dimension";
import { type Notation, printGiven, printShort, withUnit } from "../../../core/measure/print";
import { baseUnit, NO_UNIT, type Unit, unitNamed } from "../../../core/measure/units";
import { readMeasured } from "../../../core/reading/measured";
import { readValue } from "../../../core/reading/read";
import { stepped } from "../../../core/reading/step";
import { useNotation } from "../../../state/settings";
import type { Phrase } from "../../../text/message";

/** Keeps phones and browsers from "correcting" numbers and formulas. */
export const VERBATIM = {
  type: "text",
  autoComplete: "off",
  autoCapitalize: "off",
  autoCorrect: "off",
  spellCheck: false,
} as const;

export interface Slidable {
  label: string;
  /** The same with its symbol typeset. */
  caption?: Phrase;
  text: string;
  unit: Unit;
  /** The open range, in metres and radians, that stepping stays within. */
  range?: readonly [low: number, high: number];
  /** `isTyped` is true for one typed character, and false for a paste or a step by an arrow key or the slider. */
  onText(text: string, isTyped?: boolean): void;
}

/** The field that the slider moves: the one last in focus, as it is now. */
export const useSlidable = create<{ id?: string; slidable?: Slidable }>(() => ({}));

/** A field's text after as many of the steps as keep it in its range, and how many those are. */
export function steppedWithin(
  { text, unit, range: [low, high] = [-Infinity, Infinity] }: Slidable,
  steps: number,
  notation: Notation,
): { text: string; taken: number } {
  for (let taken = steps; taken !== 0; taken -= Math.sign(steps)) {
    const moved = stepped(text, unit, taken, notation);
    const read = attempt(() => readValue(moved, unit).value);
    if (read.ok && (steps < 0 ? read.value > low : read.value < high)) return { text: moved, taken };
  }
  return { text, taken: 0 };
}

/** A value with its σ, or a σ that is a share of the value `of`, as they were read. */
function measuredReading(text: string, field: Unit, notation: Notation, of?: string): string | undefined {
  const read = attempt(() => readMeasured(of === undefined ? text : `${of} ± ${text}`, field));
  const { value, sigma } = read.ok ? read.value : {};
  if (!value || !sigma || (of !== undefined && !sigma.rule)) return undefined;
  const spread = withUnit(printShort(sigma.value / sigma.unit.factor, 4, notation), sigma.unit).text;
  return of === undefined
    ? `${printGiven(value.value, value.unit, notation, value.decimals).text} ± ${spread}`
    : spread;
}

/** How a text was read, where that is not plain from the text itself. For a σ, `of` is its value's text. */
export function readingOf(text: string, field: Unit, notation: Notation, of?: string): string | undefined {
  const measured = measuredReading(text, of === undefined ? field : NO_UNIT, notation, of);
  if (measured) return measured;
  const reading = attempt(() => readValue(text, field));
  if (!reading.ok) return undefined;
  const { value, unit, isPlain, complete } = reading.value;
  const isTurn = isAngle(unit.dimension);
  const readingUnit = field.symbol ? field : isTurn ? unitNamed("°") : unit.symbol ? unit : baseUnit(undefined);
  const printed = printGiven(value, readingUnit, notation).text;
  const squeezed = (written: string): string =>
    written
      .replace(/\s|(?<=[.,]\d*)0+(?!\d)/g, "")
      .replace(/[.,](?!\d)/, "")
      .replace(",", ".")
      .replace("−", "-")
      .replace("^2", "²")
      .replace("'", "′")
      .replace('"', "″");
  const isObvious = field.symbol
    ? isPlain && !(isTurn && notation.angles === "gon" && !/gon|cc/.test(field.symbol))
    : squeezed(complete) === squeezed(printed) || (isTurn && /^[-−]?[\d.,]+\s*\D+$|°/.test(text));
  // To a reader who writes decimal points, 1,250 may have meant more than a thousand.
  const mayBeGrouped = notation.decimalMark === "." && /^\W?[1-9]\d{0,2},\d{3}$/.test(text.trim());
  return isObvious && !mayBeGrouped ? undefined : printed;
}

function isKeystroke(event: Event): boolean {
  return event instanceof InputEvent && (event.data?.length === 1 || event.inputType === "deleteContentBackward");
}

/** A field for a value. The up and down arrows step its last digit, by ten with Shift. */
export function ValueInput({
  text,
  unit,
  range,
  label,
  caption,
  onText,
  ...rest
}: Slidable & InputHTMLAttributes<HTMLInputElement>): ReactNode {
  const notation = useNotation();
  const id = useId();
  const slidable = { label, caption, text, unit, range, onText };
  // The text, the unit and the row can all change after the field has lost the focus.
  useLayoutEffect(() => {
    if (useSlidable.getState().id === id) useSlidable.setState({ slidable });
  });
  useEffect(
    () => () => {
      if (useSlidable.getState().id === id) useSlidable.setState({}, true);
    },
    [id],
  );
  return (
    <input
      {...VERBATIM}
      value={text}
      aria-label={label}
      onChange={({ target, nativeEvent }) => onText(target.value, isKeystroke(nativeEvent))}
      onFocus={() => useSlidable.setState({ id, slidable })}
      onKeyDown={(event) => {
        if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
        event.preventDefault();
        onText(steppedWithin(slidable, (event.key === "ArrowUp" ? 1 : -1) * (event.shiftKey ? 10 : 1), notation).text);
      }}
      {...rest}
    />
  );
}
