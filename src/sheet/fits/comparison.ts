// The pinned model beside the current one.
import { attempt } from "../../core/fault";
import { dataModelOf, modelTest, parameterTests, withPinnedModel } from "../../core/fits/compare";
import type { SolvedTable } from "../../core/fits/solved-table";
import { type Notation, printFixed, printShort } from "../../core/measure/print";
import { type Solution, solve } from "../../core/methods/solve";
import { compile } from "../../core/problem/compile";
import { redundancyOf } from "../../core/problem/model";
import { leaveOut } from "../../core/restate/leave-out";
import { inEquations } from "../../core/results/in-equations";
import { entry } from "../../core/worksheet/quantity";
import { printAsAngle, printEntry } from "../../core/worksheet/shown";
import { mathPhrase, type Message, phrase } from "../../text/message";
import { MODEL_COMPARISON as TEXT } from "../../text/steps/fits";
import { TASK } from "../../text/steps/task";
import type { Block } from "../block";
import { finding, say } from "../outlines/blocks";
import { rowEquationsTex } from "./row-steps";

type PinnedOutcome = SolvedTable | "same" | "fails";

const pinnedBySolution = new WeakMap<Solution, PinnedOutcome>();

function solvePinned({ problem, tableIndex: { stated } }: SolvedTable, leftOut: string[]): PinnedOutcome | undefined {
  const pinned = stated.table?.pinned;
  if (!pinned) return undefined;
  if (JSON.stringify(dataModelOf(pinned)) === JSON.stringify(dataModelOf(stated))) return "same";
  const { alpha, scaleBy } = problem;
  const outcome = attempt((): SolvedTable | undefined => {
    const written = inEquations({ ...withPinnedModel(stated, pinned), alpha, scaleBy, iterations: "converge" });
    const { tableIndex } = written;
    const rest = leftOut.reduce(leaveOut, written.problem);
    return tableIndex && { problem: rest, tableIndex, solution: solve(compile(rest, tableIndex.symbols)) };
  });
  return outcome.ok ? outcome.value : "fails";
}

/** The pinned model, solved with the same observations left out. Nothing if no model is pinned. */
export function pinnedOf(table: SolvedTable, leftOut: string[]): PinnedOutcome | undefined {
  const pinned = pinnedBySolution.get(table.solution) ?? solvePinned(table, leftOut);
  if (pinned) pinnedBySolution.set(table.solution, pinned);
  return pinned;
}

function modelBlocks(name: Message, table: SolvedTable, notation: Notation): Block[] {
  const { model, worksheet } = table.solution;
  const equations: Block = { kind: "formulas", lines: rowEquationsTex(table) };
  if (!worksheet.has("sigma0Hat") || !worksheet.has("intervalFactor"))
    return [say(TEXT.noRedundancy, { model: phrase(name) }), equations];
  const rows = parameterTests(table.solution).map(({ ratio, isSignificant }, j) => [
    mathPhrase(model.unknowns[j].tex),
    ...[entry("x", j), entry("stdDelta", j)].map(
      (place) => printAsAngle(worksheet, place, notation) ?? printEntry(worksheet, place, notation),
    ),
    printFixed(ratio, ratio < 100 ? 2 : 0, notation),
    phrase(isSignificant ? TEXT.yes : TEXT.no),
  ]);
  const head = [phrase(TEXT.unknown), phrase(TASK.value), phrase(TASK.sigma), phrase(TEXT.ratio), phrase(TEXT.differs)];
  return [
    say(TEXT.summary, {
      model: phrase(name),
      redundancy: { tex: `r = ${redundancyOf(model)}` },
      sigma: { tex: `\\hat\\sigma_0 = ${printEntry(worksheet, entry("sigma0Hat"), notation).tex}` },
      critical: { tex: printFixed(worksheet.value(entry("intervalFactor")), 2, notation).tex },
    }),
    equations,
    { kind: "grid", head, rows, wrapsAfter: 2 },
  ];
}

function testBlocks(current: Solution, pinned: Solution, notation: Notation): Block[] {
  const test = modelTest(current, pinned);
  if (typeof test === "string") return [say(TEXT[test])];
  const [statistic, critical] = [test.statistic, test.critical].map((value) => printFixed(value, 2, notation).tex);
  const level = printShort(1 - current.model.alpha, 7, notation).tex;
  const lines = [
    `F = \\frac{(\\Omega_1 - \\Omega_2)/(r_1 - r_2)}{\\Omega_2 / r_2} = ${statistic}`,
    `F_{${level};\\,${test.freedoms.join(";\\,")}} = ${critical}`,
  ];
  const words = [phrase(TEXT.pinnedWord), phrase(TEXT.currentWord)];
  const [smaller, larger] = test.smaller === pinned ? words : words.toReversed();
  return [
    say(TEXT.nested),
    { kind: "formulas", lines, isCompact: true },
    test.statistic > test.critical
      ? finding("good", TEXT.largerIsBetter, { larger })
      : finding("good", TEXT.smallerWillDo, { smaller }),
  ];
}

export function comparisonBlocks(table: SolvedTable, pinned: PinnedOutcome | undefined, notation: Notation): Block[] {
  if (!pinned) return [];
  if (pinned === "fails") return [finding("warning", TEXT.fails)];
  if (pinned === "same") return [{ ...say(TEXT.same), isScreenOnly: true }];
  // Models are compared at their least squares, wherever the steps stop iterating.
  const { model, path, iterationIndex } = table.solution;
  const isConverged = model.iterations === "converge" && iterationIndex === path.length - 1;
  const converged = attempt(() => (isConverged ? table.solution : solve({ ...model, iterations: "converge" })));
  const solution = converged.ok ? converged.value : table.solution;
  return [
    ...modelBlocks(TEXT.pinned, pinned, notation),
    ...modelBlocks(TEXT.current, { ...table, solution }, notation),
    ...(converged.ok ? testBlocks(solution, pinned.solution, notation) : []),
  ];
}
