import { fault } from "../../fault";
import { VECTOR_COVARIANCES } from "../../problem/network";
import { answeredRole, askRole, columnsOf, has, labelOf, type Table } from "../columns/table";
import type { RowObservation } from "../rows/row-observation";
import { type ColumnRole, COMPONENT_RHOS, COMPONENT_SIGMAS, SIGMAS } from "../vocabulary/roles";
import { isBare } from "../vocabulary/shapes";

/** The columns that only say something about an observation in their row. */
const QUALIFIERS: ColumnRole[] = [
  ...SIGMAS,
  ...VECTOR_COVARIANCES,
  ...COMPONENT_SIGMAS,
  ...COMPONENT_RHOS,
  ...(["length", "backLength", "foreLength", "instrument", "target"] as const),
];

/** Weights give way to σs, and cannot compare observations of different kinds. */
function checkWeights(table: Table, entries: RowObservation[]): void {
  const isOneKind = entries.every(({ observation }) => observation.kind === entries[0].observation.kind);
  for (const column of columnsOf(table, "weight"))
    if (has(table, ...SIGMAS)) table.remarks.push(fault("unusedColumn", { name: labelOf(column) }));
    else if (!isOneKind && column.cells.length > 0) table.faults.push(fault("mixedWeights", { name: labelOf(column) }));
}

/**
 * A column of numbers that no observation has used may have been misunderstood, so it is asked about. It is only remarked
 * on if the user gave it its role, or if it holds instrument or target heights, which a plane network does not need.
 */
export function checkUnusedColumns(table: Table, entries: RowObservation[]): void {
  checkWeights(table, entries);
  const unused = columnsOf(table, ...QUALIFIERS).filter(
    ({ cells, readIn }) => readIn.length === 0 && cells.some(isBare),
  );
  for (const column of unused)
    if (answeredRole(table, column) || column.role === "instrument" || column.role === "target")
      table.remarks.push(fault("unusedColumn", { name: labelOf(column) }));
    else askRole(table, column, column.role === "length" ? ["distance", "ignore"] : ["ignore"]);
}
