import { type Phrase, phrase } from "../../text/message";
import { COMMENTARY } from "../../text/steps/commentary";
import type { Facts } from "../facts";
import type { Commentary } from "../task";

/** T beside the bound that it has passed, if it has. */
function failedComparison({ worksheet, value, number }: Facts): string | undefined {
  if (!worksheet.has("varianceRatio")) return undefined;
  const ratio = value("varianceRatio");
  const beside = (sign: string, bound: number): string => `T = ${number(ratio, 3).tex} ${sign} ${number(bound, 3).tex}`;
  if (ratio > value("globalUpper")) return beside(">", value("globalUpper"));
  return ratio < value("globalLower") ? beside("<", value("globalLower")) : undefined;
}

function answerBasis(facts: Facts): Phrase | undefined {
  if (!facts.worksheet.has("sigmaSq")) return undefined;
  const basis = phrase(COMMENTARY[facts.model.scaleBy]);
  const tex = failedComparison(facts);
  return tex ? phrase(COMMENTARY.fails, { basis, comparison: { tex } }) : basis;
}

export const OWN_COMMENTARY: Commentary = { answerBasis };
