import type { Printed } from "../../core/measure/print";
import { FORMAT } from "../../core/problem/problem";
import type { Block } from "../../sheet/block";
import type { Point } from "../../sheet/drawing/drawing";
import { say } from "../../sheet/outlines/blocks";
import { CHAPTER } from "../../text/chapters/common";
import { ON_NETWORKS as TEXT } from "../../text/chapters/networks";
import type { Params } from "../../text/message";
import type { Chapter, Scene } from "./chapter";
import { type ChartMark, createChart, oval, turned, WHOLE_PLATE } from "./chart";
import { computed, derivation, inUnit, live, maths, MILLIMETRE, pointTex, recipeStep, tex } from "./parts";

const KNOWN: [name: string, at: Point][] = [
  ["A", [0, 0]],
  ["B", [200, 0]],
  ["C", [130, 145]],
];
const ENLARGEMENT = 2500;
/** How far a distance's band reaches to each side of its sight, in metres. */
const REACH = 62;
const BAND = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

function marks(scene: Scene): ChartMark[] {
  const chart = createChart([-35, 235], [-48, 168], scene.notation, WHOLE_PLATE);
  const [y, x] = scene.values("x");
  const [a, b] = [scene.value("ellipseA") * ENLARGEMENT, scene.value("ellipseB") * ENLARGEMENT];
  const theta = scene.value("ellipseTheta") || 0;
  const ellipse = oval([y, x], a, b, theta);
  const sigma = scene.sliders.spread * MILLIMETRE * ENLARGEMENT;
  const sight = ([, from]: [string, Point]): ChartMark[] => {
    const towards = Math.atan2(x - from[1], y - from[0]);
    const band = BAND.map(([along, across]): Point => {
      const [east, north] = turned([along * sigma, across * REACH], towards);
      return [y + east, x + north];
    });
    return [chart.path("measured", "wash", ...band), chart.path("measured", "line", from, [y, x])];
  };
  return [
    chart.path("plain", "dashed", KNOWN[0][1], KNOWN[1][1]),
    ...KNOWN.slice(0, scene.sliders.sights).flatMap(sight),
    chart.path("found", "block", ...ellipse),
    ...KNOWN.flatMap(([name, at]) => [
      chart.dot("plain", at, "pivot"),
      chart.name("plain", name, at, [at[0] > 0 ? 17 : -17, 4]),
    ]),
    chart.knob("found", [y, x], ([easting, offset]) => ({ easting, offset })),
    chart.name("found", "T", [y - Math.hypot(a * Math.cos(theta), b * Math.sin(theta)), x], [-11, -11]),
  ];
}

function semiAxis(scene: Scene, id: "ellipseA" | "ellipseB"): Printed {
  return inUnit(scene, scene.value(id), "mm");
}

function majorAxes(after: Scene, before: Scene): Params {
  return { before: semiAxis(before, "ellipseA"), after: semiAxis(after, "ellipseA") };
}

function example(scene: Scene): Block[] {
  const { easting, offset, sights, spread } = scene.sliders;
  const points = [...KNOWN.slice(0, sights), ["T", [easting, offset]] as const];
  const distance = scene.fixed(scene.value("l"), 2);
  const derivative = (axis: string, difference: number, column: number): string =>
    tex`\frac{\partial F_1}{\partial ${axis}_T} = -\frac{${axis}_T - ${axis}_A}{d_A} = -\frac{${scene.number(difference)}}{${distance}} = ${scene.fixed(scene.value("B", 0, column), 4)}`;
  return [
    say(TEXT.story, { count: sights, spread: inUnit(scene, spread * MILLIMETRE, "mm") }),
    maths(...points.map(([name, [y, x]]) => pointTex(scene, name, y, x))),
    say(TEXT.equation),
    derivation(tex`F_1 \equiv \hat{d}_A - \sqrt{(y_T - y_A)^2 + (x_T - x_A)^2} = 0`),
    say(TEXT.differentiate),
    // A is the origin, so the differences are the coordinates of T.
    derivation(derivative("y", easting, 0), derivative("x", offset, 1)),
    live(scene, "B"),
    say(TEXT.covariance),
    computed(scene, "N"),
    live(scene, "covDelta"),
    say(TEXT.ellipse, { major: semiAxis(scene, "ellipseA"), minor: semiAxis(scene, "ellipseB") }),
    say(scene.value("r") > 0 ? TEXT.checked : TEXT.unchecked),
  ];
}

const chapter: Chapter = {
  lede: TEXT.lede,
  sliders: {
    easting: { label: TEXT.easting, range: [40, 160], step: 1, initial: 100, unit: " m" },
    offset: { label: TEXT.offset, range: [20, 115], step: 1, initial: 60, unit: " m" },
    sights: { label: TEXT.sights, range: [2, 3], step: 1, initial: 2, unit: "" },
    spread: { label: TEXT.spread, range: [2, 8], step: 0.5, initial: 6, unit: " mm" },
  },
  problem: ({ easting, offset, sights, spread }) => {
    const sighted = KNOWN.slice(0, sights);
    return {
      format: FORMAT,
      method: "parametric",
      constants: sighted.flatMap(([name, [y, x]]) => [
        { name: `y_${name}`, value: `${y} m` },
        { name: `x_${name}`, value: `${x} m` },
      ]),
      observations: sighted.map(([name, [y, x]]) => ({
        name: `d_${name}`,
        value: `${Math.hypot(easting - y, offset - x).toFixed(4)} m`,
        sigma: `${spread} mm`,
      })),
      unknowns: [
        { name: "y_T", approx: `${easting} m`, unit: "m" },
        { name: "x_T", approx: `${offset} m`, unit: "m" },
      ],
      equations: sighted.map(([name]) => `d_${name} = sqrt((y_T - y_${name})^2 + (x_T - x_${name})^2)`),
      points: [{ name: "T", y: "y_T", x: "x_T" }],
    };
  },
  marks,
  caption: TEXT.caption,
  readings: (scene) => [
    { symbol: "a", value: semiAxis(scene, "ellipseA") },
    { symbol: "b", value: semiAxis(scene, "ellipseB") },
    { symbol: "r", value: scene.shown("r") },
  ],
  steps: (scene) => [
    { title: CHAPTER.example, blocks: example(scene) },
    recipeStep("networks", scene.notation),
    {
      title: TEXT.kinds,
      blocks: [
        say(TEXT.orientation),
        say(TEXT.linearised),
        derivation(
          tex`\delta d = \sin\nu\;\delta y + \cos\nu\;\delta x`,
          tex`\delta r = \frac{\cos\nu}{d}\,\delta y - \frac{\sin\nu}{d}\,\delta x`,
        ),
        say(TEXT.geometry),
      ],
    },
    { title: TEXT.datum, blocks: [say(TEXT.floating), say(TEXT.fixing)] },
  ],
  questions: [
    {
      question: TEXT.askFlat,
      options: [TEXT.along, TEXT.across],
      right: TEXT.across,
      from: { offset: 100 },
      to: { offset: 20 },
      explanation: TEXT.whyFlat,
      quotes: majorAxes,
    },
    {
      question: TEXT.askThird,
      options: [TEXT.finer, TEXT.another],
      right: TEXT.another,
      from: { offset: 20 },
      to: { sights: 3 },
      explanation: TEXT.whyThird,
      quotes: majorAxes,
    },
  ],
};

export default chapter;
