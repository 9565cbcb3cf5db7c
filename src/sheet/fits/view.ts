import type { SolvedTable } from "../../core/fits/solved-table";
import type { TableIndex } from "../../core/fits/table-index";
import { isAdjustment } from "../../core/problem/methods";
import { control, solutionOnly } from "../outlines/blocks";
import type { SolvedTask, TableView, Task } from "../task";
import { comparisonBlocks, pinnedOf } from "./comparison";
import { dataBlocks } from "./data";
import { drawnBlocks } from "./drawn";
import { transformationMap } from "./map";
import { withRowFormulas } from "./row-steps";

function viewOf(tableIndex: TableIndex): TableView {
  const tableOf = ({ problem, solution }: SolvedTask): SolvedTable => ({ problem, solution, tableIndex });
  return {
    opening: (solved, notation, mode) => {
      const table = tableOf(solved);
      const data = dataBlocks(tableIndex, solved.solution.model, notation, solved.task.statement !== undefined, mode);
      if (mode !== "solution") return data;
      if (!isAdjustment(solved.problem.method)) return [...data, control("coordinates")];
      const pinned = pinnedOf(table, solved.leftOut);
      return [
        ...data,
        ...drawnBlocks(table, notation, typeof pinned === "object" ? pinned : undefined),
        ...solutionOnly(comparisonBlocks(table, pinned, notation)),
        control("coordinates"),
      ];
    },
    steps: (steps, solved) => withRowFormulas(steps, tableOf(solved)),
    figure: (solved) => transformationMap(tableOf(solved))?.figure,
  };
}

/** The task with the view of its table, if it has one. */
export function withTableView<T extends Task>(task: T): T {
  return task.tableIndex ? { ...task, tableView: viewOf(task.tableIndex) } : task;
}
