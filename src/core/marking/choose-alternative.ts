/**
 * Decides whether entries that differ from the solution come from a valid alternative or from a mistake.
 *
 * 1. Try the common alternatives: a usual other σ₀², unknowns counted from another origin, further iterations, and so on.
 * 2. Try the equations multiplied by a factor, or in another form. A factor alone looks just like a wrong sign or a
 *    lost 2, so it is rejected if a mistake gives the same entries and more of the student's later ones.
 * 3. Try an arbitrary σ₀². It is rejected if a familiar mistake in computing the weights gives all of the entries.
 */
import { RARITY } from "../mistakes/mistake";
import { type Alternative, arbitraryReference, commonAlternative, supportFor } from "./alternatives";
import type { Entered } from "./compare";
import { otherEquations } from "./equation-forms";
import type { JudgeContext } from "./judges";
import type { Departure } from "./trail";

function isMistakeBetterSupported({ reason, rules }: Alternative, { trail, wrong, diagnose }: JudgeContext): boolean {
  if (reason.code !== "scaledEquation" || !reason.isOpen) return false;
  const support = supportFor(trail, trail.later, rules);
  if (support === trail.later.length) return false;
  return diagnose(wrong[0]).some(
    ({ isThroughout, mistake }) => isThroughout && supportFor(trail, trail.later, mistake.overrides) > support,
  );
}

function isFamiliarMistakeInWeights({ wrong, diagnose }: JudgeContext): boolean {
  return diagnose(wrong[0]).some(
    ({ isThroughout, unexplained, mistake }) =>
      isThroughout && unexplained === 0 && mistake.rarity === RARITY.familiar && mistake.site !== "sigma0Sq",
  );
}

function findAlternative(entries: Entered[], context: JudgeContext): Alternative | undefined {
  const common = commonAlternative(context.trail, entries);
  if (common) return common;
  const equations = otherEquations(context.trail, entries);
  if (equations) return isMistakeBetterSupported(equations, context) ? undefined : equations;
  const reference = arbitraryReference(context.trail, entries);
  return reference && !isFamiliarMistakeInWeights(context) ? reference : undefined;
}

/** `entries` are all the entries of one quantity. The departure is placed at the first one that differs. */
export function chooseAlternative(entries: Entered[], context: JudgeContext): Departure | undefined {
  const alternative = findAlternative(entries, context);
  return alternative && { entered: context.wrong[0], ...alternative };
}
