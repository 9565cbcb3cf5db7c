import type { Problem } from "../problem/problem";
import type { ValueColumn } from "./columns";
import type { TargetSystem } from "./plane";
import type { TypedTemplate } from "./row-formulas";
import type { DataRow } from "./rows";

/** What a written-out formula was written from: a typed formula, and a row if it stands once for each. */
export interface FormulaOrigin {
  template: TypedTemplate;
  row?: DataRow;
}

/** Where a table's cells and formulas went when it was written out. It is plain data, so a worker can return it. */
export interface TableIndex {
  columns: ValueColumn[];
  rows: DataRow[];
  /** TeX for the name of each cell, and of each definition and result of a row. */
  symbols: Record<string, string>;
  /** By the text of each equation. */
  equations: Map<string, FormulaOrigin>;
  /** By the name of each definition, result and prediction. */
  formulas: Map<string, FormulaOrigin>;
  /** If the equations transform points: the columns of their coordinates in the target system. */
  plane?: TargetSystem;
  /** The problem as it was typed. */
  stated: Problem;
}
