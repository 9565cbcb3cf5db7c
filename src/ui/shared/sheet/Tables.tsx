import type { CSSProperties, ReactNode } from "react";
import { plainTex } from "../../../core/formula/plain";
import { entry, type Quantity } from "../../../core/worksheet/quantity";
import { columnHeads } from "../../../sheet/output/cells";
import { isTooLarge } from "../../../sheet/sheet";
import { SHEET } from "../../../text/page";
import { Say, Tex, useSay } from "../elements/Say";
import { cell } from "./Cell";
import { cellsOf, observationsOf, Outlines, type Props, quantityIn, widthOf } from "./Quantities";

function Heads({ quantity, hasCorner }: { quantity: Quantity; hasCorner: boolean }): ReactNode {
  return (
    <thead>
      <tr>
        {hasCorner && <td />}
        {columnHeads(quantity).map((tex, column) => (
          <th key={column} scope="col" aria-label={plainTex(tex)}>
            <Tex tex={tex} />
          </th>
        ))}
      </tr>
    </thead>
  );
}

function RowHead({ tex, children }: { tex: string; children?: ReactNode }): ReactNode {
  return (
    <th scope="row" aria-label={children ? undefined : plainTex(tex)}>
      <Tex tex={tex} />
      {children}
    </th>
  );
}

/** Each quantity is a table of its own, so that one element holds it; together they read as one. */
export function Table({ sheet, block: { ids, flagged } }: Props<"table">): ReactNode {
  const say = useSay();
  if (isTooLarge(quantityIn(sheet, ids[0]))) return <Outlines sheet={sheet} ids={ids} />;
  const isFlagged = (row: number): boolean => sheet.mode === "solution" && flagged?.includes(row) === true;
  return (
    <div className="tables">
      {ids.map((id, index) => {
        const quantity = quantityIn(sheet, id);
        return (
          <table key={id} className="ruled" data-quantity={id}>
            <Heads quantity={quantity} hasCorner={index === 0} />
            <tbody>
              {quantity.rows.map(({ tex }, row) => (
                <tr key={row} className={isFlagged(row) ? "flagged" : undefined}>
                  {index === 0 && (
                    <RowHead tex={tex}>
                      {isFlagged(row) && (
                        <b className="flag" role="img" aria-label={say(SHEET.flagged)}>
                          !
                        </b>
                      )}
                    </RowHead>
                  )}
                  {cellsOf(sheet, quantity, row, say)}
                </tr>
              ))}
            </tbody>
          </table>
        );
      })}
    </div>
  );
}

export function Correlations({ sheet, block: { id, pairs } }: Props<"correlations">): ReactNode {
  const say = useSay();
  const quantity = quantityIn(sheet, id);
  const { worksheet } = sheet.solution;
  if (isTooLarge(quantity)) return <Outlines sheet={sheet} ids={[id]} />;
  const kindOf = (row: number, column: number): string | undefined =>
    row === column ? "self" : pairs.some((pair) => pair.includes(row) && pair.includes(column)) ? "pair" : undefined;
  const shade = (row: number, column: number): CSSProperties =>
    ({
      "--shade":
        sheet.mode === "solution" ? Math.round(Math.abs(worksheet.value(entry(id, row, column)) || 0) * 20) / 20 : 0,
    }) as CSSProperties;
  return (
    <table className="ruled correlations" data-quantity={id} style={widthOf(sheet, quantity)}>
      <Heads quantity={quantity} hasCorner />
      <tbody>
        {quantity.rows.map((label, row) => (
          <tr key={row}>
            <RowHead tex={label.tex} />
            {quantity.columns.map((other, column) => (
              <td
                key={column}
                className={kindOf(row, column)}
                style={shade(row, column)}
                data-observation={observationsOf(sheet, label, other)}
              >
                {cell(sheet, entry(id, row, column), say)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Grid({ block: { head, rows } }: Props<"grid">): ReactNode {
  const say = useSay();
  return (
    <table className="ruled grid">
      <thead>
        <tr>
          {head.map((said, column) => (
            <th key={column} scope="col" aria-label={say(said)}>
              <Say it={said} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((content, column) =>
              "message" in content ? (
                <th key={column} scope="row" aria-label={say(content)}>
                  <Say it={content} />
                </th>
              ) : (
                <td key={column}>{content.text}</td>
              ),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
