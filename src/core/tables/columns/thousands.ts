import { unitsFor } from "../vocabulary/roles";
import { isBare } from "../vocabulary/shapes";
import { askOfTable, type Table } from "./table";

/** Whether the mark may separate the thousands of this number, as in 1,420. */
function mayBeGrouped(cell: string, mark: string): boolean {
  return /^[-+]?[1-9]\d{0,2}([.,])\d{3}$/.exec(cell)?.[1] === mark;
}

/** Where a table also has numbers with a decimal point, 1,420 may be over a thousand. Likewise 1.420 beside decimal commas. */
export function askAboutThousandsMarks(table: Table): void {
  const numeric = table.columns.filter(({ role }) => unitsFor(role).length > 0);
  const numbers = numeric.flatMap((column) => column.cells.filter(isBare));
  const withLastMark = (mark: string): string[] => numbers.filter((cell) => /[.,](?=\d*$)/.exec(cell)?.[0] === mark);
  const marks = [",", "."];
  if (marks.some((mark) => withLastMark(mark).length === 0)) return;
  const mark = marks.find((one) => withLastMark(one).every((cell) => mayBeGrouped(cell, one)));
  if (!mark) return;
  const answer = askOfTable(table, "thousands", {
    options: ["decimal", "thousands"],
    certainty: "open",
    isTriable: true,
    example: withLastMark(mark)[0],
  });
  if (answer === "decimal") return;
  const withoutMark = (cell: string): string => (mayBeGrouped(cell, mark) ? cell.replace(mark, "") : cell);
  for (const column of numeric) column.cells = column.cells.map(withoutMark);
  table.rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, i) => (numeric.includes(table.columns[i]) ? withoutMark(cell) : cell)),
  }));
}
