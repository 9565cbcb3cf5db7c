import { type PointTest, testCommonPoints } from "../../core/fits/common-points";
import { withLeftOutTransformed } from "../../core/fits/left-out-points";
import type { SolvedTable } from "../../core/fits/solved-table";
import type { TableIndex } from "../../core/fits/table-index";
import { isAdjustment } from "../../core/problem/methods";
import { control, solutionOnly } from "../outlines/blocks";
import type { SolvedTask, TableView, Task } from "../task";
import { answerRowsOf } from "./answer-rows";
import { comparisonBlocks, pinnedOf } from "./comparison";
import { dataBlocks } from "./data";
import { drawnBlocks } from "./drawn";
import { transformationMap } from "./map";
import { isOwnTransformation, pointBlocks, pointOffers } from "./points";
import { withRowFormulas } from "./row-steps";
import { withSingleTestsExplained } from "./single-tests";

function viewOf(tableIndex: TableIndex): TableView {
  const tableOf = ({ problem, solution }: SolvedTask): SolvedTable => ({ problem, solution, tableIndex });
  const tests = new WeakMap<SolvedTask, PointTest>();
  const testOf = (solved: SolvedTask): PointTest | undefined => {
    if (!isOwnTransformation(solved)) return undefined;
    if (!tests.has(solved)) tests.set(solved, testCommonPoints(tableOf(solved)));
    return tests.get(solved);
  };
  return {
    opening: (solved, notation, mode) => {
      const table = tableOf(solved);
      const data = dataBlocks(tableIndex, solved.solution.model, notation, solved.task.statement !== undefined, mode);
      if (mode !== "solution") return data;
      if (!isAdjustment(solved.problem.method)) return [...data, control("coordinates")];
      const test = testOf(solved);
      const pinned = pinnedOf(table, solved.leftOut);
      return [
        ...data,
        ...(test ? pointBlocks(table, test, notation) : []),
        ...drawnBlocks(table, notation, typeof pinned === "object" ? pinned : undefined),
        ...solutionOnly(comparisonBlocks(table, pinned, notation)),
        ...(test ? [] : [control("coordinates")]),
      ];
    },
    steps: (steps, solved) => {
      const table = tableOf(solved);
      const inRows = withRowFormulas(steps, table);
      return solved.task.isCustom ? withSingleTestsExplained(inRows, table, testOf(solved), solved.leftOut) : inRows;
    },
    answerRows: (solved) => (solved.task.isCustom ? answerRowsOf(tableOf(solved)) : undefined),
    figure: (solved) => transformationMap(tableOf(solved))?.figure,
    offers: (solved, notation) => {
      const test = testOf(solved);
      return test ? pointOffers(tableOf(solved), test, solved.leftOut, notation) : [];
    },
    afterLeavingOut: (reduced, whole) => withLeftOutTransformed(reduced, whole, tableIndex),
  };
}

/** The task with the view of its table, if it has one. */
export function withTableView<T extends Task>(task: T): T {
  return task.tableIndex ? { ...task, tableView: viewOf(task.tableIndex) } : task;
}
