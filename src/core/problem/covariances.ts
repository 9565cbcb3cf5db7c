import { mapAll, refuse, within } from "../fault";
import { isAngle, NUMBER, product, sameDimension } from "../measure/dimension";
import { findUnit, NO_UNIT, type Unit, unitNamed } from "../measure/units";
import { normalise, readPositive, readValue, textOf } from "../reading/read";
import { rootOf } from "../reading/sigma";
import type { Correlation, Observation } from "./model";
import { checkPrecisionRange } from "./precision-range";
import { type CovarianceBlock, isGiven, type Value } from "./problem";

/** Entries (i, j) and (j, i) may have this relative difference, as when a program rounded them for printing. */
const SYMMETRIC_WITHIN = 1e-6;

/** Marks that books print in the omitted half of a symmetric matrix, such as a dot or "sym." */
const MIRRORED = /^\s*(?:[-–.·…*]+|s[iy]m\p{L}*\.?)\s*$/iu;

/**
 * Turns a full matrix or a triangle into square rows, with gaps for missing entries. Returns nothing for any other
 * shape.
 */
export function squareOf<T>(rows: T[][]): (T | undefined)[][] | undefined {
  const size = rows.length;
  const fits = (length: (i: number) => number): boolean => rows.every((row, i) => row.length === length(i));
  if (fits(() => size) || fits((i) => i + 1)) return rows.map((row) => rows.map((_, j) => row[j]));
  return fits((i) => size - i) ? rows.map((row, i) => rows.map((_, j) => row[j - i])) : undefined;
}

/** A block's unit: a factor such as 10⁻⁶ if it has one, then a square for each kind of observation, as in cm², ″². */
function readBlockUnit(typed: string): { scale: number; roots: Unit[] } {
  const plain = normalise(textOf(typed))
    .replace(/^\[(.*)\]$/, "$1")
    .replace(/^(\p{L}+\^2) ?[*x] ?(10\^.+)$/u, "$2 $1");
  const [, factor, rest] = /^(?:[*x]? ?([\d.,][\d.,*^()+\- ]*(?:e[-+]?\d+)?))? ?(.*)$/is.exec(plain) ?? [];
  const roots = rest.split(/[,;]/).flatMap((part) => {
    const text = part.replace(/^ ?\((.*)\)/, "$1").trim();
    return text ? [rootOf(unitNamed(text)) ?? refuse("notASquare", { text: typed })] : [];
  });
  return { scale: factor ? readPositive(factor.replace(/[* ]+$/, "")).value : 1, roots };
}

/** The unit of an observation's σ in a block. Without a unit, angles are in radians, as the sheet writes Σ. */
function sigmaUnitOf({ unit, dimension }: Observation, roots: Unit[], text: string): Unit {
  const usual = isAngle(dimension) ? unitNamed("rad") : unit;
  const stated = roots.find((root) => !dimension || sameDimension(root.dimension, dimension));
  if (stated || roots.every(({ factor }) => factor === 1)) return stated ?? usual;
  return refuse("covarianceUnit", { text, unit: unit.symbol }, { field: "unit" });
}

/** Reads one covariance. It may have its own unit, which for a length and an angle is a product such as 3 mm·″. */
function readEntry(typed: Value, first: Unit, second: Unit): number {
  // A large matrix is all plain numbers, which need no parsing.
  if (typeof typed === "number" && Number.isFinite(typed)) return typed * (first.factor * second.factor);
  const dimension = product(first.dimension, second.dimension);
  const [, digits, ...texts] =
    /^(.*\d) ?(\p{L}+|[°'"])(?: ?\* ?| |(?=[°'"]))(\p{L}+|[°'"])$/u.exec(normalise(textOf(typed))) ?? [];
  const [one, other] = texts.map(findUnit);
  if (!one || !other) return readValue(typed, { ...NO_UNIT, factor: first.factor * second.factor, dimension }).value;
  if (!sameDimension(product(one.dimension, other.dimension), dimension))
    refuse("wrongUnit", { text: String(typed), unit: `${first.symbol}·${second.symbol}` });
  return readValue(digits, { ...NO_UNIT, dimension: NUMBER }).value * one.factor * other.factor;
}

