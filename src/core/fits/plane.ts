import type { ValueColumn } from "./columns";

/** Two columns of coordinates as the axes of a map. As in the course y points east and x north, and so do E and N. */
export function planeOf([first, second]: ValueColumn[]): { east: ValueColumn; north: ValueColumn } {
  const isNorthFirst = /^[xn]/i.test(first.name) && !/^[xn]/i.test(second.name);
  return isNorthFirst ? { east: second, north: first } : { east: first, north: second };
}

/** The columns of a transformation's target system. `east` and `north` are the first two of `target`. */
export interface TargetSystem {
  east: ValueColumn;
  north: ValueColumn;
  target: ValueColumn[];
}

/**
 * The target system, if the table is a transformation: two or three equations for each row, and
 * as many columns for each of the two systems.
 */
export function targetPlane(columns: ValueColumn[], rowEquations: number): TargetSystem | undefined {
  const target = columns.filter(({ isObserved }) => isObserved).slice(-rowEquations);
  const isTransformation =
    (rowEquations === 2 || rowEquations === 3) &&
    target.length === rowEquations &&
    columns.length >= 2 * rowEquations &&
    target.every(({ unit }) => !unit.dimension || unit.dimension.length === 1);
  return isTransformation ? { ...planeOf(target), target } : undefined;
}
