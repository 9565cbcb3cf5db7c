/**
 * How far the rounding that the instructions allow can move an entry.
 *
 * A student may round every intermediate result to its required digits and go on with the rounded number. Those
 * roundings add up, so a later entry can be several units of its last digit away from the solution without any mistake.
 * To find out how far:
 *
 * 1. Redo the work many times. In each run every quantity is rounded to its required digits, or to the digits that the
 *    solution prints, or not at all. The terms of a sum, such as a traverse's coordinate differences, are rounded too.
 * 2. Take the entries that the student typed as they were typed, so only the steps that they did not show are rounded.
 * 3. The smallest and the largest result bound what rounding can make of the entry.
 */
import type { Matrix } from "../algebra/matrix";
import { evaluate } from "../formula/evaluate";
import type { Expression } from "../formula/expression";
import { range, sum } from "../lists";
import { ARC_SECOND } from "../measure/angle";
import { seededRandom } from "../random";
import { lazy } from "../remember";
import type { QuantityId } from "../worksheet/catalogue";
import { digitsOf } from "../worksheet/digits";
import { entriesOf, entry, type Quantity, type RuleContext, type Working } from "../worksheet/quantity";
import type { Evaluation, Override, Overrides, Worksheet } from "../worksheet/worksheet";
import { combined, outcomeOf } from "./trail";

/** With this many runs, the range holds the rounded work of the seeded test in every example. */
const RUNS = 32;

const PRECISIONS = ["required", "printed", "unrounded"] as const;
type Precision = (typeof PRECISIONS)[number];

/** The size of each entry's last digit at one precision, by the entry's flat index; 0 where nothing is rounded. */
type Steps = Float64Array;

function stepsOf(worksheet: Worksheet, quantity: Quantity, from: Evaluation): Record<Precision, Steps> {
  const digits = entriesOf(quantity).map((place) => digitsOf(worksheet, place, from));
  return {
    required: Float64Array.from(digits, ({ tolerance }) => tolerance),
    printed: Float64Array.from(
      digits,
      ({ decimals, isSexagesimal, unit }) => 10 ** -decimals * (isSexagesimal ? ARC_SECOND : unit.factor),
    ),
    unrounded: new Float64Array(digits.length),
  };
}

function roundTo(step: number, value: number): number {
  return step > 0 ? Math.round(value / step) * step : value;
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
 * A column of lengths or angles as it comes out when the terms of each row's sum are rounded, and a row that uses an
 * earlier row takes it rounded. `computed` is the column without any of that.
 */
function withRoundedTerms(
  id: QuantityId,
  workings: (Working | undefined)[],
  steps: Steps,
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
    const rounded = carried.length > 1 ? carried.map((term) => roundTo(steps[row], term)) : carried;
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
): (precision: Precision) => Override {
  const { id, role, rows, columns } = quantity;
  const steps = lazy(() => stepsOf(worksheet, quantity, from));
  const hasTerms = columns.length === 1 && (role === "value" || role === "small");
  const workings = lazy(() => (hasTerms ? range(rows.length).map((row) => worksheet.working(entry(id, row))) : []));
  return (precision) => ({
    rule: (context, usual) => {
      const step = steps()[precision];
      const matrix = withRoundedTerms(id, workings(), step, usual(context), context);
      return isMarked ? matrix : { ...matrix, data: matrix.data.map((value, index) => roundTo(step[index], value)) };
    },
  });
}

/**
 * The quantity `id` as each run of rounded work gives it. `work` is what is known of the student's work: their typed
 * entries and changed rules. The first run rounds everything to the required digits.
 */
export function roundedRuns(worksheet: Worksheet, id: QuantityId, work: Overrides): Evaluation[] {
  const unrounded = outcomeOf(worksheet, work);
  const rules = [id, ...worksheet.ancestors(id)]
    .map(worksheet.quantity)
    .filter(({ isStated, role }) => !isStated && role !== "count")
    .map((quantity) => [quantity.id, roundingRules(worksheet, quantity, unrounded, quantity.id === id)] as const);
  const random = seededRandom("allowed rounding");
  return range(RUNS).map((run) => {
    const rounding = rules.map(([site, at]) => [site, at(run === 0 ? "required" : random.pick(PRECISIONS))] as const);
    return outcomeOf(worksheet, combined(new Map(rounding), work));
  });
}
