import { toRows } from "../algebra/matrix";
import { adjustedPoints } from "../network/coordinates";
import { entryCount } from "../worksheet/quantity";
import type { SolvedProblem } from "./solve-problem";

/** A larger matrix is computed only on request, since a large network has several of n × n. */
const MOST_ENTRIES = 10000;

/** A number as JSON holds it: there is no −0, and what is not finite is null. */
function jsonNumber(value: number): number | null {
  return Number.isFinite(value) ? value + 0 : null;
}

/** The rows of each quantity that has a value in metres and radians, by its id. */
export function quantityRows(
  { solution: { worksheet } }: SolvedProblem,
  includesLarge: boolean,
): Record<string, (number | null)[][]> {
  // A multiple of an unknown σ is not a number of metres, so it is left out.
  const wanted = worksheet.quantities.filter(
    (quantity) =>
      !quantity.isAuxiliary && !quantity.sigmaPower && (includesLarge || entryCount(quantity) <= MOST_ENTRIES),
  );
  return Object.fromEntries(wanted.map(({ id }) => [id, toRows(worksheet.get(id)).map((row) => row.map(jsonNumber))]));
}

/** A network's coordinates and their precisions, by the point's name. */
export function pointValues({
  solution,
  networkIndex,
}: SolvedProblem): Record<string, Record<string, number | null>> | undefined {
  if (!networkIndex) return undefined;
  return Object.fromEntries(
    adjustedPoints(solution, networkIndex).map(([name, point]) => [
      name,
      Object.fromEntries(Object.entries(point).map(([column, value]) => [column, jsonNumber(value)])),
    ]),
  );
}
