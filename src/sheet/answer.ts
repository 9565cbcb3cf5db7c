import { range } from "../core/lists";
import { isAngle } from "../core/measure/dimension";
import { type Notation, printAngle, type Printed, withUnit } from "../core/measure/print";
import type { Solution } from "../core/methods/solve";
import type { QuantityId } from "../core/worksheet/catalogue";
import { type Digits, digitsOf, printDigits, printEntry } from "../core/worksheet/digits";
import { type Entry, entry } from "../core/worksheet/quantity";
import { symbolOf } from "../core/worksheet/working";
import type { AnswerLine } from "./sheet";

const MOST_LINES = 6;

/** What the problem asks for, in a few lines. Of a long traverse the end matters most, so the last rows are kept. */
export function answerOf({ model, worksheet }: Solution, notation: Notation): AnswerLine[] {
  const print = (place: Entry): Printed => {
    const quantity = worksheet.quantity(place.id);
    const isTurn = isAngle(quantity.dimension?.(place.row, place.column)) && !quantity.sigmaPower;
    return isTurn
      ? printAngle(worksheet.value(place), notation.extraDigits + Number(quantity.role === "small"), notation)
      : printEntry(worksheet, place, notation);
  };
  // 41.15 ± 0.37 m²: one unit, and no digit in the value that its deviation lacks.
  const withDeviation = (place: Entry, deviation: Entry): Omit<AnswerLine, "symbol"> => {
    const [digits, spread] = [place, deviation].map((part) => digitsOf(worksheet, part));
    const quantity = worksheet.quantity(place.id);
    const isApart = isAngle(digits.unit.dimension) || worksheet.quantity(deviation.id).sigmaPower || spread.value === 0;
    if (isApart) return { value: print(place), deviation: print(deviation) };
    const decimals = spread.unit.dimension ? spread.decimals : Math.max(0, spread.decimals - 2);
    const rounded = (part: Digits): Printed =>
      printDigits(quantity, { ...part, decimals, leastDecimals: decimals }, notation, place.row);
    return { value: rounded(digits), deviation: withUnit(rounded(spread), spread.unit) };
  };
  const lines = (id: QuantityId, deviations?: QuantityId): AnswerLine[] =>
    range(worksheet.has(id) ? worksheet.quantity(id).rows.length : 0)
      .map((row) => entry(id, row, id === "P" ? row : 0))
      .slice(id === "y" ? -MOST_LINES : 0)
      .slice(0, MOST_LINES)
      .map((place) => ({
        symbol: id === "P" ? `p_{${model.observations[place.row].tex}}` : symbolOf(worksheet, place),
        ...(deviations && worksheet.has(deviations)
          ? withDeviation(place, entry(deviations, place.row))
          : { value: print(place) }),
      }));
  if (model.method === "weights") return model.observations.length > 100 ? [] : lines("P");
  if (model.method === "design") return lines("stdRequired");
  const isAboutUnknowns = model.results.length === 0 || model.points.some(({ source }) => source === "unknowns");
  const sought = [...(isAboutUnknowns ? lines("x", "stdDelta") : []), ...lines("y", "stdY")];
  const ellipse =
    sought.length === 2 && model.points.length === 1
      ? (["ellipseA", "ellipseB", "ellipseTheta"] as const).flatMap((id) => lines(id))
      : [];
  return sought.length > 0 ? [...sought, ...ellipse].slice(0, MOST_LINES) : lines("lHat", "stdLHat");
}
