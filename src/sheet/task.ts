import type { Fault } from "../core/fault";
import type { TableIndex } from "../core/fits/table-index";
import { unique } from "../core/lists";
import type { Notation } from "../core/measure/print";
import type { Convergence } from "../core/methods/convergence";
import { grossMisclosures } from "../core/methods/gross-misclosures";
import { type Solution, solve } from "../core/methods/solve";
import type { NetworkIndex } from "../core/network/expand";
import { compile } from "../core/problem/compile";
import type { AskedFormulas } from "../core/problem/exercise";
import { METHODS } from "../core/problem/methods";
import type { Model } from "../core/problem/model";
import { precisionKind } from "../core/problem/observations";
import type { Problem } from "../core/problem/problem";
import { lazy } from "../core/remember";
import { withOwnConditions } from "../core/restate/conditions";
import { leaveOut, leftOutNames } from "../core/restate/leave-out";
import type { Phrase } from "../text/message";
import type { AnswerOffer, Block, ExerciseContent, Mode, Step } from "./block";
import type { Figure } from "./drawing/figure";
import type { Givens } from "./givens";
import type { Layout } from "./layout";
import type { Reasoning } from "./reasoning";

/** What a reader changes from within the sheet, over any problem. */
export interface Tuning {
  iterations?: string;
  /** The iteration shown, from 0. */
  shown?: string;
  scaleBy?: string;
  alpha?: string;
  power?: string;
  /** Observations to leave out besides those marked in their rows, one name to a line. */
  leftOut?: string;
  /** One equation to a line. */
  conditions?: string;
}

/** All that an outline arranges. */
export interface Outline extends Solution {
  layout: Layout;
  notation: Notation;
  networkIndex?: NetworkIndex;
  networkView?: NetworkView;
  figure?: Figure;
  /** The same problem by the other method. */
  other?: () => Solution;
  /** Whether "Further analysis" is shown. While it is closed, its costly steps need only their titles. */
  showsFurther: boolean;
  leftOut: string[];
  /** TeX that depends on the formulas alone, and so is kept while numbers are typed. */
  symbolic<T>(name: string, compute: () => T): T;
}

/** What a network adds to a sheet. Its Task brings these functions, so that other pages do not load them. */
export interface NetworkView {
  withMisclosures(solution: Solution): Solution;
  /** What follows the statement: the field book. `isStated` says whether the task has a statement of its own. */
  opening(model: Model, notation: Notation, isStated: boolean): Block[];
  figure(solution: Solution): Figure;
  leadingSteps(outline: Outline): Step[];
  placementBlocks(outline: Outline): Block[];
  coordinateStep(outline: Outline): Step[];
}

/** What a table of data changes in a sheet. Its Task brings these functions, so that other pages do not load them. */
export interface TableView {
  /** What follows the statement: the data, and in the solution their drawing. */
  opening(solved: SolvedTask, notation: Notation, mode: Mode): Block[];
  steps(steps: Step[], solved: SolvedTask): Step[];
  figure(solved: SolvedTask): Figure | undefined;
  /** The results that the Answer shows, if not the last ones. */
  answerRows(solved: SolvedTask): number[] | undefined;
  /** What the Answer says about a transformation's common points. */
  offers(solved: SolvedTask, notation: Notation): AnswerOffer[];
  /** The problem to solve, once observations have been left out of `whole`. */
  afterLeavingOut(reduced: Problem, whole: Problem): Problem;
}

/** A problem with how it is presented. Course examples and the editor's problems both come to this. */
export interface Task {
  /** In equations: a network is already written out, and `networkIndex` says where its points are. */
  problem: Problem;
  networkIndex?: NetworkIndex;
  networkView?: NetworkView;
  /** A table of data is written out too. */
  tableIndex?: TableIndex;
  tableView?: TableView;
  /** A reader's own problem. No author has checked it, so the sheet adds general warnings and remarks. */
  isCustom?: boolean;
  title?: Phrase;
  layout?: Layout;
  /** Whose example it is; a reader's own problem has none. */
  origin?: "course" | "workbook";
  reasoning?: Reasoning;
  statement?: (givens: Givens) => Phrase[];
  /** An author's texts and parts, in place of the statement. `tableBlocks` show the data, if they are a table. */
  exercise?: (notation: Notation, tableBlocks?: Block[]) => ExerciseContent;
  /** The formulas that an exercise's parts ask the student to write. */
  askedFormulas?: AskedFormulas[];
  figure?: (solution: Solution, other?: () => Solution) => Figure;
  /** The same data by another method, for comparison. */
  other?: Problem;
}

export interface SolvedTask {
  task: Task;
  /** The task's problem after tuning, which is the one solved. */
  problem: Problem;
  solution: Solution;
  /** The problem of `task.other`, solved when it is first asked for. */
  other?: () => Solution;
  /** Where a worker has already found it out; otherwise the sheet does. */
  convergence?: Convergence;
  leftOut: string[];
  warnings: Fault[];
}

export function linesOf(text: string | undefined): string[] {
  return text ? text.split("\n") : [];
}

/** The problem with all of a Tuning but the observations that it leaves out. */
export function withSettings(problem: Problem, { iterations, scaleBy, alpha, power, conditions }: Tuning): Problem {
  const hasSigmas = precisionKind(problem) === "sigma";
  const settings: Problem = {
    ...problem,
    ...(iterations && { iterations }),
    ...(alpha !== undefined && { alpha }),
    ...(power !== undefined && { power }),
    ...(hasSigmas && (scaleBy === "apriori" || scaleBy === "aposteriori") && { scaleBy }),
  };
  const { hasConditions, hasUnknowns } = METHODS[problem.method];
  return conditions && hasConditions && !hasUnknowns ? withOwnConditions(settings, linesOf(conditions)) : settings;
}

export function solveTask(task: Task, tuning: Tuning = {}, onIteration?: (count: number) => void): SolvedTask {
  const named = linesOf(tuning.leftOut).filter((name) =>
    task.problem.observations?.some((row) => row.name.trim() === name),
  );
  const leftOut = unique([...leftOutNames(task.problem), ...named]);
  const reduced = leftOut.reduce(leaveOut, withSettings(task.problem, tuning));
  const problem = task.tableView?.afterLeavingOut(reduced, task.problem) ?? reduced;
  const model = compile(problem, task.layout?.symbols);
  const solution = solve(model, {
    iterationIndex: /^\d+$/.test(tuning.shown ?? "") ? Number(tuning.shown) : undefined,
    onIteration,
  });
  const { other: compared } = task;
  const other =
    compared && leftOut.length === 0
      ? lazy(() => solve(compile(withSettings(compared, { ...tuning, conditions: undefined }))))
      : undefined;
  return {
    task,
    problem,
    solution: task.networkView?.withMisclosures(solution) ?? solution,
    other,
    leftOut,
    warnings: [
      ...(task.networkIndex?.warnings ?? []),
      ...model.warnings,
      ...(task.isCustom ? grossMisclosures(solution) : []),
    ],
  };
}
