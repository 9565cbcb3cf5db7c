import { groupBy, range } from "../lists";
import type { Solution } from "../methods/solve";
import { type QuantityId, traitsOf } from "../worksheet/catalogue";
import { type Entry, entry, entryCount, type Quantity } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";
import { brokenChains } from "./chains";
import type { MistakeCode } from "./codes";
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

/** A familiar mistake shows the formula of a generated one that gives the same, unless it lies in no formula. */
const IN_NO_FORMULA: MistakeCode[] = [
  "bearingQuadrant",
  "calculatorMode",
  "notRadians",
  "notMetres",
  "ratioInverted",
  "signOfA",
  "signOfB",
  "signOfF",
];

function entriesOf({ id, rows, columns }: Quantity): Entry[] {
  return range(rows.length).flatMap((row) => range(columns.length).map((column) => entry(id, row, column)));
}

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
    ...mixUps(worksheet, quantity),
    ...outcomeMistakes(quantity),
    ...(quantity.role === "count" ? [] : [...powersOfTen(quantity), ...swappedLines(quantity)]),
    ...(isSmall
      ? [...singleSigns(quantity), ...miscopiedData(solution, quantity), ...miscopiedConstants(solution, quantity)]
      : []),
  ];
}

/** Drops those that change nothing here, and keeps the likeliest of those that change the same. */
function distinct(worksheet: Worksheet, site: QuantityId, mistakes: Mistake[]): Mistake[] {
  const written = (data: Float64Array): string => Array.from(data, (value) => value.toPrecision(SAME_DIGITS)).join();
  const usual = written(
    worksheet.suppose(new Map([[site, { rule: (context, rule) => rule(context) }]])).get(site).data,
  );
  const outcomes = mistakes
    .toSorted((a, b) => a.rarity - b.rarity)
    .map((mistake) => ({ mistake, outcome: written(worksheet.suppose(mistake.overrides).get(site).data) }))
    .filter(({ outcome }) => outcome !== usual);
  return [...groupBy(outcomes, ({ outcome }) => outcome).values()].flatMap((alike) => {
    const contrast = alike.find(({ mistake }) => mistake.contrast)?.mistake.contrast;
    // Made in further quantities as well, it leads to other results later on.
    const byReach = groupBy(alike, ({ mistake }) => [mistake.subject, ...mistake.overrides.keys()].join());
    return [...byReach.values()].map(([{ mistake }]) => ({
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
