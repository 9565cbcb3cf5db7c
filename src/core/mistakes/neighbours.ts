import { at, build, mapEntries } from "../algebra/matrix";
import type { QuantityId } from "../worksheet/catalogue";
import { entryCount, type Quantity } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";
import { changingOperand, type Mistake, mistakeAt, RARITY, taking } from "./mistake";

/** The quantities that each one is mixed up with: those with a similar symbol, or next to it on the formula sheet. */
const NEIGHBOURS: Partial<Record<QuantityId, QuantityId[]>> = {
  n: ["n0", "r", "c"],
  n0: ["r", "n", "u"],
  r: ["n", "n0", "u", "c"],
  u: ["n", "r"],
  c: ["n", "r", "u"],
  sharing: ["n"],
  l: ["lHat", "f"],
  cov: ["Q", "P"],
  sigma0Sq: ["sigma0HatSq"],
  Q: ["P", "cov"],
  P: ["Q", "Pe", "cov"],
  f: ["l", "v"],
  Qe: ["Pe"],
  Pe: ["P", "Qe"],
  k: ["f"],
  NInv: ["N"],
  Delta: ["x", "t"],
  x: ["x0", "Delta"],
  v: ["f", "l"],
  lHat: ["l", "v"],
  QDelta: ["N", "covDelta"],
  QV: ["Q", "QLHat", "covV"],
  QLHat: ["Q", "QV"],
  sigma0HatSq: ["sigma0Sq", "sigma0Hat", "vPv"],
  sigmaSq: ["sigma0Hat"],
  covDelta: ["QDelta"],
  covV: ["QV", "cov", "covLHat"],
  covLHat: ["QLHat", "cov", "covV"],
  covY: ["covYX"],
  stdV: ["std", "stdLHat"],
  stdLHat: ["std", "stdV"],
  corrY: ["covY"],
  corrDelta: ["covDelta", "QDelta"],
  corrV: ["covV", "QV"],
  corrLHat: ["covLHat", "QLHat"],
  stdRequired: ["stdTarget"],
  ellipseA: ["ellipseB"],
  ellipseB: ["ellipseA"],
  ellipseTheta: ["ellipseBearing"],
  ellipseBearing: ["ellipseTheta"],
  globalLower: ["globalUpper"],
  globalUpper: ["globalLower"],
  w: ["tau", "v"],
  tau: ["w", "v"],
  wCritical: ["tauCritical"],
  tauCritical: ["wCritical"],
};

function neighboursOf(worksheet: Worksheet, id: QuantityId): Quantity[] {
  return (NEIGHBOURS[id] ?? []).filter(worksheet.has).map(worksheet.quantity);
}

function isSameSize(a: Quantity, b: Quantity): boolean {
  return a.rows.length === b.rows.length && a.columns.length === b.columns.length;
}

/** Whether `other` is computed from `id`, so that using it for `id` would be circular. */
function needs(worksheet: Worksheet, other: QuantityId, id: QuantityId): boolean {
  return other === id || worksheet.ancestors(other).has(id);
}

/** An operand taken for its neighbour, or a count in the rule off by one. */
export function operandMistakes(worksheet: Worksheet, { id, rule, role }: Quantity): Mistake[] {
  return rule.inputs.flatMap((input) => {
    const operand = worksheet.quantity(input);
    const withOperand = (tex: string): Partial<Mistake> => ({
      quotes: () => ({ part: operand.symbol, other: tex }),
      contrast: () =>
        rule.tex?.includes(`«${input}»`)
          ? {
              used: worksheet.withSymbols(rule.tex.replaceAll(`«${input}»`, `{${tex}}`)),
              right: worksheet.withSymbols(rule.tex),
            }
          : undefined,
    });
    const taken = neighboursOf(worksheet, input)
      .filter((other) => isSameSize(other, operand) && !needs(worksheet, other.id, id))
      .map((other) => mistakeAt(id, "operandForNeighbour", taking({ [input]: other.id }), withOperand(other.symbol)));
    const miscounted = (operand.role === "count" && role !== "count" ? [-1, 1] : []).map((step) =>
      mistakeAt(
        id,
        "operandForNeighbour",
        changingOperand(input, (count) => mapEntries(count, (value) => value + step)),
        withOperand(`(${operand.symbol} ${step < 0 ? "-" : "+"} 1)`),
      ),
    );
    // Students also use n − 1 for r, as in the standard deviation of a mean.
    const asOfMean = mistakeAt(
      id,
      "operandForNeighbour",
      changingOperand(input, () => mapEntries(worksheet.get("n"), (n) => n - 1)),
      withOperand("(n - 1)"),
    );
    return [...taken, ...miscounted, ...(input === "r" ? [asOfMean] : [])];
  });
}

/** A neighbour written down in the place of this quantity. */
export function mixUps(worksheet: Worksheet, quantity: Quantity): Mistake[] {
  const { id, symbol } = quantity;
  return neighboursOf(worksheet, id)
    .filter((other) => isSameSize(other, quantity) || entryCount(other) === 1)
    .map((other) =>
      mistakeAt(
        id,
        "quantityForNeighbour",
        ({ get, rows, columns }) => {
          const values = needs(worksheet, other.id, id) ? worksheet.get(other.id) : get(other.id);
          return entryCount(other) === 1 ? build(rows, columns, () => at(values, 0)) : values;
        },
        { rarity: RARITY.generated, quotes: () => ({ part: symbol, other: other.symbol }) },
      ),
    );
}
