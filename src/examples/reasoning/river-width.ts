import { withAngleUnit } from "../../core/formula/typeset";
import { sum } from "../../core/lists";
import { type Facts, indexOfLargest } from "../../sheet/facts";
import { after, instead, lesson, type Reasoning } from "../../sheet/reasoning";
import { type Phrase, phrase } from "../../text/message";
import { RIVER_WIDTH as TEXT } from "../../text/reasoning/river-width";
import { smallAngleStep } from "./working";

const WIDTH = 1;

function balance(facts: Facts): (Phrase | false)[] {
  const terms = facts.model.observations.map((_, column) => facts.value("dyTerms", WIDTH, column));
  if (terms.every((term) => term === 0)) return [];
  const largest = indexOfLargest(terms);
  const cancels = terms.some((term) => term * terms[largest] < 0);
  return [
    phrase(TEXT.largest, { name: facts.label("l", largest), size: facts.length(terms[largest]) }),
    cancels
      ? phrase(TEXT.cancel, { total: facts.length(sum(terms)), worst: facts.length(sum(terms.map(Math.abs))) })
      : phrase(TEXT.addUp, { total: facts.length(sum(terms)) }),
    phrase(TEXT.unknownSigns),
  ];
}

export function reasoning(): Reasoning {
  return {
    remarks: [
      instead("y", "model", ({ notation }) =>
        phrase(TEXT.functions, { third: { tex: withAngleUnit("180^\\circ - (\\alpha + \\beta)", notation.angles) } }),
      ),
      after("J", "answer", (facts) => {
        const { size, step } = smallAngleStep(facts);
        return phrase(TEXT.perRadian, { step, size: facts.length(facts.value("J", WIDTH, 1) * size) });
      }),
      lesson("dy", balance),
    ],
    ideas: { y: [TEXT.distanceIdea, TEXT.widthIdea] },
  };
}
