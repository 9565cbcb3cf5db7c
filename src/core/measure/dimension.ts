/** Powers of length and angle. An unknown dimension is `undefined`, and is compatible with every dimension. */
export interface Dimension {
  readonly length: number;
  readonly angle: number;
  /** A unit that is neither a length nor an angle, such as °C or s. It is kept as text and never converted. */
  readonly label?: { readonly text: string; readonly power: number };
}

export const NUMBER: Dimension = { length: 0, angle: 0 };
export const LENGTH: Dimension = { length: 1, angle: 0 };
export const ANGLE: Dimension = { length: 0, angle: 1 };

export function sameDimension(a: Dimension | undefined, b: Dimension | undefined): boolean {
  const isSameLabel = a?.label?.text === b?.label?.text && a?.label?.power === b?.label?.power;
  return a?.length === b?.length && a?.angle === b?.angle && isSameLabel;
}

export function isLength(dimension: Dimension | undefined): boolean {
  return sameDimension(dimension, LENGTH);
}

export function isAngle(dimension: Dimension | undefined): boolean {
  return sameDimension(dimension, ANGLE);
}

/**
 * The dimension of a product with a labelled unit. It is known only if the other factor has the same label or is a
 * plain number.
 */
function labelledProduct(a: Dimension, b: Dimension, exponent: number): Dimension | undefined {
  const text = (a.label ?? b.label)?.text ?? "";
  if (![a, b].every((factor) => factor.label?.text === text || sameDimension(factor, NUMBER))) return undefined;
  const power = (a.label?.power ?? 0) + exponent * (b.label?.power ?? 0);
  return power === 0 ? NUMBER : { ...NUMBER, label: { text, power } };
}

export function product(a: Dimension | undefined, b: Dimension | undefined, power = 1): Dimension | undefined {
  if (a && b && (a.label || b.label)) return labelledProduct(a, b, power);
  return a && b && { length: a.length + power * b.length, angle: a.angle + power * b.angle };
}

/** The base unit's name, for messages. */
export function dimensionName({ length, angle, label }: Dimension): string {
  if (label) return label.power === 1 ? label.text : `(${label.text})${label.power === 2 ? "²" : `^${label.power}`}`;
  if (length === 0) return angle === 0 ? "1" : "rad";
  return length === 1 ? "m" : `m${{ 2: "²", 3: "³" }[length] ?? `^${length}`}`;
}
