import { type CSSProperties, type ReactNode, use } from "react";
import { plainTex } from "../../../core/formula/plain";
import { range } from "../../../core/lists";
import { entry } from "../../../core/worksheet/quantity";
import { columnHeads, takenOut } from "../../../sheet/output/cells";
import { emsOfText, linedUp } from "../../../sheet/output/columns";
import { isTooLarge } from "../../../sheet/sheet";
import { type Phrase, render } from "../../../text/message";
import { SHEET } from "../../../text/page";
import { LanguageContext, Say, useSay } from "../elements/Say";
import { cell } from "./Cell";
import { type LaidOutQuantity, layOut, tableEms } from "./lay-out";
import { cellsOf, fitting, observationsOf, Outlines, type PropsOfBlock, quantityIn, ScrollSign } from "./Quantities";
import { Typeset } from "./Typeset";

/** A heading is set once for the eye and spelt out for screen readers, which takes half the elements of a formula. */
function heading(tex: string): ReactNode {
  return <Typeset tex={tex} label={plainTex(tex)} />;
}

function Heads({
  laid: { quantity, columns, shown },
  hasCorner,
}: {
  laid: LaidOutQuantity;
  hasCorner: boolean;
}): ReactNode {
  const heads = columnHeads(quantity);
  const factor = takenOut(shown);
  return (
    <thead>
      <tr>
        {hasCorner && (
          <td className="figures">
            <Typeset tex={factor.tex} label={factor.text} />
          </td>
        )}
        {columns.map((column) => (
          <th key={column} scope="col" aria-label={plainTex(heads[column])}>
            {heading(heads[column])}
          </th>
        ))}
      </tr>
    </thead>
  );
}

function RowHead({ tex, children }: { tex: string; children?: ReactNode }): ReactNode {
  return (
    <th scope="row" aria-label={children ? undefined : plainTex(tex)}>
      {heading(tex)}
      {children}
    </th>
  );
}

/** Each quantity is a table of its own, so that one element holds it; together they read as one. */
export function Table({ sheet, block: { ids, flagged, band } }: PropsOfBlock<"table">): ReactNode {
  const say = useSay();
  if (isTooLarge(quantityIn(sheet, ids[0]))) return <Outlines sheet={sheet} ids={ids} />;
  const isFlagged = (row: number): boolean => sheet.mode === "solution" && flagged?.includes(row) === true;
  const columns = ids.flatMap((id) => range(quantityIn(sheet, id).columns.length));
  // A common factor stands in the corner, where it would seem to hold for the neighbours too.
  const parts = ids.map((id) => layOut(sheet, id, band, ids.length === 1));
  return (
    <div className="tables" style={{ "--ems": Math.ceil(tableEms(parts)) } as CSSProperties}>
      {parts.map((laid, index) => {
        const { id } = laid.quantity;
        return (
          <table key={id} {...fitting("ruled", { ...laid, columns })} data-quantity={id}>
            <Heads laid={laid} hasCorner={index === 0} />
            <tbody>
              {laid.rows.map((row) => (
                <tr key={row} className={isFlagged(row) ? "flagged" : undefined}>
                  {index === 0 && (
                    <RowHead tex={laid.quantity.rows[row].tex}>
                      {isFlagged(row) && (
                        <b className="flag" role="img" aria-label={say(SHEET.flagged)}>
                          !
                        </b>
                      )}
                    </RowHead>
                  )}
                  {cellsOf(sheet, laid, row, say)}
                </tr>
              ))}
            </tbody>
          </table>
        );
      })}
    </div>
  );
}

/** About how many ems the column of headings is wide. */
const HEADS = 2;

export function Correlations({ sheet, block: { id, pairs, band } }: PropsOfBlock<"correlations">): ReactNode {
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
  const laid = layOut(sheet, id, band);
  return (
    <>
      <ScrollSign laid={laid} />
      <table {...fitting("ruled correlations", { ...laid, ems: laid.ems + HEADS })} data-quantity={id}>
        <Heads laid={laid} hasCorner />
        <tbody>
          {laid.rows.map((row) => (
            <tr key={row}>
              <RowHead tex={quantity.rows[row].tex} />
              {laid.columns.map((column) => (
                <td
                  key={column}
                  className={kindOf(row, column)}
                  style={shade(row, column)}
                  data-observation={observationsOf(sheet, quantity.rows[row], quantity.columns[column])}
                >
                  {cell(sheet, entry(id, row, column), say, laid.setting(row, column))}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

/** A heading that is only a formula has no text of its own, so it is spelt out for screen readers. */
function GridHead({ scope, said }: { scope: "col" | "row"; said: Phrase }): ReactNode {
  const label = useSay()(said);
  const isFormula = render(said, use(LanguageContext)).every((run) => "tex" in run);
  return (
    <th scope={scope} aria-label={label}>
      {isFormula ? (
        <span role="img" aria-label={label}>
          <Say it={said} />
        </span>
      ) : (
        <Say it={said} />
      )}
    </th>
  );
}

const NO_NUMBER = { text: "", tex: "" };

export function Grid({ block: { head, rows, wrapsAfter } }: PropsOfBlock<"grid">): ReactNode {
  const numbers = rows.map((cells) => cells.map((content) => ("message" in content ? NO_NUMBER : content)));
  const { indents, widths } = linedUp(rows.length > 0 ? numbers : [[]], emsOfText);
  // Every entry is as wide as its column's numbers, so they stay lined up when centred under a long heading.
  const placed = (row: number, column: number): CSSProperties => ({
    width: `${widths[column].toFixed(3)}em`,
    textIndent: `${indents[row][column].toFixed(3)}em`,
  });
  return (
    <table
      className={wrapsAfter ? "ruled grid wraps" : "ruled grid"}
      style={{ "--across": wrapsAfter } as CSSProperties}
    >
      <thead>
        <tr>
          {head.map((said, column) => (
            <GridHead key={column} scope="col" said={said} />
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((content, column) =>
              "message" in content ? (
                <GridHead key={column} scope="row" said={content} />
              ) : (
                <td key={column}>
                  <Typeset className="figures" style={placed(row, column)} tex={content.tex} label={content.text} />
                </td>
              ),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
