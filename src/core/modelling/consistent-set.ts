import type { Estimate } from "../methods/linearise";
import type { Solution } from "../methods/solve";
import type { Model, ModelEquation } from "../problem/model";
import { uses } from "../problem/scope";
import { dependencies, fitUnknowns, holds, measure } from "./fit";
import { samplesOf } from "./samples";
import { simplestFirst, startsFor } from "./unknowns";

/** The student's equations, divided into as many as can hold together, and the rest. */
export interface ConsistentSet {
  holding: ModelEquation[];
  failing: ModelEquation[];
  /** For each sample, with the student's unknowns fitted to `holding`. */
  estimates: Estimate[];
}

/** Takes the equations in the order given, and keeps each one that can hold together with those kept before it. */
function keepInOrder(reference: Solution, model: Model, equations: ModelEquation[]): ConsistentSet {
  const samples = samplesOf(reference);
  const starts = samples.map((sample) => startsFor(reference, model, equations, sample));
  /** For each sample, unknowns with which all of `some` hold, if there are any. */
  const fitted = (some: ModelEquation[], before: Estimate[]): Estimate[] | undefined => {
    const found: Estimate[] = [];
    for (const [index, { l }] of samples.entries()) {
      const estimate = fitUnknowns(model, some, l, [(found[0] ?? before[0]).x, ...starts[index]]);
      if (!measure(model, some, estimate).every(holds)) return undefined;
      found.push(estimate);
    }
    return found;
  };
  const unfitted = samples.map(({ l }, index) => ({ l, x: starts[index][0] }));
  const ofAll = fitted(equations, unfitted);
  if (ofAll) return { holding: equations, failing: [], estimates: ofAll };
  return equations.reduce(
    ({ holding, failing, estimates }: ConsistentSet, equation): ConsistentSet => {
      const withIt = fitted([...holding, equation], estimates);
      return withIt
        ? { holding: [...holding, equation], failing, estimates: withIt }
        : { holding, failing: [...failing, equation], estimates };
    },
    { holding: [], failing: [], estimates: unfitted },
  );
}

/** Those of the equations that the others put to a test: the unknowns could not be fitted to a mistake in them. */
export function testedAmong(model: Model, equations: ModelEquation[], at: Estimate): ModelEquation[] {
  const spare = dependencies(measure(model, equations, at).map(({ byUnknown }) => byUnknown));
  const tested = new Set([...spare].flatMap(([last, behind]) => [last, ...behind]));
  return equations.filter((_, index) => tested.has(index));
}

/** The holding equations that could be the wrong one in the place of this failing one. */
export function rivalsOf(
  model: Model,
  { holding, estimates: [at] }: ConsistentSet,
  failing: ModelEquation,
): ModelEquation[] {
  if (!uses(model, failing.expression, "unknowns")) return [];
  const tested = testedAmong(model, holding, at);
  const untested = holding.filter((equation) => !tested.includes(equation));
  const slopes = measure(model, [...holding, failing], at).map(({ byUnknown }) => byUnknown);
  // These equations fix the unknowns that it uses. Where its derivatives do not show which, any of them may.
  const behind = dependencies(slopes).get(holding.length) ?? [];
  return behind.length > 0 ? untested.filter((equation) => behind.includes(holding.indexOf(equation))) : untested;
}

/**
 * The largest set of equations found that can hold together. `disputed` are those that another set of the same size
 * judges the other way, so that nothing decides between the two.
 * 1. Keep equations, simplest first, as long as they hold together.
 * 2. A wrong one that was kept makes sound ones fail. So try again with the failing ones first and their rivals last.
 * 3. Go on for as long as that keeps more.
 */
export function largestConsistentSet(
  reference: Solution,
  model: Model,
  equations: ModelEquation[],
): ConsistentSet & { disputed: ModelEquation[] } {
  let best = keepInOrder(reference, model, simplestFirst(equations));
  while (best.failing.length > 1) {
    const { holding, failing } = best;
    const rivals = failing.flatMap((equation) => rivalsOf(model, best, equation));
    const rivalries = (equation: ModelEquation): number => rivals.filter((rival) => rival === equation).length;
    const other = keepInOrder(reference, model, [
      ...failing,
      ...holding.toSorted((a, b) => rivalries(a) - rivalries(b)),
    ]);
    if (other.holding.length < holding.length) break;
    if (other.holding.length === holding.length)
      return { ...best, disputed: equations.filter((each) => holding.includes(each) !== other.holding.includes(each)) };
    best = other;
  }
  return { ...best, disputed: [] };
}
