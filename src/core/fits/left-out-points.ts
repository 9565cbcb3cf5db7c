import { problemVocabulary } from "../problem/formulas";
import type { FormulaRow, Problem } from "../problem/problem";
import { declaredNames } from "./columns";
import { nameInRow } from "./rows";
import type { TableIndex } from "./table-index";
import { solvedFor } from "./template";

/**
 * A transformation with its left-out points transformed as new points. Their coordinates follow the other results.
 * `whole` is the written-out problem, and `reduced` the same without the observations that are left out.
 */
export function withLeftOutTransformed(reduced: Problem, whole: Problem, tableIndex: TableIndex | undefined): Problem {
  if (!tableIndex?.plane || reduced.observations?.length === whole.observations?.length) return reduced;
  const { plane, rows, equations } = tableIndex;
  // In the general model a left-out coordinate is still declared, as an unknown.
  const declared = new Set(declaredNames(reduced));
  const vocabulary = problemVocabulary(whole);
  const results = [...equations].flatMap(([equation, { template, row }]) =>
    plane.target.flatMap((column): FormulaRow[] => {
      if (!row || !template.columns.includes(column.name)) return [];
      const name = nameInRow(column.name, row);
      const solved = !declared.has(name) && solvedFor(name, equation, vocabulary, new Map([[name, name]]));
      return solved ? [{ name, formula: solved.text, unit: column.unit.symbol }] : [];
    }),
  );
  const added = new Set(results.map(({ name }) => name));
  const points = rows
    .map((row) => ({
      name: row.label,
      y: nameInRow(plane.east.name, row),
      x: nameInRow(plane.north.name, row),
      isLabel: true,
    }))
    .filter(({ y, x }) => added.has(y) && added.has(x));
  return {
    ...reduced,
    results: [...(reduced.results ?? []), ...results],
    points: [...(reduced.points ?? []), ...points],
  };
}
