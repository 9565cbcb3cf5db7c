import { range } from "../../core/lists";
import type { Printed } from "../../core/measure/print";
import { unitNamed } from "../../core/measure/units";
import { FORMAT } from "../../core/problem/problem";
import { seededRandom } from "../../core/random";
import type { Block } from "../../sheet/block";
import type { Point } from "../../sheet/drawing/drawing";
import { say } from "../../sheet/outlines/blocks";
import { CHAPTER } from "../../text/chapters/common";
import { ON_ELLIPSES as TEXT } from "../../text/chapters/ellipses";
import type { Chapter, Scene } from "./chapter";
import { type ChartMark, createChart, oval, sampled, turned } from "./chart";
import { CENTIMETRE, derivation, inUnit, maths, recipeStep, roundAngle, term, tex } from "./parts";

const [WIDE, HIGH] = [5.25, 4.5];

/** Standard normal pairs. They are drawn once, so that the cloud bends with the sliders and does not flicker. */
const random = seededRandom("ellipses");
const DRAWS = range(300).map((): Point => [random.normal(), random.normal()]);

/** A circle has no θ. */
function thetaOf(scene: Scene): number {
  return scene.value("ellipseTheta") || 0;
}

function marks(scene: Scene): ChartMark[] {
  const chart = createChart([-WIDE, WIDE], [-HIGH, HIGH], scene.notation);
  const { east, north, correlation } = scene.sliders;
  const [a, b, theta] = [scene.value("ellipseA") / CENTIMETRE, scene.value("ellipseB") / CENTIMETRE, thetaOf(scene)];
  const onAxes = (along: number, across: number): Point => turned([along, across], theta);
  const cloud = DRAWS.map(([first, second]): Point => [
    east * first,
    north * (correlation * first + Math.sqrt(1 - correlation ** 2) * second),
  ]).filter(([y, x]) => Math.abs(y) < WIDE && Math.abs(x) < HIGH);
  const ellipse = oval([0, 0], a, b, theta);
  const arc = 0.45 * a;
  // The ellipse touches the side of its box at ρ times that side's half.
  const touch: Point = [east, correlation * north];
  const side = theta < 0 ? -1 : 1;
  return [
    ...chart.across(["y", 2, " cm"]),
    ...chart.up(["x", 2, " cm"]),
    ...cloud.map((point) => chart.dot("measured", point, "speck")),
    chart.box("plain", "dashed", [-east, east], [-north, north]),
    chart.path("found", "wash", ...ellipse),
    chart.path("found", "line", ...ellipse),
    chart.path("plain", "thin", [1.3 * arc, 0], [0, 0]),
    chart.path("plain", "thin", ...sampled([0, theta], (turn) => turned([arc, 0], turn))),
    chart.path("found", "line", onAxes(a, 0), [0, 0], onAxes(0, side * b)),
    chart.name("found", "a", onAxes(0.62 * a, side * 0.36)),
    chart.name("found", "b", onAxes(-0.34, side * Math.max(0.55 * b, 0.3))),
    ...(Math.abs(theta) * arc > 0.4 ? [chart.name("plain", "\\theta", turned([arc + 0.3, 0], theta / 2))] : []),
    chart.knob("measured", [-east, 0], ([y]) => ({ east: -y })),
    chart.knob("measured", [0, -north], ([, x]) => ({ north: -x })),
    chart.knob("measured", touch, ([, x]) => ({ correlation: x / north })),
    chart.name("measured", "\\sigma_y", [-east, 0], [-20, 0]),
    chart.name("measured", "\\sigma_x", [0, -north], [0, 17]),
    chart.name("measured", "\\rho", touch, [17, 0]),
  ];
}

function semiAxis(scene: Scene, id: "ellipseA" | "ellipseB"): Printed {
  return inUnit(scene, scene.value(id), "cm");
}

function inAngle(scene: Scene, radians: number): Printed {
  return inUnit(scene, radians, scene.notation.angles === "gon" ? "gon" : "°");
}

/** A dash for a circle. */
function tilt(scene: Scene): Printed {
  return inAngle(scene, scene.value("ellipseTheta"));
}

const SIGMA = { range: [1, 3.5], step: 0.1, unit: " cm" } as const;

