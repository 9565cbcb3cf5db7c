import { ARC_SECOND } from "../../core/measure/angle";
import type { Printed } from "../../core/measure/print";
import { printSmallAngle } from "../../core/measure/print-small";
import { unitNamed } from "../../core/measure/units";
import { FORMAT } from "../../core/problem/problem";
import type { Block } from "../../sheet/block";
import type { Point } from "../../sheet/drawing/drawing";
import { say } from "../../sheet/outlines/blocks";
import { CHAPTER } from "../../text/chapters/common";
import { ON_DESIGN as TEXT } from "../../text/chapters/design";
import type { Params } from "../../text/message";
import type { Chapter, Scene } from "./chapter";
import { type ChartMark, createChart, sampled, type Tone } from "./chart";
import { derivation, inUnit, maths, MILLIMETRE, recipeStep, roundAngle, tex } from "./parts";

const [DISTANCE, ANGLE, INSTRUMENT] = [0, 1, 2];
/** The chart reaches 70 mm across and 15″ up. */
const [WIDE, HIGH] = [70, 15];
/** Where the bar of the allowed variance lies, above the chart. */
const BAR = [18.6, 20.2] as const;
const UNDER_BAR = [46, 92, 34, 24];
const EQUAL = 0.5;

/** The two standard deviations that just meet the target, when the distance gets this share of the remaining variance. */
function allowed(scene: Scene, share: number): number[] {
  return [share, 1 - share].map((part, row) => scene.value("stdRequired", row) * Math.sqrt(part / EQUAL));
}

function angleAxis({ notation }: Scene): ChartMark[] {
  const [unit, step] = notation.angles === "gon" ? [unitNamed("cc"), 20] : [unitNamed("″"), 5];
  const chart = createChart([0, WIDE], [0, (HIGH * ARC_SECOND) / unit.factor], notation, UNDER_BAR);
  return chart.up(["\\sigma_z", step, notation.angles === "gon" ? " cc" : "″"]);
}

function marks(scene: Scene): ChartMark[] {
  const chart = createChart([0, WIDE], [0, HIGH], scene.notation, UNDER_BAR);
  const pointAt = (share: number): Point => {
    const [distance, angle] = allowed(scene, share);
    return [distance / MILLIMETRE, angle / ARC_SECOND];
  };
  const edge = sampled([0, Math.PI / 2], (turn) => pointAt(Math.cos(turn) ** 2));
  const share = scene.sliders.share / 100;
  const [chosen, [widest], [, highest]] = [pointAt(share), pointAt(1), pointAt(0)];
  const left = (WIDE * scene.value("budget")) / (scene.sliders.target * MILLIMETRE) ** 2;
  const part = (tone: Tone, name: string, from: number, to: number): ChartMark[] => [
    chart.box(tone, "block", [from, to], BAR),
    chart.name(tone, name, [(from + to) / 2, BAR[1]], [0, -11]),
  ];
  return [
    ...chart.across(["\\sigma_s", 20, " mm"]),
    ...angleAxis(scene),
    chart.path("found", "wash", [0, 0], ...edge),
    chart.path("found", "line", ...edge),
    chart.path("measured", "dashed", [chosen[0], 0], chosen, [0, chosen[1]]),
    chart.dot("found", pointAt(EQUAL)),
    chart.knob("measured", chosen, ([across, up]) => ({
      share: 100 * Math.cos(Math.atan2(Math.max(0, up) / highest, Math.max(0, across) / widest)) ** 2,
    })),
    ...part("measured", "s", 0, share * left),
    ...part("measured", "z", share * left, left),
    ...part("plain", "i", left, WIDE),
    chart.name("found", "\\sigma_h^2", [0, (BAR[0] + BAR[1]) / 2], [-18, 0]),
  ];
}

function printed(scene: Scene, share: number): Printed[] {
  const [distance, angle] = allowed(scene, share);
  return [inUnit(scene, distance, "mm"), printSmallAngle(angle, 1, scene.notation)];
}

function allowances(row: number): (after: Scene, before: Scene) => Params {
  return (after, before) => ({ before: printed(before, EQUAL)[row], after: printed(after, EQUAL)[row] });
}

const WHICH = [TEXT.theDistance, TEXT.theAngle, TEXT.bothOf];

