import { type CSSProperties, type ReactNode } from "react";
import { plainTex } from "../../../core/formula/plain";
import { range } from "../../../core/lists";
import type { Variable } from "../../../core/problem/model";
import type { QuantityId } from "../../../core/worksheet/catalogue";
import { entry, type Quantity } from "../../../core/worksheet/quantity";
import { formOf, printedRows } from "../../../sheet/output/cells";
import { type Block, type Display, isTooLarge, type Sheet } from "../../../sheet/sheet";
import { SHEET } from "../../../text/page";
import { Say, type SayText, Tex, useSay } from "../elements/Say";
import { cell } from "./Cell";

export type Props<Kind extends Block["kind"]> = { sheet: Sheet; block: Extract<Block, { kind: Kind }> };

export function quantityIn(sheet: Sheet, id: QuantityId): Quantity {
  return sheet.solution.worksheet.quantity(id);
}

/** The observations that a row or a column stands for, by which pointing at one lights them up. */
export function observationsOf(sheet: Sheet, ...labels: Variable[]): string | undefined {
  const { slots, equations, observations, method } = sheet.solution.model;
  const named = ({ name }: Variable): string => {
    if (slots.get(name)?.kind === "observations") return name;
    const row = Number(name.slice(2)) - 1;
    return method === "parametric" && equations[row]?.name === name ? observations[row].name : "";
  };
  return labels.map(named).join(" ").trim() || undefined;
}

/** About how many ems a matrix is wide. */
export function emsOf(sheet: Sheet, quantity: Quantity): number {
  const rows = printedRows(sheet.solution.worksheet, quantity.id, sheet.notation);
  const widest = (column: number): number =>
    Math.max(...rows.map((row) => row[column].text.length), sheet.mode === "practice" ? 13 : 0);
  return range(quantity.columns.length).reduce((total, column) => total + 0.56 * widest(column) + 1.1, 2);
}

/** By which paper and a phone shrink a matrix to fit. */
export function widthOf(sheet: Sheet, quantity: Quantity): CSSProperties | undefined {
  return quantity.columns.length < 4 ? undefined : ({ "--ems": emsOf(sheet, quantity) } as CSSProperties);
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
  quantity: Quantity,
  row: number,
  say: SayText,
  { asksZeros, columns }: Partial<Display> = {},
): ReactNode {
  return (columns ?? range(quantity.columns.length)).map((column) => (
    <td key={column} data-observation={observationsOf(sheet, quantity.rows[row], quantity.columns[column])}>
      {cell(sheet, entry(quantity.id, row, column), say, asksZeros)}
    </td>
  ));
}

function Numbers({ sheet, item }: { sheet: Sheet; item: Display }): ReactNode {
  const { id, columns } = item;
  const say = useSay();
  const quantity = quantityIn(sheet, id);
  if (isTooLarge(quantity)) return <Outline sheet={sheet} quantity={quantity} />;
  if (formOf(quantity) !== "matrix")
    return (
      <span className="scalar" data-quantity={id}>
        {cell(sheet, entry(id), say)}
        {quantity.columns.length > 1 && <>×{cell(sheet, entry(id, 0, 1), say)}</>}
      </span>
    );
  return (
    <div
      className={(columns ?? quantity.columns).length > 4 ? "matrix wide" : "matrix"}
      data-quantity={id}
      style={columns ? undefined : widthOf(sheet, quantity)}
    >
      <table aria-label={plainTex(quantity.symbol)}>
        <tbody>
          {quantity.rows.map((_, row) => (
            <tr key={row}>{cellsOf(sheet, quantity, row, say, item)}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Equation({ sheet, block }: Props<"quantities">): ReactNode {
  return block.items.map((item) => (
    <div key={item.id} className="equation">
      {item.lead.map((part, index) => (
        <span key={index} className="lead">
          <Tex tex={`${part} = {}`} isDisplay />
        </span>
      ))}
      <Numbers sheet={sheet} item={item} />
    </div>
  ));
}

export function Outlines({ sheet, ids }: { sheet: Sheet; ids: QuantityId[] }): ReactNode {
  return (
    <Equation
      sheet={sheet}
      block={{ kind: "quantities", items: ids.map((id) => ({ id, lead: [quantityIn(sheet, id).symbol] })) }}
    />
  );
}

export function List({ sheet, block: { id, formulas } }: Props<"list">): ReactNode {
  const say = useSay();
  const quantity = quantityIn(sheet, id);
  if (isTooLarge(quantity)) return <Outlines sheet={sheet} ids={[id]} />;
  return (
    <div className={formulas ? "list with-formulas" : "list"} data-quantity={id}>
      {quantity.rows.map((label, row) => (
        <div key={row} data-observation={observationsOf(sheet, label)}>
          <span className="lead">
            <Tex tex={[quantity.entrySymbol(row, 0), formulas?.[row], "{}"].filter(Boolean).join(" = ")} isDisplay />
          </span>
          {cell(sheet, entry(id, row), say)}
        </div>
      ))}
    </div>
  );
}
