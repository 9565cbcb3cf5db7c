import { invert } from "../algebra/cholesky";
import { at, build, mapEntries, scalar, scale, vector } from "../algebra/matrix";
import { range, sum } from "../lists";
import type { Solution } from "../methods/solve";
import { startsFromWeights } from "../methods/weights";
import { redundancyOf } from "../problem/model";
import { normalQuantile } from "../statistics";
import type { QuantityId } from "../worksheet/catalogue";
import { products } from "../worksheet/products";
import type { MistakeCode } from "./codes";
import { geometryHabits } from "./geometry";
import { each, type Habit } from "./habit";
import {
  changing,
  changingEntries,
  changingOperand,
  type Contrast,
  diagonalOnly,
  type Mistake,
  RARITY,
  taking,
  type WrongRule,
} from "./mistake";

const negated = changing((matrix) => scale(matrix, -1));
const squared = changingEntries((value) => value * value);

function weightHabits({ model, worksheet }: Solution): Habit[] {
  const unit = worksheet.has("cov") ? Math.sqrt(worksheet.quantity("cov").unit?.factor ?? 1) : 1;
  const lengths = model.stochastic.kind === "lineLength" ? model.observations.map(({ precision }) => precision) : [];
  const byLength = (code: MistakeCode, power: number, used: string): Habit[] =>
    (lengths.length > 0 ? [1, 100, 1000, Math.min(...lengths), Math.max(...lengths)] : []).map((reference) => [
      code,
      ["P"],
      changingEntries((_, i, j) => (i === j ? (lengths[i] / reference) ** power : 0)),
      { used, right: "1/d_i" },
    ]);
  const rhoAsCovariance: WrongRule = (context, usual) =>
    mapEntries(usual(context), (value, i, j) => (i === j ? value : at(context.get("rho"), i, j) * unit ** 2));
  const isDirect = startsFromWeights(model);
  return [
    [
      "sigmaNotSquared",
      ["cov"],
      changingEntries((value, i, j) => (i === j ? Math.sqrt(value) * unit : value)),
      { used: "\\sigma_i", right: "\\sigma_i^2" },
    ],
    ["rhoAsCovariance", ["cov"], rhoAsCovariance, { used: "\\rho_{ij}", right: "\\rho_{ij}\\,\\sigma_i\\,\\sigma_j" }],
    ["correlationLeftOut", ["cov"], changing(diagonalOnly)],
    ...byLength("weightsByLength", 1, "d_i"),
    ...byLength("weightsBySquare", -2, "1/d_i^2"),
    ...byLength("weightsByRoot", -0.5, "1/\\sqrt{d_i}"),
    ["qForP", ["P"], changing(invert)],
    isDirect ? ["qForP", ["Q"], products("P").compute] : ["qForP", ["Q"], changing(invert)],
    ...(isDirect
      ? []
      : each("weightsBySigma", ["P"], changingEntries(Math.sqrt), {
          used: "\\sigma_0/\\sigma_i",
          right: "\\sigma_0^2/\\sigma_i^2",
        })),
  ];
}

function adjustmentHabits({ model, worksheet }: Solution): Habit[] {
  const transposed = changing((matrix) =>
    matrix.rows === matrix.columns ? mapEntries(matrix, (_, i, j) => at(matrix, j, i)) : matrix,
  );
  const unweighted = (id: QuantityId): WrongRule =>
    changingOperand(id, (weights) => mapEntries(weights, (_, i, j) => Number(i === j)));
  const weights = worksheet.has("Pe") ? "Pe" : "P";
  const adjusted = (["definitions", "y"] as const).filter(worksheet.has);
  const sizes = changing((size) => ({ ...size, data: size.data.toReversed() }));
  return [
    ...(worksheet.has("lHat")
      ? [adjusted, ["J" as const]].map((ids): Habit => ["notAdjusted", ids, taking({ x: "x0", lHat: "l" })])
      : []),
    ["signOfF", ["f"], negated],
    ["signOfB", ["B"], negated],
    ["signOfA", ["A"], negated],
    [
      "signOfV",
      ["v"],
      negated,
      { used: "\\mathbf{l} - \\hat{\\mathbf{l}}", right: "\\hat{\\mathbf{l}} - \\mathbf{l}" },
    ],
    ...each("transposed", ["A", "B", "J", "covYX"], transposed),
    ...each("transposed", ["BSize", "xSize", "tSize"], sizes),
    ...each("weightsLeftOut", ["N", "t"], unweighted(weights)),
    ["weightsLeftOut", ["N", "t"], unweighted(weights)],
    ["weightsLeftOut", ["vPv"], unweighted("P")],
    ...(model.method === "parametric" ? [] : [["weightsLeftOut", ["Qe", "v"], unweighted("Q")] satisfies Habit]),
    ["residualSubtracted", ["lHat"], products("l", "-", "v").compute],
    ["correctionSubtracted", ["x"], products("x0", "-", "Delta").compute],
    ["dividedByN", ["sigma0HatSq"], taking({ r: "n" })],
  ];
}

