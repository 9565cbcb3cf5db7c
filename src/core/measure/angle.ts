export const TURN = 2 * Math.PI;
export const DEGREE = Math.PI / 180;
export const ARC_MINUTE = DEGREE / 60;
export const ARC_SECOND = DEGREE / 3600;
export const GON = Math.PI / 200;

/** Reduces an angle to [0, 2π). */
export function toBearing(angle: number): number {
  const reduced = angle - TURN * Math.floor(angle / TURN);
  return reduced >= TURN ? 0 : reduced;
}

/** Reduces an angle to (−π, π]. */
export function toHalfTurn(angle: number): number {
  return angle - TURN * Math.ceil(angle / TURN - 0.5);
}

export function fromSexagesimal(degrees: number, minutes: number, seconds: number): number {
  return (degrees + minutes / 60 + seconds / 3600) * DEGREE;
}
