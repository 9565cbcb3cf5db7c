import type { Matrix } from "../algebra/matrix";
import { attempt } from "../fault";
import type { QuantityId } from "../worksheet/catalogue";
import { type Solution, solve } from "./solve";

/** The quantities that can appear in the Answer. */
const ANSWERED: QuantityId[] = [
  "x",
  "stdDelta",
  "y",
  "stdY",
  "lHat",
  "stdLHat",
  "ellipseA",
  "ellipseB",
  "ellipseTheta",
];

/** The result of iterating to convergence. It is plain data, so that a worker can return it. */
export type Convergence = { kind: "reached" } | { kind: "fails" } | { kind: "ahead"; values: Map<QuantityId, Matrix> };

export function convergenceOf({ model, path, iterationIndex }: Solution): Convergence {
  if (path.length === 0 || (model.iterations === "converge" && iterationIndex === path.length - 1))
    return { kind: "reached" };
  const converged = attempt(() => solve({ ...model, iterations: "converge" }, { start: path[0] }));
  if (!converged.ok) return { kind: "fails" };
  const { worksheet, iterationIndex: last } = converged.value;
  if (last <= iterationIndex) return { kind: "reached" };
  return { kind: "ahead", values: new Map(ANSWERED.filter(worksheet.has).map((id) => [id, worksheet.get(id)])) };
}
