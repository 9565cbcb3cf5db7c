import { suspectsOf } from "../../core/methods/tests";
import { tauQuantile } from "../../core/statistics";
import type { Anchor } from "../../sheet/block";
import { hasZeroVariance } from "../../sheet/commentary";
import type { Facts } from "../../sheet/facts";
import { stopsTooEarly } from "../../sheet/outlines/iteration";
import { lesson, type Remark } from "../../sheet/reasoning";
import { type Phrase, phrase } from "../../text/message";
import { DOUBTS } from "../../text/reasoning/doubts";
import { largestInSigmas } from "./working";

/** Random errors give a residual of more than this many σ less than once in a million observations. */
const GROSS_RESIDUAL = 5;

/** Far stricter than the level of the tests, so that good data almost never get a warning in the Answer. */
const OUTLIER_LEVEL = 0.001;

/** Without given standard deviations, a blunder shows only against the other residuals. */
function outlierWarning({ worksheet, value, label }: Facts): Phrase | undefined {
  const { worst } = suspectsOf(worksheet);
  if (worst.length !== 1) return undefined;
  const isOutlier = Math.abs(value("tau", worst[0])) > tauQuantile(1 - OUTLIER_LEVEL / 2, value("r"));
  return isOutlier ? phrase(DOUBTS.outlier, { name: label("l", worst[0]) }) : undefined;
}

/** A warning, if a residual is too large to come from random errors. */
export function blunderWarning(facts: Facts): Phrase | undefined {
  if (facts.model.stochastic.kind !== "sigma") return outlierWarning(facts);
  const ratio = largestInSigmas(facts);
  if (ratio <= GROSS_RESIDUAL) return undefined;
  const mayBeTheStart = facts.model.unknowns.length > 0 && stopsTooEarly(facts);
  return phrase(mayBeTheStart ? DOUBTS.grossOrPoorStart : DOUBTS.gross, { ratio: facts.number(ratio, 2) });
}

function doubtAbout(facts: Facts): Phrase | undefined {
  if (hasZeroVariance(facts)) return phrase(DOUBTS.noResiduals);
  return blunderWarning(facts) ?? (stopsTooEarly(facts) ? phrase(DOUBTS.unconverged) : undefined);
}

/** A lesson that quotes an adjustment's result. If the result cannot be trusted, the lesson says why instead. */
export function resultLesson(at: Anchor, saying: (facts: Facts) => Phrase | (Phrase | false)[]): Remark {
  return lesson(at, (facts) => doubtAbout(facts) ?? saying(facts));
}
