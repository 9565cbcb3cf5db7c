import { ARC_SECOND, toBearing } from "../core/measure/angle";
import type { Position } from "../core/measure/plane";
import type { Solution } from "../core/methods/solve";
import type { Random } from "../core/random";
import { solvedValue } from "../sheet/drawing/solved";
import type { Inputs } from "./example";

export const ORIGIN: Position = { y: 0, x: 0 };

/** The point whose coordinates are named `y_<name>` and `x_<name>`. */
export function solvedPoint(solution: Solution, name: string): Position {
  return { y: solvedValue(solution, `y_${name}`), x: solvedValue(solution, `x_${name}`) };
}

/** An angle as a field book has it, to the whole second or, with `step` 60, the whole minute. */
export function sexagesimal(radians: number, step: 1 | 60 = 1): string {
  const seconds = (Math.round(toBearing(radians) / ARC_SECOND / step) * step) % (360 * 3600);
  const two = (part: number): string => String(Math.floor(part) % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}°${two(seconds / 60)}′${step === 1 ? `${two(seconds)}″` : ""}`;
}

export function coordinates(name: string, { y, x }: Position, decimals: number): Inputs {
  return { [`y_${name}`]: y.toFixed(decimals), [`x_${name}`]: x.toFixed(decimals) };
}

/** Somewhere on the national grid, to the whole metre. */
export function gridPosition(random: Random): Position {
  return { y: Math.round(random.uniform(420000, 560000)), x: Math.round(random.uniform(60000, 150000)) };
}

export function merged(parts: Inputs[]): Inputs {
  return Object.fromEntries(parts.flatMap((part) => Object.entries(part)));
}

/** A surveyed point where it was measured; one whose coordinate was left out stands where it was solved. */
export function measuredPoint(solution: Solution, name: string): Position {
  const [y, x] = ["y", "x"].map(
    (axis) => solution.model.observations.find((row) => row.name === `${axis}_${name}`)?.value,
  );
  const solved = solvedPoint(solution, name);
  return { y: y ?? solved.y, x: x ?? solved.x };
}
