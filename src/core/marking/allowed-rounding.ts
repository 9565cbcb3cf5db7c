/**
 * How far the rounding that the instructions allow can move an entry.
 *
 * A student may round every intermediate result to its required digits and go on with the rounded number. Those
 * roundings add up, so a later entry can be several units of its last digit away from the solution without any mistake.
 * To find out how far:
 *
 * 1. Redo the work many times. In each run every quantity is rounded to its required digits, or as the page instructs,
 *    or to the digits that the solution prints, or not at all. In half of the runs the terms of a sum, such as a
 *    traverse's coordinate differences, are rounded too.
 * 2. Take the entries that the student typed as they were typed, so only the steps that they did not show are rounded.
 * 3. The smallest and the largest result show what rounding can make of the entry (`follow.ts` adds a margin).
 */
import type { Matrix } from "../algebra/matrix";
import { evaluate } from "../formula/evaluate";
import type { Expression } from "../formula/expression";
import { range, sum } from "../lists";
import { ARC_SECOND } from "../measure/angle";
import { type Dimension, isAngle, isLength } from "../measure/dimension";
import { seededRandom } from "../random";
import { lazy } from "../remember";
import { type QuantityId, traitsOf } from "../worksheet/catalogue";
import { decimalsFor, type Digits, digitsOf, REQUIRED_DIGITS, stepAt } from "../worksheet/digits";
import { entriesOf, entry, type Quantity, type RuleContext, type Working } from "../worksheet/quantity";
import type { Evaluation, Override, Overrides, Worksheet } from "../worksheet/worksheet";
import { combined, outcomeOf } from "./trail";

/** More runs would find a slightly wider range, and each takes as long as solving the problem once. */
const RUNS = 32;

const MILLIMETRE = 0.001;

type Precision = "required" | "instructed" | "printed" | "unrounded";

/** What a run picks from. The required digits move a result most, so they are picked most often. */
const PRECISIONS: Precision[] = ["required", "required", "instructed", "printed", "unrounded"];

/** The first runs round every quantity alike, as most students do. */
const FIRST_RUNS: Precision[] = ["required", "required", "required", "required", "instructed", "instructed"];

/** The page asks for four significant digits of a length or an angle that is under this many millimetres or seconds. */
const FEWEST_STEPS = 10;

/** The page's instruction is simpler than the rules for the required digits, and often asks for more. */
function instructedStep({ value, unit, tolerance }: Digits, dimension: Dimension | undefined): number {
  const usual = isLength(dimension) ? MILLIMETRE : isAngle(dimension) ? ARC_SECOND : Infinity;
  if (Math.abs(value) >= FEWEST_STEPS * usual) return Math.min(usual, tolerance);
  return value === 0 ? 0 : Math.min(10 ** -decimalsFor(value / unit.factor, REQUIRED_DIGITS) * unit.factor, tolerance);
}

/** The size of each entry's last digit at one precision, by the entry's flat index; 0 where nothing is rounded. */
type Steps = Float64Array;

function stepsOf(worksheet: Worksheet, quantity: Quantity, from: Evaluation): Record<Precision, Steps> {
  const places = entriesOf(quantity);
  const digits = places.map((place) => digitsOf(worksheet, place, from));
  return {
    required: Float64Array.from(digits, ({ tolerance }) => tolerance),
    instructed: Float64Array.from(places, ({ row, column }, index) =>
      instructedStep(digits[index], quantity.dimension?.(row, column)),
    ),
    printed: Float64Array.from(digits, (shown) => stepAt(shown, shown.decimals)),
    unrounded: new Float64Array(digits.length),
  };
}

/** A value within this share of a step of halfway counts as halfway, whatever floating-point error has made of it. */
const HALFWAY_WITHIN = 1e-6;

/** By hand, a value that is exactly halfway is rounded away from zero. A program may round it towards zero. */
function roundTo(step: number, value: number, isHalfUp = true): number {
  if (!(step > 0)) return value;
  const steps = Math.abs(value) / step + (isHalfUp ? HALFWAY_WITHIN : -HALFWAY_WITHIN);
  return Math.sign(value) * Math.round(steps) * step;
}

/** The terms of a sum, each with its sign. Any other formula is a single term. */
function termsOf(formula: Expression, sign = 1): [sign: number, term: Expression][] {
  if (formula.kind !== "call") return [[sign, formula]];
  const [left, right] = formula.args;
  if (formula.operation === "add") return [...termsOf(left, sign), ...termsOf(right, sign)];
  if (formula.operation === "subtract") return [...termsOf(left, sign), ...termsOf(right, -sign)];
  return formula.operation === "unaryMinus" ? termsOf(left, -sign) : [[sign, formula]];
}

