import type { Printed } from "../../core/measure/print";
import { lineariserAt } from "../../core/methods/linearise";
import { FORMAT, type Problem } from "../../core/problem/problem";
import type { Block } from "../../sheet/block";
import type { Point } from "../../sheet/drawing/drawing";
import { say } from "../../sheet/outlines/blocks";
import { CHAPTER } from "../../text/chapters/common";
import { ON_PROPAGATION as TEXT } from "../../text/chapters/propagation";
import type { Params } from "../../text/message";
import type { Chapter, Scene } from "./chapter";
import { type AxisRange, bell, type ChartMark, createChart, sampled } from "./chart";
import { derivation, factsOfProblem, inUnit, maths, matrixTex, recipeStep, term, tex } from "./parts";

const [WIDEST, HIGHEST] = [10.5, 110];
/** How far the tangent is drawn each way, in metres. */
const REACH = 2.2;
/** The height of a bell curve, as a share of the chart. */
const PEAK = 0.12;

function marks(scene: Scene): ChartMark[] {
  const { model, notation } = scene;
  const chart = createChart([0, WIDEST], [0, HIGHEST], notation);
  const [x, y, slope] = [scene.value("l"), scene.value("y"), scene.value("J")];
  const [sigma, carried] = [scene.sliders.spread, scene.value("stdY")];
  const area = (side: number): number =>
    lineariserAt(model, { l: Float64Array.of(side), x: new Float64Array() }).derived(model.results[0]).value;
  const onTangent = (side: number): Point => [side, y + slope * (side - x)];
  const around = (centre: number, deviation: number, end: number): AxisRange => [
    Math.max(0, centre - 3.2 * deviation),
    Math.min(end, centre + 3.2 * deviation),
  ];
  const ofSide = sampled(around(x, sigma, WIDEST), (at) => [at, PEAK * HIGHEST * bell((at - x) / sigma)]);
  const ofArea = sampled(around(y, carried, HIGHEST), (at) => [PEAK * WIDEST * bell((at - y) / carried), at]);
  // Where the true curve is flatter than its tangent, the areas crowd together.
  const ofTrueArea = sampled(around(x, sigma, Math.sqrt(HIGHEST)), (at) => [
    (PEAK * WIDEST * bell((at - x) / sigma) * x) / at,
    area(at),
  ]).filter(([height]) => height < x - sigma / 2);
  const [low, high] = [onTangent(x - sigma), onTangent(x + sigma)];
  return [
    ...chart.across(["x", 2, " m"]),
    ...chart.up(["y", 25, " m²"]),
    chart.path("measured", "wash", [low[0], 0], low, high, [high[0], 0]),
    chart.path("found", "wash", [0, low[1]], low, high, [0, high[1]]),
    chart.path("measured", "block", [ofSide[0][0], 0], ...ofSide, [ofSide[ofSide.length - 1][0], 0]),
    chart.path("found", "block", [0, ofArea[0][1]], ...ofArea, [0, ofArea[ofArea.length - 1][1]]),
    chart.path("plain", "dashed", ...ofTrueArea),
    chart.path("measured", "thin", [x, 0], [x, y]),
    chart.path("found", "thin", [x, y], [0, y]),
    chart.path("plain", "line", ...sampled([0, Math.sqrt(HIGHEST)], (side) => [side, area(side)])),
    chart.path("found", "line", onTangent(Math.max(x - y / slope, x - REACH)), onTangent(x + REACH)),
    chart.knob("measured", [x, y], ([side]) => ({ side })),
    chart.knob("measured", [x + sigma, PEAK * HIGHEST * bell(1)], ([edge]) => ({ spread: edge - x })),
    chart.name("measured", "\\sigma_x", [x + sigma, PEAK * HIGHEST * bell(1)], [19, -11]),
    chart.name("found", "\\sigma_y", [PEAK * WIDEST, high[1]], [10, -11]),
    chart.name("plain", "y = x^2", [Math.sqrt(HIGHEST), HIGHEST], [-8, -13]),
  ];
}

function spreadOf(scene: Scene): Printed {
  return inUnit(scene, scene.value("stdY"), "m^2", 2);
}

function spreads(after: Scene, before: Scene): Params {
  return { before: spreadOf(before), after: spreadOf(after) };
}

const GROWTH = [TEXT.stays, TEXT.doubles, TEXT.quadruples];

function example(scene: Scene): Block[] {
  const [side, spread] = [inUnit(scene, scene.value("l"), "m"), inUnit(scene, scene.sliders.spread, "m")];
  const [area, slope] = [inUnit(scene, scene.value("y"), "m^2", 2), inUnit(scene, scene.value("J"), "m")];
  return [
    say(TEXT.story, { side, spread }),
    say(TEXT.differentiate),
    maths(tex`y = x^2 = ${area}`, tex`\frac{dy}{dx} = 2x = ${slope}`),
    say(TEXT.multiply),
    derivation(tex`\sigma_y = \left|\frac{dy}{dx}\right| \sigma_x = ${slope} \cdot ${spread} = ${spreadOf(scene)}`),
  ];
}

