import { expandTable } from "../fits/expand";
import type { TableIndex } from "../fits/table-index";
import { expandNetwork, type NetworkIndex } from "../network/expand";
import { withMeanWritten } from "../problem/mean";
import type { Problem } from "../problem/problem";

/** A problem in equations. Its index says where the points of a network, or the cells of a table, went. */
export interface WrittenProblem {
  problem: Problem;
  networkIndex?: NetworkIndex;
  tableIndex?: TableIndex;
}

/** Writes out the equations that a network, a table of data or a plain mean only implies. */
export function inEquations(stated: Problem): WrittenProblem {
  const { network, table } = stated;
  if (network) return expandNetwork({ ...stated, network });
  const written = table ? expandTable(stated, table) : { problem: stated };
  return { ...written, problem: withMeanWritten(written.problem) };
}

/** TeX for the names that were written out. */
export function symbolsOf({ networkIndex, tableIndex }: WrittenProblem): Record<string, string> | undefined {
  return (networkIndex ?? tableIndex)?.symbols;
}
