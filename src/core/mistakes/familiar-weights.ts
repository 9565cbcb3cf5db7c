import { invert } from "../algebra/cholesky";
import { at, mapEntries, scalar } from "../algebra/matrix";
import { range, unique } from "../lists";
import { isAngle } from "../measure/dimension";
import type { Solution } from "../methods/solve";
import { startsFromWeights } from "../methods/weights";
import { products } from "../worksheet/products";
import type { MistakeCode } from "./codes";
import { each, type FamiliarMistake } from "./familiar-mistake";
import { changing, changingEntries, changingOperand, diagonalOnly, type WrongRule } from "./mistake";

/** The ratios of the standard deviations inverted: the smallest σ becomes the largest, and the largest the smallest. */
const inverseRatios = changing((cov) => {
  const deviations = range(cov.rows).map((i) => Math.sqrt(at(cov, i, i)));
  const turned = (i: number): number => (Math.min(...deviations) * Math.max(...deviations)) / deviations[i] ** 2;
  return mapEntries(cov, (value, i, j) => value * turned(i) * turned(j));
});

/** Angles and lengths weighted together, with each σ left in the unit that it was given in, as in 15² / 3² for 15″ and 3 mm. */
function unconvertedDeviations({ stochastic, observations }: Solution["model"]): FamiliarMistake[] {
  const angles = observations.filter(({ dimension }) => isAngle(dimension));
  if (stochastic.kind !== "sigma" || angles.length === 0 || angles.length === observations.length) return [];
  const factors = observations.map(({ precisionUnit }) => precisionUnit.factor);
  const { observation } = stochastic.reference;
  const references = observation === undefined ? unique(factors) : [factors[observation]];
  return references.map((reference) => [
    "notRadians",
    ["Q"],
    changingEntries((value, i, j) => (value * reference ** 2) / (factors[i] * factors[j])),
  ]);
}

export function weightMistakes({ model, worksheet }: Solution): FamiliarMistake[] {
  const unit = worksheet.has("cov") ? Math.sqrt(worksheet.quantity("cov").unit?.factor ?? 1) : 1;
  const lengths = model.stochastic.kind === "lineLength" ? model.observations.map(({ precision }) => precision) : [];
  const byLength = (code: MistakeCode, power: number, used: string): FamiliarMistake[] =>
    (lengths.length > 0 ? [1, 100, 1000, Math.min(...lengths), Math.max(...lengths)] : []).map((reference) => [
      code,
      ["P"],
      changingEntries((_, i, j) => (i === j ? (lengths[i] / reference) ** power : 0)),
      { used, right: "1/d_i" },
    ]);
  const rhoAsCovariance: WrongRule = (context, usual) =>
    mapEntries(usual(context), (value, i, j) => (i === j ? value : at(context.get("rho"), i, j) * unit ** 2));
  const referenceUnit = worksheet.has("sigma0Sq") ? Math.sqrt(worksheet.quantity("sigma0Sq").unit?.factor ?? 1) : 1;
  const isDirect = startsFromWeights(model);
  return [
    [
      "sigmaNotSquared",
      ["cov"],
      changingEntries((value, i, j) => (i === j ? Math.sqrt(value) * unit : value)),
      { used: "\\sigma_i", right: "\\sigma_i^2" },
    ],
    ["rhoAsCovariance", ["cov"], rhoAsCovariance, { used: "\\rho_{ij}", right: "\\rho_{ij}\\,\\sigma_i\\,\\sigma_j" }],
    ...(model.stochastic.kind === "ratio" ? [["ratioInverted", ["cov"], inverseRatios] satisfies FamiliarMistake] : []),
    [
      "sigmaNotSquared",
      ["Q"],
      changingEntries(Math.sqrt),
      { used: "\\sigma_i/\\sigma_0", right: "\\sigma_i^2/\\sigma_0^2" },
    ],
    ["sigmaNotSquared", ["sigma0Sq"], changingEntries((value) => Math.sqrt(value) * referenceUnit)],
    ["varianceSquared", ["sigma0Sq"], changingEntries((value) => (value / referenceUnit) ** 2)],
    ...(isDirect ? [] : [1, referenceUnit]).map((size): FamiliarMistake => [
      "referenceMisplaced",
      ["Q"],
      changingOperand("sigma0Sq", (variance) => scalar(size ** 4 / at(variance, 0))),
      { used: "\\sigma_0^2\\,\\boldsymbol{\\Sigma}", right: "\\boldsymbol{\\Sigma}/\\sigma_0^2" },
    ]),
    ...unconvertedDeviations(model),
    ["correlationLeftOut", ["cov"], changing(diagonalOnly)],
    ...byLength("weightsByLength", 1, "d_i"),
    ...byLength("weightsBySquare", -2, "1/d_i^2"),
    ...byLength("weightsByRoot", -0.5, "1/\\sqrt{d_i}"),
    ["qForP", ["P"], changing(invert)],
    ["equalWeights", ["P"], changingEntries((_, i, j) => Number(i === j))],
    isDirect ? ["qForP", ["Q"], products("P").compute] : ["qForP", ["Q"], changing(invert)],
    ...(isDirect
      ? []
      : each("weightsBySigma", ["P"], changingEntries(Math.sqrt), {
          used: "\\sigma_0/\\sigma_i",
          right: "\\sigma_0^2/\\sigma_i^2",
        })),
  ];
}
