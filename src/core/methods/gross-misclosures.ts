import { type Fault, fault } from "../fault";
import { isAngle, sameDimension } from "../measure/dimension";
import { baseUnit, joinUnit, unitNamed } from "../measure/units";
import { METHODS } from "../problem/methods";
import { lineariserAt } from "./linearise";
import type { Solution } from "./solve";

/**
 * A gross misclosure exceeds this many times its own σ. Smaller ones may come from optimistic σs, and are left to the
 * global test.
 */
const GROSS_SIGMAS = 24;
/**
 * A gross misclosure as a fraction of the sum of its terms' magnitudes. Even a rough classroom measurement closes
 * better.
 */
const GROSS_SHARE = 0.1;
/** There is no warning within this many σs, because that fraction means nothing when the terms are near zero. */
const USUAL_SIGMAS = 3;

/** Warns of each condition whose misclosure is so large that it is probably mistyped. */
export function grossMisclosures({ model, path: [start] }: Solution): Fault[] {
  if (!METHODS[model.method].hasConditions) return [];
  const { kind, Q, reference } = model.stochastic;
  const at = lineariserAt(model, start);
  return model.equations.flatMap((equation) => {
    const form = at.of(equation.expression);
    // Skip an equation with an unknown: its misclosure may only mean a poor approximate value.
    if (form.byUnknown.size > 0) return [];
    const gap = Math.abs(at.misclosure(equation, form));
    let [terms, cofactor] = [0, 0];
    for (const [i, partial] of form.byObservation) {
      terms += Math.abs(partial * start.l[i]);
      for (const [j, q] of Q[i]) cofactor += partial * q * (form.byObservation.get(j) ?? 0);
    }
    const sigmas = kind === "sigma" ? gap / Math.sqrt(cofactor * reference.value) : undefined;
    const isLargeShare = gap > GROSS_SHARE * terms && (sigmas ?? Infinity) > USUAL_SIGMAS;
    if (!isLargeShare && !(sigmas && sigmas > GROSS_SIGMAS)) return [];
    const { dimension, row } = equation;
    const typed = model.observations.find(
      ({ unit }) => dimension && unit.dimension && sameDimension(unit.dimension, dimension),
    );
    const unit = typed?.unit ?? (isAngle(dimension) ? unitNamed("°") : baseUnit(dimension));
    const size = Number((gap / unit.factor).toPrecision(3));
    return [fault("grossMisclosure", { size, unit: joinUnit("", unit) }, { section: "equations", index: row })];
  });
}
