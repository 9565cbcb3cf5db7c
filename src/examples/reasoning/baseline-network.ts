import { after, instead, type Reasoning } from "../../sheet/reasoning";
import { phrase } from "../../text/message";
import { BASELINE_NETWORK_REASONS as TEXT } from "../../text/reasoning/baseline-network";
import { TITLES } from "../../text/steps/titles";
import { blunderWarning, resultLesson } from "./doubts";

/** A smaller ratio is printed as 1 or less. */
const CLEARLY_LARGER = 1.05;

export function baselineNetworkReasoning(): Reasoning {
  return {
    remarks: [
      after("r", "answer", TEXT.redundancy),
      instead("cov", "nothing", TEXT.blocks),
      instead("unknowns", "model", TEXT.unknowns),
      after("B", "answer", TEXT.design),
      after("x", "answer", TEXT.correlations),
      resultLesson("stdDelta", ({ value, number }) => {
        const ratio = value("stdDelta", 2) / value("stdDelta", 0);
        return phrase(ratio > CLEARLY_LARGER ? TEXT.heights : TEXT.unusualHeights, { ratio: number(ratio, 2) });
      }),
    ],
    point: blunderWarning,
    ideas: { unknowns: TEXT.unknownsIdea, equations: TEXT.equationIdea },
    folds: [TITLES.iteration, TITLES.stochasticSolution, TITLES.covariances, TITLES.ellipses, TITLES.tests],
    keeps: ["cov"],
  };
}
