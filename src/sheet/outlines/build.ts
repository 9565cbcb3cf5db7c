import type { Notation } from "../../core/measure/print";
import { canSimulate } from "../../core/methods/simulate";
import type { Problem } from "../../core/problem/problem";
import { remember } from "../../core/remember";
import { type Phrase, phrase, verbatim } from "../../text/message";
import { ADJUSTMENT } from "../../text/steps/adjustment";
import { KIND_NAMES } from "../../text/steps/mean";
import { TASK } from "../../text/steps/task";
import { TITLES } from "../../text/steps/titles";
import type { Block, Mode, Step } from "../block";
import { answerBasis, CUSTOM_REMARKS, zeroVariancePoint } from "../commentary";
import { checkedAnswer } from "../converged-answer";
import { designPoint } from "../design-outcome";
import type { Figure } from "../drawing/figure";
import { pointsFigure, withSolution } from "../drawing/solved";
import { factsOf } from "../facts";
import { plainStatement } from "../givens";
import type { Layout } from "../layout";
import { withParts } from "../parts";
import type { Remark } from "../reasoning";
import type { Sheet } from "../sheet";
import { statedData } from "../stated-data";
import type { SolvedTask } from "../task";
import { inAngleUnit } from "./angle-unit";
import { control, type Outline } from "./blocks";
import { comparisonStep, growthStep } from "./comparison";
import { ellipseStep } from "./ellipses";
import { withFolds } from "./folds";
import { withFurther } from "./further";
import { intervalStep } from "./intervals";
import { stopsTooEarly } from "./iteration";
import { isPlainMean, meanSteps } from "./mean";
import { METHOD_OUTLINES } from "./methods";
import { reliabilityStep } from "./reliability";
import { withRemarks } from "./remarks";
import { repairNotice, testStep } from "./tests";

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
    problem.constraints,
    problem.results,
    symbols,
  ]);
}

function experimentStep(outline: Outline): Step[] {
  return canSimulate(outline)
    ? [{ title: TITLES.experiment, blocks: [control("simulation", "solution")], isOptional: true }]
    : [];
}

function bareFigure(solved: SolvedTask): Figure | undefined {
  const {
    task: { figure, networkView, tableView },
    solution,
    other,
  } = solved;
  return (
    figure?.(solution, other) ?? tableView?.figure(solved) ?? networkView?.figure(solution) ?? pointsFigure(solution)
  );
}

export function figureOf(solved: SolvedTask, bare = bareFigure(solved)): Figure | undefined {
  return bare && withSolution(bare, solved.solution, solved.task.networkIndex, false);
}

function statementOf(solved: SolvedTask, notation: Notation, mode: Mode): Block[] {
  const {
    task,
    problem,
    solution: { model },
  } = solved;
  const { givens, tables } = statedData(model, notation);
  const { statement, networkView, tableView } = task;
  const ownData =
    networkView?.opening(model, notation, statement !== undefined) ?? tableView?.opening(solved, notation, mode);
  const sentences = statement?.(givens) ?? [
    ...plainStatement(problem.description, ownData ? undefined : givens),
    phrase(TASK.method, { method: phrase(KIND_NAMES[problem.mean === undefined ? problem.method : "mean"]) }),
  ];
  return [...sentences.map((said): Block => ({ kind: "text", phrases: [said] })), ...(ownData ?? tables)];
}

/** What a reader should know before working through the steps, such as what they changed further down. */
function cautionsOf({ warnings, task, problem }: SolvedTask, outline: Outline): Phrase[] {
  const isIterated = outline.iterationIndex > 0 && problem.iterations !== task.problem.iterations;
  return [
    ...(warnings.length > MOST_WARNINGS ? [verbatim(`… +${warnings.length - MOST_WARNINGS}`)] : []),
    ...repairNotice(outline),
    ...(isIterated ? [phrase(ADJUSTMENT.iterated, { number: outline.iterationIndex + 1 })] : []),
    ...(stopsTooEarly(outline) ? [phrase(ADJUSTMENT.unsettled)] : []),
  ];
}

