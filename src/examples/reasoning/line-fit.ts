import { range } from "../../core/lists";
import { indexOfLargest, indexOfSmallest } from "../../sheet/facts";
import { after, lesson, type Reasoning } from "../../sheet/reasoning";
import { phrase } from "../../text/message";
import { BOUNDARY as TEXT } from "../../text/reasoning/line-fit";
import { TITLES } from "../../text/steps/titles";
import { answered, sigmasOf } from "./working";

const POINTS = range(5);
const SLOPE = 1;

export const LINE_REASONING: Reasoning = {
  ideas: {
    unknowns: TEXT.ideaUnknowns,
    equations: POINTS.map((index) => phrase(TEXT.ideaPoint, { point: index + 1 })),
  },
  folds: [TITLES.stochasticModel, TITLES.stochasticSolution, TITLES.covariances, TITLES.tests],
  keeps: ["A", "B", "f", "Qe"],
  remarks: [
    after("n0", "answer", TEXT.counts),
    after("unknowns", "model", TEXT.unknowns),
    after("equations", "model", TEXT.equations),
    after("Pe", "answer", (facts) => {
      const weights = POINTS.map((index) => facts.value("Pe", index, index));
      const [most, least] = [indexOfLargest(weights), indexOfSmallest(weights)];
      const ratio = facts.number(weights[most] / weights[least], 2);
      return most === least ? undefined : phrase(TEXT.weights, { most: most + 1, least: least + 1, ratio });
    }),
    after("v", "answer", (facts) => {
      const row = indexOfLargest(facts.values("v"));
      const sigma = facts.length(sigmasOf(facts)[row]);
      return phrase(TEXT.residuals, { size: facts.shown("v", row), name: facts.label("l", row), sigma });
    }),
    lesson("stdDelta", (facts) => phrase(TEXT.result, { slope: answered(facts, SLOPE) })),
  ],
};
