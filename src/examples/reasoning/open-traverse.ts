import { withAngleUnit } from "../../core/formula/typeset";
import { range, sum } from "../../core/lists";
import { type Facts, indexOfLargest, indexOfSmallest, type Tex } from "../../sheet/facts";
import { after, before, instead, lesson, type Reasoning, type Remark } from "../../sheet/reasoning";
import { type Phrase, phrase } from "../../text/message";
import { LEGS as TEXT } from "../../text/reasoning/open-traverse";
import { conversionOf, sigmasOf, workedLines } from "./working";

const [FIRST_LEG, FIRST_ANGLE] = [0, 1];

function pointName(index: number): Tex {
  return { tex: `T_{${index + 1}}` };
}

/** How far a point moves for each unit of an observation. */
function reachOf(facts: Facts, point: number, observation: number): number {
  const { y, x } = facts.model.points[point];
  return Math.hypot(facts.value("J", y, observation), facts.value("J", x, observation));
}

function levers(facts: Facts): (Phrase | false)[] {
  const last = facts.model.points.length - 1;
  const [sigmas, arm] = [sigmasOf(facts), reachOf(facts, last, FIRST_ANGLE)];
  return [
    last > 0 && phrase(TEXT.zeros),
    phrase(TEXT.levers, {
      last: pointName(last),
      slide: facts.length(sigmas[FIRST_LEG]),
      arm: facts.length(arm),
      swing: facts.length(arm * sigmas[FIRST_ANGLE]),
    }),
  ];
}

function strongestTie(facts: Facts): Phrase | undefined {
  const coordinates = facts.model.points.map(({ y, x }) => [y, x]);
  const pairs = coordinates.flatMap((later, index) =>
    coordinates
      .slice(0, index)
      .flat()
      .flatMap((first) => later.map((second) => [first, second])),
  );
  if (pairs.length === 0) return undefined;
  const [first, second] = pairs[indexOfLargest(pairs.map(([row, column]) => facts.value("corrY", row, column)))];
  return phrase(TEXT.correlated, {
    rho: facts.shown("corrY", first, second),
    first: facts.label("y", first),
    second: facts.label("y", second),
  });
}

function result(facts: Facts): (Phrase | false)[] {
  const spreads = facts.model.points.map(({ y, x }) => Math.hypot(facts.value("stdY", y), facts.value("stdY", x)));
  const [worst, best] = [indexOfLargest(spreads), indexOfSmallest(spreads)];
  const parts = sigmasOf(facts).map((sigma, row) => (sigma * reachOf(facts, worst, row)) ** 2);
  const culprit = indexOfLargest(parts);
  const shareOf = (part: number): Tex => facts.percent(part / sum(parts));
  const hasOneCulprit = parts.filter((part) => shareOf(part).tex === shareOf(parts[culprit]).tex).length === 1;
  return [
    facts.length(spreads[worst]).text !== facts.length(spreads[best]).text &&
      phrase(TEXT.worst, {
        worst: pointName(worst),
        best: pointName(best),
        most: facts.length(spreads[worst]),
        least: facts.length(spreads[best]),
      }),
    hasOneCulprit &&
      phrase(TEXT.culprit, {
        worst: pointName(worst),
        share: shareOf(parts[culprit]),
        name: facts.label("l", culprit),
      }),
    phrase(TEXT.moral),
  ];
}

const REMARKS: Remark[] = [
  before("n", "nothing", TEXT.errorless),
  before("cov", "nothing", TEXT.independent),
  after("cov", "answer", (facts) => workedLines(conversionOf(facts, FIRST_ANGLE))),
  after("sought", "answer", TEXT.counts),
  instead("y", "model", TEXT.functions),
  instead("definitions", "model", ({ notation }) =>
    phrase(TEXT.bearings, { halfTurn: { tex: withAngleUnit("180^\\circ", notation.angles) } }),
  ),
  after("J", "answer", levers),
  after("corrY", "answer", strongestTie),
  lesson("stdY", result),
];

export function traverseReasoning({ count }: { count: number }): Reasoning {
  return {
    remarks: REMARKS,
    ideas: {
      y: range(count).flatMap((index) =>
        [TEXT.ideaEast, TEXT.ideaNorth].map((idea) => phrase(idea, { point: pointName(index) })),
      ),
      definitions: [TEXT.ideaFirstBearing, ...range(count).map(() => TEXT.ideaBearing)],
    },
  };
}
