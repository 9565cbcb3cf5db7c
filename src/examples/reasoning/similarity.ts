import { after, type Reasoning } from "../../sheet/reasoning";
import { phrase } from "../../text/message";
import { SIMILAR as TEXT } from "../../text/reasoning/similarity";
import { blunderWarning, resultLesson } from "./doubts";

/** The results are the scale and the rotation, then Y and X of each new point. */
const [FIRST_POINT, SECOND_POINT] = [2, 4];
const NEW_COORDINATES = Array.from({ length: 4 }, () => TEXT.ideaNewPoint);

export const SIMILARITY_REASONING: Reasoning = {
  point: blunderWarning,
  ideas: {
    unknowns: TEXT.ideaUnknowns,
    definitions: TEXT.ideaCentroid,
    equations: TEXT.ideaRow,
    y: [TEXT.ideaScale, TEXT.ideaRotation, ...NEW_COORDINATES],
  },
  keeps: ["B", "f", "t"],
  remarks: [
    after("n0", "answer", TEXT.counts),
    after("unknowns", "model", TEXT.unknowns),
    after("N", "answer", TEXT.diagonal),
    resultLesson("stdY", ({ length, value }) =>
      phrase(TEXT.result, { first: length(value("stdY", FIRST_POINT)), second: length(value("stdY", SECOND_POINT)) }),
    ),
  ],
};
