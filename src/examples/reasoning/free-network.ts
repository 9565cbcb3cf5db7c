import { sum } from "../../core/lists";
import type { Facts } from "../../sheet/facts";
import { control } from "../../sheet/outlines/blocks";
import { after, lesson, type Reasoning } from "../../sheet/reasoning";
import { type Params, phrase } from "../../text/message";
import { FREE_NETWORK_REASONS as TEXT } from "../../text/reasoning/free-network";
import { TITLES } from "../../text/steps/titles";
import { blunderWarning } from "./doubts";

const CORNERS = 4;

/** One number that the datum changes, and one that a minimal datum does not. */
function telltales({ values, length, shown }: Facts): Params {
  const variances = values("stdDelta").map((deviation) => deviation ** 2);
  return { spread: length(Math.sqrt(sum(variances) / CORNERS)), ratio: shown("varianceRatio") };
}

export function freeNetworkReasoning({ choice }: { choice: string }): Reasoning {
  const isMinimal = choice !== "fixed";
  const ellipses =
    { all: TEXT.allEllipses, two: TEXT.twoEllipses, pivot: TEXT.pivotEllipses }[choice] ?? TEXT.fixedEllipses;
  return {
    remarks: [
      after("datum", "answer", { pivot: TEXT.pivot, fixed: TEXT.overconstrained }[choice] ?? TEXT.scale),
      after("v", "answer", isMinimal ? TEXT.sameResiduals : TEXT.otherResiduals),
      lesson("ellipseA", ellipses),
      ...(["v", "ellipseA"] as const).map((at) => lesson(at, () => control("choice"))),
    ],
    ideas: { unknowns: TEXT.unknownsIdea, equations: TEXT.equationIdea },
    point: (facts) =>
      facts.worksheet.has("varianceRatio")
        ? (blunderWarning(facts) ?? phrase(isMinimal ? TEXT.point : TEXT.strainedPoint, telltales(facts)))
        : undefined,
    folds: [TITLES.adjusted, TITLES.iteration, TITLES.stochasticSolution, TITLES.covariances],
    keeps: ["d", "C", "Delta", "x", "v"],
  };
}
