import { invert } from "../algebra/cholesky";
import { at, mapEntries, type Matrix, scalar, scale, vector } from "../algebra/matrix";
import { ARITHMETIC, type Arithmetic } from "../formula/evaluate";
import { ARC_MINUTE, ARC_SECOND, DEGREE, GON, toBearing } from "../measure/angle";
import { type Dimension, isAngle, isLength } from "../measure/dimension";
import type { Solution } from "../methods/solve";
import { startsFromWeights } from "../methods/weights";
import { redundancyOf } from "../problem/model";
import type { QuantityId } from "../worksheet/catalogue";
import { products } from "../worksheet/products";
import type { Override, Overrides } from "../worksheet/worksheet";

export type MistakeCode =
  | "notRadians"
  | "notMetres"
  | "sigmaNotSquared"
  | "qForP"
  | "correlationLeftOut"
  | "weightsByLength"
  | "signOfF"
  | "signOfB"
  | "signOfA"
  | "signOfEntry"
  | "transposed"
  | "weightsLeftOut"
  | "residualSubtracted"
  | "correctionSubtracted"
  | "dividedByN"
  | "wrongVariance"
  | "varianceForDeviation"
  | "axesSwapped"
  | "halfTurnDropped"
  | "calculatorMode"
  | "thetaQuadrant"
  | "eigenvalueForAxis"
  | "alphaNotHalved"
  | "nForRootN"
  | "rootMissing"
  | "notAdjusted"
  | "firstIteration";

/** One way of making a known mistake: the rules that a student who makes it uses in place of the right ones. */
export interface Mistake {
  code: MistakeCode;
  overrides: Overrides;
}

type Wrong = NonNullable<Override["rule"]>;
/** The quantities concerned, all at once, and what is done at each. */
type Way = [code: MistakeCode, ids: QuantityId[], rule: Wrong];

const FORMULA_SITES: QuantityId[] = ["definitions0", "A", "B", "f", "definitions", "y", "J"];

const changed =
  (change: (matrix: Matrix) => Matrix): Wrong =>
  (context, usual) =>
    change(usual(context));
const eachEntry = (change: Parameters<typeof mapEntries>[1]): Wrong => changed((matrix) => mapEntries(matrix, change));
const instead = (...words: Parameters<typeof products>): Wrong => products(...words).compute;
const negated = changed((matrix) => scale(matrix, -1));
const calculated =
  (keys: Partial<Arithmetic>): Wrong =>
  (context, usual) =>
    usual({ ...context, arithmetic: { ...ARITHMETIC, ...keys } });

function each(code: MistakeCode, ids: QuantityId[], rule: Wrong): Way[] {
  return ids.map((id) => [code, [id], rule]);
}

function unitWays({ worksheet }: Solution): Way[] {
  const unconverted = (
    code: MistakeCode,
    ids: QuantityId[],
    applies: (dimension?: Dimension) => boolean,
    units: number[],
  ): Way[] =>
    ids.filter(worksheet.has).flatMap((id) => {
      const { dimension, inAngleUnits } = worksheet.quantity(id);
      if (inAngleUnits && code === "notRadians") return [];
      return units.map((unit): Way => [
        code,
        [id],
        eachEntry((value, i) => (applies(dimension?.(i, 0)) ? value / unit : value)),
      ]);
    });
  const small: QuantityId[] = [
    "std",
    "f",
    "Delta",
    "v",
    "stdDelta",
    "stdV",
    "stdLHat",
    "stdY",
    "stdRequired",
    "stdTarget",
    "ellipseA",
    "ellipseB",
  ];
  return [
    ...unconverted("notRadians", ["l", "x0", "x", "lHat"], isAngle, [DEGREE, GON]),
    ...unconverted("notRadians", small, isAngle, [DEGREE, ARC_MINUTE, ARC_SECOND, GON, GON / 10000]),
    ...unconverted("notMetres", ["l", ...small], isLength, [0.01, 0.001]),
  ];
}

