import { type CSSProperties, type ReactNode } from "react";
import { plainTex } from "../../../core/formula/plain";
import { printPower } from "../../../core/measure/print";
import { METHODS } from "../../../core/problem/methods";
import type { Variable } from "../../../core/problem/model";
import type { QuantityId } from "../../../core/worksheet/catalogue";
import { entry, type Quantity } from "../../../core/worksheet/quantity";
import { type Block, type Display } from "../../../sheet/block";
import { type Aside, asidesOf } from "../../../sheet/output/asides";
import { formOf, matrixOn } from "../../../sheet/output/cells";
import { emsOfText } from "../../../sheet/output/columns";
import { endingMatrix, tallestIn } from "../../../sheet/output/symbols";
import { isTooLarge, type Sheet } from "../../../sheet/sheet";
import { SHEET } from "../../../text/page";
import { Say, type SayText, Tex, useSay } from "../elements/Say";
import { cell } from "./Cell";
import { FIGURE_SIZE, type LaidOutQuantity, layOut } from "./lay-out";
import { Lead } from "./Symbols";
import { Typeset } from "./Typeset";

export type PropsOfBlock<Kind extends Block["kind"]> = { sheet: Sheet; block: Extract<Block, { kind: Kind }> };

export function quantityIn(sheet: Sheet, id: QuantityId): Quantity {
  return sheet.solution.worksheet.quantity(id);
}

/** The observations that a row or a column stands for, by which pointing at one lights them up. */
export function observationsOf(sheet: Sheet, ...labels: Variable[]): string | undefined {
  const { slots, equations, observations, method } = sheet.solution.model;
  const named = ({ name }: Variable): string => {
    if (slots.get(name)?.kind === "observations") return name;
    const row = Number(name.slice(2)) - 1;
    return METHODS[method].hasObservationEquations && equations[row]?.name === name ? observations[row].name : "";
  };
  return labels.map(named).join(" ").trim() || undefined;
}

/** Up to here a matrix fits the measure of the text, in ems. */
const MEASURE = 34;
/** On a phone the blanks of this many columns share the screen's width, and more have to scroll. */
const SHARING_COLUMNS = { least: 3, most: 4 };

/** What the styles need to know to fit a matrix on a phone and on paper. */
export function fitting(
  name: string,
  { ems, columns, hasBlanks }: LaidOutQuantity,
): { className: string; style?: CSSProperties } {
  const shares = hasBlanks && columns.length >= SHARING_COLUMNS.least && columns.length <= SHARING_COLUMNS.most;
  return {
    className: [name, ems > MEASURE && "wide", hasBlanks && "asks", shares && "shares"].filter(Boolean).join(" "),
    style: columns.length > 1 ? ({ "--ems": Math.ceil(ems) } as CSSProperties) : undefined,
  };
}

/** Shown on a phone only, where a blank off the screen would be missed. */
export function ScrollSign({ laid: { hasBlanks, columns } }: { laid: LaidOutQuantity }): ReactNode {
  if (!hasBlanks || columns.length <= SHARING_COLUMNS.most) return null;
  return (
    <span className="scroll-sign label no-print" aria-hidden>
      <Say it={SHEET.scrolls} params={{ count: columns.length }} />
    </span>
  );
}

function Outline({ sheet, quantity }: { sheet: Sheet; quantity: Quantity }): ReactNode {
  const { id, rows, columns } = quantity;
  return (
    <span className="matrix outline" data-quantity={id}>
      <span>
        {rows.length} × {columns.length}
      </span>
      {sheet.mode === "solution" && (
        <button type="button" className="no-print" data-entry={`${id}:0,0`}>
          <Say it={SHEET.open} />
        </button>
      )}
    </span>
  );
}

export function cellsOf(
  sheet: Sheet,
  laid: LaidOutQuantity,
  row: number,
  say: SayText,
  asksZeros?: boolean,
): ReactNode {
  const { quantity, columns } = laid;
  return columns.map((column) => (
    <td key={column} data-observation={observationsOf(sheet, quantity.rows[row], quantity.columns[column])}>
      {cell(sheet, entry(quantity.id, row, column), say, laid.setting(row, column), asksZeros)}
    </td>
  ));
}

function asideView(sheet: Sheet, { printed, place }: Aside, say: SayText): ReactNode {
  return (
    <>
      <span className="figures equals">=</span>
      {place ? (
        cell(sheet, place, say, printed)
      ) : (
        <Typeset className="cell figures" tex={printed.tex} label={printed.text} />
      )}
    </>
  );
}

function anglesIn(asides: (Aside | undefined)[]): QuantityId | undefined {
  return asides.find(Boolean)?.place?.id;
}

