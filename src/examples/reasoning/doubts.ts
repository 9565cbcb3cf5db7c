import type { Anchor } from "../../sheet/block";
import type { Facts } from "../../sheet/facts";
import { stopsTooEarly } from "../../sheet/outlines/iteration";
import { lesson, type Remark } from "../../sheet/reasoning";
import { type Phrase, phrase } from "../../text/message";
import { DOUBTS } from "../../text/reasoning/doubts";
import { largestInSigmas } from "./working";

/** Random errors give a residual of more than this many σ less than once in a million observations. */
const GROSS_RESIDUAL = 5;

/** A warning, if a residual is too large for the given standard deviations. */
export function blunderWarning(facts: Facts): Phrase | undefined {
  const ratio = facts.model.stochastic.kind === "sigma" ? largestInSigmas(facts) : 0;
  return ratio > GROSS_RESIDUAL ? phrase(DOUBTS.gross, { ratio: facts.number(ratio, 2) }) : undefined;
}

export function hasZeroVariance({ model, worksheet, value }: Facts): boolean {
  return model.scaleBy === "aposteriori" && worksheet.has("sigma0Hat") && value("sigma0Hat") === 0;
}

function doubtAbout(facts: Facts): Phrase | undefined {
  if (hasZeroVariance(facts)) return phrase(DOUBTS.noResiduals);
  return blunderWarning(facts) ?? (stopsTooEarly(facts) ? phrase(DOUBTS.unconverged) : undefined);
}

/** A lesson that quotes an adjustment's result. If the result cannot be trusted, the lesson says why instead. */
export function resultLesson(at: Anchor, saying: (facts: Facts) => Phrase | (Phrase | false)[]): Remark {
  return lesson(at, (facts) => doubtAbout(facts) ?? saying(facts));
}
