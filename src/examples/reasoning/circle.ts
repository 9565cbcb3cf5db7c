import { range } from "../../core/lists";
import { indexOfLargest } from "../../sheet/facts";
import { stopsTooEarly } from "../../sheet/outlines/iteration";
import { after, instead, type Reasoning } from "../../sheet/reasoning";
import { phrase } from "../../text/message";
import { KERB as TEXT } from "../../text/reasoning/circle";
import { TITLES } from "../../text/steps/titles";
import { blunderWarning, resultLesson } from "./doubts";
import { answered } from "./working";

const POINTS = range(6);
const RADIUS = 2;
/** In metres. A smaller move prints as 0.0 mm. */
const VISIBLE_MOVE = 0.00005;

export const CIRCLE_REASONING: Reasoning = {
  point: blunderWarning,
  ideas: {
    unknowns: TEXT.ideaUnknowns,
    equations: POINTS.map((index) => phrase(TEXT.ideaPoint, { point: index + 1 })),
    y: [TEXT.ideaArea, TEXT.ideaOffset],
  },
  folds: [TITLES.stochasticModel, TITLES.stochasticSolution, TITLES.covariances, TITLES.ellipses, TITLES.tests],
  keeps: ["A", "B", "f", "Qe"],
  remarks: [
    after("n0", "answer", TEXT.counts),
    after("unknowns", "model", TEXT.unknowns),
    after("equations", "model", TEXT.equations),
    after("v", "answer", (facts) => {
      const moves = POINTS.map((index) => Math.hypot(facts.value("v", 2 * index), facts.value("v", 2 * index + 1)));
      const farthest = indexOfLargest(moves);
      const said = phrase(TEXT.residuals, { name: farthest + 1, size: facts.length(moves[farthest]) });
      return moves[farthest] > VISIBLE_MOVE && !stopsTooEarly(facts) ? said : undefined;
    }),
    instead("y", "model", TEXT.results),
    resultLesson("stdDelta", (facts) =>
      phrase(TEXT.result, {
        radius: answered(facts, RADIUS),
        centre: facts.shown("ellipseA"),
      }),
    ),
  ],
};
