import { attempt } from "../../core/fault";
import type { Problem } from "../../core/problem/problem";
import { leftOutNames } from "../../core/restate/leave-out";
import { inEquations } from "../../core/results/in-equations";
import { linesOf, type Tuning, withSettings } from "../task";
import { withLeftOut } from "./left-out-rows";

/** The problem with the observations that a Tuning leaves out by name marked in their rows too. */
export function withNamedRowsMarked(problem: Problem, { leftOut }: Tuning): Problem | undefined {
  if (!leftOut) return problem;
  const marked = attempt(() => leftOutNames(inEquations(problem).problem));
  return marked.ok ? withLeftOut(problem, [...marked.value, ...linesOf(leftOut)]) : undefined;
}

/** One Problem that solves as this one does with its Tuning, for a file or a copy. */
export function asShown(problem: Problem, tuning: Tuning): Problem {
  const marked = withNamedRowsMarked(problem, tuning) ?? problem;
  const written = attempt(() => withSettings(inEquations(marked).problem, tuning));
  const { iterations, scaleBy, alpha, power, equations, n0 } = written.ok ? written.value : { ...marked, ...tuning };
  return {
    ...marked,
    ...(tuning.iterations && { iterations }),
    ...(tuning.scaleBy && scaleBy && { scaleBy: scaleBy as Problem["scaleBy"] }),
    ...(tuning.alpha !== undefined && { alpha }),
    ...(tuning.power !== undefined && { power }),
    ...(tuning.conditions && marked.equations && { equations, n0 }),
  };
}
