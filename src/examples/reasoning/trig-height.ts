import { ARC_MINUTE } from "../../core/measure/angle";
import { after, before, lesson, type Reasoning } from "../../sheet/reasoning";
import { phrase } from "../../text/message";
import { HEIGHT as TEXT } from "../../text/reasoning/trig-height";

const CENTIMETRE = 0.01;

export const HEIGHT_REASONING: Reasoning = {
  ideas: { y: TEXT.ideaHeight },
  remarks: [
    before("y", "model", TEXT.formula),
    after("J", "answer", (facts) =>
      phrase(TEXT.slopes, {
        bySlope: facts.length(Math.abs(facts.value("J", 0, 0)) * CENTIMETRE),
        step: facts.angle(ARC_MINUTE),
        byAngle: facts.length(Math.abs(facts.value("J", 0, 1)) * ARC_MINUTE),
      }),
    ),
    lesson("stdCheck", (facts) => {
      // Where the target cannot be met, the step before has said so.
      if (!facts.values("stdRequired").every(Number.isFinite) || !(facts.value("budget") > 0)) return undefined;
      const [distance, angle, height] = [0, 1, 2].map((row) => facts.shown("stdRequired", row));
      return phrase(TEXT.result, { distance, angle, height });
    }),
  ],
};
