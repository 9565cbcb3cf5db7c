import { ARC_SECOND } from "../../core/measure/angle";
import { FORMAT } from "../../core/problem/problem";
import { say } from "../../sheet/outlines/blocks";
import { ON_DESIGN as TEXT } from "../../text/chapters/design";
import type { Params } from "../../text/message";
import type { Chapter, Plate, Scene } from "./chapter";
import { board, derivation, maths, sampled, tex } from "./parts";

const [DISTANCE, ANGLE] = [0, 1];
const MILLIMETRE = 0.001;

function plate(scene: Scene): Plate {
  const chart = board([0, 70], [0, 18], scene.notation);
  const alone = (column: number): number => Math.sqrt(scene.value("budget")) / Math.abs(scene.value("J", 0, column));
  const edge = sampled([0, Math.PI / 2], (turn) => [
    (alone(DISTANCE) / MILLIMETRE) * Math.cos(turn),
    (alone(ANGLE) / ARC_SECOND) * Math.sin(turn),
  ]);
  const [across, up] = [
    scene.value("stdRequired", DISTANCE) / MILLIMETRE,
    scene.value("stdRequired", ANGLE) / ARC_SECOND,
  ];
  return chart.drawing([
    chart.region("area", [0, 0], ...edge),
    chart.line("curve", ...edge),
    chart.line("guide", [across, 0], [across, up], [0, up]),
    chart.dot([across, up]),
    ...chart.ticks("x", " mm"),
    ...chart.ticks("y", "″"),
    ...chart.axisNames("sigma_s", "sigma_z"),
  ]);
}

function allowances(row: number): (after: Scene, before: Scene) => Params {
  return (after, before) => ({ before: before.shown("stdRequired", row), after: after.shown("stdRequired", row) });
}

const WHICH = [TEXT.theDistance, TEXT.theAngle, TEXT.bothOf];

const chapter: Chapter = {
  lede: TEXT.lede,
  dials: {
    sight: { label: TEXT.sight, range: [100, 240], step: 5, initial: 100, unit: " m" },
    zenith: { label: TEXT.zenith, range: [60, 84], step: 1, initial: 82, unit: "°" },
    target: { label: TEXT.target, range: [3, 7], step: 0.1, initial: 6, unit: " mm" },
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
  plate,
  caption: TEXT.caption,
  readings: (scene) => [
    { symbol: "\\sigma_s", value: scene.length(scene.value("stdRequired", DISTANCE)) },
    { symbol: "\\sigma_z", value: scene.shown("stdRequired", ANGLE) },
  ],
  steps: (scene) => [
    {
      title: TEXT.backwards,
      blocks: [
        say(TEXT.budget),
        derivation(tex`\sigma_y^2 = \sum_{i=1}^{n} \left(\frac{\partial y}{\partial x_i}\right)^2 \sigma_{x_i}^2`),
        say(TEXT.many),
      ],
    },
    {
      title: TEXT.equal,
      blocks: [
        say(TEXT.rule),
        maths(
          tex`\left(\frac{\partial y}{\partial x_i}\right)^2 \sigma_{x_i}^2 = \frac{\sigma_y^2}{n}`,
          tex`\sigma_{x_i} = \frac{\sigma_y}{\left|\partial y / \partial x_i\right| \sqrt{n}}`,
        ),
        say(TEXT.meaning),
      ],
    },
    {
      title: TEXT.fixed,
      blocks: [
        say(TEXT.rest),
        derivation(`\\sigma_{x_i} = ${scene.worksheet.formula("stdRequired")}`),
        say(TEXT.nothingLeft),
        say(TEXT.live, {
          distance: scene.length(scene.value("stdRequired", DISTANCE)),
          angle: scene.shown("stdRequired", ANGLE),
        }),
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
      quotes: allowances(DISTANCE),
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
