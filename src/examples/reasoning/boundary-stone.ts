import { after, before, instead, type Reasoning } from "../../sheet/reasoning";
import { phrase } from "../../text/message";
import { BOUNDARY_STONE as TEXT } from "../../text/reasoning/boundary-stone";
import { TITLES } from "../../text/steps/titles";
import { blunderWarning, resultLesson } from "./doubts";

export function reasoning(): Reasoning {
  return {
    remarks: [
      instead("unknowns", "model", TEXT.unknowns),
      before("equations", "model", TEXT.equations),
      before("constraints", "model", TEXT.constraint),
      after("g", "answer", ({ length, value }) =>
        value("g") === 0 ? undefined : phrase(TEXT.offLine, { gap: length(Math.abs(value("g"))) }),
      ),
      resultLesson("stdDelta", (facts) =>
        phrase(TEXT.alongOnly, { along: facts.length(Math.hypot(...facts.values("stdDelta"))) }),
      ),
    ],
    point: blunderWarning,
    ideas: { unknowns: TEXT.unknownsIdea, equations: TEXT.distanceIdea, constraints: TEXT.lineIdea },
    folds: [TITLES.iteration, TITLES.covariances, TITLES.tests, TITLES.experiment],
    keeps: ["C", "g", "NBordered"],
  };
}
