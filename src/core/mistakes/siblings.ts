/** Rows this far apart are taken for each other: the next one, or the next of its kind where two kinds alternate. */
export const SIBLING_STEPS = [-1, 1, -2, 2];

/** The rows that are read in place of this one: those near it, and the first, from which a chain is started anew. */
export function siblingRows(row: number): [relation: string, row: number][] {
  const near = SIBLING_STEPS.map((step): [string, number] => [String(step), row + step]);
  return row > 0 ? [...near, ["first", 0]] : near;
}
