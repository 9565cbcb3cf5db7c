import { sum } from "../../core/lists";
import { ARC_SECOND } from "../../core/measure/angle";
import { type Facts, indexOfLargest } from "../../sheet/facts";
import { after, instead, lesson, type Reasoning } from "../../sheet/reasoning";
import { type Phrase, phrase } from "../../text/message";
import { RIVER_WIDTH as TEXT } from "../../text/reasoning/river-width";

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
      instead("y", "model", TEXT.functions),
      after("J", "answer", (facts) =>
        phrase(TEXT.perRadian, { size: facts.length(facts.value("J", WIDTH, 1) * 60 * ARC_SECOND) }),
      ),
      lesson("dy", balance),
    ],
    ideas: { y: [TEXT.distanceIdea, TEXT.widthIdea] },
  };
}
