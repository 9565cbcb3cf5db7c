import { after, type Reasoning } from "../../sheet/reasoning";
import { phrase } from "../../text/message";
import { STATION as TEXT } from "../../text/reasoning/new-point";
import { TITLES } from "../../text/steps/titles";
import { blunderWarning, resultLesson } from "./doubts";
import { sigmasOf } from "./working";

const TARGETS = ["A", "B", "C"];
/** The rows of the sight to A. */
const [DIRECTION, DISTANCE] = [0, TARGETS.length];

export const STATION_REASONING: Reasoning = {
  point: blunderWarning,
  ideas: {
    unknowns: TEXT.ideaUnknowns,
    equations: [TEXT.ideaDirection, TEXT.ideaDistance].flatMap((idea) =>
      TARGETS.map((tex) => phrase(idea, { point: { tex } })),
    ),
  },
  folds: [TITLES.stochasticSolution, TITLES.covariances, TITLES.deviations, TITLES.ellipses, TITLES.tests],
  remarks: [
    after("n0", "answer", TEXT.counts),
    after("P", "answer", (facts) =>
      phrase(TEXT.weights, {
        across: facts.length(sigmasOf(facts)[DIRECTION] * facts.value("l", DISTANCE)),
        along: facts.length(sigmasOf(facts)[DISTANCE]),
      }),
    ),
    after("unknowns", "model", TEXT.unknowns),
    after("equations", "model", TEXT.equations),
    after("B", "answer", TEXT.slopes),
    resultLesson("coordinates", (facts) =>
      phrase(TEXT.result, {
        major: facts.shown("ellipseA"),
        minor: facts.shown("ellipseB"),
      }),
    ),
  ],
};
