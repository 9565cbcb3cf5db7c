import { range } from "../../core/lists";
import { FORMAT } from "../../core/problem/problem";
import { seededRandom } from "../../core/random";
import { ellipsePoints, path, type Point } from "../../sheet/drawing/drawing";
import { say } from "../../sheet/outlines/blocks";
import { ON_ELLIPSES as TEXT } from "../../text/chapters/ellipses";
import type { Chapter, Plate, Scene } from "./chapter";
import { board, derivation, live, maths, tex } from "./parts";

const CENTIMETRE = 0.01;
const [WIDE, HIGH] = [5.6, 4.8];

/** Standard normal pairs. They are drawn once, so that the cloud bends with the dials and does not flicker. */
const random = seededRandom("ellipses");
const DRAWS = range(220).map((): Point => [random.normal(), random.normal()]);

function plate(scene: Scene): Plate {
  const chart = board([-WIDE, WIDE], [-HIGH, HIGH], scene.notation);
  const { east, north, correlation } = scene.dials;
  const [a, b] = [scene.value("ellipseA") / CENTIMETRE, scene.value("ellipseB") / CENTIMETRE];
  // A circle has no θ.
  const theta = scene.value("ellipseTheta") || 0;
  const turned = (along: number, across: number): Point => [
    along * Math.cos(theta) - across * Math.sin(theta),
    along * Math.sin(theta) + across * Math.cos(theta),
  ];
  const cloud = DRAWS.map(([first, second]): Point => [
    east * first,
    north * (correlation * first + Math.sqrt(1 - correlation ** 2) * second),
  ]).filter(([y, x]) => Math.abs(y) < WIDE && Math.abs(x) < HIGH);
  return {
    ...chart.drawing([
      ...cloud.map((point) => chart.dot(point, "sample")),
      chart.region("guide", [-east, -north], [east, -north], [east, north], [-east, north]),
      { ...path("ellipse", ...ellipsePoints(chart.at(0, 0), a * chart.scale, b * chart.scale, theta)), isClosed: true },
      chart.line("curve", turned(a, 0), [0, 0], turned(0, b)),
      chart.name("a", turned(a + 0.4, 0)),
      chart.name("b", turned(0, b + 0.45)),
      chart.dot([east, 0]),
      chart.dot([0, -north]),
      ...chart.ticks("x", " cm"),
      ...chart.ticks("y", " cm"),
      ...chart.axisNames("y", "x"),
    ]),
    handles: [
      { dial: "east", at: chart.at(east, 0), valueAt: (to) => chart.valuesAt(to)[0] },
      { dial: "north", at: chart.at(0, -north), valueAt: (to) => -chart.valuesAt(to)[1] },
    ],
  };
}

const SIGMA = { range: [0.5, 4], step: 0.1, unit: " cm" } as const;

const chapter: Chapter = {
  lede: TEXT.lede,
  dials: {
    east: { ...SIGMA, label: TEXT.east, initial: 3 },
    north: { ...SIGMA, label: TEXT.north, initial: 2 },
    correlation: { label: TEXT.correlation, range: [-0.95, 0.95], step: 0.05, initial: 0.6, unit: "" },
  },
  problem: ({ east, north, correlation }) => ({
    format: FORMAT,
    method: "propagation",
    observations: [
      { name: "y", value: "100 m", sigma: `${east} cm` },
      { name: "x", value: "100 m", sigma: `${north} cm` },
    ],
    correlations: [{ between: ["y", "x"], rho: correlation }],
    results: ["y", "x"].map((axis) => ({ name: `${axis}_T`, formula: axis, unit: "m" })),
    points: [{ name: "T", y: "y_T", x: "x_T" }],
  }),
  plate,
  caption: TEXT.caption,
  readings: (scene) => [
    { symbol: "a", value: scene.length(scene.value("ellipseA")) },
    { symbol: "b", value: scene.length(scene.value("ellipseB")) },
    { symbol: "\\theta", value: scene.shown("ellipseTheta") },
  ],
  steps: (scene) => [
    {
      title: TEXT.direction,
      blocks: [
        say(TEXT.project),
        derivation(tex`\sigma_\theta^2 = \sigma_y^2 \cos^2\theta + \sigma_x^2 \sin^2\theta + \sigma_{yx} \sin 2\theta`),
        say(TEXT.covariance),
        live(scene, "covY"),
      ],
    },
    {
      title: TEXT.axes,
      blocks: [
        say(TEXT.extreme),
        maths(
          tex`(\sigma_x^2 - \sigma_y^2) \sin 2\theta + 2\sigma_{yx} \cos 2\theta = 0`,
          tex`\tan 2\theta = \frac{2\sigma_{yx}}{\sigma_y^2 - \sigma_x^2}`,
        ),
        say(TEXT.quadrant),
        derivation(
          tex`\lambda_{1,\,2} = \frac{\sigma_y^2 + \sigma_x^2}{2} \pm \sqrt{\frac{(\sigma_y^2 - \sigma_x^2)^2}{4} + \sigma_{yx}^2}`,
        ),
        maths(tex`a = \sqrt{\lambda_1}`, tex`b = \sqrt{\lambda_2}`),
        say(TEXT.check),
      ],
    },
    { title: TEXT.sure, blocks: [say(TEXT.chance), say(TEXT.use)] },
  ],
  questions: [
    {
      question: TEXT.askCircle,
      options: [TEXT.circle, TEXT.leaning],
      right: TEXT.leaning,
      from: { east: 2, correlation: 0 },
      to: { correlation: 0.8 },
      explanation: TEXT.whyCircle,
      quotes: (after) => ({
        major: after.length(after.value("ellipseA")),
        minor: after.length(after.value("ellipseB")),
      }),
    },
    {
      question: TEXT.askSign,
      options: [TEXT.lengths, TEXT.tilt],
      right: TEXT.tilt,
      from: {},
      to: { correlation: -0.6 },
      explanation: TEXT.whySign,
      quotes: (after, before) => ({ before: before.shown("ellipseTheta"), after: after.shown("ellipseTheta") }),
    },
    {
      question: TEXT.askBox,
      options: [TEXT.leaves, TEXT.inside],
      right: TEXT.inside,
      from: { correlation: 0 },
      to: { correlation: 0.95 },
      explanation: TEXT.whyBox,
    },
  ],
};

export default chapter;
