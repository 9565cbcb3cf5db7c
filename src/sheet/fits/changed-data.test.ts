import { expect, it } from "vitest";
import { attempt } from "../../core/fault";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { inEquations } from "../../core/results/in-equations";
import { fixture } from "../../testing/helpers";
import { solveCustomTask } from "../custom/custom-variant";
import { buildSheet } from "../outlines/build";
import { sheetAsLatex } from "../output/latex";
import { tableAsCsv } from "../output/table-csv";
import { sheetAsText } from "../output/terminal";

const withRows = (problem, change) => ({ ...problem, table: { ...problem.table, rows: change(problem.table.rows) } });
const CHANGES = {
  "the fewest rows": (problem) => {
    const fewest = Math.ceil(problem.unknowns.length / problem.equations.length);
    return [withRows(problem, (rows) => rows.slice(0, fewest))];
  },
  "its first observation left out": (problem) => [
    problem,
    { leftOut: inEquations(problem).problem.observations[0].name },
  ],
  "the general model": (problem) => [
    { ...withRows(problem, (rows) => rows.filter((row) => !row.includes(""))), method: "general" },
  ],
  "one of its unknowns fixed and the free model pinned": ({ table, ...problem }) => {
    const { method, unknowns, equations } = problem;
    const value = solveCustomTask({ ...problem, table }, "", {})
      .solution.worksheet.get("x")
      .data[0].toFixed(1);
    const pinned = { method, unknowns, equations };
    return [{ ...problem, constraints: [`${unknowns[0].name} = ${value}`], table: { ...table, pinned } }];
  },
};
const NAMES = ["circle", "line", "parabola-weighted", "settlement", "seven-parameters"];

it.each(NAMES.flatMap((name) => Object.keys(CHANGES).map((change) => [name, change])))(
  "%s with %s has a whole sheet",
  (name, change) => {
    const [problem, tuning = {}] = CHANGES[change](fixture(`fits/${name}.problem.json`));
    const outcome = attempt(() => solveCustomTask(problem, "", tuning));
    expect(outcome.faults).toBeUndefined();
    const solved = outcome.value;
    const sheet = buildSheet(solved, PLAIN_NOTATION);
    const csv = tableAsCsv({ ...solved, tableIndex: solved.task.tableIndex }, ".", ([english]) => english);
    expect(sheetAsLatex(sheet, "sl", false) + csv).not.toMatch(/NaN|undefined|Infinity/);
    if (problem.table.pinned) expect(sheetAsText(sheet, "en")).toContain("One model contains the other");
  },
);
