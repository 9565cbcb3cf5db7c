import { sum } from "../../core/lists";
import { after, before, instead, type Reasoning } from "../../sheet/reasoning";
import { phrase } from "../../text/message";
import { SINES as TEXT } from "../../text/reasoning/triangle";
import { TITLES } from "../../text/steps/titles";
import { blunderWarning, resultLesson } from "./doubts";
import { answered } from "./working";

const SIDES = 3;

export const TRIANGLE_REASONING: Reasoning = {
  point: blunderWarning,
  ideas: { equations: [TEXT.ideaSum, TEXT.ideaSineB, TEXT.ideaSineC], y: TEXT.ideaArea },
  folds: [TITLES.stochasticModel, TITLES.crossCovariance, TITLES.tests],
  keeps: ["J", "covY"],
  remarks: [
    after("n0", "answer", TEXT.counts),
    before("equations", "model", TEXT.conditions),
    after("v", "answer", ({ angle, values }) =>
      phrase(TEXT.residuals, { gap: angle(Math.PI - sum(values("l").slice(SIDES))) }),
    ),
    instead("y", "model", TEXT.area),
    resultLesson("stdY", (facts) => phrase(TEXT.result, { area: answered(facts) })),
  ],
};
