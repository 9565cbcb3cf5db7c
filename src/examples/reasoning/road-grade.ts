import { after, type Reasoning } from "../../sheet/reasoning";
import { phrase } from "../../text/message";
import { GRADE as TEXT } from "../../text/reasoning/road-grade";
import { blunderWarning, resultLesson } from "./doubts";
import { answered } from "./working";

/** In the Answer it follows the two unknowns. */
const PREDICTION = 2;

export const GRADE_REASONING: Reasoning = {
  point: blunderWarning,
  ideas: { unknowns: TEXT.ideaUnknowns, equations: TEXT.ideaRow, y: TEXT.ideaPrediction },
  keeps: ["B", "f", "N", "t"],
  remarks: [
    after("n0", "answer", TEXT.counts),
    after("unknowns", "model", TEXT.unknowns),
    after("v", "nothing", TEXT.residuals),
    resultLesson("stdY", (facts) => phrase(TEXT.result, { height: answered(facts, PREDICTION) })),
  ],
};
