import { FORMAT } from "../../core/problem/problem";
import type { Block } from "../../sheet/block";
import type { Point } from "../../sheet/drawing/drawing";
import { say } from "../../sheet/outlines/blocks";
import { CHAPTER } from "../../text/chapters/common";
import { ON_WEIGHTS as TEXT } from "../../text/chapters/weights";
import type { Chapter, Scene } from "./chapter";
import { bell, type ChartMark, createChart, sampled, WHOLE_PLATE } from "./chart";
import { CENTIMETRE, derivation, inUnit, live, maths, numbered, recipeStep, tex } from "./parts";

const READINGS = [25.0, 25.05];
const SLIDERS = ["first", "second"];
const SPAN = [24.95, 25.1] as const;
/** The bell curves stand at height 0, and the balance hangs below them. */
const [PEAK, BEAM, FLOOR] = [0.86, -0.48, -0.7];
/** In pixels, the side of a square that has all the weight. */
const WHOLE_WEIGHT = 52;

function marks(scene: Scene): ChartMark[] {
  const chart = createChart(SPAN, [FLOOR, 1], scene.notation, WHOLE_PLATE);
  const [mean, spread] = [scene.value("x"), scene.value("stdDelta")];
  const weights = READINGS.map((_, row) => scene.value("P", row, row));
  // All the bells have one area, and the mean's is the tallest.
  const onBell = (centre: number, sigma: number, x: number): Point => [
    x,
    ((PEAK * spread) / sigma) * bell((x - centre) / sigma),
  ];
  const outline = (centre: number, sigma: number): Point[] =>
    sampled([Math.max(SPAN[0], centre - 4 * sigma), Math.min(SPAN[1], centre + 4 * sigma)], (x) =>
      onBell(centre, sigma, x),
    );
  const hill = (tone: "measured" | "found", points: Point[]): ChartMark[] => [
    chart.path(tone, "wash", [points[0][0], 0], ...points, [points[points.length - 1][0], 0]),
    chart.path(tone, "line", ...points),
  ];
  const reading = (value: number, row: number): ChartMark[] => {
    const [sigma, outwards] = [scene.model.observations[row].precision, row === 0 ? -1 : 1];
    const flank = onBell(value, sigma, value + outwards * sigma);
    const side = WHOLE_WEIGHT * Math.sqrt(weights[row] / (weights[0] + weights[1]));
    const [half, height] = [side / 2 / chart.scale[0], side / chart.scale[1]];
    return [
      ...hill("measured", outline(value, sigma)),
      chart.path("measured", "thin", [value, BEAM + height], onBell(value, sigma, value)),
      chart.path("measured", "line", [value, flank[1]], flank),
      chart.knob("measured", flank, ([x]) => ({ [SLIDERS[row]]: (outwards * (x - value)) / CENTIMETRE })),
      chart.name("measured", `\\sigma_${row + 1}`, flank, [outwards * 17, -13]),
      chart.box("measured", "block", [value - half, value + half], [BEAM, BEAM + height]),
      chart.name("measured", `p_${row + 1}`, [value + outwards * half, BEAM], [outwards * 13, -12]),
      chart.name("plain", `l_${row + 1} = ${inUnit(scene, value, "m", 2).tex}`, [value, BEAM], [0, 27]),
    ];
  };
  return [
    ...READINGS.flatMap(reading),
    ...hill("found", outline(mean, spread)),
    chart.path("plain", "thin", [SPAN[0], 0], [SPAN[1], 0]),
    chart.path("found", "dashed", [mean, BEAM], [mean, PEAK]),
    chart.path("plain", "line", [READINGS[0] - 0.014, BEAM], [READINGS[1] + 0.014, BEAM]),
    chart.dot("found", [mean, BEAM], "pivot"),
    chart.name("found", "D", [mean, PEAK], [0, -12]),
  ];
}

const SIGMA = { range: [0.5, 4], step: 0.1, unit: " cm" } as const;

function example(scene: Scene): Block[] {
  const [first, second] = scene.values("l").map((value) => inUnit(scene, value, "m", 2));
  const [firstSigma, secondSigma] = scene.model.observations.map(({ precision }) => inUnit(scene, precision, "cm"));
  const variances = [scene.value("cov"), scene.value("cov", 1, 1), scene.value("sigma0Sq")];
  const [variance1, variance2, variance0] = variances.map((variance) => inUnit(scene, variance, "cm^2", 2));
  const [p1, p2] = [0, 1].map((row) => scene.number(scene.value("P", row, row), 4));
  return [
    say(TEXT.story, { first, second, firstSigma, secondSigma }),
    say(TEXT.square, { reference: inUnit(scene, scene.sliders.unit * CENTIMETRE, "cm") }),
    maths(tex`\sigma_1^2 = ${variance1}`, tex`\sigma_2^2 = ${variance2}`, tex`\sigma_0^2 = ${variance0}`),
    say(TEXT.divide),
    maths(tex`p_1 = \frac{${variance0}}{${variance1}} = ${p1}`, tex`p_2 = \frac{${variance0}}{${variance2}} = ${p2}`),
    say(TEXT.mean),
    derivation(tex`D = \frac{p_1 l_1 + p_2 l_2}{p_1 + p_2} = ${inUnit(scene, scene.value("x"), "m", 3)}`),
    say(TEXT.asMatrices),
    live(scene, "cov"),
    live(scene, "Q", "P"),
  ];
}

