import { toRows } from "../core/algebra/matrix";
import { adjustedPoints } from "../core/network/coordinates";
import { entryCount } from "../core/worksheet/quantity";
import type { SolvedTask } from "../sheet/task";

const MOST_ENTRIES = 10000;

/** The JSON text in pieces, one for each quantity, since all of a large network's would not fit in one string. */
export function* solutionAsJson({ solution, task }: SolvedTask, includesLarge: boolean): Generator<string> {
  const { worksheet } = solution;
  // A multiple of an unknown σ is no number of metres, so it is left out.
  const wanted = worksheet.quantities.filter(
    (quantity) =>
      !quantity.isAuxiliary && !quantity.sigmaPower && (includesLarge || entryCount(quantity) <= MOST_ENTRIES),
  );
  yield '{"quantities": {';
  for (const [index, { id }] of wanted.entries())
    yield `${index > 0 ? "," : ""}\n  ${JSON.stringify(id)}: ${JSON.stringify(toRows(worksheet.get(id)))}`;
  yield "\n}";
  if (task.networkIndex)
    yield `, "points": ${JSON.stringify(Object.fromEntries(adjustedPoints(solution, task.networkIndex)))}`;
  yield "}\n";
}
