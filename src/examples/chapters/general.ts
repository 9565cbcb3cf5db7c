import { FORMAT } from "../../core/problem/problem";
import type { Point } from "../../sheet/drawing/drawing";
import { say } from "../../sheet/outlines/blocks";
import { ON_GENERAL as TEXT } from "../../text/chapters/general";
import type { Chapter, Plate, Scene } from "./chapter";
import { board, derivation, maths, tex } from "./parts";

/** y and x, scattered far more than any survey would be, so that the residuals can be seen. */
const POINTS: Point[] = [
  [2, 4],
  [5, 3],
  [7, 7.6],
  [10, 6],
  [11.5, 10],
];
const [WIDE, HIGH] = [14, 12];

function plate(scene: Scene): Plate {
  const chart = board([0, WIDE], [0, HIGH], scene.notation);
  const [intercept, slope] = scene.values("x");
  const ends = [Math.max(0, -intercept / slope), Math.min(WIDE, (HIGH - intercept) / slope)];
  return chart.drawing([
    chart.line("curve", ...ends.map((y): Point => [y, intercept + slope * y])),
    ...POINTS.flatMap((point, index) => {
      const adjusted: Point = [scene.value("lHat", 2 * index), scene.value("lHat", 2 * index + 1)];
      return [chart.line("second", point, adjusted), chart.dot(point)];
    }),
    ...chart.ticks("x", " m"),
    ...chart.ticks("y", " m"),
    ...chart.axisNames("y", "x"),
  ]);
}

const SIGMA = { range: [0.1, 2], step: 0.1, unit: " m" } as const;
const WAYS = [TEXT.alongX, TEXT.alongY, TEXT.square];

const chapter: Chapter = {
  lede: TEXT.lede,
  dials: { east: { ...SIGMA, label: TEXT.east, initial: 1.5 }, north: { ...SIGMA, label: TEXT.north, initial: 0.8 } },
  problem: ({ east, north }) => ({
    format: FORMAT,
    method: "general",
    observations: POINTS.flatMap(([y, x], index) => [
      { name: `y_${index + 1}`, value: `${y} m`, sigma: `${east} m` },
      { name: `x_${index + 1}`, value: `${x} m`, sigma: `${north} m` },
    ]),
    unknowns: [
      { name: "a", approx: "1.5 m", unit: "m" },
      { name: "b", approx: 0.7 },
    ],
    equations: POINTS.map((_, index) => `x_${index + 1} = a + b*y_${index + 1}`),
    iterations: "converge",
  }),
  plate,
  caption: TEXT.caption,
  readings: (scene) => ["a", "b"].map((symbol, row) => ({ symbol, value: scene.shown("x", row) })),
  steps: () => [
    {
      title: TEXT.mixed,
      blocks: [
        say(TEXT.story),
        derivation(tex`F_i \equiv \hat{x}_i - a - b\,\hat{y}_i = 0`),
        say(TEXT.count),
        derivation(tex`#A#v + #B#\Delta = #f`),
      ],
    },
    {
      title: TEXT.trick,
      blocks: [
        say(TEXT.equivalent),
        maths(tex`#Q_e = #A#Q#A^T`, tex`#P_e = #Q_e^{-1}`),
        say(TEXT.parametric),
        maths(tex`#N = #B^T#P_e#B`, tex`#t = #B^T#P_e#f`, tex`#\Delta = #N^{-1}#t`),
        say(TEXT.condition),
        maths(tex`#k = #P_e(#f - #B#\Delta)`, tex`#v = #Q#A^T#k`),
      ],
    },
    { title: TEXT.family, blocks: [say(TEXT.special), say(TEXT.iterate)] },
  ],
  questions: [
    {
      question: TEXT.askEqual,
      options: WAYS,
      right: TEXT.square,
      from: {},
      to: { east: 1, north: 1 },
      explanation: TEXT.whyEqual,
    },
    {
      question: TEXT.askRegression,
      options: WAYS,
      right: TEXT.alongX,
      from: { east: 1, north: 1 },
      to: { east: 0.1, north: 2 },
      explanation: TEXT.whyRegression,
      quotes: (after) => ({ slope: after.fixed(after.value("x", 1), 2) }),
    },
    {
      question: TEXT.askSwap,
      options: [TEXT.sameLine, TEXT.otherLine],
      right: TEXT.otherLine,
      from: { east: 0.1, north: 2 },
      to: { east: 2, north: 0.1 },
      explanation: TEXT.whySwap,
      quotes: (after, before) => ({
        before: before.fixed(before.value("x", 1), 2),
        after: after.fixed(after.value("x", 1), 2),
      }),
    },
  ],
};

export default chapter;