const chapter: Chapter = {
  lede: TEXT.lede,
  sliders: {
    first: { ...SIGMA, label: TEXT.first, initial: 1 },
    second: { ...SIGMA, label: TEXT.second, initial: 1.5 },
    unit: { ...SIGMA, label: TEXT.unit, initial: 3 },
  },
  problem: (sliders) => ({
    format: FORMAT,
    method: "parametric",
    observations: READINGS.map((value, row) => ({
      name: `l_${row + 1}`,
      value: `${value.toFixed(2)} m`,
      sigma: `${sliders[SLIDERS[row]]} cm`,
    })),
    referenceVariance: `${(sliders.unit ** 2).toFixed(2)} cm^2`,
    unknowns: [{ name: "D", approx: "l_1", unit: "m" }],
    equations: ["l_1 = D", "l_2 = D"],
  }),
  marks,
  caption: TEXT.caption,
  readings: (scene) => [
    ...[0, 1].map((row) => ({ symbol: `p_${row + 1}`, value: scene.number(scene.value("P", row, row)) })),
    { symbol: "D", value: inUnit(scene, scene.value("x"), "m", 3) },
    { symbol: "\\sigma_D", value: inUnit(scene, scene.value("stdDelta"), "cm", 2) },
  ],
  steps: (scene) => [
    { title: CHAPTER.example, blocks: example(scene) },
    recipeStep("weights", scene.notation),
    {
      title: TEXT.covarianceMatrix,
      blocks: [
        say(TEXT.values),
        numbered("1-1", tex`#l = \begin{bmatrix} l_1 & l_2 & \cdots & l_n \end{bmatrix}^T`),
        say(TEXT.variances),
        numbered(
          "1-2",
          tex`#\Sigma = \begin{bmatrix} \sigma_1^2 & \cdots & \sigma_{1n} \\ \vdots & \ddots & \vdots \\ \sigma_{n1} & \cdots & \sigma_n^2 \end{bmatrix}`,
        ),
        say(TEXT.covariances),
        numbered("1-3", tex`\sigma_{ij} = \rho_{ij}\,\sigma_i\,\sigma_j = \sigma_{ji}`),
      ],
    },
    {
      title: TEXT.matrices,
      blocks: [
        say(TEXT.cofactors),
        numbered("1-4", tex`#Q = \frac{1}{\sigma_0^2}\,#\Sigma`, tex`#\Sigma = \sigma_0^2\,#Q`),
        numbered("1-5", tex`q_i = \frac{\sigma_i^2}{\sigma_0^2}`, tex`q_{ij} = \frac{\sigma_{ij}}{\sigma_0^2}`),
        say(TEXT.weights),
        numbered("1-6", tex`#P = #Q^{-1} = \sigma_0^2\,#\Sigma^{-1}`, tex`#\Sigma = \sigma_0^2\,#P^{-1}`),
        numbered(
          "1-7",
          tex`#P = \begin{bmatrix} p_1 & \cdots & p_{1n} \\ \vdots & \ddots & \vdots \\ p_{n1} & \cdots & p_n \end{bmatrix}`,
        ),
        say(TEXT.single),
        numbered("1-8", tex`p_i = \frac{\sigma_0^2}{\sigma_i^2}`),
      ],
    },
    {
      title: TEXT.why,
      blocks: [
        say(TEXT.mix),
        maths(tex`D = k\,l_1 + (1 - k)\,l_2`, tex`\sigma_D^2 = k^2\sigma_1^2 + (1 - k)^2\sigma_2^2`),
        say(TEXT.best),
        maths(tex`2k\,\sigma_1^2 - 2(1 - k)\,\sigma_2^2 = 0`, tex`\frac{k}{1 - k} = \frac{1/\sigma_1^2}{1/\sigma_2^2}`),
        say(TEXT.conclusion),
      ],
    },
  ],
  questions: [
    {
      question: TEXT.askDouble,
      options: [TEXT.third, TEXT.quarter, TEXT.fifth],
      right: TEXT.fifth,
      from: { second: 1 },
      to: { second: 2 },
      explanation: TEXT.whyDouble,
      quotes: (after) => ({ mean: inUnit(after, after.value("x"), "m", 3) }),
    },
    {
      question: TEXT.askUnit,
      options: [TEXT.onlyWeights, TEXT.both, TEXT.neither],
      right: TEXT.onlyWeights,
      from: { second: 2, unit: 2 },
      to: { unit: 4 },
      explanation: TEXT.whyUnit,
      quotes: (after) => ({
        first: after.shown("P"),
        second: after.shown("P", 1, 1),
        mean: inUnit(after, after.value("x"), "m", 3),
      }),
    },
    {
      question: TEXT.askPoor,
      options: [TEXT.worse, TEXT.same, TEXT.better],
      right: TEXT.better,
      from: {},
      to: { second: 3 },
      explanation: TEXT.whyPoor,
      quotes: (after) => ({ deviation: inUnit(after, after.value("stdDelta"), "cm", 2) }),
    },
  ],
};

export default chapter;
