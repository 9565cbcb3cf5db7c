import { namesIn } from "../formula/expression";
import { connectedGroups } from "../lists";
import type { Cause } from "../marking/verdict";
import type { Estimate } from "../methods/linearise";
import type { Solution } from "../methods/solve";
import { formulaTex, leavesOf } from "../mistakes/formulas";
import { variantsOf } from "../mistakes/variants";
import type { Model, ModelEquation } from "../problem/model";
import { largestConsistentSet, rivalsOf } from "./consistent-set";
import { holds, measure } from "./fit";
import { samplesOf } from "./samples";
import { isNaming, isSameValue } from "./unknowns";
import type { Conflict, Flaw } from "./verdict";

export interface CheckedEquations {
  /** For each sample, with the student's unknowns fitted to the equations that hold. */
  estimates: Estimate[];
  /** The equations that are known to be wrong. */
  flaws: Map<ModelEquation, Flaw>;
  conflicts: Conflict[];
}

/** The changes that are tried on a wrong equation. Each replaces one part, so naming it gives away no missing term. */
const SMALL_CHANGES = ["termSign", "sinForCos", "otherAxis", "argumentsSwapped"];

/** A small change after which the equation holds. */
function causeOf(model: Model, equation: ModelEquation, estimates: Estimate[]): Cause | undefined {
  const mended = variantsOf(equation.expression, leavesOf(model)).find(
    ({ code, expression }) =>
      SMALL_CHANGES.includes(code) &&
      estimates.every((at) => holds(measure(model, [{ ...equation, expression }], at)[0])),
  );
  return mended && { code: mended.code, quotes: { part: mended.part ? formulaTex(model, mended.part) : "" } };
}

function flawOf(model: Model, equation: ModelEquation, estimates: Estimate[]): Flaw {
  const [measured] = measure(model, [equation], estimates[0]);
  if (!Number.isFinite(measured.gap)) return { code: "undefined" };
  if (holds(measured)) return { code: "onlyTheseData" };
  const cause = causeOf(model, equation, estimates);
  return { code: "doesNotHold", gap: measured.gap, dimension: equation.dimension, cause };
}

/** Whether the equation sets an observation equal to one of the task's own unknowns, under its name and at its value. */
function namesUsualUnknown(reference: Solution, model: Model, equation: ModelEquation, at: Estimate): boolean {
  const [truth] = samplesOf(reference);
  const isUsual = (name: string): boolean => {
    const [ours, theirs] = [reference.model, model].map(({ slots }) => slots.get(name));
    return (
      ours?.kind === "unknowns" && theirs?.kind === "unknowns" && isSameValue(truth.x[ours.index], at.x[theirs.index])
    );
  };
  return isNaming(model, equation) && namesIn(equation.expression).some(({ name }) => isUsual(name));
}

/**
 * Which equations fail for the adjusted figure, or for the figures of other data.
 *
 * A student's unknowns mean whatever their equations make them mean. So where there is only one equation to spare, the
 * unknowns can be fitted to a wrong equation, and then a sound one fails.
 * 1. Find the largest set of equations that can hold together.
 * 2. For each failing equation, find its rivals: the equations that fix its unknowns and that nothing else tests.
 * 3. It is blamed if it has no rival, or if its rivals only introduce the task's own unknowns, as a = x does.
 * 4. Otherwise it and its rivals are reported together, as equations that cannot all hold.
 */
export function checkHolding(reference: Solution, model: Model, equations: ModelEquation[]): CheckedEquations {
  const set = largestConsistentSet(reference, model, equations);
  const { failing, estimates, disputed } = set;
  const flaws = new Map<ModelEquation, Flaw>();
  const undecided = disputed.length > 0 ? [disputed] : [];
  for (const equation of failing) {
    const rivals = rivalsOf(model, set, equation);
    const hasUsualUnknowns = rivals.every((rival) => namesUsualUnknown(reference, model, rival, estimates[0]));
    if (hasUsualUnknowns && !disputed.includes(equation)) flaws.set(equation, flawOf(model, equation, estimates));
    else undecided.push([equation, ...rivals]);
  }

  // Sets that share an equation are reported as one.
  const links = undecided.flatMap((group) =>
    group.map((equation) => [equations.indexOf(group[0]), equations.indexOf(equation)] as const),
  );
  const conflicts = connectedGroups(equations.length, links)
    .filter((indices) => indices.length > 1)
    .map((indices): Conflict => {
      const members = indices.map((index) => equations[index]);
      const computing = members.filter((equation) => !isNaming(model, equation));
      const [only] = computing.length === 1 && failing.includes(computing[0]) ? computing : [];
      return {
        code: "conflict",
        rows: members.map(({ row }) => row),
        checkFirst: computing.length < members.length ? computing.map(({ row }) => row) : [],
        cause: only && causeOf(model, only, estimates),
      };
    });
  return { estimates, flaws, conflicts };
}
