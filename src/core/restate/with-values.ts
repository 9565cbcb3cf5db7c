import type { TableIndex } from "../fits/table-index";
import type { NetworkIndex } from "../network/expand";
import { COMPONENTS, firstRowOf } from "../network/vectors";
import type { Network } from "../problem/network";
import { sigmaInValue } from "../problem/observations";
import { type DataTable, isGiven, type ObservationRow, type Problem } from "../problem/problem";

/** Texts by the name of a constant, an observation or an unknown. That of an unknown is its approximate value. */
export type ValueTexts = ReadonlyMap<string, string>;

/** A σ that was written with the old value stays with the new one. */
function withValue(row: ObservationRow, text: string | undefined): ObservationRow {
  const sigma = sigmaInValue(row);
  return text === undefined ? row : { ...row, value: sigma ? `${text} ± ${sigma}` : text };
}

/** Writes the values into a network. A coordinate that was not given stays empty. */
function networkWithValues(network: Network, texts: ValueTexts, { lines, points }: NetworkIndex): Network {
  const byRow = new Map(lines.map(({ row, observation }) => [row, texts.get(observation)]));
  return {
    ...network,
    points: network.points.map((row, i) => {
      const axes = (["y", "x", "z"] as const).filter((axis) => isGiven(row[axis]));
      const moved = axes.map((axis) => [axis, texts.get(points[i][axis] ?? "")?.replace(/ m$/, "") ?? row[axis]]);
      return { ...row, ...Object.fromEntries(moved) };
    }),
    observations: network.observations.map((row, i) => ({ ...row, value: byRow.get(i) ?? row.value })),
    ...(network.vectors && {
      vectors: network.vectors.map((row, i) => {
        const [dx = row.dx, dy = row.dy, dz = row.dz] = COMPONENTS.map((_, k) => byRow.get(firstRowOf(network, i) + k));
        return { ...row, dx, dy, dz };
      }),
    }),
  };
}

/** Writes the values into a table's cells, without the unit where it is the column's. */
function tableWithValues(table: DataTable, texts: ValueTexts, { columns, rows }: TableIndex): DataTable {
  const cells = table.rows.map((row) => [...row]);
  for (const { index, suffix } of rows)
    for (const { name, index: k, unit } of columns) {
      const text = texts.get(`${name}_${suffix}`);
      const bare = text?.endsWith(` ${unit.symbol}`) ? text.slice(0, -unit.symbol.length - 1) : text;
      if (bare) cells[index][k] = withValue({ name, value: cells[index][k] ?? "" }, bare).value ?? "";
    }
  return { ...table, rows: cells };
}

/** The problem as it was stated, with other values. A list in which nothing changes is kept as it is. */
export function withValues(
  problem: Problem,
  texts: ValueTexts,
  networkIndex?: NetworkIndex,
  tableIndex?: TableIndex,
): Problem {
  const { network, table, constants, observations, unknowns } = problem;
  if (network && networkIndex) return { ...problem, network: networkWithValues(network, texts, networkIndex) };
  const textOf = ({ name }: { name: string }): string | undefined => texts.get(name.trim());
  return {
    ...problem,
    ...(table && tableIndex && { table: tableWithValues(table, texts, tableIndex) }),
    ...(constants?.some(textOf) && {
      constants: constants.map((row) => ({ ...row, value: textOf(row) ?? row.value })),
    }),
    ...(observations?.some(textOf) && { observations: observations.map((row) => withValue(row, textOf(row))) }),
    ...(unknowns?.some(textOf) && {
      unknowns: unknowns.map((row) => (textOf(row) ? { ...row, approx: textOf(row) } : row)),
    }),
  };
}
