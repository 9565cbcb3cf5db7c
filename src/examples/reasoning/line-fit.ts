import { range } from "../../core/lists";
import { after, type Reasoning } from "../../sheet/reasoning";
import { phrase } from "../../text/message";
import { BOUNDARY as TEXT } from "../../text/reasoning/line-fit";
import { TITLES } from "../../text/steps/titles";
import { blunderWarning, resultLesson } from "./doubts";
import { answered } from "./working";

const POINTS = range(5);
const SLOPE = 1;

export const LINE_REASONING: Reasoning = {
  point: blunderWarning,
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
    after("Pe", "answer", TEXT.weights),
    after("v", "answer", TEXT.residuals),
    resultLesson("stdDelta", (facts) => phrase(TEXT.result, { slope: answered(facts, SLOPE) })),
  ],
};
