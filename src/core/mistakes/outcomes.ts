import { range } from "../lists";
import { traitsOf } from "../worksheet/catalogue";
import type { Quantity } from "../worksheet/quantity";
import type { MistakeCode } from "./codes";
import { changingEntries, type Mistake, mistakeAt } from "./mistake";

/** A change to what a rule gives, whatever the rule. */
export function outcomeMistakes({ id, role, rule, symbol, entrySymbol, unit, isSymmetric }: Quantity): Mistake[] {
  const changed = (code: MistakeCode, change: (value: number) => number, more: Partial<Mistake> = {}): Mistake =>
    mistakeAt(id, code, changingEntries(change), {
      isDivisible: true,
      quotes: (row, column) => ({ part: entrySymbol(row, column) || symbol }),
      ...more,
    });
  if (role === "count") return [-1, 1].map((step) => changed("countOffByOne", (count) => count + step));
  const sign = changed("signOfEntry", (value) => -value, { isPlain: !traitsOf(id).isAxis });
  if (rule.inputs.length === 0 || traitsOf(id).isChosen) return [sign];
  const size = unit?.factor ?? 1;
  return [
    sign,
    changed("constantFactor", (value) => value * 2, { quotes: () => ({ part: "2" }) }),
    changed("constantFactor", (value) => value / 2, { quotes: () => ({ part: "\\tfrac{1}{2}" }) }),
    changed("powerExtra", (value) => value ** 2 / size),
    changed("rootExtra", (value) => Math.sqrt(value * size)),
    ...(isSymmetric ? [changed("signsLost", Math.abs, { isDivisible: false })] : []),
    changed("reciprocal", (value) => value && size ** 2 / value),
  ];
}

/** The sign of a single entry of the equations, which a later result can still betray. */
export function singleSigns({ id, rows, columns, entrySymbol }: Quantity): Mistake[] {
  if (!traitsOf(id).isJacobian && id !== "f") return [];
  return range(rows.length).flatMap((row) =>
    range(columns.length).map((column) =>
      mistakeAt(
        id,
        "signOfEntry",
        changingEntries((value, i, j) => (i === row && j === column ? -value : value)),
        { quotes: () => ({ part: entrySymbol(row, column) }) },
      ),
    ),
  );
}
