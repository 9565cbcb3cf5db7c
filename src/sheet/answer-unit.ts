import { LARGEST_IN_FULL, type Notation, printNumber, printShort, withUnit } from "../core/measure/print";
import { raised, type Unit } from "../core/measure/units";
import type { Solution } from "../core/methods/solve";
import { sharedLengthUnit } from "../core/problem/bare-terms";
import { decimalsFor, digitsOf } from "../core/worksheet/digits";
import type { Entry } from "../core/worksheet/quantity";
import type { AnswerLine } from "./sheet";

/** Of a deviation, and of a value that has none. */
const DIGITS = { deviation: 2, value: 6 };

/** The unit that a result asks for, or else the foot or the like where every measured length is in it. */
function wantedUnit({ model, worksheet }: Solution, place: Entry): Unit | undefined {
  const { dimension } = digitsOf(worksheet, place).unit;
  if (!dimension || dimension.angle !== 0 || !Number.isInteger(dimension.length) || dimension.length < 1)
    return undefined;
  const asked = place.id === "y" || place.id === "dy" ? model.results[place.row].askedUnit : undefined;
  if (asked) return asked.factor === 1 ? undefined : asked;
  const shared = sharedLengthUnit(model.observations);
  return !shared || Number.isInteger(Math.log10(shared.factor)) ? undefined : raised(shared, dimension.length);
}

/** A line of the answer in the task's own unit, where that is not the metre in which the steps are worked. */
export function inWantedUnit(
  solution: Solution,
  place: Entry,
  deviation: Entry | undefined,
  notation: Notation,
): Omit<AnswerLine, "symbol"> | undefined {
  const unit = wantedUnit(solution, place);
  if (!unit) return undefined;
  const { worksheet } = solution;
  // A multiple of an unknown σ has no unit to be put in.
  if (deviation && worksheet.quantity(deviation.id).sigmaPower) return undefined;
  const [value, spread] = [place, deviation].map((at) => (at ? worksheet.get(at.id).data[at.row] / unit.factor : 0));
  if (!(spread > 0)) return { value: withUnit(printShort(value, DIGITS.value, notation), unit) };
  const fewest = spread < LARGEST_IN_FULL ? 0 : -Infinity;
  const decimals = Math.max(fewest, decimalsFor(spread, DIGITS.deviation)) + notation.extraDigits;
  return {
    value: printNumber(value, decimals, notation),
    deviation: withUnit(printNumber(spread, decimals, notation), unit),
  };
}
