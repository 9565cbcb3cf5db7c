import { asFirstSlip, type Cause, type Verdict } from "../marking/verdict";
import type { QuantityId } from "../worksheet/catalogue";
import { entryKey } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";
import type { BlankInStep } from "./dependencies";

/**
 * The verdicts once the mistake has been found in `found`, so that no cause points to another step. A later entry that
 * was typed without its operands is wrong because of that mistake, and any other cause for it was only a guess. One
 * whose operands were all typed keeps its cause, which is then a second mistake.
 */
export function verdictsAfterFinding(
  worksheet: Worksheet,
  blanks: BlankInStep[],
  verdicts: ReadonlyMap<string, Verdict>,
  found: BlankInStep,
): Map<string, Verdict> {
  const stepOf = (id: QuantityId): number | undefined => blanks.find((blank) => blank.id === id)?.step;
  const isTyped = (id: QuantityId): boolean =>
    stepOf(id) === undefined
      ? worksheet.quantity(id).rule.inputs.every(isTyped)
      : blanks.every((blank) => blank.id !== id || worksheet.value(blank) === 0 || verdicts.has(entryKey(blank)));
  const revised = blanks.flatMap((blank): [string, Verdict][] => {
    const verdict = verdicts.get(entryKey(blank));
    if (verdict?.kind !== "wrong") return [];
    const isInFoundStep = ({ madeIn }: Cause): boolean => (stepOf(madeIn ?? blank.id) ?? blank.step) === found.step;
    const causes = verdict.causes.filter(isInFoundStep);
    if (entryKey(blank) === entryKey(found)) return [[entryKey(blank), asFirstSlip({ ...verdict, causes })]];
    const isGuess =
      worksheet.ancestors(blank.id).has(found.id) && !worksheet.quantity(blank.id).rule.inputs.every(isTyped);
    return isGuess ? [[entryKey(blank), { ...verdict, causes }]] : [];
  });
  return new Map([...verdicts, ...revised]);
}
