import { at, mapEntries, type Matrix } from "../algebra/matrix";
import { range } from "../lists";
import { isAngle } from "../measure/dimension";
import type { Quantity } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";
import { changing, type Mistake, mistakeAt, RARITY } from "./mistake";

/**
 * For each row, the earlier rows that it builds on: those that depend on some of its variables and on no others, as a
 * traverse's point does on the points before it. A point's y builds on the earlier y, and its x on the earlier x.
 */
function foundationsOf(derivatives: Matrix): number[][] {
  const variables = range(derivatives.rows).map((i) =>
    range(derivatives.columns).filter((j) => at(derivatives, i, j) !== 0),
  );
  const isWithin = (earlier: number[], used: number[]): boolean =>
    earlier.length < used.length && earlier.every((j) => used.includes(j));
  return variables.map((used, i) => {
    const twins = range(i).filter((k) => variables[k].join() === used.join()).length;
    const isSameKind = (k: number): boolean =>
      range(k).filter((other) => variables[other].join() === variables[k].join()).length === twins;
    return range(i).filter((k) => isWithin(variables[k], used) && isSameKind(k));
  });
}

/** Derivatives of results that build on one another, where the dependence through the earlier results is left out. */
export function brokenChains(worksheet: Worksheet, { id, columns }: Quantity): Mistake[] {
  if (id !== "J") return [];
  const foundations = foundationsOf(worksheet.get(id));
  const kinds = [true, false].map((isTurn) => (j: number) => isAngle(columns[j].dimension) === isTurn);
  const broken = (isConcerned: (column: number) => boolean, instead: (first: number) => number): Mistake =>
    mistakeAt(
      id,
      "earlierLeftOut",
      changing((matrix) =>
        mapEntries(matrix, (value, i, j) => {
          const first = foundations[i].find((k) => at(matrix, k, j) !== 0);
          return first !== undefined && isConcerned(j) ? instead(at(matrix, first, j)) : value;
        }),
      ),
      { rarity: RARITY.familiar, canBePartial: true },
    );
  return [
    ...[() => true, ...kinds].map((kind) => broken(kind, () => 0)),
    broken(
      () => true,
      (first) => first,
    ),
  ];
}
