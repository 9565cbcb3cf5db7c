/** What can be said of a wrong entry whose cause was not found: a pattern or a size, and what to check next. */
import { largestMagnitude, unique } from "../lists";
import { METHODS } from "../problem/methods";
import { type QuantityId, traitsOf } from "../worksheet/catalogue";
import { digitsOf } from "../worksheet/digits";
import { entriesOf, type Entry, entryKey } from "../worksheet/quantity";
import type { Evaluation } from "../worksheet/worksheet";
import { type Entered, gapTo, SLACK, toleranceOf } from "./compare";
import { QUANTITIES_BY_EQUATION } from "./equation-forms";
import type { Trail } from "./trail";
import type { Clue, Extent } from "./verdict";

const WHOLE_FACTORS = [2, 3, 4, 5, 6, 8, 10, 100, 1000].flatMap((factor) => [factor, 1 / factor]);
/** A factor or an offset is claimed only if it holds to this share, that is to about three digits. */
const PATTERN_SHARE = 0.002;
/** An entry is called close if it is within this many units of the last required digit, and within this share. */
const CLOSE_UNITS = 20;
const CLOSE_SHARE = 0.01;
/** An entry that is off by more than this factor usually has a wrong unit. */
const FAR_FACTOR = 30;
/** Two forms of one equation have proportional derivatives, apart from the misclosure, so to about this share. */
const NEARLY_PROPORTIONAL = 0.05;

export interface MarkedQuantity {
  trail: Trail;
  /** The quantity's entries that are wrong, and those that are not. */
  wrong: Entered[];
  accepted: Entered[];
  expected: Evaluation;
}

/** Whether the entry is `factor` times the expected value, to three digits or more and to all the digits typed. */
function hasFactor({ trail, expected }: MarkedQuantity, entered: Entered, factor: number): boolean {
  const gap = Math.abs(entered.value - factor * expected.value(entered));
  const tolerance = Math.abs(factor) * toleranceOf(trail.solution.worksheet, entered, expected);
  const allowed = Math.min(Math.max(entered.lastDigit() / 2, tolerance), PATTERN_SHARE * Math.abs(entered.value));
  return entered.value !== 0 && gap <= allowed * SLACK;
}

/** Whether the entry differs from the expected value by `offset`, to three digits of the offset. */
function hasOffset({ trail, expected }: MarkedQuantity, entered: Entered, offset: number): boolean {
  const { worksheet } = trail.solution;
  const allowed = Math.min(toleranceOf(worksheet, entered, expected), PATTERN_SHARE * Math.abs(offset));
  return Math.abs(gapTo(worksheet, entered, expected) - offset) <= allowed * SLACK;
}

function isWithin(extent: Extent, entered: Entered, other: Entered): boolean {
  const [isSameRow, isSameColumn] = [other.row === entered.row, other.column === entered.column];
  return { all: true, row: isSameRow, column: isSameColumn, entry: isSameRow && isSameColumn }[extent];
}

/** A factor or an offset that the entry shares with all the typed entries of its quantity, its row or its column. */
function patternClue(marked: MarkedQuantity, entered: Entered): Clue | undefined {
  const { trail, wrong, accepted, expected } = marked;
  const ratio = entered.value / expected.value(entered);
  const offset = gapTo(trail.solution.worksheet, entered, expected);
  const factor = WHOLE_FACTORS.find((whole) => hasFactor(marked, entered, whole));
  for (const extent of ["all", "row", "column"] as const) {
    const members = wrong.filter((other) => isWithin(extent, entered, other));
    const others = accepted.filter((other) => isWithin(extent, entered, other));
    // A zero that is right agrees with any factor.
    if (members.length < 2 || others.some(({ value }) => value !== 0)) continue;
    if (factor && members.every((other) => hasFactor(marked, other, factor)))
      return { code: "multiple", factor, extent };
    if (new Set(members.map(({ value }) => value)).size < 2) continue;
    if (others.length === 0 && members.every((other) => hasOffset(marked, other, offset)))
      return { code: "sameOffset", extent };
    if (members.every((other) => hasFactor(marked, other, ratio))) return { code: "sameFactor", extent };
  }
  return factor ? { code: "multiple", factor, extent: "entry" } : undefined;
}

