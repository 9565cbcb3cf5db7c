import type { Unit } from "../../../core/measure/units";
import type { Problem } from "../../../core/problem/problem";
import { FIELD_NAMES, SECTION_NAMES } from "../../../text/faults/places";
import type { Message } from "../../../text/message";

export type Cells = Record<string, string | number | boolean | undefined>;

export interface EditorColumn {
  field: string;
  label: Message;
  kind: "name" | "value" | "formula" | "text" | "choice" | "tick";
  example?: string;
  /** In place of an example, where the column may stay empty. */
  placeholder?: Message;
  choices?: Record<string, Message>;
  unit?(row: Cells): Unit;
  applies?(row: Cells): boolean;
  /** One of the last columns, of which at most one applies to a row, so that they share their place. */
  isShared?: boolean;
  /** In digits, where its cells alone would make it too narrow. */
  leastWidth?: number;
  /** On a second line of the rows that it applies to, as one line has no room for it. */
  isBelow?: boolean;
}

/** How one of a problem's lists is shown as a table, and put back. */
export interface EditorTable {
  section: string;
  columns: EditorColumn[];
  /** The fields that a row has even when empty. */
  blank: Cells;
  /** The words on its button, where its rows are not called rows. */
  addLabel?: Message;
  /** How many rows are shown at once, if fewer than usual. */
  pageSize?: number;
  /** Its σs may turn out to be weights or line lengths. */
  takesWeights?: boolean;
  rows(problem: Problem): Cells[];
  /** `kept` gives each new row's old index, where rows were removed. */
  write(problem: Problem, rows: Cells[], kept?: number[]): Problem;
}

export function column(field: string, kind: EditorColumn["kind"], more: Partial<EditorColumn> = {}): EditorColumn {
  return { field, kind, label: FIELD_NAMES[field] ?? [field, field], ...more };
}

/** A table of an exercise's second method, such as otherMethod.equations, is named like the first method's. */
export function nameOfTable({ section }: EditorTable): Message {
  return SECTION_NAMES[section.slice(section.indexOf(".") + 1)];
}
