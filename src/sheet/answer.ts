import { range } from "../core/lists";
import { isAngle } from "../core/measure/dimension";
import { type Notation, type Printed, withUnit } from "../core/measure/print";
import { soughtQuantities, type SoughtQuantity } from "../core/methods/method-quantities";
import type { Solution } from "../core/methods/solve";
import { METHODS } from "../core/problem/methods";
import { answerDecimals, quotedDeviation } from "../core/worksheet/answer-digits";
import type { QuantityId } from "../core/worksheet/catalogue";
import { type Digits, digitsOf } from "../core/worksheet/digits";
import { printDigits } from "../core/worksheet/print-digits";
import { type Entry, entry } from "../core/worksheet/quantity";
import { printAsAngle, printEntry, shownDigits } from "../core/worksheet/shown";
import { symbolOf } from "../core/worksheet/working";
import { inWantedUnit } from "./answer-unit";
import { designOutcome } from "./design-outcome";
import type { AnswerLine } from "./sheet";

export const MOST_LINES = 6;
/** Quoting a weight needs all of P, which is too slow to compute for a longer list. */
const MOST_WEIGHTS = 100;

/** The quantities that a problem asks for, each with that of its deviations. */
function askedIn(solution: Solution): SoughtQuantity[] {
  const { model } = solution;
  // Precisions that miss the target are no answer, so the Answer gives the precision that they do reach.
  if (model.target && designOutcome(solution).isMissed) return [["stdCheck"]];
  const hasTooManyWeights = METHODS[model.method].findsWeights && model.observations.length > MOST_WEIGHTS;
  return hasTooManyWeights ? [] : soughtQuantities(model);
}

/** An observation for which any precision will do has no required one, and so no line. */
function rowsOf({ worksheet }: Solution, id: QuantityId): number[] {
  const rows = range(worksheet.has(id) ? worksheet.quantity(id).rows.length : 0);
  return id === "stdRequired" ? rows.filter((row) => Number.isFinite(worksheet.value(entry(id, row)))) : rows;
}

function symbolAt({ model, worksheet }: Solution, id: QuantityId, row: number): string {
  return id === "P" ? `p_{${model.observations[row].tex}}` : symbolOf(worksheet, entry(id, row));
}

/** The symbols that the Answer would have if it left none out. Nobody asks a network for its orientations. */
export function askedSymbols(solution: Solution, isNetwork: boolean): string[] {
  return askedIn(solution).flatMap(([id]) =>
    rowsOf(solution, id)
      .filter((row) => !(isNetwork && id === "x" && solution.model.unknowns[row].name.startsWith("o_")))
      .map((row) => symbolAt(solution, id, row)),
  );
}

/** What the problem asks for, in a few lines. Of a long traverse the end matters most, so the last results are kept, unless `resultRows` names others. */
export function answerOf(solution: Solution, notation: Notation, resultRows?: number[]): AnswerLine[] {
  const { model, worksheet } = solution;
  const print = (place: Entry): Printed =>
    printAsAngle(worksheet, place, notation) ?? printEntry(worksheet, place, notation);
  // 41.15 ± 0.37 m²: one unit, and no digit in the value that its deviation lacks.
  const withDeviation = (place: Entry, deviation: Entry): Omit<AnswerLine, "symbol"> => {
    const [digits, spread] = [digitsOf(worksheet, place), quotedDeviation(worksheet, place)];
    if (!spread || isAngle(digits.unit.dimension)) return { value: print(place), deviation: print(deviation) };
    const decimals = answerDecimals(worksheet, place);
    const rounded = (part: Digits): Printed =>
      printDigits(worksheet.quantity(place.id), { ...part, decimals, leastDecimals: decimals }, notation, place.row);
    return shownDigits(worksheet, deviation).unit.factor === spread.unit.factor
      ? { value: rounded(digits), deviation: withUnit(rounded(spread), spread.unit) }
      : { value: withUnit(rounded(digits), digits.unit), deviation: print(deviation) };
  };
  const quoted = (place: Entry, deviations?: QuantityId): Omit<AnswerLine, "symbol"> => {
    const deviation = deviations && worksheet.has(deviations) ? entry(deviations, place.row) : undefined;
    const converted = place.id === "P" ? undefined : inWantedUnit(solution, place, deviation, notation);
    return converted ?? (deviation ? withDeviation(place, deviation) : { value: print(place) });
  };
  const lines = (id: QuantityId, deviations?: QuantityId): AnswerLine[] =>
    (id === "y" || id === "dy" ? (resultRows ?? rowsOf(solution, id).slice(-MOST_LINES)) : rowsOf(solution, id))
      .map((row) => entry(id, row, id === "P" ? row : 0))
      .slice(0, MOST_LINES)
      .map((place) => ({
        symbol: symbolAt(solution, id, place.row),
        ...quoted(place, deviations),
      }));
  const asked = askedIn(solution).map((ids) => lines(...ids));
  if (METHODS[model.method].hasTrueErrors) return asked.flatMap((part) => part.slice(-MOST_LINES / 2));
  const sought = asked.flat();
  const ellipse =
    sought.length === 2 && model.points.length === 1
      ? (["ellipseA", "ellipseB", "ellipseTheta"] as const).flatMap((id) => lines(id))
      : [];
  return [...sought, ...ellipse].slice(0, MOST_LINES);
}
