import type { Subject } from "../vocabulary/roles";

/** What is known about a cell besides its text. */
export interface CellNote {
  /** From 0. */
  column: number;
  /**
   * - `error`: a spreadsheet's error, such as #N/A.
   * - `uncalculated`: a formula that was saved without its value.
   * - `date`: the spreadsheet holds a date.
   * - `formatted`: a number that its format shows as something else, such as 12 shown as P012.
   * - `missing`: a word for a missing value, such as NaN. The cell's text is empty.
   */
  kind: "error" | "uncalculated" | "date" | "formatted" | "missing";
  /** The cell as its author sees it. */
  shown: string;
}

/** What a workbook says about one of its sheets, besides the text of the cells. */
export interface SheetDetails {
  isHidden: boolean;
  /** These rows are empty lines in the sheet's text. */
  hiddenRows: { line: number; text: string }[];
  /** By their letters. Their cells are empty in the sheet's text. */
  hiddenColumns: string[];
  /** By line number. */
  notes: Record<number, CellNote[]>;
}

/** The text of one table: a file, a sheet of a workbook with tabs between its cells, or what was pasted. */
export interface Source {
  /** Empty for what was pasted. */
  name: string;
  text: string;
  /** What the table may be about, the likeliest first. */
  subjects: Subject[];
  /** It is one of several sheets. If it has no known header it is left out, where a file would be refused. */
  isSheet?: boolean;
  /** It is about the first of its subjects, unless its header clearly says otherwise. */
  isExpected?: boolean;
  /** Only if it comes from a workbook. */
  sheet?: SheetDetails;
}
