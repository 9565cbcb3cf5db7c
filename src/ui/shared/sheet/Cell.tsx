import { memo, type ReactNode, use } from "react";
import { plainTex } from "../../../core/formula/plain";
import { isAngle } from "../../../core/measure/dimension";
import type { Notation, Printed } from "../../../core/measure/print";
import { digitsOf } from "../../../core/worksheet/digits";
import { shownUnit, suffixOf } from "../../../core/worksheet/print-digits";
import { type Entry, entryKey, type Quantity } from "../../../core/worksheet/quantity";
import { isBlank } from "../../../sheet/blanks";
import { formOf } from "../../../sheet/output/cells";
import type { Sheet } from "../../../sheet/sheet";
import { SHEET } from "../../../text/page";
import type { SayText } from "../elements/Say";
import { type BlankProps, PracticePartsContext } from "./contexts";
import { figures } from "./Figures";
import { useGlow } from "./glow";
import { typeset } from "./Typeset";

/** An entry's name as a screen reader says it: the quantity, then its row and column. */
export function entryName(quantity: Quantity, { row, column }: Entry, say: SayText): string {
  const symbol = plainTex(quantity.symbol);
  const form = formOf(quantity);
  if (form !== "matrix")
    return form === "scalar" ? symbol : say(column === 0 ? SHEET.rowCount : SHEET.columnCount, { symbol });
  const params = { symbol, row: plainTex(quantity.rows[row].tex), column: plainTex(quantity.columns[column].tex) };
  return say(quantity.columns.length === 1 ? SHEET.vectorEntry : SHEET.entry, params);
}

/** How a solved entry stands in its matrix. */
export interface CellLayout extends Printed {
  /** In ems, to line its column up. */
  indent?: number;
  /** What was taken out of the matrix, which the entry's name has to say. */
  factor?: string;
}

interface SolvedProps extends Omit<CellLayout, "factor" | "text"> {
  cell: string;
  name: string;
  value: number;
  label: string;
  /** Absent where the entry cannot be selected. */
  tabIndex?: number;
}

/** A solved entry, typeset by KaTeX. It glows for a moment when it changes. */
const Solved = memo(function Solved({ cell, name, value, tex, indent, label, tabIndex }: SolvedProps): ReactNode {
  return (
    <span
      ref={useGlow(tex)}
      className={tex === "0" ? "cell figures zero" : "cell figures"}
      style={indent ? { textIndent: `${indent.toFixed(3)}em` } : undefined}
      role={tabIndex === undefined ? "img" : "button"}
      tabIndex={tabIndex}
      aria-label={label}
      data-cell={cell}
      data-entry={name}
      data-value={Number.isFinite(value) ? value : undefined}
      dangerouslySetInnerHTML={{ __html: typeset(tex) }}
    />
  );
});

interface GapProps extends Omit<BlankProps, "label"> {
  angles?: Notation["angles"];
  /** A line to write on has the marks for degrees, minutes and seconds spread along it. */
  isLine?: boolean;
  children: ReactNode;
}

/** The space for an answer, with the unit that it is written in. */
export function Gap({ sheet, place, angles = sheet.notation.angles, isLine, children }: GapProps): ReactNode {
  const { worksheet } = sheet.solution;
  const digits = digitsOf(worksheet, place);
  const quantity = worksheet.quantity(place.id);
  const isDegrees = digits.isSexagesimal && angles === "degrees";
  const { symbol, dimension } = suffixOf(quantity, shownUnit(digits, { ...sheet.notation, angles }));
  // The handouts write no unit after radians, but a student must see which one the blank takes.
  const unit = isDegrees ? "° ′ ″" : symbol || (isAngle(dimension) ? "rad" : "");
  return (
    <span className={`gap ${quantity.role}${isDegrees ? " degrees" : ""}`}>
      {children}
      {unit && !(isDegrees && isLine) && (
        <span className={isDegrees ? "figures unit no-print" : "figures unit"}>{figures(unit)}</span>
      )}
    </span>
  );
}

function Asked(props: BlankProps): ReactNode {
  const Blank = use(PracticePartsContext)?.Blank;
  return Blank ? (
    <Blank {...props} />
  ) : (
    <Gap {...props} isLine>
      <span className="rule" />
    </Gap>
  );
}

/** A plain function and not a component: a matrix has hundreds, and only those that changed should cost anything. */
export function cell(sheet: Sheet, place: Entry, say: SayText, setting: CellLayout, asksZeros?: boolean): ReactNode {
  const { worksheet } = sheet.solution;
  const label = entryName(worksheet.quantity(place.id), place, say);
  if (sheet.mode === "practice" && isBlank(worksheet, place, asksZeros))
    return <Asked sheet={sheet} place={place} label={label} />;
  const { text, tex, indent, factor } = setting;
  const tabIndex = sheet.mode === "practice" ? undefined : place.row + place.column === 0 ? 0 : -1;
  return (
    <Solved
      cell={`${place.row},${place.column}`}
      name={entryKey(place)}
      value={worksheet.value(place)}
      tex={tex}
      indent={indent}
      label={`${label}: ${text}${factor ? ` ${factor}` : ""}`}
      tabIndex={tabIndex}
    />
  );
}
