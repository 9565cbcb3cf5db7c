import { isLength } from "../core/measure/dimension";
import { printGiven } from "../core/measure/print";
import { unitNamed } from "../core/measure/units";
import { type Phrase, phrase } from "../text/message";
import { DOUBTS } from "../text/reasoning/doubts";
import { COMMENTARY } from "../text/steps/commentary";
import type { Facts } from "./facts";
import { after, before, type Remark } from "./reasoning";

/** T beside the bound that it has passed, if it has. */
function failedComparison({ worksheet, value, number }: Facts): string | undefined {
  if (!worksheet.has("varianceRatio")) return undefined;
  const ratio = value("varianceRatio");
  const beside = (sign: string, bound: number): string => `T = ${number(ratio, 3).tex} ${sign} ${number(bound, 3).tex}`;
  if (ratio > value("globalUpper")) return beside(">", value("globalUpper"));
  return ratio < value("globalLower") ? beside("<", value("globalLower")) : undefined;
}

/** Says which variance the Answer's precisions rest on, and whether the global test failed. */
export function answerBasis(facts: Facts): Phrase | undefined {
  if (!facts.worksheet.has("sigmaSq")) return undefined;
  const basis = phrase(COMMENTARY[facts.model.scaleBy]);
  const tex = failedComparison(facts);
  return tex ? phrase(COMMENTARY.fails, { basis, comparison: { tex } }) : basis;
}

export function hasZeroVariance({ model, worksheet, value }: Facts): boolean {
  return model.scaleBy === "aposteriori" && worksheet.has("sigma0Hat") && value("sigma0Hat") === 0;
}

/** Explains an Answer whose standard deviations are all zero. */
export function zeroVariancePoint(facts: Facts): Phrase | undefined {
  return hasZeroVariance(facts) ? phrase(DOUBTS.noResiduals) : undefined;
}

function lengthsInMetres({ model: { stochastic, observations }, notation }: Facts): Phrase | undefined {
  const line = stochastic.kind === "lineLength" && observations.find(({ precisionUnit }) => precisionUnit.factor !== 1);
  if (!line) return undefined;
  const both = [line.precisionUnit, unitNamed("m")].map((unit) => printGiven(line.precision, unit, notation).tex);
  return phrase(COMMENTARY.inMetres, { example: { tex: both.join(" = ") } });
}

/** σ̂₀ belongs to a line as long as the reference factor, in metres; levelling is quoted for a kilometre. */
function perKilometre({ model: { stochastic, observations }, value, number }: Facts): Phrase | undefined {
  if (stochastic.kind !== "lineLength" || !observations.every(({ dimension }) => isLength(dimension))) return undefined;
  const metres = value("sigma0Hat") * Math.sqrt(unitNamed("km").factor / stochastic.reference.value);
  const tex = `${number(metres / unitNamed("mm").factor, 3).tex}\\,\\mathrm{mm}/\\sqrt{\\mathrm{km}}`;
  return phrase(COMMENTARY.perKilometre, { deviation: { tex } });
}

/** The remarks on a reader's own problem, in place of an author's. */
export const CUSTOM_REMARKS: Remark[] = [
  before("P", "nothing", lengthsInMetres),
  after("sigma0Hat", "answer", perKilometre),
];
