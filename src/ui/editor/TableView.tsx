import { type CSSProperties, type KeyboardEvent, type ReactNode, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { Fault } from "../../core/fault";
import { groupBy } from "../../core/lists";
import type { Problem } from "../../core/problem/problem";
import { editProblem } from "../../state/problems";
import { EDITOR, TABLE_HINTS } from "../../text/editor";
import { SECTION_NAMES } from "../../text/faults";
import { Button } from "../Button";
import { Say, useSay } from "../Say";
import { FilePicker } from "./FilePicker";
import { pasteRows } from "./open";
import { type RowActions, TableRow } from "./TableRow";
import { type Cells, isBlankRow, type Table } from "./tables";

const PAGE = 30;
const WIDTHS = {
  name: "minmax(3.8em, 0.6fr)",
  value: "minmax(7em, 1fr)",
  formula: "minmax(11em, 3fr)",
  choice: "minmax(7.4em, 1fr)",
  tick: "3.6em",
};

function withCell(table: Table, row: Cells, field: string, cell: Cells[string]): Cells {
  const { [field]: _, ...others } = row;
  return cell === undefined || (cell === "" && !(field in table.blank)) ? others : { ...row, [field]: cell };
}

function actionsFor(id: string, table: Table): RowActions {
  const change = (edit: (rows: Cells[]) => Cells[], field?: string): void =>
    editProblem(id, (problem) => table.write(problem, edit(table.rows(problem))), field);
  return {
    set: (index, field, cell) =>
      change(
        (rows) => Object.assign([...rows], { [index]: withCell(table, rows[index] ?? table.blank, field, cell) }),
        `${table.section} ${index} ${field}`,
      ),
    remove: (index) =>
      editProblem(id, (problem) => {
        const rows = table.rows(problem);
        return table.write(problem, rows.toSpliced(index, 1), [...rows.keys()].toSpliced(index, 1));
      }),
    paste: (event, index, column) => {
      const text = event.clipboardData.getData("text");
      if (!/[\t\n]/.test(text.trim())) return;
      event.preventDefault();
      const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== "");
      const isFirst = table.columns.slice(0, column).every(({ kind }) => kind === "choice");
      if (table.read && isFirst && /[\t;,]/.test(text)) return pasteRows(id, table, text);
      change((rows) => {
        const filled = [...rows];
        lines.forEach((line, i) =>
          line.split("\t").forEach((cell, j) => {
            const { field, kind } = table.columns[column + j] ?? {};
            if (field && kind !== "choice" && kind !== "tick")
              filled[index + i] = withCell(table, filled[index + i] ?? table.blank, field, cell.trim());
          }),
        );
        return filled;
      });
    },
  };
}

interface TableProps {
  id: string;
  problem: Problem;
  table: Table;
  faults: Fault[];
  /** The problem was solved in spite of them. */
  areWarnings: boolean;
  /** A table that the method needs shows an empty row to start in. */
  isNeeded?: boolean;
  example?: string;
  children?: ReactNode;
}

export function TableView({
  id,
  problem,
  table,
  faults,
  areWarnings,
  isNeeded,
  example,
  children,
}: TableProps): ReactNode {
  const say = useSay();
  const holder = useRef<HTMLElement>(null);
  const actions = useMemo(() => actionsFor(id, table), [id, table]);
  const stored = table.rows(problem);
  const rows = stored.length === 0 && isNeeded ? [table.blank] : stored;
  const [page, setPage] = useState(0);
  const first = Math.min(page, Math.max(0, Math.ceil(rows.length / PAGE) - 1)) * PAGE;
  const byRow = groupBy(
    faults.filter(({ place }) => place.section === table.section),
    ({ place }) => place.index,
  );
  const title = say(SECTION_NAMES[table.section]);
  const add = (): void => {
    const { kind, from } = rows.at(-1) ?? {};
    flushSync(() => {
      editProblem(id, (own) =>
        table.write(own, [
          ...rows,
          kind ? { ...table.blank, kind, from: kind === "direction" ? from : "" } : table.blank,
        ]),
      );
      setPage(Math.floor(rows.length / PAGE));
    });
    holder.current?.querySelector<HTMLElement>(".line:last-child input")?.focus();
  };
  // Enter goes on to the next row, and from the last one starts another.
  const onEnter = ({ key, target }: KeyboardEvent): void => {
    if (key !== "Enter" || !(target instanceof HTMLInputElement)) return;
    const next = target.closest(".line")?.nextElementSibling?.querySelector("input");
    if (next) next.focus();
    else if (first + PAGE >= rows.length && !isBlankRow(rows[rows.length - 1])) add();
  };
  return (
    <section ref={holder} className="table" data-table={table.section}>
      <div className="panel-head">
        <h2>{title}</h2>
        {table.read && <FilePicker label={EDITOR.csv} table={table} />}
      </div>
      {table.section in TABLE_HINTS && (
        <p className="hint">
          <Say it={TABLE_HINTS[table.section]} />
        </p>
      )}
      {children}
      {rows.length > 0 && (
        <div
          className="lines"
          onKeyDown={onEnter}
          style={{ "--columns": table.columns.map(({ kind }) => WIDTHS[kind]).join(" ") } as CSSProperties}
        >
          <div className="line heads label" aria-hidden>
            <span />
            {table.columns.map(({ field, label }) => (
              <span key={field}>{say(label)}</span>
            ))}
          </div>
          {rows.slice(first, first + PAGE).map((row, offset) => (
            <TableRow
              key={offset}
              table={table}
              row={row}
              index={first + offset}
              faults={byRow.get(first + offset)}
              isWarning={areWarnings}
              example={example}
              actions={actions}
            />
          ))}
        </div>
      )}
      <div className="buttons">
        <Button label={EDITOR.add} className="add" aria-label={say(EDITOR.addTo, { table: title })} onClick={add} />
        {rows.length > PAGE && (
          <>
            <Button label={EDITOR.earlier} icon="←" disabled={first === 0} onClick={() => setPage(first / PAGE - 1)} />
            <span className="label">
              {say(EDITOR.page, { first: first + 1, last: Math.min(rows.length, first + PAGE), count: rows.length })}
            </span>
            <Button
              label={EDITOR.later}
              icon="→"
              disabled={first + PAGE >= rows.length}
              onClick={() => setPage(first / PAGE + 1)}
            />
          </>
        )}
      </div>
    </section>
  );
}
