import { type CSSProperties, type ReactNode } from "react";
import { plainTex } from "../../core/formula/plain";
import { range } from "../../core/lists";
import type { Variable } from "../../core/problem/model";
import { entry, type Quantity } from "../../core/worksheet/quantity";
import { formOf, printedRows } from "../../sheet/output/cells";
import { type Block, isTooLarge, type Shown } from "../../sheet/sheet";
import { SHEET } from "../../text/page";
import { Say, type SayText, Tex, useSay } from "../Say";
import { cell } from "./Cell";
import type { Scene } from "./scene";

export type Props<Kind extends Block["kind"]> = { scene: Scene; block: Extract<Block, { kind: Kind }> };

export function quantityIn(scene: Scene, id: string): Quantity {
  return scene.study.solution.worksheet.quantity(id);
}

/** The observations that a row or a column stands for, by which pointing at one lights them up. */
export function observationsOf({ study }: Scene, ...labels: Variable[]): string | undefined {
  const { slots, equations, observations, method } = study.solution.model;
  const named = ({ name }: Variable): string => {
    if (slots.get(name)?.kind === "observations") return name;
    const row = Number(name.slice(2)) - 1;
    return method === "parametric" && equations[row]?.name === name ? observations[row].name : "";
  };
  return labels.map(named).join(" ").trim() || undefined;
}

/** About how many ems a matrix is wide. */
export function emsOf(scene: Scene, quantity: Quantity): number {
  const rows = printedRows(scene.study.solution.worksheet, quantity.id, scene.notation);
  const widest = (column: number): number =>
    Math.max(...rows.map((row) => row[column].text.length), scene.mode === "practice" ? 13 : 0);
  return range(quantity.columns.length).reduce((total, column) => total + 0.56 * widest(column) + 1.1, 2);
}

/** By which paper and a phone shrink a matrix to fit. */
export function widthOf(scene: Scene, quantity: Quantity): CSSProperties | undefined {
  return quantity.columns.length < 4 ? undefined : ({ "--ems": emsOf(scene, quantity) } as CSSProperties);
}

function Outline({ scene, quantity }: { scene: Scene; quantity: Quantity }): ReactNode {
  const { id, rows, columns } = quantity;
  return (
    <span className="matrix outline" data-quantity={id}>
      <span>
        {rows.length} × {columns.length}
      </span>
      {scene.mode === "solution" && (
        <button type="button" className="no-print" data-entry={`${id}:0,0`}>
          <Say it={SHEET.open} />
        </button>
      )}
    </span>
  );
}

export function cellsOf(
  scene: Scene,
  quantity: Quantity,
  row: number,
  say: SayText,
  { asksZeros, columns }: Partial<Shown> = {},
): ReactNode {
  return (columns ?? range(quantity.columns.length)).map((column) => (
    <td key={column} data-observation={observationsOf(scene, quantity.rows[row], quantity.columns[column])}>
      {cell(scene, entry(quantity.id, row, column), say, asksZeros)}
    </td>
  ));
}

function Numbers({ scene, item }: { scene: Scene; item: Shown }): ReactNode {
  const { id, columns } = item;
  const say = useSay();
  const quantity = quantityIn(scene, id);
  if (isTooLarge(quantity)) return <Outline scene={scene} quantity={quantity} />;
  if (formOf(quantity) !== "matrix")
    return (
      <span className="scalar" data-quantity={id}>
        {cell(scene, entry(id), say)}
        {quantity.columns.length > 1 && <>×{cell(scene, entry(id, 0, 1), say)}</>}
      </span>
    );
  return (
    <div
      className={(columns ?? quantity.columns).length > 4 ? "matrix wide" : "matrix"}
      data-quantity={id}
      style={columns ? undefined : widthOf(scene, quantity)}
    >
      <table aria-label={plainTex(quantity.symbol)}>
        <tbody>
          {quantity.rows.map((_, row) => (
            <tr key={row}>{cellsOf(scene, quantity, row, say, item)}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Equation({ scene, block }: Props<"quantities">): ReactNode {
  return block.items.map((item) => (
    <div key={item.id} className="equation">
      {item.lead.map((part, index) => (
        <span key={index} className="lead">
          <Tex tex={`${part} = {}`} isDisplay />
        </span>
      ))}
      <Numbers scene={scene} item={item} />
    </div>
  ));
}

export function Outlines({ scene, ids }: { scene: Scene; ids: string[] }): ReactNode {
  return (
    <Equation
      scene={scene}
      block={{ kind: "quantities", items: ids.map((id) => ({ id, lead: [quantityIn(scene, id).symbol] })) }}
    />
  );
}

export function List({ scene, block: { id, formulas } }: Props<"list">): ReactNode {
  const say = useSay();
  const quantity = quantityIn(scene, id);
  if (isTooLarge(quantity)) return <Outlines scene={scene} ids={[id]} />;
  return (
    <div className={formulas ? "list with-formulas" : "list"} data-quantity={id}>
      {quantity.rows.map((label, row) => (
        <div key={row} data-observation={observationsOf(scene, label)}>
          <span className="lead">
            <Tex tex={[quantity.entrySymbol(row, 0), formulas?.[row], "{}"].filter(Boolean).join(" = ")} isDisplay />
          </span>
          {cell(scene, entry(id, row), say)}
        </div>
      ))}
    </div>
  );
}
