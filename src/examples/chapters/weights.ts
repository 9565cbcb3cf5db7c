import { FORMAT } from "../../core/problem/problem";
import { path, type Point, type Shape, tickLabel } from "../../sheet/drawing/drawing";
import { say } from "../../sheet/outlines/blocks";
import { ON_WEIGHTS as TEXT } from "../../text/chapters/weights";
import { WEIGHT_NOTES } from "../../text/examples/weights";
import type { Chapter, Plate, Scene } from "./chapter";
import { board, derivation, live, maths, numbered, sampled, tex } from "./parts";

const READINGS = [25.0, 25.05];
const DIALS = ["first", "second"];
const CENTIMETRE = 0.01;
const SPAN = [24.955, 25.105] as const;
/** The bell curves stand at height 0, and the balance hangs below them. */
const [BEAM, FLOOR] = [-0.52, -0.75];
/** In pixels, the side of a square that has all the weight. */
const WHOLE_WEIGHT = 46;

function plate(scene: Scene): Plate {
  const chart = board(SPAN, [FLOOR, 1], scene.notation);
  const [mean, spread] = [scene.value("x"), scene.value("stdDelta")];
  const sigmas = scene.model.observations.map(({ precision }) => precision);
  const weights = sigmas.map((_, row) => scene.value("P", row, row));
  // All the bells have one area, and the mean's is the tallest.
  const bell =
    (centre: number, sigma: number) =>
    (x: number): number =>
      ((0.92 * spread) / sigma) * Math.exp(-(((x - centre) / sigma) ** 2) / 2);
  const flank = (row: number): Point => {
    const x = READINGS[row] + (row === 0 ? -1 : 1) * sigmas[row];
    return [x, bell(READINGS[row], sigmas[row])(x)];
  };
  const reading = (value: number, row: number): Shape[] => {
    const side = WHOLE_WEIGHT * Math.sqrt(weights[row] / (weights[0] + weights[1]));
    const [x, y] = chart.at(value, BEAM);
    const [left, right] = [x - side / 2, x + side / 2];
    return [
      chart.curve("second", bell(value, sigmas[row])),
      chart.line("guide", [value, flank(row)[1]], flank(row)),
      chart.line("axis", [value, 0], [value, bell(value, sigmas[row])(value)]),
      chart.dot(flank(row)),
      chart.name(`sigma_${row + 1}`, flank(row), [row === 0 ? -14 : 15, -9]),
      chart.name(`l_${row + 1}`, [value, 0], [0, 11]),
      { ...path("bar", [left, y], [left, y - side], [right, y - side], [right, y]), isClosed: true },
      chart.name(`p_${row + 1}`, [value, BEAM], [(row === 0 ? -1 : 1) * (side / 2 + 12), -9]),
      tickLabel(`${scene.fixed(value, 2).text} m`, [x, y + 26]),
    ];
  };
  const [pivot, beam] = chart.at(mean, BEAM);
  return {
    ...chart.drawing([
      chart.region("area", [SPAN[0], 0], ...sampled(SPAN, (x) => [x, bell(mean, spread)(x)]), [SPAN[1], 0]),
      chart.line("axis", [SPAN[0], 0], [SPAN[1], 0]),
      chart.line("guide", [mean, BEAM], [mean, 0.92]),
      ...READINGS.flatMap(reading),
      chart.curve("curve", bell(mean, spread)),
      chart.line("second", [READINGS[0], BEAM], [READINGS[1], BEAM]),
      { kind: "dot", at: [pivot, beam + 7], style: "fixed" },
      chart.name("D", [mean, 0.92], [0, -12]),
    ]),
    handles: DIALS.map((dial, row) => ({
      dial,
      at: chart.at(...flank(row)),
      valueAt: (to) => ((row === 0 ? -1 : 1) * (chart.valuesAt(to)[0] - READINGS[row])) / CENTIMETRE,
    })),
  };
}

const SIGMA = { range: [0.5, 4], step: 0.1, unit: " cm" } as const;

