import type { Value } from "./value";

/**
 * What a column holds: measurements, values without error, the standard deviations of another column, or the rows'
 * names.
 */
export type DataRole = "observed" | "exact" | "sigma" | "label";

export interface DataColumn {
  name: string;
  role: DataRole;
  /** The unit of the cells that are written without one. */
  unit?: string;
  /** The standard deviation of every cell of an observed column. */
  sigma?: Value;
  /** For a column of standard deviations, the name of the observed column that they belong to. */
  of?: string;
  /** What the reader's file called the column. The exports use it in place of the name. */
  header?: string;
}

/** A table of data. A formula that names one of its columns stands once for each row. */
export interface DataTableSection<PinnedModel> {
  columns: DataColumn[];
  rows: (Value | null)[][];
  /** The observed cells that take no part in the adjustment. Rows are counted from 1. */
  leftOut?: { row: number; column: string }[];
  /** Another model of the same data, to compare with. */
  pinned?: PinnedModel;
}
