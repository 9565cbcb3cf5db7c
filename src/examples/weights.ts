import type { Random } from "../core/random";
import type { Anchor } from "../sheet/block";
import { angle, type Figure, line, measured, point } from "../sheet/drawing/figure";
import { WEIGHT_CASES as TEXT, WEIGHT_NOTES } from "../text/examples/weights";
import { phrase } from "../text/message";
import type { Example, Field, Inputs, Row } from "./example";
import { weightsReasoning } from "./reasoning/weights";
import { correlation, precision, reference } from "./rows";

const [A, B, T] = [
  { y: 0, x: 0 },
  { y: 10, x: 0 },
  { y: 6.2, x: 5 },
];
const ends = [point("A", A, { isFixed: true }), point("B", B, { isFixed: true })];
const [HIGH, LOW] = [
  { y: 5, x: 1.2 },
  { y: 5, x: -3.6 },
];

const SKETCHES = {
  polar: [line("known", A, B), measured("s", A, T), angle("alpha", A, T, B), ...ends, point("T", T)],
  angles: [
    line("known", A, B),
    line("guide", A, T),
    line("guide", B, T),
    angle("alpha", A, T, B),
    angle("beta", B, A, T),
    ...ends,
    point("T", T),
  ],
  distances: [line("known", A, B), measured("a", A, T), measured("b", B, T), ...ends, point("T", T)],
  levelling: [
    measured("dh_1", A, HIGH, { hasArrow: true }),
    measured("dh_1", HIGH, B, { isUnlabelled: true }),
    measured("dh_2", A, LOW, { hasArrow: true }),
    measured("dh_2", LOW, B, { isUnlabelled: true }),
    ...ends,
  ],
};

function observed(name: string, ...fields: Field[]): Row {
  return { section: "observations", name, fields };
}

function stated(name: string, initial: string, unit: string, part?: Field["part"]): Row {
  return observed(name, precision(name, initial, unit, part));
}

/** `tags` are the handout's numbers for Σ, Q and P, then P̄ and its σ₀². */
function weightCase(
  id: keyof typeof TEXT,
  sketch: keyof typeof SKETCHES,
  tags: number[],
  rows: Row[],
  variant: (random: Random) => Inputs,
): Example {
  const { title, summary, statement } = TEXT[id];
  const anchors: Anchor[] = ["cov", "Q", "P", "PBar", "sigma0SqBar"];
  const figure: Figure = { marks: SKETCHES[sketch], description: phrase(WEIGHT_NOTES[sketch]), isSketch: true };
  return {
    id: `weights-${id}`,
    title,
    summary,
    methods: ["weights"],
    isFromCourse: true,
    rows: () => rows,
    problem: (data) => ({ ...data, method: "weights" }),
    layout: {
      tags: Object.fromEntries(tags.map((tag, index) => [anchors[index], `1-${tag}`])),
    },
    reasoning: () => weightsReasoning(id),
    statement: (givens) => [
      phrase(statement, givens),
      phrase(id === "levelling" ? WEIGHT_NOTES.findWeights : WEIGHT_NOTES.findAll),
    ],
    figure: () => figure,
    variant,
  };
}

const polarPair = [observed("s"), observed("alpha")];
const rho = (random: Random): string => (random.pick([-1, 1]) * random.uniform(0.1, 0.7)).toFixed(2);
const whole = (random: Random, low: number, high: number, step = 1): string =>
  String(Math.round(random.uniform(low, high) / step) * step);

const examples: Example[] = [
  weightCase("equal", "polar", [10, 11, 12], [...polarPair, reference("1", "σ²")], (random) => ({
    referenceVariance: whole(random, 2, 12),
  })),
  weightCase(
    "ratio",
    "polar",
    [14, 15, 16],
    [stated("s", "1", "", "ratio"), stated("alpha", "2", "", "ratio"), reference("4", "σ²")],
    (random) => ({
      "s.ratio": whole(random, 1, 3),
      "alpha.ratio": whole(random, 4, 9),
      referenceVariance: "α",
    }),
  ),
  weightCase(
    "mixed",
    "polar",
    [18, 19, 20],
    [stated("s", "1.0", "cm"), stated("alpha", "30", "″"), reference("s", "m²")],
    (random) => ({
      "s.sigma": random.uniform(0.4, 3).toFixed(1),
      "alpha.sigma": whole(random, 10, 60, 5),
    }),
  ),
  weightCase(
    "correlation-only",
    "polar",
    [22, 23, 24],
    [...polarPair, correlation("s", "alpha", "0.1"), reference("1", "σ²")],
    (random) => ({ rho: rho(random) }),
  ),
  weightCase(
    "same-kind",
    "angles",
    [26, 27, 28, 29, 30],
    [stated("alpha", "30", "″"), stated("beta", "45", "″"), reference("β", "″²")],
    (random) => ({
      "alpha.sigma": whole(random, 10, 30, 5),
      "beta.sigma": whole(random, 35, 75, 5),
    }),
  ),
  weightCase(
    "correlated",
    "distances",
    [32, 33, 34],
    [stated("a", "1.0", "cm"), stated("b", "2.0", "cm"), correlation("a", "b", "0.5"), reference("3.0", "cm²")],
    (random) => ({
      "a.sigma": random.uniform(0.5, 1.5).toFixed(1),
      "b.sigma": random.uniform(1.6, 3.5).toFixed(1),
      rho: rho(random),
    }),
  ),
  weightCase(
    "levelling",
    "levelling",
    [0, 36, 35, 37],
    [stated("dh_1", "100", "m", "lineLength"), stated("dh_2", "200", "m", "lineLength")],
    (random) => ({
      "dh_1.lineLength": whole(random, 100, 400, 50),
      "dh_2.lineLength": whole(random, 450, 900, 50),
    }),
  ),
];

export default examples;
