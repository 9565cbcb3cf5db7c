import { at, build, mapEntries, scalar, scale } from "../algebra/matrix";
import { range, sum } from "../lists";
import type { Solution } from "../methods/solve";
import { redundancyOf } from "../problem/model";
import { normalQuantile, studentQuantile } from "../statistics";
import type { QuantityId } from "../worksheet/catalogue";
import { products } from "../worksheet/products";
import { each, type FamiliarMistake } from "./familiar-mistake";
import { changingEntries, changingOperand, type Contrast, diagonalOnly, taking, type WrongRule } from "./mistake";

const squared = changingEntries((value) => value * value);

const DEVIATIONS: QuantityId[] = ["stdDelta", "stdLHat", "stdY"];

export function precisionMistakes({ model, worksheet }: Solution): FamiliarMistake[] {
  const n = model.observations.length;
  const isMean = worksheet.has("sigma0Hat") && n - redundancyOf(model) === 1;
  const hasBoth = model.stochastic.kind === "sigma" && worksheet.has("sigma0HatSq");
  const source = worksheet.has("covY") ? worksheet.quantity("covY").rule.inputs.find((id) => id !== "J") : undefined;
  const added = (cov: QuantityId, size: (share: number) => number): WrongRule => {
    return ({ get, rows }) =>
      build(rows, 1, (i) =>
        Math.abs(sum(range(get(cov).rows).map((j) => size(at(get("J"), i, j) * Math.sqrt(at(get(cov), j, j)))))),
      );
  };
  const ofMean: FamiliarMistake[] = [
    ...each(
      "nForRootN",
      DEVIATIONS,
      changingEntries((value) => value / Math.sqrt(n)),
    ),
    ...each(
      "deviationOfOne",
      DEVIATIONS,
      changingEntries((value) => value * Math.sqrt(n)),
    ),
  ];
  const otherVariance: FamiliarMistake[] = [
    ["wrongVariance", ["sigmaSq"], products(model.scaleBy === "apriori" ? "sigma0HatSq" : "sigma0Sq").compute],
    ["wrongVariance", ["w"], taking({ sigma0Sq: "sigma0HatSq" })],
    ["wrongVariance", ["tau"], taking({ sigma0HatSq: "sigma0Sq" })],
  ];
  const propagated = (cov: QuantityId): FamiliarMistake[] => [
    ["covariancesIgnored", ["covY"], changingOperand(cov, diagonalOnly)],
    [
      "deviationsAdded",
      ["covY"],
      (context, usual) => {
        const deviations = added(cov, Math.abs)(context, usual);
        return mapEntries(usual(context), (value, i, j) => (i === j ? at(deviations, i) ** 2 : value));
      },
    ],
    ...[Math.abs, (share: number) => share].map((size): FamiliarMistake => [
      "deviationsAdded",
      ["stdY"],
      added(cov, size),
      { used: "\\sum_j J_{ij}\\,\\sigma_j", right: "\\sqrt{(\\boldsymbol{\\Sigma}_{yy})_{ii}}" },
    ]),
  ];
  return [
    ...(isMean ? ofMean : []),
    ...(hasBoth ? otherVariance : []),
    ["wrongVariance", ["sigmaSq"], () => scalar(1)],
    [
      "diagonalForInverse",
      ["QDelta"],
      changingEntries((_, i, j) => (i === j ? 1 / at(worksheet.get("N"), i, i) : 0)),
      { used: "1/N_{ii}", right: "(\\mathbf{N}^{-1})_{ii}" },
    ],
    ...(["Delta", "V", "LHat"] as const).map((of): FamiliarMistake => [
      "notNormalised",
      [`corr${of}`],
      () => worksheet.get(`Q${of}`),
    ]),
    ...(["Delta", "V", "LHat", "Y"] as const).map((of): FamiliarMistake => [
      "notNormalised",
      [`corr${of}`],
      ({ get }) => get(`cov${of}`),
    ]),
    ...[1, 2].map((power): FamiliarMistake => [
      "errorsWithoutSigns",
      ["dy"],
      ({ get, rows }) =>
        build(
          rows,
          1,
          (i) =>
            sum(Array.from(get("dx").data, (error, j) => Math.abs(at(get("J"), i, j) * error) ** power)) ** (1 / power),
        ),
    ]),
    ...(source ? propagated(source) : []),
    ...each("varianceForDeviation", ["sigma0Hat", "stdV", "stdRequired", ...DEVIATIONS], squared),
    ["nForRootN", ["stdRequired"], changingOperand("sharing", (count) => scalar(at(count, 0) ** 2))],
    ["fixedShareIgnored", ["budget"], ({ get }) => scalar(at(get("stdTarget"), 0) ** 2)],
    [
      "deviationsSubtracted",
      ["budget"],
      (context, usual) => {
        const target = at(context.get("stdTarget"), 0);
        return scalar((target - Math.sqrt(target ** 2 - at(usual(context), 0))) ** 2);
      },
    ],
  ];
}

export function statisticsMistakes({ worksheet }: Solution): FamiliarMistake[] {
  const fromTable =
    (quantile: (probability: number, freedom: number) => number): WrongRule =>
    () =>
      scalar(quantile(1 - at(worksheet.get("alpha"), 0) / 2, worksheet.has("r") ? at(worksheet.get("r"), 0) : NaN));
  const tables = [normalQuantile, studentQuantile, (p: number, r: number) => studentQuantile(p, r - 1)];
  const withoutR: WrongRule = (context, usual) => scale(usual(context), at(context.get("r"), 0));
  const contrast: Contrast = { used: "v_i/\\sigma_{l_i}", right: "v_i/\\sigma_{v_i}" };
  return [
    ...each(
      "thetaQuadrant",
      ["ellipseTheta", "relativeTheta"],
      changingEntries((theta) => theta + (theta > 0 ? -1 : 1) * (Math.PI / 2)),
    ),
    ...(["ellipse", "relative"] as const).map((kind): FamiliarMistake => [
      "ellipseWithoutCovariance",
      [`${kind}Lambda`],
      changingOperand(`${kind}Cov`, (block) => mapEntries(block, (value, _, j) => (j < 2 ? value : 0))),
    ]),
    ["rootMissing", ["confidenceFactor"], squared],
    ["oneDimensionalFactor", ["confidenceFactor"], ({ get }) => scalar(normalQuantile(1 - at(get("alpha"), 0) / 2))],
    ...each("eigenvalueForAxis", ["ellipseA", "ellipseB", "relativeA", "relativeB"], squared),
    ...each(
      "alphaNotHalved",
      ["globalLower", "globalUpper", "wCritical", "tauCritical", "intervalFactor"],
      changingOperand("alpha", (alpha) => scale(alpha, 2)),
    ),
    ...(worksheet.has("r") && at(worksheet.get("r"), 0) > 1 ? tables : []).flatMap((quantile) =>
      each("otherDistribution", ["intervalFactor", "wCritical", "tauCritical"], fromTable(quantile)),
    ),
    ...each("boundsNotDivided", ["globalLower", "globalUpper"], withoutR, { used: "\\chi^2", right: "\\chi^2/r" }),
    ...each("deviationOfObservation", ["w", "tau"], taking({ QV: "Q" }), contrast),
  ];
}
