import type { PrecisionOf } from "../../core/methods/precision";
import type { Model } from "../../core/problem/model";
import { PROPAGATION } from "../../text/steps/propagation";
import { TITLES } from "../../text/steps/titles";
import type { Block, Step } from "../block";
import { equation, formulas, list, namedVector, type Outline, say, vectorOfNames } from "./blocks";
import { derivativeBlocks } from "./derivatives";
import { covarianceEquation } from "./weights";

/** The results' values, then the definitions that their formulas use. */
export function resultBlocks(outline: Outline): Block[] {
  const definitions = list(outline, "definitions", true);
  return [
    ...list(outline, "y", true),
    ...(definitions.length > 0 ? [say(PROPAGATION.definitions), ...definitions] : []),
  ];
}

export function jacobianBlocks(outline: Outline, showsAll: boolean): Block[] {
  return [
    ...derivativeBlocks(outline, "J", outline.model.results, outline.worksheet.quantity("J").columns, showsAll),
    ...equation(outline, "J"),
  ];
}

function coordinatePairs({ points }: Model, suffix: PrecisionOf): [number, number][] {
  const source = { Y: "results", Delta: "unknowns", V: undefined, LHat: undefined }[suffix];
  return points.filter((point) => point.source === source).map(({ y, x }) => [y, x]);
}

/** The standard deviations and the correlation table of one covariance matrix. */
export function deviationBlocks(outline: Outline, suffix: PrecisionOf): Block[] {
  const { worksheet, model } = outline;
  const id = `corr${suffix}` as const;
  if (!worksheet.has(id)) return [];
  const correlations: Block[] =
    worksheet.quantity(id).rows.length > 1
      ? [{ kind: "correlations", anchor: id, id, pairs: coordinatePairs(model, suffix) }]
      : [];
  return [...list(outline, `std${suffix}`), ...list(outline, `std${suffix}Angles`), ...correlations];
}

export function crossCovarianceBlocks(outline: Outline): Block[] {
  return outline.worksheet.has("covYX") ? [say(PROPAGATION.cross), ...equation(outline, "covYX")] : [];
}

/** The results, their functions and the Jacobian, which are the same steps for variances and for true errors. */
export function functionSteps(outline: Outline): Step[] {
  return [
    {
      title: TITLES.sought,
      blocks: [
        say(PROPAGATION.sought),
        ...equation(outline, "m"),
        ...formulas("sought", [vectorOfNames("\\mathbf{y}", outline.model.results)]),
      ],
    },
    { title: TITLES.functions, blocks: [say(PROPAGATION.functions), ...resultBlocks(outline)] },
    { title: TITLES.jacobian, blocks: [say(PROPAGATION.jacobian), ...jacobianBlocks(outline, true)] },
  ];
}

export function propagationSteps(outline: Outline): Step[] {
  return [
    {
      title: TITLES.observationsAndCovariance,
      blocks: [
        say(PROPAGATION.observations),
        ...equation(outline, "n"),
        ...namedVector(outline, "l"),
        ...covarianceEquation(outline),
      ],
    },
    ...functionSteps(outline),
    { title: TITLES.propagation, blocks: [say(PROPAGATION.law), ...equation(outline, "covY")] },
    { title: TITLES.deviations, blocks: [say(PROPAGATION.deviations), ...deviationBlocks(outline, "Y")] },
    { title: TITLES.crossCovariance, blocks: crossCovarianceBlocks(outline), isOptional: true },
  ];
}