function weightWays({ model, worksheet }: Solution): Way[] {
  const shownIn = worksheet.has("cov") ? Math.sqrt(worksheet.quantity("cov").unit?.factor ?? 1) : 1;
  const lengths = model.stochastic.kind === "lineLength" ? model.observations.map(({ precision }) => precision) : [];
  const byLength = (unit: number): Way => [
    "weightsByLength",
    ["P"],
    eachEntry((_, i, j) => (i === j ? lengths[i] / unit : 0)),
  ];
  return [
    ["sigmaNotSquared", ["cov"], eachEntry((value, i, j) => (i === j ? Math.sqrt(value) * shownIn : value))],
    ...(lengths.length > 0 ? [1, 1000, Math.min(...lengths), Math.max(...lengths)].map(byLength) : []),
    ["qForP", ["P"], changed(invert)],
    [
      "qForP",
      startsFromWeights(model) ? ["Q"] : ["Q", "P"],
      startsFromWeights(model) ? instead("P") : changed((matrix) => invert(matrix)),
    ],
    ["correlationLeftOut", ["rho"], eachEntry((_, i, j) => Number(i === j))],
  ];
}

function geometryWays({ model, worksheet }: Solution): Way[] {
  const mode = (factor: number): Wrong =>
    calculated(
      Object.fromEntries(
        (["sin", "cos", "tan", "cot"] as const).map((key) => [
          key,
          (angle: number) => ARITHMETIC[key](angle * factor, 0, 0, 0),
        ]),
      ),
    );
  const sites = FORMULA_SITES.filter(worksheet.has);
  const anywhere = (code: MistakeCode, rule: Wrong): Way[] => [...each(code, sites, rule), [code, sites, rule]];
  const swapped = (source: string): Wrong =>
    changed((matrix) =>
      mapEntries(matrix, (value, i) => {
        const point = model.points.find(({ source: holder, y, x }) => holder === source && (y === i || x === i));
        return point ? at(matrix, point.y + point.x - i) : value;
      }),
    );
  const bearings = model.definitions.flatMap(({ isBearing }, row) => (isBearing ? [row] : []));
  // Each dropped half turn is carried into the bearings after it.
  const dropped =
    (rows: number[]): Wrong =>
    (context, usual) => {
      const entered = new Map(context.entered);
      const values = usual(context);
      for (const row of bearings) {
        values.data[row] = toBearing(at(usual({ ...context, entered }), row) + (rows.includes(row) ? Math.PI : 0));
        if (!context.entered.has(row)) entered.set(row, values.data[row]);
      }
      return values;
    };
  const drops = bearings.length > 8 ? [] : [...bearings.map((row) => [row]), bearings.slice(1), bearings];
  return [
    ...[DEGREE, 1 / DEGREE, GON / DEGREE, DEGREE / GON, GON].flatMap((factor) =>
      anywhere("calculatorMode", mode(factor)),
    ),
    ...anywhere("axesSwapped", calculated({ bearing: (y0, x0, y1, x1) => ARITHMETIC.bearing(x0, y0, x1, y1) })),
    ...(model.points.length > 0
      ? anywhere("axesSwapped", calculated({ sin: ARITHMETIC.cos, cos: ARITHMETIC.sin }))
      : []),
    ...each("axesSwapped", ["y", "stdY"], swapped("results")),
    ...each("axesSwapped", ["x0", "Delta", "x", "stdDelta"], swapped("unknowns")),
    [
      "axesSwapped",
      ["ellipseCov"],
      changed((matrix) => mapEntries(matrix, (value, i, j) => (j < 2 ? at(matrix, i, 1 - j) : value))),
    ],
    ...drops.flatMap((rows) =>
      rows.length > 0 ? each("halfTurnDropped", ["definitions0", "definitions"], dropped(rows)) : [],
    ),
  ];
}

