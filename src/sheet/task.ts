import type { Matrix } from "../core/algebra/matrix";
import type { Fault } from "../core/fault";
import type { Notation } from "../core/measure/print";
import type { Convergence } from "../core/methods/convergence";
import { type Solution, solve } from "../core/methods/solve";
import type { NetworkIndex } from "../core/network/expand";
import { compile } from "../core/problem/compile";
import { METHODS } from "../core/problem/methods";
import type { Model } from "../core/problem/model";
import { precisionKind } from "../core/problem/observations";
import type { Problem } from "../core/problem/problem";
import { withOwnConditions } from "../core/restate/conditions";
import { leaveOut } from "../core/restate/leave-out";
import type { QuantityId } from "../core/worksheet/catalogue";
import type { Quantity } from "../core/worksheet/quantity";
import { createWorksheet } from "../core/worksheet/worksheet";
import type { Phrase } from "../text/message";
import type { Block, Step } from "./block";
import type { Figure } from "./drawing/figure";
import type { Facts } from "./facts";
import type { Givens } from "./givens";
import type { Layout } from "./layout";
import type { Reasoning, Remark } from "./reasoning";

/** What a reader changes from within the sheet, over any problem. */
export interface Tuning {
  iterations?: string;
  /** The iteration shown, from 0. */
  shown?: string;
  scaleBy?: string;
  alpha?: string;
  power?: string;
  /** One name or equation to a line. */
  leftOut?: string;
  conditions?: string;
}

/** All that an outline arranges. */
export interface Outline extends Solution {
  layout: Layout;
  notation: Notation;
  networkIndex?: NetworkIndex;
  addition?: Addition;
  figure?: Figure;
  /** The same problem by the other method. */
  other?: Solution;
  leftOut: string[];
  /** TeX that depends on the formulas alone, and so is kept while numbers are typed. */
  symbolic<T>(name: string, compute: () => T): T;
}

/** What only a network needs. Its task brings it along, so that no other page downloads it. */
export interface Addition {
  quantities(solution: Solution, networkIndex: NetworkIndex): Quantity[];
  figure(solution: Solution, networkIndex: NetworkIndex): Figure;
  /** In place of the general tables of data. */
  data(model: Model, networkIndex: NetworkIndex, notation: Notation, isStated: boolean): Block[];
  leadingSteps(outline: Outline): Step[];
  placementBlocks(outline: Outline): Block[];
  coordinateStep(outline: Outline): Step[];
}

/** What is said of a reader's own problem, which no author has looked over. Its task brings it along, like an `Addition`. */
export interface Commentary {
  warnings(solution: Solution): Fault[];
  remarks: Remark[];
  answerBasis(facts: Facts): Phrase | undefined;
}

/** A problem with how it is presented. Course examples and the editor's problems both come to this. */
export interface Task {
  /** In equations: a network is already written out, and `networkIndex` says where its points are. */
  problem: Problem;
  networkIndex?: NetworkIndex;
  addition?: Addition;
  commentary?: Commentary;
  title?: Phrase;
  layout?: Layout;
  /** Whose example it is; a reader's own problem has none. */
  origin?: "course" | "workbook";
  reasoning?: Reasoning;
  statement?: (givens: Givens) => Phrase[];
  figure?: (solution: Solution, other?: Solution) => Figure;
  /** The same data by another method, for comparison. */
  other?: Problem;
}

export interface SolvedTask {
  task: Task;
  /** The task's problem after tuning, which is the one solved. */
  problem: Problem;
  solution: Solution;
  other?: Solution;
  /** Where a worker has already found it out; otherwise the sheet does. */
  convergence?: Convergence;
  leftOut: string[];
  warnings: Fault[];
}

export function linesOf(text: string | undefined): string[] {
  return text ? text.split("\n") : [];
}

function tuned(problem: Problem, { iterations, scaleBy, alpha, power, leftOut, conditions }: Tuning): Problem {
  const hasSigmas = precisionKind(problem) === "sigma";
  const settings: Problem = {
    ...problem,
    ...(iterations && { iterations }),
    ...(alpha !== undefined && { alpha }),
    ...(power !== undefined && { power }),
    ...(hasSigmas && (scaleBy === "apriori" || scaleBy === "aposteriori") && { scaleBy }),
  };
  const { hasConditions, hasUnknowns } = METHODS[problem.method];
  const restated =
    conditions && hasConditions && !hasUnknowns ? withOwnConditions(settings, linesOf(conditions)) : settings;
  return linesOf(leftOut).reduce(leaveOut, restated);
}

/** The solution with the quantities that its task adds; `known` holds values that a worker has computed. */
export function withAddition(
  solution: Solution,
  { addition, networkIndex }: Task,
  known?: Map<QuantityId, Matrix>,
): Solution {
  const added = addition && networkIndex ? addition.quantities(solution, networkIndex) : [];
  return added.length > 0
    ? { ...solution, worksheet: createWorksheet([...solution.worksheet.quantities, ...added], known) }
    : solution;
}

export function solveTask(task: Task, tuning: Tuning = {}, onIteration?: (count: number) => void): SolvedTask {
  const problem = tuned(task.problem, tuning);
  const model = compile(problem, task.layout?.symbols);
  const solution = solve(model, {
    iterationIndex: /^\d+$/.test(tuning.shown ?? "") ? Number(tuning.shown) : undefined,
    onIteration,
  });
  const leftOut = linesOf(tuning.leftOut).filter((name) =>
    task.problem.observations?.some((row) => row.name.trim() === name),
  );
  const other =
    task.other && leftOut.length === 0
      ? solve(compile(tuned(task.other, { ...tuning, conditions: undefined })))
      : undefined;
  return {
    task,
    problem,
    solution: withAddition(solution, task),
    other,
    leftOut,
    warnings: [
      ...(task.networkIndex?.warnings ?? []),
      ...model.warnings,
      ...(task.commentary?.warnings(solution) ?? []),
    ],
  };
}
