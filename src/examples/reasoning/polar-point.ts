import { after, instead, lesson, type Reasoning } from "../../sheet/reasoning";
import { phrase } from "../../text/message";
import { POLAR as TEXT } from "../../text/reasoning/polar-point";
import { TITLES } from "../../text/steps/titles";
import { sigmasOf } from "./working";

export const POLAR_REASONING: Reasoning = {
  ideas: { y: [TEXT.ideaEast, TEXT.ideaNorth], definitions: [TEXT.ideaFirstBearing, TEXT.ideaBearing] },
  folds: [TITLES.observationsAndCovariance, TITLES.sought, TITLES.propagation, TITLES.crossCovariance],
  remarks: [
    after("sought", "answer", TEXT.counts),
    instead("y", "model", TEXT.functions),
    instead("definitions", "model", TEXT.bearings),
    after("J", "nothing", TEXT.columns),
    after("corrY", "nothing", TEXT.axesMatter),
    lesson("ellipseA", (facts) => {
      const [distance, angle] = sigmasOf(facts);
      return phrase(TEXT.result, {
        along: facts.length(distance),
        across: facts.length(facts.value("l") * angle),
        range: facts.length(distance / angle),
      });
    }),
  ],
};