function adjustmentWays({ model, worksheet }: Solution): Way[] {
  const transposed = changed((matrix) =>
    mapEntries(matrix, (value, i, j) => (j < matrix.rows && i < matrix.columns ? at(matrix, j, i) : value)),
  );
  const unweighted: Wrong = (context, usual) =>
    usual({
      ...context,
      get: (id) =>
        id === "P" || id === "Pe" ? mapEntries(context.get(id), (_, i, j) => Number(i === j)) : context.get(id),
    });
  const using =
    (wanted: QuantityId, taken: QuantityId): Wrong =>
    (context, usual) =>
      usual({ ...context, get: (id) => context.get(id === wanted ? taken : id) });
  const hasBoth = model.stochastic.kind === "sigma" && worksheet.has("sigma0HatSq");
  const otherVariance: Way[] = [
    ["wrongVariance", ["sigmaSq"], instead(model.scaleBy === "apriori" ? "sigma0HatSq" : "sigma0Sq")],
    ["wrongVariance", ["w"], using("sigma0Sq", "sigma0HatSq")],
    ["wrongVariance", ["tau"], using("sigma0HatSq", "sigma0Sq")],
  ];
  const unadjusted: Wrong = (context, usual) =>
    usual({ ...context, get: (id) => context.get(id === "x" ? "x0" : id === "lHat" ? "l" : id) });

  const n = model.observations.length;
  const isMean = n - redundancyOf(model) === 1;
  return [
    ...(worksheet.has("lHat")
      ? [["notAdjusted", (["definitions", "y"] as const).filter(worksheet.has), unadjusted] as Way]
      : []),
    ...(isMean
      ? each(
          "nForRootN",
          ["stdDelta", "stdLHat", "stdY"],
          eachEntry((value) => value / Math.sqrt(n)),
        )
      : []),
    ["signOfF", ["f"], negated],
    ["signOfB", ["B"], negated],
    ["signOfA", ["A"], negated],
    ...each("transposed", ["A", "B", "J", "covYX"], transposed),
    ...each(
      "transposed",
      ["BSize", "xSize", "tSize"],
      changed((size) => ({ ...size, data: size.data.toReversed() })),
    ),
    ...each("weightsLeftOut", ["N", "t", "vPv"], unweighted),
    ["weightsLeftOut", ["N", "t"], unweighted],
    ["residualSubtracted", ["lHat"], instead("l", "-", "v")],
    ["correctionSubtracted", ["x"], instead("x0", "-", "Delta")],
    ["dividedByN", ["sigma0HatSq"], using("r", "n")],
    ...(hasBoth ? otherVariance : []),
    ["wrongVariance", ["sigmaSq"], () => scalar(1)],
  ];
}

const squared = eachEntry((value) => value * value);

const PRECISION_WAYS: Way[] = [
  ...each("varianceForDeviation", ["sigma0Hat", "stdDelta", "stdV", "stdLHat", "stdY", "stdRequired"], squared),
  ...each(
    "thetaQuadrant",
    ["ellipseTheta", "relativeTheta"],
    eachEntry((theta) => theta + (theta > 0 ? -1 : 1) * (Math.PI / 2)),
  ),
  ["rootMissing", ["confidenceFactor"], squared],
  ...each("eigenvalueForAxis", ["ellipseA", "ellipseB", "relativeA", "relativeB"], squared),
  ...each("alphaNotHalved", ["globalLower", "globalUpper", "wCritical", "tauCritical"], (context, usual) =>
    usual({ ...context, get: (id) => scale(context.get(id), id === "alpha" ? 2 : 1) }),
  ),
  [
    "nForRootN",
    ["stdRequired"],
    (context, usual) =>
      usual({ ...context, get: (id) => (id === "sharing" ? scalar(at(context.get(id), 0) ** 2) : context.get(id)) }),
  ],
];

/** On the sheet of a later iteration, the values of the first are no mistake of arithmetic, but need saying. */
function firstIteration({ worksheet, path, iterationIndex }: Solution): Mistake[] {
  if (iterationIndex === 0) return [];
  const starts = (
    [
      ["x0", path[0].x],
      ["l0", path[0].l],
    ] as const
  ).filter(([id]) => worksheet.has(id));
  return [
    { code: "firstIteration", overrides: new Map(starts.map(([id, values]) => [id, { rule: () => vector(values) }])) },
  ];
}

/** Every known mistake that this problem leaves room for. */
export function knownMistakes(solution: Solution): Mistake[] {
  const { worksheet } = solution;
  const matters = ({ overrides }: Mistake): boolean => {
    const made = worksheet.suppose(overrides);
    return [...overrides.keys()].some((id) =>
      made.get(id).data.some((value, k) => !(Math.abs(value - worksheet.get(id).data[k]) <= 1e-9 * Math.abs(value))),
    );
  };
  return [
    ...unitWays(solution),
    ...weightWays(solution),
    ...adjustmentWays(solution),
    ...geometryWays(solution),
    ...PRECISION_WAYS,
  ]
    .filter(([, ids]) => ids.length > 0 && ids.every(worksheet.has))
    .map(([code, ids, rule]): Mistake => ({ code, overrides: new Map(ids.map((id) => [id, { rule }])) }))
    .concat(firstIteration(solution))
    .filter(matters);
}