function example(scene: Scene): Block[] {
  const target = inUnit(scene, scene.value("stdTarget"), "mm");
  const instrument = inUnit(scene, scene.model.observations[INSTRUMENT].precision, "mm", 0);
  const [byDistance, byAngle] = scene.values("J");
  const root = Math.sqrt(EQUAL * scene.value("budget"));
  const [distance, angle] = printed(scene, EQUAL);
  const radians = scene.number(scene.value("stdRequired", ANGLE));
  return [
    say(TEXT.story, {
      target,
      instrument,
      sight: inUnit(scene, scene.sliders.sight, "m", 0),
      zenith: roundAngle(scene, scene.sliders.zenith),
    }),
    say(TEXT.differentiate),
    maths(
      tex`\frac{\partial h}{\partial s} = \cos z = ${scene.fixed(byDistance, 4)}`,
      tex`\frac{\partial h}{\partial z} = -s \sin z = ${inUnit(scene, byAngle, "m")}`,
      tex`\frac{\partial h}{\partial i} = 1`,
    ),
    say(TEXT.subtract),
    derivation(tex`R = (${target})^2 - (1 \cdot ${instrument})^2 = ${inUnit(scene, scene.value("budget"), "mm^2", 2)}`),
    say(TEXT.divide),
    derivation(
      tex`\sqrt{R/2} = ${inUnit(scene, root, "mm", 2)}`,
      tex`\sigma_s = \frac{${inUnit(scene, root, "mm", 2)}}{${scene.fixed(byDistance, 4)}} = ${distance}`,
      tex`\sigma_z = \frac{${inUnit(scene, root, "m", 5)}}{${inUnit(scene, -byAngle, "m")}} = ${radians} = ${angle}`,
    ),
    say(TEXT.otherShares),
  ];
}

const chapter: Chapter = {
  lede: TEXT.lede,
  sliders: {
    sight: { label: TEXT.sight, range: [100, 240], step: 5, initial: 100, unit: " m" },
    zenith: { label: TEXT.zenith, range: [60, 84], step: 1, initial: 82, unit: "°", isAngle: true },
    target: { label: TEXT.target, range: [3, 7], step: 0.1, initial: 6, unit: " mm" },
    share: { label: TEXT.share, range: [5, 95], step: 1, initial: 50, unit: " %" },
  },
  problem: ({ sight, zenith, target }) => ({
    format: FORMAT,
    method: "design",
    observations: [
      { name: "s", value: `${sight} m` },
      { name: "z", value: `${zenith}°` },
      { name: "i", value: "1.55 m", sigma: "2 mm" },
    ],
    results: [{ name: "h", formula: "s*cos(z) + i", unit: "m" }],
    target: { result: "h", sigma: `${target} mm` },
  }),
  marks,
  caption: TEXT.caption,
  readings: (scene) =>
    printed(scene, scene.sliders.share / 100).map((value, row) => ({ symbol: ["\\sigma_s", "\\sigma_z"][row], value })),
  steps: (scene) => [
    { title: CHAPTER.example, blocks: example(scene) },
    recipeStep("design", scene.notation),
    {
      title: CHAPTER.derivation,
      blocks: [
        say(TEXT.sum),
        derivation(tex`\sigma_y^2 = \sum_{i=1}^{n} \left(\frac{\partial y}{\partial x_i}\right)^2 \sigma_{x_i}^2`),
        say(TEXT.equal),
        maths(
          tex`\left(\frac{\partial y}{\partial x_i}\right)^2 \sigma_{x_i}^2 = \frac{\sigma_y^2}{n}`,
          tex`\sigma_{x_i} = \frac{\sigma_y}{\left|\partial y / \partial x_i\right| \sqrt{n}}`,
        ),
        say(TEXT.meaning),
        say(TEXT.rest),
        derivation(`\\sigma_{x_i} = ${scene.worksheet.formula("stdRequired")}`),
        say(TEXT.nothingLeft),
      ],
    },
  ],
  questions: [
    {
      question: TEXT.askLonger,
      options: WHICH,
      right: TEXT.theAngle,
      from: {},
      to: { sight: 200 },
      explanation: TEXT.whyLonger,
      quotes: allowances(ANGLE),
    },
    {
      question: TEXT.askSteeper,
      options: WHICH,
      right: TEXT.theDistance,
      from: { zenith: 84 },
      to: { zenith: 60 },
      explanation: TEXT.whySteeper,
      quotes: (after, before) => ({
        ...allowances(DISTANCE)(after, before),
        from: roundAngle(before, before.sliders.zenith),
        to: roundAngle(after, after.sliders.zenith),
      }),
    },
    {
      question: TEXT.askTighter,
      options: [TEXT.toHalf, TEXT.belowHalf],
      right: TEXT.belowHalf,
      from: {},
      to: { target: 3 },
      explanation: TEXT.whyTighter,
      quotes: allowances(DISTANCE),
    },
  ],
};

export default chapter;
