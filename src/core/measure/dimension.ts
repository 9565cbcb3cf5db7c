/** Powers of length and angle. Where a dimension is not known it is `undefined`, and fits any other. */
export interface Dimension {
  readonly length: number;
  readonly angle: number;
}

export const NUMBER: Dimension = { length: 0, angle: 0 };
export const LENGTH: Dimension = { length: 1, angle: 0 };
export const ANGLE: Dimension = { length: 0, angle: 1 };

export function sameDimension(a: Dimension | undefined, b: Dimension | undefined): boolean {
  return a?.length === b?.length && a?.angle === b?.angle;
}

export function isLength(dimension: Dimension | undefined): boolean {
  return sameDimension(dimension, LENGTH);
}

export function isAngle(dimension: Dimension | undefined): boolean {
  return sameDimension(dimension, ANGLE);
}

export function product(a: Dimension | undefined, b: Dimension | undefined, power = 1): Dimension | undefined {
  return a && b && { length: a.length + power * b.length, angle: a.angle + power * b.angle };
}

/** The base unit's name, for messages. */
export function dimensionName({ length, angle }: Dimension): string {
  if (length === 0) return angle === 0 ? "1" : "rad";
  return length === 1 ? "m" : `m${{ 2: "²", 3: "³" }[length] ?? `^${length}`}`;
}