/** Most of an example's remarks are about its own equations, and do not hold for others. */
function remarksOf({ task, problem }: SolvedTask): Remark[] {
  const isRestated = (["observations", "unknowns", "definitions", "equations", "results"] as const).some(
    (section) => problem[section] !== task.problem[section],
  );
  return (
    task.reasoning?.remarks.filter(({ holdsRestated }) => !isRestated || holdsRestated) ??
    (task.isCustom ? CUSTOM_REMARKS : [])
  );
}

export function buildSheet(
  solved: SolvedTask,
  notation: Notation,
  mode: Mode = "solution",
  showsFurther = true,
): Sheet {
  const { task, problem, solution, other, leftOut } = solved;
  const { networkIndex, networkView, layout = {} } = task;
  const store = symbolicStore(formulaKey(problem, layout));
  const symbolic = <T>(name: string, compute: () => T): T =>
    (store.has(name) ? store : store.set(name, compute())).get(name) as T;
  const figure = bareFigure(solved);
  const outline: Outline = {
    ...solution,
    layout,
    notation,
    networkIndex,
    networkView,
    figure,
    other,
    leftOut,
    showsFurther,
    symbolic,
  };

  const annotated = (block: Block): Block =>
    inAngleUnit(block.anchor ? { ...block, tag: layout.tags?.[block.anchor] } : block, notation);
  const isMean = problem.mean !== undefined && isPlainMean(outline);
  const beyond = [
    ellipseStep,
    testStep,
    reliabilityStep,
    intervalStep,
    ...(networkView ? [networkView.coordinateStep] : []),
    comparisonStep,
    growthStep,
    experimentStep,
  ];
  const added = (isMean ? [intervalStep] : beyond).flatMap((stepsOf) => stepsOf(outline));
  const plain = [
    ...(networkView?.leadingSteps(outline) ?? []),
    ...(isMean ? meanSteps(outline) : METHOD_OUTLINES[problem.method](outline)),
    ...added,
  ].map((step) => ({
    ...step,
    isOptional: step.isOptional && step.title !== layout.isAbout,
    blocks: step.blocks.map(annotated),
  }));
  const facts = factsOf(solution, notation);
  const exercise = task.exercise?.(notation, task.tableView?.opening(solved, notation, mode));
  const steps = withRemarks(task.tableView?.steps(plain, solved) ?? plain, remarksOf(solved), facts);

  return {
    ...solved,
    notation,
    mode,
    title: task.title ?? (problem.title?.trim() ? verbatim(problem.title) : phrase(TASK.untitled)),
    opening: [
      ...(exercise?.opening ?? statementOf(solved, notation, mode)),
      ...(exercise?.idea && mode === "solution"
        ? [{ kind: "prose", prose: exercise.idea, tone: "lesson" } as const]
        : []),
      ...solved.warnings.slice(0, MOST_WARNINGS).map((fault): Block => ({ kind: "warning", fault })),
      ...cautionsOf(solved, outline).map((said): Block => ({ kind: "text", phrases: [said], tone: "warning" })),
    ],
    figure: figureOf(solved, figure),
    steps: exercise?.parts.length
      ? withFurther(withParts(steps, exercise.parts, solution.worksheet, mode), task)
      : withFolds(steps, task, solution, mode),
    parts: exercise?.parts,
    point:
      mode === "solution"
        ? (task.reasoning?.point?.(facts) ?? designPoint(facts) ?? zeroVariancePoint(facts))
        : undefined,
    answerBasis: mode === "solution" && task.isCustom ? answerBasis(facts) : undefined,
    answerOffers: mode === "solution" ? task.tableView?.offers(solved, notation) : undefined,
    ...checkedAnswer(solved, notation),
  };
}
