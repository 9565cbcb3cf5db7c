import { TURN } from "../../core/measure/angle";
import { FORMAT } from "../../core/problem/problem";
import type { Point } from "../../sheet/drawing/drawing";
import { say } from "../../sheet/outlines/blocks";
import { ON_CONDITION as TEXT } from "../../text/chapters/condition";
import type { Chapter, Plate, Scene } from "./chapter";
import { board, derivation, live, maths, sampled, tex } from "./parts";

const CENTIMETRE = 0.01;
const [WIDE, HIGH] = [7, 6];

function plate(scene: Scene): Plate {
  const chart = board([-WIDE, WIDE], [-HIGH, HIGH], scene.notation);
  const { gap, firstSigma, secondSigma } = scene.dials;
  const solution: Point = [scene.value("v", 0) / CENTIMETRE, scene.value("v", 1) / CENTIMETRE];
  const sigmasAway = Math.sqrt(scene.value("vPv") / scene.value("sigma0Sq"));
  const ellipse = sampled([0, TURN], (turn) => [
    sigmasAway * firstSigma * Math.cos(turn),
    sigmasAway * secondSigma * Math.sin(turn),
  ]);
  const ends = [Math.max(-WIDE, gap - HIGH), Math.min(WIDE, gap + HIGH)].map((first): Point => [first, gap - first]);
  const side = gap < 0 ? -1 : 1;
  return chart.drawing([
    chart.line("relative", [-WIDE, 0], [WIDE, 0]),
    chart.line("relative", [0, -HIGH], [0, HIGH]),
    chart.region("ellipse", ...ellipse),
    chart.line("curve", ...ends),
    chart.line("second", [0, 0], solution),
    chart.dot([0, 0], "fixed"),
    chart.dot(solution),
    chart.name("l", [0, 0], [-10 * side, 12 * side]),
    chart.name("l + v", solution, [20 * side, -12 * side]),
    ...chart.ticks("x", " cm"),
    ...chart.ticks("y", " cm"),
    ...chart.axisNames("v_a", "v_b"),
  ]);
}

const SIGMA = { range: [1, 4], step: 0.1, unit: " cm" } as const;

const chapter: Chapter = {
  lede: TEXT.lede,
  dials: {
    firstSigma: { ...SIGMA, label: TEXT.firstSigma, initial: 2 },
    secondSigma: { ...SIGMA, label: TEXT.secondSigma, initial: 1 },
    gap: { label: TEXT.gap, range: [-6, 6], step: 0.5, initial: 5, unit: " cm" },
  },
  problem: ({ firstSigma, secondSigma, gap }) => ({
    format: FORMAT,
    method: "condition",
    constants: [{ name: "L", value: "100 m" }],
    observations: [
      { name: "a", value: "40.000 m", sigma: `${firstSigma} cm` },
      { name: "b", value: `${(60 - gap * CENTIMETRE).toFixed(3)} m`, sigma: `${secondSigma} cm` },
    ],
    equations: ["a + b = L"],
  }),
  plate,
  caption: TEXT.caption,
  readings: (scene) => ["v_a", "v_b"].map((symbol, row) => ({ symbol, value: scene.length(scene.value("v", row)) })),
  steps: (scene) => [
    {
      title: TEXT.conditions,
      blocks: [
        say(TEXT.story),
        maths(tex`\hat{a} + \hat{b} = 100\,\mathrm{m}`, tex`v_a + v_b = 100\,\mathrm{m} - a - b = f`),
        say(TEXT.count),
        derivation(tex`#A#v = #f`),
      ],
    },
    {
      title: TEXT.nearest,
      blocks: [
        say(TEXT.picture),
        say(TEXT.lagrange),
        derivation(
          tex`#v^T#P#v - 2\,#k^T(#A#v - #f) \;\to\; \min`,
          tex`2\,#P#v - 2\,#A^T#k = #0 \quad\Rightarrow\quad #v = #Q#A^T#k`,
        ),
        say(TEXT.solve),
        maths(tex`\underbrace{#A#Q#A^T}_{#Q_e}\,#k = #f`, tex`#k = #Q_e^{-1}#f = #P_e#f`),
      ],
    },
    {
      title: TEXT.sharing,
      blocks: [
        say(TEXT.shares),
        maths(
          tex`v_a = \frac{\sigma_a^2}{\sigma_a^2 + \sigma_b^2}\,f`,
          tex`v_b = \frac{\sigma_b^2}{\sigma_a^2 + \sigma_b^2}\,f`,
        ),
        live(scene, "l", "v", "lHat"),
        say(TEXT.choice),
      ],
    },
  ],
  questions: [
    {
      question: TEXT.askEqual,
      options: [TEXT.shorter, TEXT.longer, TEXT.alike],
      right: TEXT.alike,
      from: {},
      to: { firstSigma: 1 },
      explanation: TEXT.whyEqual,
      quotes: (after) => ({ each: after.length(after.value("v")) }),
    },
    {
      question: TEXT.askTriple,
      options: [TEXT.oneQuarter, TEXT.threeQuarters, TEXT.nineTenths],
      right: TEXT.nineTenths,
      from: { firstSigma: 1 },
      to: { secondSigma: 3 },
      explanation: TEXT.whyTriple,
      quotes: (after) => ({ first: after.length(after.value("v", 0)), second: after.length(after.value("v", 1)) }),
    },
    {
      question: TEXT.askBoth,
      options: [TEXT.twice, TEXT.unchanged],
      right: TEXT.unchanged,
      from: {},
      to: { firstSigma: 4, secondSigma: 2 },
      explanation: TEXT.whyBoth,
    },
  ],
};

export default chapter;
