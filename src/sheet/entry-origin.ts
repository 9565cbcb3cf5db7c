import type { Solution } from "../core/methods/solve";
import type { QuantityId } from "../core/worksheet/catalogue";
import type { Message } from "../text/message";
import { EXPLAIN } from "../text/quantities";

/** The quantities that have no inputs on the worksheet, although the task does not give them. */
const NOT_GIVEN: Partial<Record<QuantityId, Message>> = {
  n: EXPLAIN.counted,
  n0: EXPLAIN.counted,
  m: EXPLAIN.counted,
  u: EXPLAIN.counted,
  d: EXPLAIN.counted,
  sigma0Sq: EXPLAIN.chosen,
  weightFactor: EXPLAIN.chosen,
  alpha: EXPLAIN.chosen,
  power: EXPLAIN.chosen,
  l0: EXPLAIN.previous,
  nextChange: EXPLAIN.nextChange,
  angularLimit: EXPLAIN.angularLimit,
};

/** Where an entry comes from, if it has no formula to show. */
export function originOf({ worksheet, iterationIndex }: Solution, id: QuantityId): Message {
  if (id === "x0") return iterationIndex > 0 ? EXPLAIN.previous : EXPLAIN.approximate;
  if (worksheet.quantity(id).rule.inputs.length > 0) return EXPLAIN.wholeMatrix;
  return NOT_GIVEN[id] ?? EXPLAIN.stated;
}