function sizeClue({ trail, expected }: MarkedQuantity, entered: Entered): Clue | undefined {
  const { worksheet } = trail.solution;
  const { role, isSymmetric } = worksheet.quantity(entered.id);
  const { value, tolerance } = digitsOf(worksheet, entered, expected);
  if (isSymmetric && role === "ratio" && Math.abs(entered.value) > 1) return { code: "correlationTooLarge" };
  if (isSymmetric && entered.row === entered.column && entered.value < 0 && value > 0)
    return { code: "negativeDiagonal" };
  if (role === "count" || value === 0 || entered.value === 0) return undefined;
  const gap = Math.abs(gapTo(worksheet, entered, expected));
  if (gap <= CLOSE_UNITS * tolerance && gap <= CLOSE_SHARE * Math.abs(value)) return { code: "close" };
  const ratio = Math.abs(entered.value / value);
  if (ratio > FAR_FACTOR || ratio < 1 / FAR_FACTOR) return { code: "magnitude" };
  // An angle may be written with either sign, a whole turn apart.
  const isPeriodic = traitsOf(entered.id).isAxis || worksheet.quantity(entered.id).isBearing?.(entered.row);
  return entered.value * value < 0 && !isPeriodic ? { code: "sign" } : undefined;
}

/** A row of A, B and f that is nearly a multiple of ours may come from the same equation in a form that is not known here. */
function isLikeAnotherForm({ trail, wrong, expected }: MarkedQuantity, entered: Entered): boolean {
  if (!QUANTITIES_BY_EQUATION.includes(entered.id) || METHODS[trail.solution.model.method].hasObservationEquations)
    return false;
  const row = [...wrong, ...trail.later].filter(
    (other) => QUANTITIES_BY_EQUATION.includes(other.id) && other.row === entered.row,
  );
  const ratios = row.map((other) => other.value / expected.value(other));
  const differences = ratios.map((ratio) => ratio / ratios[0] - 1);
  return row.length > 1 && differences.every(Number.isFinite) && largestMagnitude(differences) < NEARLY_PROPORTIONAL;
}

/** Whether the student typed this entry, or its mirror in a symmetric matrix. A zero need not be typed. */
function isTyped({ solution: { worksheet }, earlier }: Trail, source: Entry): boolean {
  const { isSymmetric } = worksheet.quantity(source.id);
  const isAt = (row: number, column: number): boolean =>
    earlier.some((typed) => typed.id === source.id && typed.row === row && typed.column === column);
  return (
    worksheet.value(source) === 0 ||
    isAt(source.row, source.column) ||
    (isSymmetric === true && isAt(source.column, source.row))
  );
}

/** The entries with a blank that this one is computed from. An operand without a blank is replaced by its own operands. */
function operandsOf(trail: Trail, place: Entry, seen = new Set<string>()): Entry[] {
  const { worksheet } = trail.solution;
  // Without a formula for the single entry, as in an inverse, it depends on every entry of its inputs.
  const sources =
    worksheet.working(place)?.sources ??
    worksheet.quantity(place.id).rule.inputs.flatMap((input) => entriesOf(worksheet.quantity(input)));
  return sources.flatMap((source) => {
    if (worksheet.quantity(source.id).isStated || seen.has(entryKey(source))) return [];
    seen.add(entryKey(source));
    return (trail.allowed.asked?.includes(source.id) ?? true) ? [source] : operandsOf(trail, source, seen);
  });
}

/** Where to look: in the task's data, in the operands that were not typed, or else in this step. */
function adviceClue({ trail }: MarkedQuantity, entered: Entered): Clue {
  const { worksheet } = trail.solution;
  if (worksheet.quantity(entered.id).role === "count") return { code: "countAgain" };
  // Only rows that build on one another are marked one at a time, so only there is an earlier row known to be typed.
  const operands = operandsOf(trail, entered).filter(({ id }) => id !== entered.id || traitsOf(id).buildsOnItself);
  const idsOf = (entries: Entry[]): QuantityId[] => unique(entries.map(({ id }) => id));
  const untyped = operands.filter((operand) => !isTyped(trail, operand));
  if (untyped.length > 0) return { code: "checkOperands", ids: idsOf(untyped) };
  return operands.length > 0 ? { code: "operandsRight", ids: idsOf(operands) } : { code: "checkTask" };
}

export function cluesFor(marked: MarkedQuantity, entered: Entered): Clue[] {
  if (isLikeAnotherForm(marked, entered)) return [{ code: "likeAnotherForm" }];
  const described = patternClue(marked, entered) ?? sizeClue(marked, entered);
  const extent = described && "extent" in described ? described.extent : "entry";
  const isRestRight =
    marked.accepted.some((other) => !isWithin(extent, entered, other)) &&
    marked.wrong.every((other) => isWithin(extent, entered, other));
  return [
    ...(described ? [described] : []),
    ...(isRestRight ? [{ code: "restIsRight" as const }] : []),
    adviceClue(marked, entered),
  ];
}