export interface ReadBlock {
  /** Indices of the observations, each with its σ and the unit of that. */
  members: { index: number; sigma: number; unit: Unit }[];
  correlations: Correlation[];
}

function readBlock(
  { of, rows, unit = "" }: CovarianceBlock,
  observations: Observation[],
  indexOf: (name: string) => number,
): ReadBlock {
  if (of.length === 0) refuse("noMembers");
  const indices = within({ field: "of" }, () => of.map(indexOf));
  const square = rows.length === of.length ? squareOf(rows) : undefined;
  if (!square) refuse("covarianceShape", { count: of.length }, { field: "rows" });
  const { scale, roots } = within({ field: "unit" }, () => readBlockUnit(unit));
  const units = indices.map((index) => sigmaUnitOf(observations[index], roots, unit));
  const placeOf = (i: number, j: number): object => ({ field: "rows", name: `${of[i]}, ${of[j]}` });
  const entries = square.map((row, i) =>
    row.map((typed, j) =>
      isGiven(typed) && !MIRRORED.test(String(typed))
        ? scale * within(placeOf(i, j), () => readEntry(typed, units[i], units[j]))
        : undefined,
    ),
  );
  const sigmas = entries.map((row, i) => {
    const variance = row[i];
    if (!(variance !== undefined && variance > 0)) refuse("varianceNeeded", { name: of[i] }, placeOf(i, i));
    within(placeOf(i, i), () => checkPrecisionRange(Math.sqrt(variance)));
    return Math.sqrt(variance);
  });
  const correlations = entries.flatMap((row, i) =>
    row.slice(0, i).flatMap((below, j) => {
      const [covariance, mirrored] = [below ?? entries[j][i] ?? 0, entries[j][i] ?? below ?? 0];
      const names = { first: of[j], second: of[i] };
      if (Math.abs(covariance - mirrored) > SYMMETRIC_WITHIN * Math.abs(covariance))
        refuse("notSymmetric", names, placeOf(i, j));
      const rho = covariance / sigmas[i] / sigmas[j];
      if (!(Math.abs(rho) < 1)) refuse("covarianceTooLarge", names, placeOf(i, j));
      return rho === 0 ? [] : [{ first: indices[j], second: indices[i], rho }];
    }),
  );
  return { members: indices.map((index, i) => ({ index, sigma: sigmas[i], unit: units[i] })), correlations };
}

/** Converts covariance matrices to σs and correlations. Refuses an observation whose precision is given twice. */
export function readCovariances(blocks: CovarianceBlock[], observations: Observation[]): ReadBlock[] {
  const indices = new Map(observations.map(({ name }, index) => [name, index]));
  const taken = new Set<number>();
  const indexOf = (name: string): number => {
    const index = indices.get(name.trim()) ?? refuse("notAnObservation", { name });
    if (taken.has(index) || !Number.isNaN(observations[index].precision)) refuse("precisionTwice", { name });
    taken.add(index);
    return index;
  };
  return mapAll(blocks, (block, index) =>
    within({ section: "covariances", index }, () => readBlock(block, observations, indexOf)),
  );
}

/** The blocks without one observation's row and column. */
export function withoutMember(blocks: CovarianceBlock[], name: string): CovarianceBlock[] {
  return blocks.flatMap((block) => {
    const place = block.of.findIndex((other) => other.trim() === name);
    const square = squareOf(block.rows);
    if (place < 0 || !square) return [block];
    const rows = square.toSpliced(place, 1).map((row) => row.toSpliced(place, 1).map((entry) => entry ?? ""));
    return rows.length > 0 ? [{ ...block, of: block.of.toSpliced(place, 1), rows }] : [];
  });
}
