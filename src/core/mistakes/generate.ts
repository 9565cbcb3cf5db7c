import { groupBy } from "../lists";
import type { Solution } from "../methods/solve";
import { type QuantityId, traitsOf } from "../worksheet/catalogue";
import { entriesOf, entryCount, type Quantity } from "../worksheet/quantity";
import type { Evaluation, Worksheet } from "../worksheet/worksheet";
import { brokenChains } from "./chains";
import type { MistakeCode } from "./codes";
import { withChangedData } from "./coincidence";
import { familiarMistakes } from "./familiar";
import { FORMULA_QUANTITIES, formulaMistakes } from "./formulas";
import { matrixMistakes } from "./matrices";
import type { Mistake } from "./mistake";
import { mixUps, operandMistakes } from "./neighbours";
import { outcomeMistakes, singleSigns } from "./outcomes";
import { miscopiedConstants, miscopiedData, powersOfTen, swappedLines } from "./slips";
import { angleMistakes, baseUnitMistakes, dataUnitMistakes, unitMistakes } from "./units";
import { workingMistakes } from "./workings";

/** A larger matrix is not worked out entry by entry. */
const MOST_ENTRIES = 200;
/** Two mistakes that agree to this many digits in every entry are one. */
const SAME_DIGITS = 9;

/** A familiar mistake without a formula of its own shows that of an equivalent generated one. For these it would mislead. */
const IN_NO_FORMULA: MistakeCode[] = [
  "bearingQuadrant",
  "calculatorMode",
  "notRadians",
  "notMetres",
  "ratioInverted",
  "signOfA",
  "signOfB",
  "signOfF",
  "thetaQuadrant",
];

/** In the order in which they are preferred, where two give the same numbers. */
function generated(solution: Solution, quantity: Quantity): Mistake[] {
  const { worksheet } = solution;
  const { isJacobian = false } = traitsOf(quantity.id);
  const isSmall = entryCount(quantity) <= MOST_ENTRIES;
  const isByEntry = isSmall && !quantity.rule.terms && (isJacobian || !FORMULA_QUANTITIES.includes(quantity.id));
  return [
    ...dataUnitMistakes(solution, quantity),
    ...baseUnitMistakes(quantity),
    ...unitMistakes(quantity, isJacobian),
    ...matrixMistakes(worksheet, quantity),
    ...operandMistakes(worksheet, quantity),
    ...(isSmall ? formulaMistakes(solution, quantity) : []),
    ...(isJacobian && isSmall ? brokenChains(worksheet, quantity) : []),
    ...(isByEntry ? workingMistakes(worksheet, quantity, entriesOf(quantity)) : []),
    ...angleMistakes(quantity),
    // For a count, "one too many" is a fact, and "mixed up with another count" only a guess.
    ...(quantity.role === "count"
      ? [...outcomeMistakes(quantity), ...mixUps(worksheet, quantity)]
      : [...mixUps(worksheet, quantity), ...outcomeMistakes(quantity)]),
    ...(quantity.role === "count" ? [] : [...powersOfTen(quantity), ...swappedLines(quantity)]),
    ...(isSmall
      ? [...singleSigns(quantity), ...miscopiedData(solution, quantity), ...miscopiedConstants(solution, quantity)]
      : []),
  ];
}

/**
 * Drops the mistakes that change nothing in this problem, and keeps only the likeliest of those that are one mistake
 * in different words. Mistakes that give the same numbers only for these data are all kept.
 */
function distinct(worksheet: Worksheet, site: QuantityId, mistakes: Mistake[]): Mistake[] {
  const resultOf = (work: Evaluation): string =>
    Array.from(work.get(site).data, (value) => value.toPrecision(SAME_DIGITS)).join();
  const usual = resultOf(worksheet.suppose(new Map([[site, { rule: (context, rule) => rule(context) }]])));
  const byResult = groupBy(
    mistakes.toSorted((a, b) => a.rarity - b.rarity),
    ({ overrides }) => resultOf(worksheet.suppose(overrides)),
  );
  byResult.delete(usual);
  const equivalents = [...byResult.values()].flatMap((group) =>
    group.length === 1 ? [group] : [...groupBy(group, (one) => resultOf(withChangedData(worksheet, one))).values()],
  );
  return equivalents.flatMap((group) => {
    const contrast = group.find((mistake) => mistake.contrast)?.contrast;
    // A mistake that is made in further quantities too has other consequences, so it is kept as well.
    const byExtent = groupBy(group, ({ subject, overrides }) => [subject, ...overrides.keys()].join());
    return [...byExtent.values()].map(([mistake]) => ({
      ...mistake,
      contrast: mistake.contrast ?? (IN_NO_FORMULA.includes(mistake.code) ? undefined : contrast),
    }));
  });
}

interface Known {
  familiar: Map<QuantityId, Mistake[]>;
  bySite: Map<QuantityId, Mistake[]>;
}

const known = new WeakMap<Worksheet, Known>();

/** Every mistake that can be made in one quantity of this problem, the likeliest first. */
export function mistakesAt(solution: Solution, site: QuantityId): Mistake[] {
  const { worksheet } = solution;
  if (!known.has(worksheet))
    known.set(worksheet, {
      familiar: groupBy(familiarMistakes(solution), (mistake) => mistake.site),
      bySite: new Map(),
    });
  const { familiar, bySite } = known.get(worksheet) as Known;
  if (!bySite.has(site)) {
    const all = [...(familiar.get(site) ?? []), ...generated(solution, worksheet.quantity(site))];
    bySite.set(site, distinct(worksheet, site, all));
  }
  return bySite.get(site) as Mistake[];
}
