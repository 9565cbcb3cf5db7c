import { range } from "../lists";
import { traitsOf } from "../worksheet/catalogue";
import type { Quantity } from "../worksheet/quantity";
import type { MistakeCode } from "./codes";
import { changingEntries, type Mistake, mistakeAt } from "./mistake";

/** Mistakes that change a rule's result, whatever the rule is: its sign, a factor 2, a square or a root. */
export function outcomeMistakes({ id, role, rule, symbol, entrySymbol, unit, isSymmetric }: Quantity): Mistake[] {
  const changed = (code: MistakeCode, change: (value: number) => number, more: Partial<Mistake> = {}): Mistake =>
    mistakeAt(id, code, changingEntries(change), {
      canBePartial: true,
      quotes: (row, column) => ({ part: entrySymbol(row, column) || symbol }),
      ...more,
    });
  if (role === "count")
    return [-1, 1].map((step) =>
      changed("countOffByOne", (count) => count + step, { isEvident: true, miscount: step }),
    );
  const sign = changed("signOfEntry", (value) => -value, { isEvident: !traitsOf(id).isAxis });
  if (rule.inputs.length === 0 || traitsOf(id).isChosen) return [sign];
  const size = unit?.factor ?? 1;
  return [
    sign,
    changed("constantFactor", (value) => value * 2, { quotes: () => ({ part: "2" }) }),
    changed("constantFactor", (value) => value / 2, { quotes: () => ({ part: "\\tfrac{1}{2}" }) }),
    changed("powerExtra", (value) => value ** 2 / size),
    changed("rootExtra", (value) => Math.sqrt(value * size)),
    ...(isSymmetric ? [changed("signsLost", Math.abs, { canBePartial: false })] : []),
    changed("reciprocal", (value) => value && size ** 2 / value),
  ];
}

/** A wrong sign in one entry of A, B, J or f. Each entry is listed, so that it can be found from a later result. */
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
