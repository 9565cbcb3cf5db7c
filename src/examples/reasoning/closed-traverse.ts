import { sum } from "../../core/lists";
import { printSmallAngle } from "../../core/measure/print-small";
import { after, instead, lesson, type Reasoning } from "../../sheet/reasoning";
import { phrase } from "../../text/message";
import { CLOSED_TRAVERSE_REASONS as TEXT } from "../../text/reasoning/closed-traverse";
import { TITLES } from "../../text/steps/titles";

const SIDES = 3;

export function closedTraverseReasoning(): Reasoning {
  return {
    remarks: [
      after("r", "answer", TEXT.redundancy),
      instead("unknowns", "model", TEXT.unknowns),
      after("equations", "model", TEXT.equations),
      lesson("v", ({ values, notation }) =>
        phrase(TEXT.residuals, { total: printSmallAngle(sum(values("v").slice(SIDES)), 1, notation) }),
      ),
    ],
    ideas: {
      unknowns: TEXT.unknownsIdea,
      equations: [
        TEXT.sideIdea,
        TEXT.sideIdea,
        TEXT.sideIdea,
        TEXT.endAngleIdea,
        TEXT.angleIdea,
        TEXT.angleIdea,
        TEXT.endAngleIdea,
      ],
    },
    point: (facts) =>
      facts.worksheet.has("angularMisclosure") && facts.worksheet.has("linearMisclosure")
        ? phrase(TEXT.point, {
            angular: facts.shown("angularMisclosure"),
            linear: facts.length(facts.value("linearMisclosure")),
          })
        : undefined,
    folds: [
      TITLES.normalEquations,
      TITLES.adjusted,
      TITLES.iteration,
      TITLES.stochasticSolution,
      TITLES.covariances,
      TITLES.deviations,
      TITLES.ellipses,
      TITLES.tests,
    ],
    keeps: ["angleSum", "angularMisclosure", "sideBearings", "misclosureY", "misclosureX", "linearMisclosure"],
  };
}
