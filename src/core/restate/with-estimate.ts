import type { TableIndex } from "../fits/table-index";
import type { Estimate } from "../methods/linearise";
import type { Solution } from "../methods/solve";
import type { NetworkIndex } from "../network/expand";
import type { Problem } from "../problem/problem";
import { observationText, solvedEstimate, UNMOVED } from "./remeasure";
import { withValues } from "./with-values";

/** The problem with other observed values and, where the unknowns moved, approximate values to match. */
export function withEstimate(
  problem: Problem,
  solution: Solution,
  { l, x }: Estimate,
  networkIndex?: NetworkIndex,
  tableIndex?: TableIndex,
): Problem {
  const { model } = solution;
  const before = solvedEstimate(solution).x;
  const texts = new Map(
    model.observations.flatMap((row, i) =>
      Math.abs(l[i] - row.value) > UNMOVED ? [[row.name, observationText(solution, row, l[i])]] : [],
    ),
  );
  const moved = new Map(
    model.unknowns.flatMap(({ name, approx, isLeftOut }, j) =>
      x[j] !== before[j] && approx.kind === "number" && !isLeftOut ? [[name, `${x[j].toFixed(3)} m`]] : [],
    ),
  );
  return withValues(problem, new Map([...texts, ...moved]), networkIndex, tableIndex);
}
