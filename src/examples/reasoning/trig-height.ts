import { after, before, lesson, type Reasoning } from "../../sheet/reasoning";
import { phrase } from "../../text/message";
import { HEIGHT as TEXT } from "../../text/reasoning/trig-height";
import { smallAngleStep } from "./working";

const CENTIMETRE = 0.01;

export const HEIGHT_REASONING: Reasoning = {
  ideas: { y: TEXT.ideaHeight },
  remarks: [
    before("y", "model", TEXT.formula),
    after("J", "answer", (facts) => {
      const { size, step } = smallAngleStep(facts);
      return phrase(TEXT.slopes, {
        bySlope: facts.length(Math.abs(facts.value("J", 0, 0)) * CENTIMETRE),
        step,
        byAngle: facts.length(Math.abs(facts.value("J", 0, 1)) * size),
      });
    }),
    // The advice is about sharing the variance, so at least two observations must have a share.
    lesson("stdCheck", ({ value }) => (value("budget") > 0 && value("sharing") > 1 ? phrase(TEXT.result) : undefined)),
  ],
};