function Numbers({ sheet, laid, asksZeros }: { sheet: Sheet; laid: LaidOutQuantity; asksZeros?: boolean }): ReactNode {
  const say = useSay();
  const { quantity, rows, shown } = laid;
  const { id } = quantity;
  const asides = asidesOf(sheet, id);
  const single = (column: number): ReactNode => cell(sheet, entry(id, 0, column), say, shown.rows[0][column]);
  if (formOf(quantity) !== "matrix")
    return (
      <span className="scalar" data-quantity={id}>
        {single(0)}
        {quantity.columns.length > 1 && (
          <>
            <span className="figures">×</span>
            {single(1)}
          </>
        )}
        {asides[0] && <span className="aside">{asideView(sheet, asides[0], say)}</span>}
      </span>
    );
  return (
    <div className="numbers">
      <ScrollSign laid={laid} />
      <div data-quantity={id}>
        {shown.power !== 0 && <Typeset className="figures factor" tex={printPower(shown.power).tex} />}
        <div className="matrix">
          <table aria-label={plainTex(quantity.symbol)}>
            <tbody>
              {rows.map((row) => (
                <tr key={row}>{cellsOf(sheet, laid, row, say, asksZeros)}</tr>
              ))}
            </tbody>
          </table>
        </div>
        {shown.unit && <Typeset className="figures" tex={shown.unit.tex} />}
      </div>
      {asides.length > 0 && (
        <div className="aside" data-quantity={anglesIn(asides)}>
          {rows.map((row) => (
            <div key={row}>{asides[row] && asideView(sheet, asides[row], say)}</div>
          ))}
        </div>
      )}
    </div>
  );
}

function Line({ sheet, item }: { sheet: Sheet; item: Display }): ReactNode {
  const quantity = quantityIn(sheet, item.id);
  const laid = isTooLarge(quantity) ? undefined : layOut(sheet, item.id, item);
  const leads = item.lead.map((part, index) => <Lead key={index} tex={part} />);
  const first = item.lead.findIndex((part) => endingMatrix(part) !== undefined);
  const numbers = laid ? (
    <Numbers sheet={sheet} laid={laid} asksZeros={item.asksZeros} />
  ) : (
    <div>
      <Outline sheet={sheet} quantity={quantity} />
    </div>
  );
  // A line breaks before the symbols, and only if it must between them and their numbers.
  return (
    <div {...(laid ? fitting("equation", laid) : { className: "equation" })} data-tallest={tallestIn(item.lead)}>
      {first < 0 ? leads : leads.slice(0, first)}
      {first < 0 ? (
        numbers
      ) : (
        <div className="across">
          {leads.slice(first)}
          {numbers}
        </div>
      )}
    </div>
  );
}

export function Equation({ sheet, block }: PropsOfBlock<"quantities">): ReactNode {
  return block.items.map((item) => <Line key={item.id} sheet={sheet} item={item} />);
}

export function Outlines({ sheet, ids }: { sheet: Sheet; ids: QuantityId[] }): ReactNode {
  return (
    <Equation
      sheet={sheet}
      block={{ kind: "quantities", items: ids.map((id) => ({ id, lead: [quantityIn(sheet, id).symbol] })) }}
    />
  );
}

/** The equals sign and the padding that an aside adds to its text, in ems. */
const ASIDE_MARGINS = 2.4;

/**
 * The angles beside a list are another quantity, so they have a holder of their own. Each is ordered after its line, and
 * laid into room that the line keeps for it.
 */
export function List({ sheet, block: { id, formulas } }: PropsOfBlock<"list">): ReactNode {
  const say = useSay();
  const quantity = quantityIn(sheet, id);
  if (isTooLarge(quantity)) return <Outlines sheet={sheet} ids={[id]} />;
  const { rows } = matrixOn(sheet, id, false);
  const asides = asidesOf(sheet, id);
  const placed = (row: number): CSSProperties | undefined => {
    const aside = asides[row];
    const room = aside?.place && `${(emsOfText(aside.printed.text) * FIGURE_SIZE + ASIDE_MARGINS).toFixed(1)}em`;
    return asides.length > 0 ? ({ order: row, "--aside": room } as CSSProperties) : undefined;
  };
  return (
    <div className={formulas ? "list with-formulas" : "list"}>
      <div data-quantity={id}>
        {quantity.rows.map((label, row) => (
          <div key={row} className="item" style={placed(row)} data-observation={observationsOf(sheet, label)}>
            <Tex tex={[quantity.entrySymbol(row, 0), formulas?.[row], "{}"].filter(Boolean).join(" = ")} isDisplay />
            {cell(sheet, entry(id, row), say, rows[row][0])}
            {asides[row] && !asides[row].place && <span className="aside">{asideView(sheet, asides[row], say)}</span>}
          </div>
        ))}
      </div>
      {anglesIn(asides) && (
        <div data-quantity={anglesIn(asides)}>
          {asides.map(
            (aside, row) =>
              aside && (
                <div key={row} className="aside" style={placed(row)}>
                  {asideView(sheet, aside, say)}
                </div>
              ),
          )}
        </div>
      )}
    </div>
  );
}