const chapter: Chapter = {
  lede: TEXT.lede,
  dials: {
    first: { ...SIGMA, label: TEXT.first, initial: 1 },
    second: { ...SIGMA, label: TEXT.second, initial: 1.5 },
    unit: { ...SIGMA, label: TEXT.unit, initial: 3 },
  },
  problem: (dials) => ({
    format: FORMAT,
    method: "parametric",
    observations: READINGS.map((value, row) => ({
      name: `l_${row + 1}`,
      value: `${value.toFixed(2)} m`,
      sigma: `${dials[DIALS[row]]} cm`,
    })),
    referenceVariance: `${(dials.unit ** 2).toFixed(2)} cm^2`,
    unknowns: [{ name: "D", approx: "l_1", unit: "m" }],
    equations: ["l_1 = D", "l_2 = D"],
  }),
  plate,
  caption: TEXT.caption,
  readings: (scene) => [
    ...[0, 1].map((row) => ({ symbol: `p_${row + 1}`, value: scene.number(scene.value("P", row, row)) })),
    { symbol: "D", value: scene.shown("x") },
    { symbol: "\\sigma_D", value: scene.length(scene.value("stdDelta")) },
  ],
  steps: (scene) => [
    {
      title: TEXT.twoSides,
      blocks: [
        say(TEXT.values),
        numbered("1-1", tex`#l = \begin{bmatrix} l_1 & l_2 & \cdots & l_n \end{bmatrix}^T`),
        say(TEXT.spreads),
        numbered(
          "1-2",
          tex`#\Sigma = \begin{bmatrix} \sigma_1^2 & \cdots & \sigma_{1n} \\ \vdots & \ddots & \vdots \\ \sigma_{n1} & \cdots & \sigma_n^2 \end{bmatrix}`,
        ),
        say(TEXT.covariances),
        numbered("1-3", tex`\sigma_{ij} = \rho_{ij}\,\sigma_i\,\sigma_j = \sigma_{ji}`),
      ],
    },
    {
      title: TEXT.why,
      blocks: [
        say(TEXT.mix),
        maths(tex`D = k\,l_1 + (1 - k)\,l_2`, tex`\sigma_D^2 = k^2\sigma_1^2 + (1 - k)^2\sigma_2^2`),
        say(TEXT.best),
        maths(tex`2k\,\sigma_1^2 - 2(1 - k)\,\sigma_2^2 = 0`, tex`\frac{k}{1 - k} = \frac{1/\sigma_1^2}{1/\sigma_2^2}`),
        say(TEXT.mean),
        derivation(tex`D = \frac{p_1 l_1 + p_2 l_2}{p_1 + p_2}`),
      ],
    },
    {
      title: TEXT.matrices,
      blocks: [
        say(TEXT.cofactors),
        numbered("1-4", tex`#Q = \frac{1}{\sigma_0^2}\,#\Sigma`, tex`#\Sigma = \sigma_0^2\,#Q`),
        numbered("1-5", tex`q_i = \frac{\sigma_i^2}{\sigma_0^2}`, tex`q_{ij} = \frac{\sigma_{ij}}{\sigma_0^2}`),
        say(TEXT.weights),
        {
          ...numbered("1-6", tex`#P = #Q^{-1} = \sigma_0^2\,#\Sigma^{-1}`, tex`#\Sigma = \sigma_0^2\,#P^{-1}`),
          note: WEIGHT_NOTES.inverse,
        },
        numbered(
          "1-7",
          tex`#P = \begin{bmatrix} p_1 & \cdots & p_{1n} \\ \vdots & \ddots & \vdots \\ p_{n1} & \cdots & p_n \end{bmatrix}`,
        ),
        say(TEXT.single),
        numbered("1-8", tex`p_i = \frac{\sigma_0^2}{\sigma_i^2}`),
        say(TEXT.live),
        live(scene, "cov", "sigma0Sq"),
        live(scene, "Q", "P"),
      ],
    },
    { title: TEXT.reading, blocks: [say(TEXT.silent), say(TEXT.units), say(TEXT.levelling)] },
  ],
  questions: [
    {
      question: TEXT.askDouble,
      options: [TEXT.third, TEXT.quarter, TEXT.fifth],
      right: TEXT.fifth,
      from: { second: 1 },
      to: { second: 2 },
      explanation: TEXT.whyDouble,
      quotes: (after) => ({ mean: after.shown("x") }),
    },
    {
      question: TEXT.askUnit,
      options: [TEXT.onlyWeights, TEXT.both, TEXT.neither],
      right: TEXT.onlyWeights,
      from: { second: 2, unit: 2 },
      to: { unit: 4 },
      explanation: TEXT.whyUnit,
      quotes: (after) => ({ first: after.shown("P"), second: after.shown("P", 1, 1), mean: after.shown("x") }),
    },
    {
      question: TEXT.askPoor,
      options: [TEXT.worse, TEXT.same, TEXT.better],
      right: TEXT.better,
      from: {},
      to: { second: 3 },
      explanation: TEXT.whyPoor,
      quotes: (after) => ({ deviation: after.length(after.value("stdDelta")) }),
    },
  ],
};

export default chapter;
