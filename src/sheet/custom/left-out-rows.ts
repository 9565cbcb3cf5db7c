import { attempt } from "../../core/fault";
import { nameInRow } from "../../core/fits/rows";
import { COMPONENTS, firstRowOf } from "../../core/network/vectors";
import type { NetworkVector } from "../../core/problem/network";
import type { DataTable, Problem } from "../../core/problem/problem";
import { inEquations } from "../../core/results/in-equations";

function marked<Row extends { leftOut?: unknown }>(row: Row, leftOut: Row["leftOut"]): Row {
  const { leftOut: _, ...rest } = row;
  return (leftOut ? { ...rest, leftOut } : rest) as Row;
}

function withMarks(problem: Problem, names: string[], networkRows: number[]): Problem {
  const { network, observations } = problem;
  if (!network)
    return observations
      ? { ...problem, observations: observations.map((row) => marked(row, names.includes(row.name.trim()))) }
      : problem;
  const axesOf = (vector: number): string =>
    COMPONENTS.filter((_, k) => networkRows.includes(firstRowOf(network, vector) + k))
      .join("")
      .replaceAll("d", "");
  const vectors = network.vectors?.map((row, i) => marked(row, axesOf(i) as NetworkVector["leftOut"]));
  return {
    ...problem,
    network: {
      ...network,
      observations: network.observations.map((row, i) => marked(row, networkRows.includes(i))),
      ...(vectors && { vectors }),
    },
  };
}

function withCellMarks(problem: Problem, leftOut: NonNullable<DataTable["leftOut"]>): Problem {
  const { table } = problem;
  return table ? { ...problem, table: marked(table, leftOut.length > 0 ? leftOut : undefined) } : problem;
}

/** The problem with every row taking part. */
export function withoutMarks(problem: Problem): Problem {
  return withCellMarks(withMarks(problem, [], []), []);
}

/**
 * The problem in which exactly the observations with these names, as the sheet has them, are marked as left out. A mark
 * is a field of its row, so it stays with that measurement when other rows are added, removed or renamed. There is no
 * result for a network or a table that cannot be read, since its observations have no names yet.
 */
export function withLeftOut(problem: Problem, names: string[]): Problem | undefined {
  if (names.length === 0) return withoutMarks(problem);
  if (!problem.network && !problem.table) return withMarks(problem, names, []);
  const written = attempt(() => inEquations(problem));
  if (!written.ok) return undefined;
  const { networkIndex, tableIndex } = written.value;
  const rows = networkIndex?.lines.filter(({ observation }) => names.includes(observation)).map(({ row }) => row);
  const cells = tableIndex?.rows.flatMap((row) =>
    tableIndex.columns
      .filter(({ name }) => names.includes(nameInRow(name, row)))
      .map(({ name }) => ({ row: row.index + 1, column: name })),
  );
  return withCellMarks(withMarks(problem, names, rows ?? []), cells ?? []);
}
