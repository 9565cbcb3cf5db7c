import type { Fault } from "../core/fault";
import { withOwnConditions } from "../core/marking/conditions";
import { solve, type Solution } from "../core/methods/solve";
import type { Chart } from "../core/network/expand";
import { compile } from "../core/problem/compile";
import { leaveOut } from "../core/problem/leave-out";

import type { Problem } from "../core/problem/problem";
import type { Phrase } from "../text/message";
import type { Figure } from "./drawing/figure";
import type { Layout } from "./sheet";
import type { Givens } from "./task";

/** What a reader changes from within the sheet, over any problem. */
export interface Tuning {
  iterations?: string;
  /** The iteration shown, from 0. */
  shown?: string;
  scaleBy?: string;
  alpha?: string;
  /** One name or equation to a line. */
  leftOut?: string;
  conditions?: string;
}

/** A problem with how it is presented. Course examples and the editor's problems both come to this. */
export interface Brief {
  /** In equations: a network is already written out, and `chart` says where its points are. */
  problem: Problem;
  chart?: Chart;
  title?: Phrase;
  layout?: Layout;
  statement?: (givens: Givens) => Phrase[];
  figure?: (solution: Solution, other?: Solution) => Figure;
  /** The same data by another method, for comparison. */
  other?: Problem;
}

export interface Study {
  brief: Brief;
  /** The brief's problem after tuning, which is the one solved. */
  problem: Problem;
  solution: Solution;
  other?: Solution;
  leftOut: string[];
  warnings: Fault[];
}

export function linesOf(text: string | undefined): string[] {
  return text ? text.split("\n") : [];
}

function tuned(problem: Problem, { iterations, scaleBy, alpha, leftOut, conditions }: Tuning): Problem {
  const hasSigmas = problem.observations?.[0]?.sigma !== undefined;
  const settings: Problem = {
    ...problem,
    ...(iterations && { iterations }),
    ...(alpha !== undefined && { alpha }),
    ...(hasSigmas && (scaleBy === "apriori" || scaleBy === "aposteriori") && { scaleBy }),
  };
  const own =
    conditions && problem.method === "condition" ? withOwnConditions(settings, linesOf(conditions)) : settings;
  return linesOf(leftOut).reduce(leaveOut, own);
}

export function study(brief: Brief, tuning: Tuning = {}, onIteration?: (count: number) => void): Study {
  const problem = tuned(brief.problem, tuning);
  const model = compile(problem, brief.layout?.symbols);
  const solution = solve(model, {
    shown: /^\d+$/.test(tuning.shown ?? "") ? Number(tuning.shown) : undefined,
    onIteration,
  });
  const leftOut = linesOf(tuning.leftOut).filter((name) =>
    brief.problem.observations?.some((row) => row.name.trim() === name),
  );
  const other =
    brief.other && leftOut.length === 0
      ? solve(compile(tuned(brief.other, { ...tuning, conditions: undefined })))
      : undefined;
  return { brief, problem, solution, other, leftOut, warnings: [...(brief.chart?.warnings ?? []), ...model.warnings] };
}
