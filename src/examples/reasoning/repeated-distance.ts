import { type Method, METHODS } from "../../core/problem/methods";
import { hasZeroVariance } from "../../sheet/commentary";
import type { Facts } from "../../sheet/facts";
import { after, before, instead, type Reasoning, type Remark } from "../../sheet/reasoning";
import { type Phrase, phrase } from "../../text/message";
import { TAPE as TEXT } from "../../text/reasoning/repeated-distance";
import { blunderWarning, resultLesson } from "./doubts";
import { answered, sigmasOf } from "./working";

function hasNoSigmas({ model }: Facts): boolean {
  return model.stochastic.kind === "equal";
}

function areAlike(facts: Facts): boolean {
  return hasNoSigmas(facts) || new Set(sigmasOf(facts)).size === 1;
}

function result(facts: Facts): Phrase[] {
  const count = facts.value("n");
  // One measurement's σ from the same reference variance as that of the mean.
  const single = facts.length(Math.sqrt(facts.value("sigmaSq") * facts.value("Q")));
  const source = phrase(TEXT[facts.model.scaleBy]);
  return [
    phrase(TEXT.result, { mean: answered(facts) }),
    areAlike(facts)
      ? phrase(TEXT.root, { single, source, root: facts.number(Math.sqrt(count)), needed: 4 * count })
      : phrase(TEXT.weightedRoot),
    phrase(TEXT.systematic),
  ];
}

const EITHER_WAY: Remark[] = [
  after("n0", "answer", TEXT.counts),
  after("P", "nothing", (facts) => (hasNoSigmas(facts) ? phrase(TEXT.noSigma) : undefined)),
  after("lHat", "answer", (facts) =>
    new Set(facts.values("l")).size === 1
      ? phrase(TEXT.identical)
      : phrase(areAlike(facts) ? TEXT.mean : TEXT.weightedMean, { mean: facts.shown("lHat") }),
  ),
  after("sigma0Hat", "answer", (facts) =>
    hasNoSigmas(facts) && !hasZeroVariance(facts)
      ? phrase(TEXT.oneReading, { sigma: facts.shown("sigma0Hat") })
      : undefined,
  ),
  after("corrLHat", "answer", (facts) => (hasZeroVariance(facts) ? undefined : phrase(TEXT.correlations))),
  resultLesson("stdLHat", result),
];

const BY_CONDITIONS: Reasoning = {
  point: blunderWarning,
  ideas: { equations: TEXT.ideaCondition, y: TEXT.ideaResult },
  remarks: [
    ...EITHER_WAY,
    before("equations", "model", TEXT.conditions),
    after("f", "answer", TEXT.rows),
    instead("y", "model", TEXT.anyReading),
  ],
  keeps: ["covY"],
};

const BY_UNKNOWN: Reasoning = {
  point: blunderWarning,
  ideas: { unknowns: TEXT.ideaUnknown, equations: TEXT.ideaReading },
  remarks: [
    ...EITHER_WAY,
    after("unknowns", "model", TEXT.unknown),
    after("f", "answer", TEXT.column),
    after("t", "answer", TEXT.sums),
    after("covDelta", "nothing", TEXT.direct),
    before("equations", "model", TEXT.equations),
    instead("x0", "answer", ({ iterationIndex }) => (iterationIndex === 0 ? phrase(TEXT.start) : undefined)),
  ],
};

export function tapeReasoning({ method }: { method: Method }): Reasoning {
  return !METHODS[method].hasUnknowns ? BY_CONDITIONS : BY_UNKNOWN;
}
