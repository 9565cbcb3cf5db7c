import { groupBy } from "../lists";
import { lazy } from "../remember";
import type { QuantityId } from "../worksheet/catalogue";
import type { Evaluation } from "../worksheet/worksheet";
import { agrees, type Entered, gapTo, isRounding } from "./compare";
import type { Mistake, MistakeCode } from "./mistakes";
import { carriedOn, continuations, type Trail } from "./work";

export interface Cause {
  code: MistakeCode;
  /** The quantity where it was made, if that is an earlier one. */
  madeIn?: QuantityId;
}

/** Where a mistake shows. One in a quantity that is never written down, such as a σ in radians, shows in the next. */
function sitesOf({ solution: { worksheet } }: Trail, { overrides }: Mistake, id: QuantityId): QuantityId[] {
  const leadsHere = (other: QuantityId): boolean => other === id || worksheet.ancestors(id).has(other);
  return [...overrides.keys()].map((site) => {
    const isWritten = !worksheet.quantity(site).isStated && site !== "sigmaSq";
    return isWritten
      ? site
      : (worksheet.quantities.find((next) => next.rule.inputs.includes(site) && leadsHere(next.id))?.id ?? site);
  });
}

/** The known mistakes that give an entry of this quantity. `right` are the quantity's entries that are right. */
export function diagnosis(work: Trail, id: QuantityId, right: Entered[]): (entered: Entered) => Mistake[] {
  const { worksheet } = work.solution;
  const reaches = ({ overrides }: Mistake): boolean =>
    [...overrides.keys()].some((site) => site === id || worksheet.ancestors(id).has(site));
  const carried = lazy(() => continuations(work, id).slice(0, work.entered.length > 0 ? 2 : 1));
  const without = lazy(() => carried().map((way) => carriedOn(work, way)));
  const remade = lazy(() =>
    work
      .mistakes()
      .filter(reaches)
      .map((mistake) => ({ mistake, ways: carried().map((way) => carriedOn(work, way, mistake)) })),
  );
  const fits = (entered: Entered, way: Evaluation, index: number): boolean => {
    const [made, gap, size] = [way.value(entered), Math.abs(gapTo(worksheet, entered, way)), Math.abs(entered.value)];
    // A mistake elsewhere may widen this entry's tolerance without touching its value.
    if (Math.abs(made - without()[index].value(entered)) <= 1e-9 * Math.abs(made)) return false;
    if (agrees(worksheet, entered, way)) return gap <= 0.02 * size || made === 0;
    // A mistaken value may be rounded too, as long as about three digits are left to know it by.
    return entered.lastDigit() <= 0.01 * size && isRounding(worksheet, entered, way);
  };
  const witnesses = lazy(() => {
    const [soFar] = without();
    return [...work.entered.filter((earlier) => !work.notRight.includes(earlier)), ...right].filter((entered) =>
      agrees(worksheet, entered, soFar),
    );
  });
  // A slip may be made in one entry alone, but it cannot spare what is computed from it; nor is a whole sign half wrong.
  const isRuledOut = (mistake: Mistake, [way]: Evaluation[]): boolean => {
    const sites = mistake.code.startsWith("sign") ? [] : sitesOf(work, mistake, id);
    return witnesses().some((witness) => !sites.includes(witness.id) && !agrees(worksheet, witness, way));
  };
  return (entered) =>
    remade()
      .filter(({ mistake, ways }) => ways.some((way, index) => fits(entered, way, index)) && !isRuledOut(mistake, ways))
      .map(({ mistake }) => mistake);
}

/** Those made at this quantity itself come first. */
export function causesOf(work: Trail, found: Mistake[], id: QuantityId): Cause[] {
  const causes = [...groupBy(found, ({ code }) => code)].map(([code, ways]): Cause => {
    const sites = ways.flatMap((mistake) => sitesOf(work, mistake, id));
    return sites.includes(id) ? { code } : { code, madeIn: sites[0] };
  });
  return causes.sort((a, b) => Number("madeIn" in a) - Number("madeIn" in b));
}
