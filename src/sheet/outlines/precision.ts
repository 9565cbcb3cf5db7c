import { hasScale } from "../../core/methods/precision";
import { redundancyOf } from "../../core/problem/model";
import { ADJUSTMENT } from "../../text/steps/adjustment";
import { PROPAGATION } from "../../text/steps/propagation";
import { TITLES } from "../../text/steps/titles";
import type { Step } from "../block";
import { control, equation, equations, type Outline, say } from "./blocks";
import { crossCovarianceBlocks, deviationBlocks, jacobianBlocks } from "./propagation";

/** Steps 4 to 6 of the precision chapter, which follow either procedure. */
export function precisionSteps(outline: Outline): Step[] {
  const { model, worksheet } = outline;
  const estimated = worksheet.has("sigma0HatSq")
    ? [say(ADJUSTMENT.estimated), ...equation(outline, "vPv"), ...equation(outline, "sigma0HatSq", "sigma0Hat")]
    : [];
  const cofactors: Step = {
    title: TITLES.stochasticSolution,
    blocks: [say(ADJUSTMENT.cofactors), ...equations(outline, "QDelta", "QV", "QLHat"), ...estimated],
  };
  if (!hasScale(model)) return [cofactors, { title: TITLES.covariances, blocks: [say(ADJUSTMENT.noScale)] }];
  const results = worksheet.has("covY")
    ? [
        say(ADJUSTMENT.results),
        ...jacobianBlocks(outline, false),
        ...equations(outline, "QDeltaLHat", "covJoint", "covY"),
      ]
    : [];
  const hasChoice = model.stochastic.kind === "sigma" && redundancyOf(model) > 0;
  return [
    cofactors,
    {
      title: TITLES.covariances,
      blocks: [
        say(ADJUSTMENT[model.scaleBy]),
        ...(hasChoice ? [control("scaleBy")] : []),
        ...equations(outline, "sigmaSq", "covDelta", "covV", "covLHat"),
        ...results,
      ],
    },
    {
      title: TITLES.deviations,
      blocks: [
        say(PROPAGATION.deviations),
        ...(["Y", "Delta", "V", "LHat"] as const).flatMap((suffix) => deviationBlocks(outline, suffix)),
      ],
    },
  ];
}

export function crossCovarianceStep(outline: Outline): Step[] {
  const blocks = outline.layout.tags ? [] : crossCovarianceBlocks(outline);
  return blocks.length > 0 ? [{ title: TITLES.crossCovariance, blocks, isOptional: true }] : [];
}
