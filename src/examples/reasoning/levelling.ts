import { sum } from "../../core/lists";
import { suspectsOf } from "../../core/methods/tests";
import { type Facts, indexOfLargest, indexOfSmallest } from "../../sheet/facts";
import { after, before, lesson, type Reasoning } from "../../sheet/reasoning";
import { type Phrase, phrase } from "../../text/message";
import { LEVELS as TEXT } from "../../text/reasoning/levelling";
import { TITLES } from "../../text/steps/titles";
import { blunderWarning, resultLesson } from "./doubts";

const KILOMETRE = 1000;
/** The network's first lines run round all its benchmarks. */
const RING = 4;

const IDEAS = { unknowns: TEXT.ideaHeights, equations: TEXT.ideaLine };

export const NETWORK_REASONING: Reasoning = {
  point: blunderWarning,
  ideas: IDEAS,
  keeps: ["P", "stdDelta"],
  folds: [TITLES.stochasticSolution, TITLES.covariances, TITLES.tests],
  remarks: [
    after("n0", "answer", (facts) =>
      phrase(TEXT.counts, { ring: facts.length(sum(facts.values("l").slice(0, RING))) }),
    ),
    after("unknowns", "model", TEXT.unknowns),
    before("equations", "model", TEXT.equations),
    after("B", "answer", TEXT.pattern),
    after("N", "answer", TEXT.normal),
    after("v", "answer", TEXT.residuals),
    resultLesson("stdDelta", (facts) => {
      const [best, worst] = [indexOfSmallest, indexOfLargest].map((pick) => pick(facts.values("stdDelta")));
      const areAlike = facts.shown("stdDelta", best).text === facts.shown("stdDelta", worst).text;
      return phrase(areAlike ? TEXT.resultAlike : TEXT.result, {
        perKilometre: facts.length(facts.value("sigma0Hat") * Math.sqrt(KILOMETRE)),
        best: facts.label("x", best),
        worst: facts.label("x", worst),
        least: facts.shown("stdDelta", best),
        most: facts.shown("stdDelta", worst),
      });
    }),
  ],
};

export const LOOP_REASONING: Reasoning = {
  point: blunderWarning,
  ideas: { equations: TEXT.ideaLoop, y: TEXT.ideaHeight },
  keeps: ["Q", "stdY"],
  folds: NETWORK_REASONING.folds,
  remarks: [
    after("n0", "answer", (facts) =>
      phrase(TEXT.counts, { ring: facts.length(sum(facts.values("l").slice(0, RING))) }),
    ),
    before("equations", "model", TEXT.loops),
    after("Qe", "answer", TEXT.loopLengths),
    after("v", "answer", TEXT.residuals),
    resultLesson("stdY", () => phrase(TEXT.sameHeights)),
  ],
};

function outcome(facts: Facts): Phrase | undefined {
  if (!facts.worksheet.has("w")) return undefined;
  const ratio = facts.value("varianceRatio");
  const passes = ratio >= facts.value("globalLower") && ratio <= facts.value("globalUpper");
  const global = phrase(passes ? TEXT.globalPasses : TEXT.globalFails);
  const { worst } = suspectsOf(facts.worksheet);
  return worst.length === 1
    ? phrase(TEXT.located, { global, name: facts.label("l", worst[0]), statistic: facts.shown("w", worst[0]) })
    : phrase(worst.length === 0 ? TEXT.noSuspect : TEXT.unlocated, { global });
}

function blunderSize(facts: Facts): Phrase | undefined {
  const { worst } = suspectsOf(facts.worksheet);
  if (worst.length !== 1) return worst.length === 0 ? phrase(TEXT.clean) : undefined;
  const [row] = worst;
  return phrase(TEXT.hidden, {
    name: facts.label("l", row),
    residual: facts.shown("v", row),
    share: facts.shown("redundancy", row),
    size: facts.length(-facts.value("v", row) / facts.value("redundancy", row)),
  });
}

export const BLUNDER_REASONING: Reasoning = {
  ideas: IDEAS,
  point: outcome,
  keeps: ["v", "vPv", "varianceRatio", "redundancy"],
  folds: [
    TITLES.functionalModel,
    TITLES.stochasticModel,
    TITLES.functionalSolution,
    TITLES.stochasticSolution,
    TITLES.covariances,
    TITLES.deviations,
  ],
  remarks: [
    after("n0", "answer", TEXT.blunderCounts),
    after("unknowns", "model", TEXT.blunderUnknowns),
    before("equations", "model", TEXT.equations),
    after("sigma0Sq", "nothing", TEXT.blunderReference),
    { ...lesson("w", blunderSize), holdsRestated: true },
  ],
};
