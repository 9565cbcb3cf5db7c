/** Rows this far apart are easily mixed up: neighbours, or the next but one where two kinds alternate, as y and x do. */
export const SIBLING_STEPS = [-1, 1, -2, 2];

/** The rows that a student may read in place of this one: those near it, and the first, as when every bearing is computed from the first. */
export function siblingRows(row: number): [relation: string, row: number][] {
  const near = SIBLING_STEPS.map((step): [string, number] => [String(step), row + step]);
  return row > 0 ? [...near, ["first", 0]] : near;
}
