import { range, sum } from "../../core/lists";
import type { Printed } from "../../core/measure/print";
import { lineariserAt } from "../../core/methods/linearise";
import { solve } from "../../core/methods/solve";
import { FORMAT } from "../../core/problem/problem";
import type { Block } from "../../sheet/block";
import { type Point, roundDown } from "../../sheet/drawing/drawing";
import { factsOf } from "../../sheet/facts";
import { bracketed, say } from "../../sheet/outlines/blocks";
import { CHAPTER } from "../../text/chapters/common";
import { ON_PARAMETRIC as TEXT } from "../../text/chapters/parametric";
import { ADJUSTMENT } from "../../text/steps/adjustment";
import type { Chapter, Scene } from "./chapter";
import { type ChartMark, createChart, sampled } from "./chart";
import { computed, derivation, inUnit, live, maths, recipeStep, tex } from "./parts";

const [SPAN, GUESSES] = [[2.6, 9.6] as const, [3, 9] as const];
/** Later iterations fall on the same pixel. */
const DRAWN_ITERATIONS = 3;
/** In metres: nearer than this to the start, the first iteration has no room for its name. */
const APART = 1.2;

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

/** Where one iteration starts and ends, and the parabola that it takes for vᵀPv. */
function iteration(scene: Scene, iterationIndex: number): { from: number; to: number; at(side: number): Point } {
  const facts = factsOf(solve(scene.model, { iterationIndex }), scene.notation);
  const from = facts.value("x0");
  const residuals = (side: number): number[] =>
    facts.values("f").map((misclosure, row) => misclosure - facts.value("B", row) * (side - from));
  return { from, to: facts.value("x"), at: (side) => [side, weighted(scene, residuals(side))] };
}

function marks(scene: Scene): ChartMark[] {
  const highest = 1.1 * Math.max(...GUESSES.map((end) => costAt(scene, end)));
  const chart = createChart(SPAN, [0, highest], scene.notation);
  const onCurve = (side: number): Point => [side, costAt(scene, side)];
  const inChart = (at: (side: number) => Point): Point[] => sampled(SPAN, at).filter(([, cost]) => cost <= highest);
  const ground = sampled(SPAN, (side) => [side, Math.min(highest, costAt(scene, side))]);
  const rounds = range(Math.min(DRAWN_ITERATIONS, scene.path.length - 1)).map((index) => iteration(scene, index));
  const [start, end] = [scene.sliders.guess, solutionOf(scene)];
  const named = (side: number, index: number): ChartMark =>
    chart.name("measured", `x_${index}`, onCurve(side), [9 * Math.max(-2, Math.min(2, end - side)), -19]);
  const next = scene.value("x");
  return [
    ...chart.across(["x", 1, " m"]),
    ...chart.up([tex`#v^T#P#v`, roundDown(highest / 3), ""]),
    chart.path("found", "wash", [SPAN[0], 0], ...ground, [SPAN[1], 0]),
    chart.path("found", "line", ...inChart(onCurve)),
    chart.path("measured", "dashed", ...inChart(iteration(scene, 0).at)),
    ...rounds.flatMap(({ from, to, at }) => [
      chart.path("measured", "line", ...sampled([from, to], at), onCurve(to)),
      chart.dot("measured", onCurve(to)),
    ]),
    chart.dot("found", onCurve(end)),
    chart.knob("measured", onCurve(start), ([guess]) => ({ guess })),
    named(start, 0),
    ...(Math.abs(next - start) > APART ? [named(next, 1)] : []),
  ];
}

function metres(scene: Scene, value: number, unit = "m"): Printed {
  return inUnit(scene, value, unit, 2);
}

function example(scene: Scene): Block[] {
  const shown = (id: "B" | "f", inSymbols: string[]): Block => ({
    kind: "quantities",
    items: [{ id, lead: [scene.worksheet.quantity(id).symbol, bracketed(inSymbols.map((entry) => [entry]))] }],
  });
  return [
    say(TEXT.story, { areaSigma: inUnit(scene, scene.sliders.areaSigma, "m^2", 0) }),
    say(TEXT.count),
    live(scene, "l", "P"),
    say(TEXT.equations),
    maths(tex`F_1 \equiv \hat{a} - x = 0`, tex`F_2 \equiv \hat{S} - x^2 = 0`),
    say(TEXT.linearise, { guess: metres(scene, scene.sliders.guess) }),
    shown("B", ["-1", "-2x_0"]),
    say(TEXT.misclosures),
    shown("f", ["x_0 - a", "x_0^2 - S"]),
    say(TEXT.normal),
    computed(scene, "N", "t"),
    computed(scene, "Delta", "x"),
    say(ADJUSTMENT.residualsAndAdjusted),
    computed(scene, "v", "lHat"),
    say(TEXT.iterate, { first: metres(scene, scene.value("x")), end: metres(scene, solutionOf(scene)) }),
  ];
}

const chapter: Chapter = {
  lede: TEXT.lede,
  sliders: {
    guess: { label: TEXT.guess, range: GUESSES, step: 0.02, initial: 5, unit: " m" },
    areaSigma: { label: TEXT.areaSigma, range: [4, 16], step: 1, initial: 4, unit: " m²" },
  },
  problem: ({ guess, areaSigma }) => ({
    format: FORMAT,
    method: "parametric",
    observations: [
      { name: "a", value: "5 m", sigma: "1 m" },
      { name: "S", value: "49 m^2", sigma: `${areaSigma} m^2` },
    ],
    unknowns: [{ name: "x", approx: `${guess} m`, unit: "m" }],
    equations: ["a = x", "S = x^2"],
    iterations: "converge",
  }),
  tuning: { shown: "0" },
  marks,
  caption: TEXT.caption,
  readings: (scene) => [
    { symbol: tex`#v^T#P#v`, value: metres(scene, costAt(scene, scene.sliders.guess), "m^2") },
    { symbol: "x_1", value: metres(scene, scene.value("x")) },
    { symbol: "x_\\infty", value: metres(scene, solutionOf(scene)) },
  ],
  steps: (scene) => [
    { title: CHAPTER.example, blocks: example(scene) },
    recipeStep("parametric", scene.notation),
    {
      title: CHAPTER.derivation,
      blocks: [
        say(TEXT.criterion),
        derivation(tex`#v^T#P#v = p_a v_a^2 + p_S v_S^2 \;\to\; \min`),
        say(TEXT.substitute),
        derivation(
          tex`#v^T#P#v = (#f - #B#\Delta)^T\,#P\,(#f - #B#\Delta)`,
          tex`-2\,#B^T#P\,(#f - #B#\Delta) = #0`,
          tex`\underbrace{#B^T#P#B}_{#N}\,#\Delta = \underbrace{#B^T#P#f}_{#t}`,
        ),
        say(TEXT.system),
      ],
    },
  ],
  questions: [
    {
      question: TEXT.askZero,
      options: [TEXT.yes, TEXT.no],
      right: TEXT.no,
      from: {},
      to: { guess: 6.84 },
      explanation: TEXT.whyZero,
      quotes: (after) => ({ sum: metres(after, costAt(after, solutionOf(after)), "m^2") }),
    },
    {
      question: TEXT.askStart,
      options: [TEXT.samePlace, TEXT.higher],
      right: TEXT.samePlace,
      from: { guess: 4 },
      to: { guess: 9 },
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