/**
 * A column of lengths or angles as it comes out when a row that uses an earlier row takes it rounded, and, if
 * `roundsTerms` is set, the terms of each row's sum are rounded. `computed` is the column without any of that.
 */
function withRoundingWithin(
  id: QuantityId,
  workings: (Working | undefined)[],
  steps: Steps,
  roundsTerms: boolean,
  computed: Matrix,
  { get, entered, arithmetic }: RuleContext,
): Matrix {
  const data = computed.data.slice();
  for (const [row, { formula, sources = [] } = {} as Partial<Working>] of workings.entries()) {
    if (!formula) continue;
    const valuesWith = (earlierRow: (index: number) => number): number[] => {
      const valueOf = (name: string): number => {
        const source = sources[Number(name)];
        if (!source) return Math.PI;
        if (source.id === id) return entered.get(source.row) ?? earlierRow(source.row);
        return get(source.id).data[source.row * get(source.id).columns + source.column];
      };
      return termsOf(formula).map(([sign, term]) => sign * evaluate(term, valueOf, arithmetic));
    };
    const exact = valuesWith((index) => computed.data[index]);
    const carried = valuesWith((index) => roundTo(steps[index], data[index]));
    const rounded = roundsTerms && carried.length > 1 ? carried.map((term) => roundTo(steps[row], term)) : carried;
    // Added as a difference, so that a changed rule in `computed` stays in force.
    data[row] += sum(rounded) - sum(exact) || 0;
  }
  return { ...computed, data };
}

/** The rules that round one quantity, at each precision. The quantity being marked keeps its own last digits. */
function roundingRules(
  worksheet: Worksheet,
  quantity: Quantity,
  from: Evaluation,
  isMarked: boolean,
): (precision: Precision, roundsTerms: boolean, isHalfUp: boolean) => Override {
  const { id, role, rows, columns } = quantity;
  const steps = lazy(() => stepsOf(worksheet, quantity, from));
  const hasTerms = columns.length === 1 && (role === "value" || role === "small");
  const workings = lazy(() => (hasTerms ? range(rows.length).map((row) => worksheet.working(entry(id, row))) : []));
  return (precision, roundsTerms, isHalfUp) => ({
    rule: (context, usual) => {
      const step = steps()[precision];
      const matrix = withRoundingWithin(id, workings(), step, roundsTerms, usual(context), context);
      return isMarked
        ? matrix
        : { ...matrix, data: matrix.data.map((value, index) => roundTo(step[index], value, isHalfUp)) };
    },
  });
}

/** The runs in which the quantities `ids` are rounded. */
function runsOver(worksheet: Worksheet, ids: QuantityId[], work: Overrides, marked?: QuantityId): Evaluation[] {
  const unrounded = outcomeOf(worksheet, work);
  // A residual in radians that is only converted to seconds is rounded as instructed, since it is the answer itself.
  const converted = marked && worksheet.quantity(marked).role === "small" ? traitsOf(marked).anglesOf : undefined;
  const precisionAt = (site: QuantityId, picked: Precision): Precision =>
    site === converted && picked === "required" ? "instructed" : picked;
  const rules = ids
    .map(worksheet.quantity)
    .filter(({ isStated, role }) => !isStated && role !== "count")
    .map((quantity) => [quantity.id, roundingRules(worksheet, quantity, unrounded, quantity.id === marked)] as const);
  const random = seededRandom("allowed rounding");
  return range(RUNS).map((run) => {
    const rounding = rules.map(
      ([site, at]) =>
        [site, at(precisionAt(site, FIRST_RUNS[run] ?? random.pick(PRECISIONS)), run % 2 === 0, run % 4 < 2)] as const,
    );
    return outcomeOf(worksheet, combined(new Map(rounding), work));
  });
}

/**
 * The quantity `id` as each run of rounded work gives it. `work` is what is known of the student's work: their typed
 * entries and changed rules.
 */
export function roundedRuns(worksheet: Worksheet, id: QuantityId, work: Overrides): Evaluation[] {
  return runsOver(worksheet, [id, ...worksheet.ancestors(id)], work, id);
}

/** The whole solution as each run of rounded work gives it. */
export function roundedSolutions(worksheet: Worksheet): Evaluation[] {
  return runsOver(
    worksheet,
    worksheet.quantities.map(({ id }) => id),
    new Map(),
  );
}
