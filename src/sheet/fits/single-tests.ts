// The step that tests each observation alone makes many tests, and a transformation also has its point test at the top of
// the page. These sentences explain a failure that may be chance, and how the two tests relate.
import { type PointTest, targetPoints } from "../../core/fits/common-points";
import type { SolvedTable } from "../../core/fits/solved-table";
import type { Solution } from "../../core/methods/solve";
import { STATISTICS, suspectsOf } from "../../core/methods/tests";
import { redundancyOf } from "../../core/problem/model";
import { normalQuantile, tauQuantile } from "../../core/statistics";
import { type Message, type Phrase, phrase } from "../../text/message";
import { POINTS } from "../../text/points";
import { FITS } from "../../text/steps/fits";
import { TESTS } from "../../text/steps/tests";
import { TITLES } from "../../text/steps/titles";
import type { Block, Step } from "../block";
import { namesOf, sayAll } from "../outlines/blocks";

const FAILURES: Message[] = [TESTS.one, TESTS.several, TESTS.tie];
const PASSES: Message[] = [TESTS.clean, TESTS.cleanByW, TESTS.byChance];

function saysOneOf(block: Block, messages: Message[]): boolean {
  return block.kind === "text" && messages.includes(block.phrases[0]?.message);
}

/** The size of each statistic that the step's conclusion rests on. */
function statisticSizes({ worksheet }: Solution): number[] {
  const id = STATISTICS.find(worksheet.has);
  return id ? [...worksheet.get(id).data].filter(Number.isFinite).map(Math.abs) : [];
}

/** Whether even the worst observation would pass at α/n, the level for testing all n at once. */
function mayBeChance(solution: Solution): boolean {
  const { worksheet, model } = solution;
  const sizes = statisticSizes(solution);
  const probability = 1 - model.alpha / sizes.length / 2;
  const limit = worksheet.has("w") ? normalQuantile(probability) : tauQuantile(probability, redundancyOf(model));
  return Math.max(...sizes) < limit;
}

function manyTests(solution: Solution): Phrase {
  const level = Number((100 * solution.model.alpha).toPrecision(8));
  return phrase(FITS.manyTests, { count: statisticSizes(solution).length, level });
}

function note(...phrases: Phrase[]): Block {
  return { ...sayAll(...phrases), only: "solution" };
}

/** What stands in place of the step's conclusion. */
function explained(conclusion: Block, solution: Solution, test: PointTest | undefined): Block[] {
  const hasFailure = saysOneOf(conclusion, FAILURES);
  if (test && test.verdict !== "fits" && "worst" in test)
    return [conclusion, note(phrase(POINTS.singly), phrase(POINTS.namesPoint, { name: test.worst.point.row.label }))];
  if (!hasFailure) return [conclusion];
  if (!test)
    return mayBeChance(solution) ? [conclusion, note(manyTests(solution), phrase(FITS.checkFirst))] : [conclusion];
  if (test.verdict !== "fits") return [conclusion, note(phrase(POINTS.singly), phrase(POINTS.namesNoPoint))];
  const flagged = namesOf(suspectsOf(solution.worksheet).flagged.map((row) => solution.model.observations[row]));
  return [
    note(phrase(POINTS.aboveCritical, { flagged }), manyTests(solution)),
    { kind: "text", phrases: [phrase(POINTS.keepAll)], tone: "good", only: "solution" },
  ];
}

/** The Answer can put back only whole points. */
function areWholePoints(table: SolvedTable, leftOut: string[]): boolean {
  const cells = targetPoints(table).flatMap((point) => (point.kind === "leftOut" ? point.cells : []));
  return leftOut.every((name) => cells.some((cell) => cell.name === name));
}

export function withSingleTestsExplained(
  steps: Step[],
  table: SolvedTable,
  test: PointTest | undefined,
  leftOut: string[],
): Step[] {
  return steps.map((step) => {
    if (step.title !== TITLES.tests) return step;
    // The advice to keep all the points is not followed by a button that leaves a coordinate out.
    const dropsButtons = test?.verdict === "fits" && areWholePoints(table, leftOut);
    const blocks = step.blocks.flatMap((block) => {
      if (dropsButtons && block.kind === "control" && block.control === "leaveOut") return [];
      return saysOneOf(block, [...FAILURES, ...PASSES]) ? explained(block, table.solution, test) : [block];
    });
    return { ...step, blocks };
  });
}
