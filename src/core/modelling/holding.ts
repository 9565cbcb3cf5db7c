import type { Cause } from "../marking/verdict";
import type { Estimate } from "../methods/linearise";
import type { Solution } from "../methods/solve";
import { formulaTex, leavesOf } from "../mistakes/formulas";
import { variantsOf } from "../mistakes/variants";
import type { Model, ModelEquation } from "../problem/model";
import { fitUnknowns, holds, measure } from "./fit";
import { samplesOf } from "./samples";
import { determining, sizeOfFormula, startsFor } from "./unknowns";
import type { Flaw } from "./verdict";

export interface SatisfiedEquations {
  /** For each sample, with the student's unknowns fitted to the equations that hold. */
  estimates: Estimate[];
  flaws: Map<ModelEquation, Flaw>;
}

/** In a longer list each equation is not left out in turn; the simplest are trusted. */
const MOST_LEFT_OUT = 16;

/** The unknowns for the task's figure, from as many of the equations as can hold together. */
function trusted(reference: Solution, model: Model, equations: ModelEquation[]): Estimate {
  const [sample] = samplesOf(reference);
  const starts = startsFor(reference, model, equations, sample);
  const closest = fitUnknowns(model, equations, sample.l, starts);
  const allHold = (some: ModelEquation[], at: Estimate): boolean => measure(model, some, at).every(holds);
  if (model.unknowns.length === 0 || allHold(equations, closest)) return closest;
  // With one equation to spare, any could be blamed. The longest is the likeliest; a short one only names an unknown.
  const longestFirst = equations
    .toReversed()
    .toSorted((a, b) => sizeOfFormula(b.expression) - sizeOfFormula(a.expression));
  for (const suspect of longestFirst.slice(0, MOST_LEFT_OUT)) {
    const others = equations.filter((equation) => equation !== suspect);
    const estimate = fitUnknowns(model, others, sample.l, [starts[0], closest.x]);
    if (allHold(others, estimate)) return estimate;
  }
  return fitUnknowns(model, determining(model, equations, closest), sample.l, starts);
}

/** Changes that mend an equation by swapping something for its like, which says what was wrong without adding to it. */
const MENDING = ["termSign", "sinForCos", "otherAxis", "argumentsSwapped"];

function causeOf(model: Model, equation: ModelEquation, estimates: Estimate[]): Cause | undefined {
  const mended = variantsOf(equation.expression, leavesOf(model)).find(
    ({ code, expression }) =>
      MENDING.includes(code) && estimates.every((at) => holds(measure(model, [{ ...equation, expression }], at)[0])),
  );
  return mended && { code: mended.code, quotes: { part: mended.part ? formulaTex(model, mended.part) : "" } };
}

/** Which equations fail for the adjusted figure, or for the figures of other data. */
export function checkHolding(reference: Solution, model: Model, equations: ModelEquation[]): SatisfiedEquations {
  const first = trusted(reference, model, equations);
  const measured = measure(model, equations, first);
  const holding = equations.filter((_, index) => holds(measured[index]));
  const others = samplesOf(reference)
    .slice(1)
    .map((sample) => {
      const starts = [first.x, ...startsFor(reference, model, holding, sample)];
      const all = fitUnknowns(model, holding, sample.l, starts);
      return measure(model, holding, all).every(holds)
        ? all
        : fitUnknowns(model, determining(model, holding, first), sample.l, starts);
    });
  const estimates = [first, ...others];
  const flawOf = (equation: ModelEquation, index: number): Flaw | undefined => {
    const { gap } = measured[index];
    if (!Number.isFinite(gap)) return { code: "undefined" };
    if (!holding.includes(equation))
      return { code: "doesNotHold", gap, dimension: equation.dimension, cause: causeOf(model, equation, estimates) };
    return others.every((at) => holds(measure(model, [equation], at)[0])) ? undefined : { code: "onlyTheseData" };
  };
  const flaws = equations.flatMap((equation, index): [ModelEquation, Flaw][] => {
    const flaw = flawOf(equation, index);
    return flaw ? [[equation, flaw]] : [];
  });
  return { estimates, flaws: new Map(flaws) };
}
