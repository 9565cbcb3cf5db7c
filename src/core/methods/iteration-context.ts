import type { Model } from "../problem/model";
import type { Cofactors } from "./cofactors";
import type { Iteration } from "./iteration";
import type { Estimate } from "./linearise";

/** One iteration of an adjustment, as its quantities need it. Nothing is computed until it is asked for. */
export interface IterationContext {
  model: Model;
  from: Estimate;
  isFirst: boolean;
  iteration: () => Iteration;
  cofactors: Cofactors;
}
