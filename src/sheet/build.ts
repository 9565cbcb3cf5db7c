import type { Notation } from "../core/measure/print";
import { canSimulate } from "../core/methods/simulate";
import type { Problem } from "../core/problem/problem";
import { remember } from "../core/remember";
import { describeFault } from "../text/faults";
import { phrase, type Phrase, verbatim } from "../text/message";
import { ADJUSTMENT, TASK, TITLES } from "../text/steps";
import { answerOf } from "./answer";
import type { Figure } from "./drawing/figure";
import { networkFigure, pointsFigure, withSolution } from "./drawing/solved";
import { elevenSteps, sixSteps, stopsTooEarly } from "./outlines/adjustment";
import { control, type Outline } from "./outlines/blocks";
import { comparisonStep, growthStep } from "./outlines/comparison";
import { designSteps } from "./outlines/design";
import { ellipseStep } from "./outlines/ellipses";
import { coordinateStep } from "./outlines/network";
import { propagationSteps } from "./outlines/propagation";
import { repairNotice, testStep } from "./outlines/tests";
import { weightSteps } from "./outlines/weights";
import type { Block, Layout, Sheet, Step } from "./sheet";
import type { Study } from "./study";
import { givensOf, plainStatement } from "./task";

const MOST_WARNINGS = 10;

const symbolicStore = remember(8, () => new Map<string, unknown>());

/** All that symbolic TeX depends on. */
function formulaKey(problem: Problem, { symbols }: Layout): string {
  const names = [problem.constants, problem.observations].map((rows) => rows?.map(({ name }) => name));
  const unknowns = problem.unknowns?.map(({ name, approx }) => [
    name,
    /\p{L}\S|^\p{L}/u.test(String(approx)) && approx,
  ]);
  return JSON.stringify([
    problem.method,
    names,
    unknowns,
    problem.definitions,
    problem.equations,
    problem.results,
    symbols,
  ]);
}

function ownSteps(outline: Outline): Step[] {
  const { method } = outline.model;
  if (method === "weights") return weightSteps(outline);
  if (method === "design") return designSteps(outline);
  if (method === "propagation") return propagationSteps(outline);
  return method === "parametric" && !outline.layout.inSixSteps ? elevenSteps(outline) : sixSteps(outline);
}

function experimentStep(outline: Outline): Step[] {
  return canSimulate(outline)
    ? [{ title: TITLES.experiment, blocks: [control("simulation", "solution")], isOptional: true }]
    : [];
}

function bareFigure({ brief: { figure, chart }, solution, other }: Study): Figure | undefined {
  return figure?.(solution, other) ?? (chart ? networkFigure(solution, chart) : pointsFigure(solution));
}

export function figureOf(solved: Study, bare = bareFigure(solved)): Figure | undefined {
  return bare && withSolution(bare, solved.solution, solved.brief.chart, false);
}

/** What a reader should know before working through the steps, such as what they changed further down. */
function cautionsOf({ warnings, brief, problem }: Study, outline: Outline): Phrase[] {
  const isIterated = outline.shown > 0 && problem.iterations !== brief.problem.iterations;
  return [
    ...warnings.slice(0, MOST_WARNINGS).map(describeFault),
    ...(warnings.length > MOST_WARNINGS ? [verbatim(`… +${warnings.length - MOST_WARNINGS}`)] : []),
    ...repairNotice(outline),
    ...(isIterated ? [phrase(ADJUSTMENT.iterated, { number: outline.shown + 1 })] : []),
    ...(stopsTooEarly(outline) ? [phrase(ADJUSTMENT.unsettled)] : []),
  ];
}

export function buildSheet(solved: Study, notation: Notation): Sheet {
  const { brief, problem, solution, other, leftOut } = solved;
  const { chart, layout = {} } = brief;
  const store = symbolicStore(formulaKey(problem, layout));
  const symbolic = <T>(name: string, compute: () => T): T =>
    (store.has(name) ? store : store.set(name, compute())).get(name) as T;
  const figure = bareFigure(solved);
  const outline: Outline = { ...solution, layout, notation, chart, figure, other, leftOut, symbolic };

  const annotated = (block: Block): Block =>
    block.anchor ? { ...block, tag: layout.tags?.[block.anchor], note: layout.notes?.[block.anchor] } : block;
  const added = [ellipseStep, testStep, coordinateStep, comparisonStep, growthStep, experimentStep].flatMap((steps) =>
    steps(outline),
  );
  const givens = givensOf(solution.model, notation);
  const statement = brief.statement?.(givens) ?? plainStatement(problem.description, givens);

  return {
    title: brief.title ?? (problem.title?.trim() ? verbatim(problem.title) : phrase(TASK.untitled)),
    task: [
      ...statement.map((said): Block => ({ kind: "text", phrases: [said] })),
      ...cautionsOf(solved, outline).map((said): Block => ({ kind: "text", phrases: [said], tone: "warning" })),
    ],
    figure: figureOf(solved, figure),
    steps: [...ownSteps(outline), ...added].map((step) => ({
      ...step,
      isOptional: step.isOptional && step.title !== layout.isAbout,
      blocks: step.blocks.map(annotated),
    })),
    answer: answerOf(solution, notation),
  };
}
