import type { NetworkObservation } from "../../problem/network";
import type { Line } from "../cells/lines";
import type { Column } from "../columns/table";

/** An observation as it will stand in the field book, with where and how it was read. Later steps may change it in place. */
export interface RowObservation {
  observation: NetworkObservation;
  row: Line;
  /** A height difference from staff readings has no column. */
  column?: Column;
  /** In metres or radians. */
  value: number;
  /** The unit in which the value was booked: a unit's symbol, or `packed`. */
  unit: string;
  /** That unit was named in the row's own cell of units. */
  isUnitInRow?: boolean;
  /** What followed ± in the value's cell. */
  writtenSigma?: string;
  /** Only where the table says it. */
  face?: "first" | "second";
}

export function ofKind(entries: RowObservation[], kind: NetworkObservation["kind"]): RowObservation[] {
  return entries.filter(({ observation }) => observation.kind === kind);
}
