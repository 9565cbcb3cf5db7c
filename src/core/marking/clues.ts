import { largestMagnitude } from "../lists";
import { METHODS } from "../problem/methods";
import { traitsOf } from "../worksheet/catalogue";
import { digitsOf } from "../worksheet/digits";
import type { Evaluation } from "../worksheet/worksheet";
import { type Entered, gapTo, toleranceOf } from "./compare";
import { EQUATION_ROWS } from "./equation-forms";
import type { Trail } from "./trail";
import type { Clue, Extent } from "./verdict";

const WHOLE_FACTORS = [2, 3, 4, 5, 6, 8, 10, 100, 1000].flatMap((factor) => [factor, 1 / factor]);
/** A number of fewer units than this is a whole multiple of something by accident. */
const LEAST_UNITS = 100;
/** Within this many units of the last required digit, the method is right and some digits were lost. */
const CLOSE_UNITS = 20;
const CLOSE_SHARE = 0.01;
/** Further off than this, it is seldom arithmetic and mostly a unit. */
const FAR_FACTOR = 30;
/** Forms of one equation have derivatives that are proportional but for the misclosure, so to about this share. */
const NEARLY_PROPORTIONAL = 0.05;

export interface MarkedQuantity {
  trail: Trail;
  /** The quantity's entries that are wrong, and those that are not. */
  wrong: Entered[];
  accepted: Entered[];
  expected: Evaluation;
}

/** What the entry has in common with the other wrong ones of the quantity, of its row or of its column. */
function pattern({ trail, wrong, accepted, expected }: MarkedQuantity, entered: Entered): Clue | undefined {
  const { worksheet } = trail.solution;
  const ratio = entered.value / expected.value(entered);
  const within = (other: Entered, value: number): boolean =>
    Math.abs(other.value - value) <=
    Math.max(other.lastDigit(), toleranceOf(worksheet, other, expected) * Math.max(1, Math.abs(ratio)));
  const hasFactor = (factor: number) => (other: Entered) => within(other, factor * expected.value(other));
  const hasOffset = (other: Entered): boolean =>
    within(other, expected.value(other) + gapTo(worksheet, entered, expected));
  const extents: [Extent, (other: Entered) => boolean][] = [
    ["all", () => true],
    ["row", ({ row }) => row === entered.row],
    ["column", ({ column }) => column === entered.column],
  ];
  const isPrecise =
    Math.abs(entered.value) >= LEAST_UNITS * Math.min(entered.lastDigit(), toleranceOf(worksheet, entered, expected));
  const factor = isPrecise ? WHOLE_FACTORS.find((whole) => hasFactor(whole)(entered)) : undefined;
  for (const [extent, isIn] of extents) {
    const members = wrong.filter(isIn);
    if (members.length < 2 || accepted.some((other) => isIn(other) && other.value !== 0)) continue;
    if (factor && members.every(hasFactor(factor))) return { code: "multiple", factor, extent };
    if (new Set(members.map(({ value }) => value)).size < 2) continue;
    if (members.every(hasOffset)) return { code: "sameOffset", extent };
    if (isPrecise && members.every(hasFactor(ratio))) return { code: "sameFactor", extent };
  }
  return factor ? { code: "multiple", factor, extent: "entry" } : undefined;
}

function size({ trail, expected }: MarkedQuantity, entered: Entered): Clue | undefined {
  const { worksheet } = trail.solution;
  const { role, isSymmetric } = worksheet.quantity(entered.id);
  const { value, tolerance } = digitsOf(worksheet, entered, expected);
  const isVariance = isSymmetric && entered.row === entered.column;
  if (isSymmetric && role === "ratio" ? Math.abs(entered.value) > 1 : isVariance && entered.value < 0)
    return { code: "impossible" };
  if (role === "count" || value === 0) return undefined;
  const gap = Math.abs(gapTo(worksheet, entered, expected));
  if (gap <= CLOSE_UNITS * tolerance && gap <= CLOSE_SHARE * Math.abs(value)) return { code: "close" };
  const ratio = Math.abs(entered.value / value);
  if (ratio > FAR_FACTOR || ratio < 1 / FAR_FACTOR) return { code: "magnitude" };
  return entered.value * value < 0 ? { code: "sign" } : undefined;
}

/** A row of A, B and f that is nearly a multiple of ours comes from the same equation in yet another form. */
function isLikeAnotherForm({ trail, wrong, expected }: MarkedQuantity, entered: Entered): boolean {
  if (!EQUATION_ROWS.includes(entered.id) || METHODS[trail.solution.model.method].hasObservationEquations) return false;
  const row = [...wrong, ...trail.later].filter(
    (other) => EQUATION_ROWS.includes(other.id) && other.row === entered.row,
  );
  const ratios = row.map((other) => other.value / expected.value(other));
  const differences = ratios.map((ratio) => ratio / ratios[0] - 1);
  return row.length > 1 && differences.every(Number.isFinite) && largestMagnitude(differences) < NEARLY_PROPORTIONAL;
}

function advice({ trail }: MarkedQuantity, entered: Entered): Clue {
  const { worksheet } = trail.solution;
  const sources = worksheet.working(entered)?.sources ?? [];
  const isUsed = (input: Entered["id"]): boolean => sources.length === 0 || sources.some(({ id }) => id === input);
  const operands = worksheet
    .quantity(entered.id)
    .rule.inputs.filter((input) => isUsed(input) && !worksheet.quantity(input).isStated);
  const named = operands.filter((input) => !traitsOf(input).buildsOnItself);
  if (named.length === 0) return { code: "checkTask" };
  const unseen = named.filter((input) => !trail.earlier.some((earlier) => earlier.id === input));
  return unseen.length > 0 ? { code: "checkOperands", ids: unseen } : { code: "operandsRight", ids: named };
}

/** What can be said of a wrong entry without knowing its cause, and what to check. */
export function cluesFor(evidence: MarkedQuantity, entered: Entered): Clue[] {
  const { wrong, accepted } = evidence;
  if (isLikeAnotherForm(evidence, entered)) return [{ code: "likeAnotherForm" }];
  const known = pattern(evidence, entered) ?? size(evidence, entered);
  const isAlone =
    accepted.length > 0 && (wrong.length === 1 || (known && "extent" in known && known.extent !== "entry"));
  return [...(known ? [known] : []), ...(isAlone ? [{ code: "restIsRight" as const }] : []), advice(evidence, entered)];
}
