import { marginOf } from "../../core/fits/solved-table";
import { FORMAT } from "../../core/problem/problem";
import { inEquations } from "../../core/results/in-equations";
import type { Point } from "../../sheet/drawing/drawing";
import { say } from "../../sheet/outlines/blocks";
import { CHAPTER } from "../../text/chapters/common";
import { ON_FITS as TEXT } from "../../text/chapters/fits";
import type { Chapter, Scene } from "./chapter";
import { type ChartMark, createChart, sampled } from "./chart";
import { computed, derivation, inUnit, live, maths, recipeStep, tex } from "./parts";

const [WIDE, HIGH] = [14, 14];
const CENTROID = 6;

/** x and h, scattered far more than any survey would be, so that the residuals and the band can be seen. */
function pointsWith(last: number): Point[] {
  return [
    [2, 3],
    [4, 4.5],
    [6, 5],
    [8, 6.5],
    [10, last],
  ];
}

function marks(scene: Scene): ChartMark[] {
  const chart = createChart([0, WIDE], [0, HIGH], scene.notation);
  const { last, place, origin } = scene.sliders;
  const [a, b] = scene.values("x");
  const onLine = (x: number): Point => [x, a + b * (x - origin)];
  const edge = (side: number): Point[] =>
    sampled([0, WIDE], (x) => [
      x,
      Math.max(
        0,
        onLine(x)[1] +
          side *
            marginOf(
              scene,
              new Map([
                [0, 1],
                [1, x - origin],
              ]),
            ),
      ),
    ]);
  const points = pointsWith(last);
  return [
    ...chart.across(["x", 2, " m"]),
    ...chart.up(["h", 2, " m"]),
    chart.path("found", "wash", ...edge(1), ...edge(-1).toReversed()),
    chart.path("plain", "dashed", [origin, 0], onLine(origin)),
    chart.name("plain", "a", [origin, onLine(origin)[1] / 2], [9, 0]),
    chart.path("found", "line", onLine(0), onLine(WIDE)),
    ...points.map((point) => chart.path("plain", "line", point, onLine(point[0]))),
    ...points.slice(0, -1).map((point) => chart.dot("measured", point)),
    chart.knob("measured", points[points.length - 1], ([, h]) => ({ last: h })),
    chart.knob("found", onLine(place), ([x]) => ({ place: x })),
    chart.name("found", "P", onLine(place), [8, 20]),
  ];
}

const chapter: Chapter = {
  lede: TEXT.lede,
  sliders: {
    last: { label: TEXT.last, range: [6, 10], step: 0.1, initial: 8, unit: " m" },
    place: { label: TEXT.place, range: [0, WIDE], step: 0.5, initial: 12, unit: " m" },
    origin: { label: TEXT.origin, range: [0, 10], step: 1, initial: 0, unit: " m" },
  },
  problem: ({ last, place, origin }) =>
    inEquations({
      format: FORMAT,
      method: "parametric",
      table: {
        columns: [
          { name: "x", role: "exact", unit: "m" },
          { name: "h", role: "observed", unit: "m", sigma: 0.5 },
        ],
        rows: [...pointsWith(last).map((point) => [...point]), [place]],
      },
      constants: [{ name: "x_0", value: `${origin} m` }],
      unknowns: [{ name: "a" }, { name: "b" }],
      equations: ["h = a + b (x - x_0)"],
    }).problem,
  marks,
  caption: TEXT.caption,
  readings: (scene) => [
    { symbol: "a", value: inUnit(scene, scene.value("x"), "m", 2) },
    { symbol: "b", value: scene.fixed(scene.value("x", 1), 2) },
    { symbol: "\\rho_{ab}", value: scene.fixed(scene.value("corrDelta", 0, 1), 2) },
    { symbol: "\\sigma_{P}", value: inUnit(scene, scene.value("stdY"), "m", 2) },
  ],
  steps: (scene) => [
    {
      title: CHAPTER.example,
      blocks: [
        say(TEXT.equation),
        derivation(tex`F_i \equiv \hat{h}_i - a - b\,(x_i - x_0) = 0`),
        say(TEXT.matrices),
        live(scene, "B", "f"),
        say(TEXT.solve),
        computed(scene, "N", "t"),
        derivation(
          tex`a = ${inUnit(scene, scene.value("x"), "m", 2)} \qquad b = ${scene.fixed(scene.value("x", 1), 2)}`,
        ),
        say(TEXT.predict, {
          height: {
            tex: tex`h_P = ${scene.fixed(scene.value("y"), 2)} \pm ${inUnit(scene, scene.value("stdY"), "m", 2)}`,
          },
        }),
      ],
    },
    recipeStep("fits", scene.notation),
    {
      title: TEXT.transformation,
      blocks: [
        say(TEXT.commonPoints),
        maths(tex`\hat{Y}_i = t_y + a\,y_i + b\,x_i`, tex`\hat{X}_i = t_x - b\,y_i + a\,x_i`),
        say(TEXT.scale),
        maths(tex`m = \sqrt{a^2 + b^2}`, tex`\tan\alpha = \frac{b}{a}`),
      ],
    },
    {
      title: TEXT.centroid,
      blocks: [
        say(TEXT.diagonal),
        maths(tex`x_i' = x_i - \bar{x}`, tex`a = \frac{\sum h_i}{n}`, tex`b = \frac{\sum x_i' h_i}{\sum x_i'^2}`),
        say(TEXT.digits),
      ],
    },
  ],
  questions: [
    {
      question: TEXT.askPlace,
      options: [TEXT.atStart, TEXT.middle, TEXT.everywhere],
      right: TEXT.middle,
      from: {},
      to: { place: CENTROID },
      explanation: TEXT.whyPlace,
      quotes: (after, before) => ({
        before: inUnit(before, before.value("stdY"), "m", 2),
        after: inUnit(after, after.value("stdY"), "m", 2),
      }),
    },
    {
      question: TEXT.askOrigin,
      options: [TEXT.moves, TEXT.stays],
      right: TEXT.stays,
      from: {},
      to: { origin: CENTROID },
      explanation: TEXT.whyOrigin,
    },
  ],
};

export default chapter;