const DEVIATIONS: QuantityId[] = ["stdDelta", "stdLHat", "stdY"];

function precisionHabits({ model, worksheet }: Solution): Habit[] {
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
  const ofMean: Habit[] = [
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
  const otherVariance: Habit[] = [
    ["wrongVariance", ["sigmaSq"], products(model.scaleBy === "apriori" ? "sigma0HatSq" : "sigma0Sq").compute],
    ["wrongVariance", ["w"], taking({ sigma0Sq: "sigma0HatSq" })],
    ["wrongVariance", ["tau"], taking({ sigma0HatSq: "sigma0Sq" })],
  ];
  const propagated = (cov: QuantityId): Habit[] => [
    ["covariancesIgnored", ["covY"], changingOperand(cov, diagonalOnly)],
    ...[Math.abs, (share: number) => share].map((size): Habit => [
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
    ...(source ? propagated(source) : []),
    ...each("varianceForDeviation", ["sigma0Hat", "stdV", "stdRequired", ...DEVIATIONS], squared),
    ["nForRootN", ["stdRequired"], changingOperand("sharing", (count) => scalar(at(count, 0) ** 2))],
    ["fixedShareIgnored", ["budget"], ({ get }) => scalar(at(get("stdTarget"), 0) ** 2)],
  ];
}

function statisticsHabits(): Habit[] {
  const withoutR: WrongRule = (context, usual) => scale(usual(context), at(context.get("r"), 0));
  const contrast: Contrast = { used: "v_i/\\sigma_{l_i}", right: "v_i/\\sigma_{v_i}" };
  return [
    ...each(
      "thetaQuadrant",
      ["ellipseTheta", "relativeTheta"],
      changingEntries((theta) => theta + (theta > 0 ? -1 : 1) * (Math.PI / 2)),
      { used: "\\arctan", right: "\\operatorname{atan2}" },
    ),
    ["rootMissing", ["confidenceFactor"], squared],
    ["oneDimensionalFactor", ["confidenceFactor"], ({ get }) => scalar(normalQuantile(1 - at(get("alpha"), 0) / 2))],
    ...each("eigenvalueForAxis", ["ellipseA", "ellipseB", "relativeA", "relativeB"], squared),
    ...each(
      "alphaNotHalved",
      ["globalLower", "globalUpper", "wCritical", "tauCritical"],
      changingOperand("alpha", (alpha) => scale(alpha, 2)),
    ),
    ...each("boundsNotDivided", ["globalLower", "globalUpper"], withoutR, { used: "\\chi^2", right: "\\chi^2/r" }),
    ...each("deviationOfObservation", ["w", "tau"], taking({ QV: "Q" }), contrast),
  ];
}

/** On the sheet of a later iteration, the values of the first are no mistake of arithmetic, but need saying. */
function firstIteration({ worksheet, path, iterationIndex }: Solution): Mistake[] {
  if (iterationIndex === 0) return [];
  const starts = (
    [
      ["x0", path[0].x],
      ["l0", path[0].l],
    ] as const
  ).filter(([id]) => worksheet.has(id));
  const overrides = new Map(starts.map(([id, values]) => [id, { rule: () => vector(values) }]));
  return starts.slice(0, 1).map(([site]) => ({ code: "firstIteration", site, overrides, rarity: RARITY.familiar }));
}

/** These can be made in one entry and not in the next. */
const DIVISIBLE: MistakeCode[] = ["sigmaNotSquared", "varianceForDeviation", "calculatorMode", "thetaQuadrant"];

/** The familiar mistakes that this problem leaves room for. One that is made in several quantities is listed for each. */
export function familiarMistakes(solution: Solution): Mistake[] {
  const { worksheet } = solution;
  const habits = [weightHabits, adjustmentHabits, precisionHabits, geometryHabits, statisticsHabits].flatMap((list) =>
    list(solution),
  );
  return habits
    .filter(([, ids]) => ids.every(worksheet.has))
    .flatMap(([code, ids, rule, contrast]) =>
      ids.map((site): Mistake => ({
        code,
        site,
        overrides: new Map(ids.map((id) => [id, { rule }])),
        rarity: RARITY.familiar,
        isDivisible: DIVISIBLE.includes(code),
        contrast: contrast && (() => contrast),
      })),
    )
    .concat(firstIteration(solution));
}
