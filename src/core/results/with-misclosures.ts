import type { Matrix } from "../algebra/matrix";
import type { Solution } from "../methods/solve";
import type { NetworkIndex } from "../network/expand";
import { misclosureQuantities } from "../network/misclosures";
import type { QuantityId } from "../worksheet/catalogue";
import { createWorksheet } from "../worksheet/worksheet";

/** Adds a traverse's misclosures to its worksheet. `known` holds values that a worker has already computed. */
export function withMisclosures(
  solution: Solution,
  networkIndex: NetworkIndex | undefined,
  known?: Map<QuantityId, Matrix>,
): Solution {
  const added = networkIndex ? misclosureQuantities(solution, networkIndex) : [];
  return added.length > 0
    ? { ...solution, worksheet: createWorksheet([...solution.worksheet.quantities, ...added], known) }
    : solution;
}
