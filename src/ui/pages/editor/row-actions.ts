import type { ClipboardEvent } from "react";
import { flushSync } from "react-dom";
import { FIRST_NAME, nameInFormula, nextName } from "../../../core/problem/draft";
import type { PrecisionField } from "../../../core/problem/problem";
import { withPrecisionField } from "../../../core/restate/precision-field";
import { dismiss, notify } from "../../../state/notices";
import { editProblem } from "../../../state/problems";
import { EDITOR } from "../../../text/editor";
import { phrase } from "../../../text/message";
import { pasteRows } from "./paste-rows";
import type { Cells, EditorTable } from "./table";
import { isBlankRow, withRows } from "./table-rows";
import { observationTable, TABLES } from "./tables";

export interface RowActions {
  set(index: number, field: string, cell: Cells[string]): void;
  remove(index: number): void;
  /** Gives each empty cell of a column the text above it. */
  fillDown(field: string): void;
  /** Adds a name that a formula uses to one of the other tables. */
  declare(section: string, name: string): void;
  /** Takes the whole σ column as another kind of precision. */
  readSigmasAs(field: PrecisionField): void;
  paste(event: ClipboardEvent, index: number, column: number): void;
}

function withCell(table: EditorTable, row: Cells, field: string, cell: Cells[string]): Cells {
  const { [field]: _, ...others } = row;
  return cell === undefined || (cell === "" && !(field in table.blank)) ? others : { ...row, [field]: cell };
}

/** A row that is filled before it is named takes the name in its formula, as in S = ab, or the one after the row above. */
function withNames({ section }: EditorTable, rows: Cells[], from: number, to: number): Cells[] {
  for (let index = from; index < to; index++) {
    const row = rows[index];
    if (row?.name !== "" || isBlankRow(row)) continue;
    const above = rows.slice(0, index).map(({ name }) => String(name));
    const first = section === "observations" && index === 0 ? FIRST_NAME : undefined;
    const name = "formula" in row ? nameInFormula(String(row.formula)) : (first ?? nextName(above));
    if (name) rows[index] = { ...row, name };
  }
  return rows;
}

function declare(id: string, section: string, name: string): void {
  const table = TABLES.find((candidate) => candidate.section === section) ?? observationTable([]);
  flushSync(() => editProblem(id, (problem) => withRows(problem, table, [{ ...table.blank, name }])));
  // An unknown needs nothing but its name, so the cursor goes on only to a value.
  document.querySelector<HTMLElement>(`[data-field="${CSS.escape(name)}"]`)?.focus();
}

export function actionsFor(id: string, table: EditorTable): RowActions {
  const change = (edit: (rows: Cells[]) => Cells[], field?: string): void =>
    editProblem(id, (problem) => table.write(problem, edit(table.rows(problem))), field);
  // In a free network a fixed point would count for nothing, so fixing the first one ends the free adjustment.
  const fixPoint: typeof change = (edit) =>
    editProblem(id, (problem) => {
      const changed = table.write(problem, edit(table.rows(problem)));
      const isFree = problem.network?.datum === "all" && problem.network.points.every(({ fixed }) => !fixed);
      if (!isFree || !changed.network) return changed;
      notify({ key: "datum", phrases: [phrase(EDITOR.nowFixed)] });
      return { ...changed, network: { ...changed.network, datum: undefined } };
    });
  return {
    set: (index, field, cell) =>
      (field === "fixed" && cell ? fixPoint : change)((rows) => {
        const changed = Object.assign([...rows], { [index]: withCell(table, rows[index] ?? table.blank, field, cell) });
        return field === "name" ? changed : withNames(table, changed, index, index + 1);
      }, `${table.section} ${index} ${field}`),
    fillDown: (field) =>
      change((rows) => {
        let above: Cells[string];
        return rows.map((row) => (isBlankRow(row) ? row : withCell(table, row, field, (above = row[field] || above))));
      }),
    declare: (section, name) => declare(id, section, name),
    readSigmasAs: (field) => editProblem(id, (problem) => withPrecisionField(problem, "sigma", field)),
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
      const isAtStart = table.columns.slice(0, column).every(({ kind }) => kind === "choice");
      if (isAtStart && pasteRows(id, table, text, index)) return;
      dismiss("file");
      change((rows) => {
        const filled = [...rows];
        const blank = { ...table.blank, ...(rows[index]?.kind !== undefined && { kind: rows[index].kind }) };
        lines.forEach((line, i) =>
          line.split("\t").forEach((cell, j) => {
            const { field, kind } = table.columns[column + j] ?? {};
            if (field && kind !== "choice" && kind !== "tick")
              filled[index + i] = withCell(table, filled[index + i] ?? blank, field, cell.trim());
          }),
        );
        return withNames(table, filled, index, index + lines.length);
      });
    },
  };
}
