import { sum } from "../../core/lists";
import { type Printed, withUnit } from "../../core/measure/print";
import { unitNamed } from "../../core/measure/units";
import { lineariserAt } from "../../core/methods/linearise";
import { FORMAT } from "../../core/problem/problem";
import type { Point } from "../../sheet/drawing/drawing";
import { say } from "../../sheet/outlines/blocks";
import { ON_PARAMETRIC as TEXT } from "../../text/chapters/parametric";
import type { Chapter, Plate, Scene } from "./chapter";
import { board, derivation, live, maths, sampled, tex } from "./parts";

const SPAN = [3, 10.5] as const;
/** Later iterations fall on the same pixel. */
const DRAWN_ITERATIONS = 4;

function weighted(scene: Scene, residuals: number[]): number {
  return sum(residuals.map((residual, row) => scene.value("P", row, row) * residual ** 2));
}

/** vᵀPv if the unknown had this value. */
function costAt(scene: Scene, side: number): number {
  const { model, worksheet } = scene;
  const lineariser = lineariserAt(model, { l: worksheet.get("l").data, x: Float64Array.of(side) });
  return weighted(
    scene,
    model.equations.map((equation) => lineariser.misclosure(equation)),
  );
}

function solutionOf({ path }: Scene): number {
  return path[path.length - 1].x[0];
}

function plate(scene: Scene): Plate {
  const { guess } = scene.dials;
  const highest = Math.max(...SPAN.map((end) => costAt(scene, end)));
  const chart = board(SPAN, [0, highest], scene.notation);
  const linearised = (side: number): number =>
    weighted(
      scene,
      scene.values("f").map((misclosure, row) => misclosure - scene.value("B", row) * (side - guess)),
    );
  const visited = scene.path.slice(0, DRAWN_ITERATIONS).map(({ x }): Point => [x[0], costAt(scene, x[0])]);
  const next = scene.value("x");
  return {
    ...chart.drawing([
      chart.line("guide", ...sampled(SPAN, (side) => [side, linearised(side)]).filter(([, cost]) => cost <= highest)),
      chart.curve("curve", (side) => costAt(scene, side)),
      chart.line("confidence", ...visited),
      ...visited.toReversed().map((point) => chart.dot(point)),
      chart.name("x_0", visited[0], [guess < next ? 13 : -15, -11]),
      ...(Math.abs(next - guess) > 0.5 ? [chart.name("x_1", [next, costAt(scene, next)], [0, -17])] : []),
      ...chart.ticks("x", " m"),
      ...chart.ticks("y"),
      ...chart.axisNames("x", "vᵀPv"),
    ]),
    handles: [{ dial: "guess", at: chart.at(...visited[0]), valueAt: (to) => chart.valuesAt(to)[0] }],
  };
}

function metres(scene: Scene, value: number, unit = "m"): Printed {
  return withUnit(scene.fixed(value, 2), unitNamed(unit));
}

const chapter: Chapter = {
  lede: TEXT.lede,
  dials: {
    guess: { label: TEXT.guess, range: [3.5, 10], step: 0.02, initial: 4, unit: " m" },
    areaSigma: { label: TEXT.areaSigma, range: [2, 16], step: 1, initial: 4, unit: " m²" },
  },
  problem: ({ guess, areaSigma }) => ({
    format: FORMAT,
    method: "parametric",
    observations: [
      { name: "a", value: "6 m", sigma: "0.5 m" },
      { name: "S", value: "49 m^2", sigma: `${areaSigma} m^2` },
    ],
    unknowns: [{ name: "x", approx: `${guess} m`, unit: "m" }],
    equations: ["a = x", "S = x^2"],
    iterations: "converge",
  }),
  tuning: { shown: "0" },
  plate,
  caption: TEXT.caption,
  readings: (scene) => [
    { symbol: tex`#v^T#P#v`, value: metres(scene, costAt(scene, scene.dials.guess), "m^2") },
    { symbol: "x_1", value: metres(scene, scene.value("x")) },
    { symbol: "x_\\infty", value: metres(scene, solutionOf(scene)) },
  ],
  steps: (scene) => [
    {
      title: TEXT.squares,
      blocks: [
        say(TEXT.story),
        maths("a + v_a - x = 0", "S + v_S - x^2 = 0"),
        say(TEXT.criterion),
        derivation(tex`#v^T#P#v = p_a v_a^2 + p_S v_S^2 \;\to\; \min`),
      ],
    },
    {
      title: TEXT.normal,
      blocks: [
        say(TEXT.linearise),
        derivation(tex`#v + #B#\Delta = #f`),
        say(TEXT.bowl),
        derivation(
          tex`#v^T#P#v = (#f - #B#\Delta)^T\,#P\,(#f - #B#\Delta)`,
          tex`-2\,#B^T#P\,(#f - #B#\Delta) = #0`,
          tex`\underbrace{#B^T#P#B}_{#N}\,#\Delta = \underbrace{#B^T#P#f}_{#t}`,
        ),
        say(TEXT.system),
        maths(tex`#\Delta = #N^{-1}#t`, tex`#x = #x_0 + #\Delta`, tex`#v = #f - #B#\Delta`, tex`\hat{#l} = #l + #v`),
        say(TEXT.live),
        live(scene, "B", "f"),
        live(scene, "N", "t", "Delta"),
      ],
    },
    { title: TEXT.again, blocks: [say(TEXT.iterate)] },
  ],
  questions: [
    {
      question: TEXT.askZero,
      options: [TEXT.yes, TEXT.no],
      right: TEXT.no,
      from: {},
      to: { guess: 6.76 },
      explanation: TEXT.whyZero,
      quotes: (after) => ({ sum: metres(after, costAt(after, solutionOf(after)), "m^2") }),
    },
    {
      question: TEXT.askStart,
      options: [TEXT.samePlace, TEXT.higher],
      right: TEXT.samePlace,
      from: { guess: 5 },
      to: { guess: 10 },
      explanation: TEXT.whyStart,
      quotes: (after) => ({ first: metres(after, after.value("x")), end: metres(after, solutionOf(after)) }),
    },
    {
      question: TEXT.askWeight,
      options: [TEXT.towardsSide, TEXT.towardsArea, TEXT.nowhere],
      right: TEXT.towardsSide,
      from: {},
      to: { areaSigma: 16 },
      explanation: TEXT.whyWeight,
      quotes: (after, before) => ({
        before: metres(before, solutionOf(before)),
        after: metres(after, solutionOf(after)),
      }),
    },
  ],
};

export default chapter;
