import { sum } from "../../core/lists";
import { after, instead, lesson, type Reasoning } from "../../sheet/reasoning";
import { phrase } from "../../text/message";
import { SINES as TEXT } from "../../text/reasoning/triangle";
import { TITLES } from "../../text/steps/titles";
import { answered, largestInSigmas } from "./working";

const SIDES = 3;

export const TRIANGLE_REASONING: Reasoning = {
  ideas: { equations: [TEXT.ideaSum, TEXT.ideaSineB, TEXT.ideaSineC], y: TEXT.ideaArea },
  folds: [TITLES.stochasticModel, TITLES.crossCovariance, TITLES.tests],
  keeps: ["J", "covY"],
  remarks: [
    after("n0", "answer", TEXT.counts),
    instead("equations", "model", TEXT.conditions),
    after("v", "answer", (facts) => {
      const largest = largestInSigmas(facts);
      const gap = facts.angle(sum(facts.values("l").slice(SIDES)) - Math.PI);
      return largest && phrase(TEXT.residuals, { ...largest, gap });
    }),
    instead("y", "model", TEXT.area),
    lesson("stdY", (facts) => phrase(TEXT.result, { area: answered(facts) })),
  ],
};