type ErrorOrSigma = { sigma: string } | { error: string };

function rectangle(method: Problem["method"], a: ErrorOrSigma, b: ErrorOrSigma): Problem {
  return {
    format: FORMAT,
    method,
    observations: [
      { name: "a", value: "40 m", ...a },
      { name: "b", value: "30 m", ...b },
    ],
    results: [{ name: "S", formula: "a*b", unit: "m^2" }],
  };
}

function twoObservations({ notation }: Scene): Block[] {
  const facts = factsOfProblem(rectangle("propagation", { sigma: "1 cm" }, { sigma: "1 cm" }), notation);
  const [a, b] = facts.values("l").map((side) => inUnit(facts, side, "m", 0));
  const sigma = facts.model.observations[0].precision;
  const squares = facts.values("J").map((slope) => tex`(${facts.number(slope)} \cdot ${facts.number(sigma)})^2`);
  return [
    say(TEXT.rectangle, { a, b, sigma: inUnit(facts, sigma, "cm", 0) }),
    derivation(tex`#J = \begin{bmatrix} b & a \end{bmatrix} = ${matrixTex(facts, "J", "m")}`),
    say(TEXT.addVariances),
    derivation(
      tex`\sigma_S^2 = ${squares.join(" + ")} = ${facts.number(facts.value("covY"))}\,\mathrm{m}^4`,
      tex`\sigma_S = ${inUnit(facts, facts.value("stdY"), "m^2")}`,
    ),
    say(TEXT.asMatrices),
  ];
}

function trueErrors({ notation }: Scene): Block[] {
  const facts = factsOfProblem(rectangle("errors", { error: "1 cm" }, { error: "-1 cm" }), notation);
  const errors = facts.values("dx");
  const [first, second] = errors.map((error) => inUnit(facts, error, "m", 2));
  const products = facts
    .values("J")
    .map((slope, column) => tex`${facts.number(slope)} \cdot ${term(facts.number(errors[column]))}`);
  return [
    say(TEXT.trueErrors, { first, second }),
    derivation(tex`\Delta S = ${products.join(" + ")} = ${inUnit(facts, facts.value("dy"), "m^2")}`),
  ];
}

const chapter: Chapter = {
  lede: TEXT.lede,
  sliders: {
    side: { label: TEXT.side, range: [4, 8], step: 0.1, initial: 6, unit: " m" },
    spread: { label: TEXT.spread, range: [0.1, 1.5], step: 0.1, initial: 0.8, unit: " m" },
  },
  problem: ({ side, spread }) => ({
    format: FORMAT,
    method: "propagation",
    observations: [{ name: "x", value: `${side} m`, sigma: `${spread} m` }],
    results: [{ name: "y", formula: "x^2", unit: "m^2" }],
  }),
  marks,
  caption: TEXT.caption,
  readings: (scene) => [
    { symbol: "y", value: inUnit(scene, scene.value("y"), "m^2") },
    { symbol: "dy/dx", value: inUnit(scene, scene.value("J"), "m") },
    { symbol: "\\sigma_y", value: spreadOf(scene) },
  ],
  steps: (scene) => [
    { title: CHAPTER.example, blocks: example(scene) },
    { title: TEXT.two, blocks: twoObservations(scene) },
    recipeStep("propagation", scene.notation),
    { title: TEXT.known, blocks: trueErrors(scene) },
    recipeStep("errors", scene.notation),
    {
      title: CHAPTER.derivation,
      blocks: [
        say(TEXT.linearise),
        derivation(tex`\Delta y = j_1\,\Delta x_1 + j_2\,\Delta x_2, \quad j_i = \frac{\partial y}{\partial x_i}`),
        say(TEXT.average),
        derivation(tex`\sigma_y^2 = j_1^2\,\sigma_1^2 + j_2^2\,\sigma_2^2 + 2\,j_1 j_2\,\sigma_{12}`),
        say(TEXT.jacobian),
        derivation(
          tex`\Delta#y = #J\,\Delta#x`,
          tex`#\Sigma_{yy} = E(#J\,\Delta#x\,\Delta#x^T #J^T) = #J\,#\Sigma_{xx}\,#J^T`,
        ),
        say(TEXT.correlated),
      ],
    },
  ],
  questions: [
    {
      question: TEXT.askSide,
      options: GROWTH,
      right: TEXT.doubles,
      from: { side: 4 },
      to: { side: 8 },
      explanation: TEXT.whySide,
      quotes: spreads,
    },
    {
      question: TEXT.askSpread,
      options: GROWTH,
      right: TEXT.quadruples,
      from: { spread: 0.5 },
      to: { spread: 1 },
      explanation: TEXT.whySpread,
      quotes: spreads,
    },
    {
      question: TEXT.askLimit,
      options: [TEXT.smallSide, TEXT.largeSide],
      right: TEXT.smallSide,
      from: { side: 8, spread: 0.2 },
      to: { side: 4, spread: 1.5 },
      explanation: TEXT.whyLimit,
    },
  ],
};

export default chapter;