function direction(scene: Scene): Block[] {
  const theta = scene.value("ellipseTheta");
  if (Number.isNaN(theta)) return [say(TEXT.isCircle)];
  const inCm2 = (variance: number): Printed => inUnit(scene, variance, "cm^2", 2);
  return [
    say(TEXT.direction, { halfTurn: roundAngle(scene, 180) }),
    maths(
      tex`2\sigma_{yx} = ${inCm2(2 * scene.value("covY", 0, 1))}`,
      tex`\sigma_y^2 - \sigma_x^2 = ${inCm2(scene.value("covY") - scene.value("covY", 1, 1))}`,
    ),
    maths(tex`2\theta = ${inAngle(scene, 2 * theta)}`, tex`\theta = ${tilt(scene)}`),
  ];
}

function example(scene: Scene): Block[] {
  const { east, north, correlation } = scene.sliders;
  const covariances = [scene.value("covY"), scene.value("covY", 1, 1), scene.value("covY", 0, 1)];
  const [yy, xx, yx] = covariances.map((value) => scene.fixed(value / CENTIMETRE ** 2, 2));
  const [larger, smaller] = scene.values("ellipseLambda").map((value) => inUnit(scene, value, "cm^2", 2));
  const cm2 = unitNamed("cm^2");
  return [
    say(TEXT.story, {
      east: inUnit(scene, east * CENTIMETRE, "cm"),
      north: inUnit(scene, north * CENTIMETRE, "cm"),
      correlation: scene.number(correlation),
    }),
    maths(
      tex`\sigma_y^2 = ${yy}${cm2}`,
      tex`\sigma_x^2 = ${xx}${cm2}`,
      tex`\sigma_{yx} = \rho\,\sigma_y\,\sigma_x = ${yx}${cm2}`,
    ),
    say(TEXT.eigenvalues),
    derivation(
      tex`\lambda_{1,\,2} = \frac{\sigma_y^2 + \sigma_x^2}{2} \pm \sqrt{\frac{(\sigma_y^2 - \sigma_x^2)^2}{4} + \sigma_{yx}^2}`,
      tex`\lambda_{1,\,2} = \frac{${yy} + ${xx}}{2} \pm \sqrt{\frac{(${yy} - ${xx})^2}{4} + ${term(yx)}^2}`,
    ),
    maths(tex`\lambda_1 = ${larger}`, tex`\lambda_2 = ${smaller}`),
    say(TEXT.semiAxes),
    maths(
      tex`a = \sqrt{\lambda_1} = ${semiAxis(scene, "ellipseA")}`,
      tex`b = \sqrt{\lambda_2} = ${semiAxis(scene, "ellipseB")}`,
    ),
    say(TEXT.check),
    ...direction(scene),
  ];
}

const chapter: Chapter = {
  lede: TEXT.lede,
  sliders: {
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
  marks,
  caption: TEXT.caption,
  readings: (scene) => [
    { symbol: "a", value: semiAxis(scene, "ellipseA") },
    { symbol: "b", value: semiAxis(scene, "ellipseB") },
    { symbol: "\\theta", value: tilt(scene) },
  ],
  steps: (scene) => [
    { title: CHAPTER.example, blocks: example(scene) },
    recipeStep("ellipses", scene.notation),
    { title: TEXT.meaning, blocks: [say(TEXT.chance), say(TEXT.use)] },
    {
      title: CHAPTER.derivation,
      blocks: [
        say(TEXT.project),
        derivation(tex`\sigma_\theta^2 = \sigma_y^2 \cos^2\theta + \sigma_x^2 \sin^2\theta + \sigma_{yx} \sin 2\theta`),
        say(TEXT.extreme),
        maths(
          tex`(\sigma_x^2 - \sigma_y^2) \sin 2\theta + 2\sigma_{yx} \cos 2\theta = 0`,
          tex`\tan 2\theta = \frac{2\sigma_{yx}}{\sigma_y^2 - \sigma_x^2}`,
        ),
        say(TEXT.solutions),
      ],
    },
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
        tilt: tilt(after),
        major: semiAxis(after, "ellipseA"),
        minor: semiAxis(after, "ellipseB"),
      }),
    },
    {
      question: TEXT.askSign,
      options: [TEXT.lengths, TEXT.tilt],
      right: TEXT.tilt,
      from: {},
      to: { correlation: -0.6 },
      explanation: TEXT.whySign,
      quotes: (after, before) => ({ before: tilt(before), after: tilt(after) }),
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
