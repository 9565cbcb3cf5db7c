import { fault } from "../../fault";
import { groupBy } from "../../lists";
import type { TableCells } from "../cells/cells";
import { type Inquiry, keyOf } from "../vocabulary/question";
import { CHECKS, type ColumnRole, MEASURED, UNREAD } from "../vocabulary/roles";
import { applyCellNotes } from "./cell-notes";
import { rulesFor } from "./rules";
import { answeredRole, type Column, isRoleAsked, labelOf, type Table, unnamedColumns } from "./table";
import { askAboutThousandsMarks } from "./thousands";

/** The roles that several columns of one table can have. */
const REPEATABLE: ColumnRole[] = [
  ...UNREAD,
  ...CHECKS,
  ...MEASURED,
  "minutes",
  "seconds",
  "quadrant",
  "angleSigma",
  "lengthSigma",
  "fixedPosition",
];

function applyAnswers(table: Table): void {
  for (const column of table.columns) {
    const role = answeredRole(table, column);
    if (role && role !== column.role) Object.assign(column, { role, isCompass: false });
    column.unit = table.inquiry.answers[keyOf("unit", table.index, column.index)] ?? column.unit;
  }
}

function reportRepeatedAndUnknown(table: Table): void {
  for (const [role, [, second]] of groupBy(table.columns, (column) => column.role))
    if (second && table.subject !== "table" && !REPEATABLE.includes(role))
      table.faults.push(fault("repeatedColumn", { name: labelOf(second) }));
  for (const column of unnamedColumns(table))
    if (!answeredRole(table, column) && !isRoleAsked(table, column))
      table.remarks.push(fault("unknownColumn", { name: labelOf(column) }));
}

/**
 * The second stage: from cells to columns with roles.
 *
 * 1. Give each column the role that its header names.
 * 2. Run the rules for this kind of table, which guess the other roles or ask about them.
 * 3. Apply the roles and units that the user has chosen, which overrule both.
 * 4. Report what is wrong with the columns and their cells.
 */
export function columnsOfCells(
  { headings, ...cells }: TableCells,
  index: number,
  inquiry: Inquiry,
  formOrder?: readonly ColumnRole[],
): Table {
  const columns = headings.map((heading, i): Column => ({
    ...heading,
    index: i,
    role: heading.role ?? "ignore",
    headerRole: heading.role,
    cells: cells.rows.map((row) => row.cells[i] ?? "").filter(Boolean),
    readIn: [],
  }));
  // The same cells are read again with other answers, so the lists that will grow are copied.
  const lists = { skipped: [...cells.skipped], faults: [...cells.faults], remarks: [...cells.remarks] };
  const table: Table = { ...cells, ...lists, index, columns, formOrder, inquiry };
  for (const rule of rulesFor(table)) rule(table);
  applyAnswers(table);
  reportRepeatedAndUnknown(table);
  applyCellNotes(table);
  askAboutThousandsMarks(table);
  return table;
}
