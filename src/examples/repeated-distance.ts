import { range } from "../core/lists";
import { METHODS } from "../core/problem/methods";
import { line, measured, point } from "../sheet/drawing/figure";
import { solvedValue } from "../sheet/drawing/solved";
import type { Layout } from "../sheet/layout";
import { REPEATED as TEXT } from "../text/examples/repeated-distance";
import { phrase } from "../text/message";
import { BY_METHOD } from "../text/steps/methods";
import { ORIGIN } from "./drawn";
import type { Example } from "./example";
import { tapeReasoning } from "./reasoning/repeated-distance";
import { distance, withEmptySigma } from "./rows";

/** The handout's four, then others in the same spirit for any that are added. */
const MEASURED = ["32.51", "32.48", "32.52", "32.53", "32.49", "32.50", "32.54", "32.47", "32.51"];

const BY_CONDITIONS: Layout = {
  tags: {
    equations: "16",
    A: "17",
    f: "17",
    v: "18",
    lHat: "18",
    y: "19",
    QV: "20",
    QLHat: "20",
    sigma0HatSq: "21",
    covV: "22",
    covLHat: "22",
    J: "23",
    covY: "24",
    stdV: "25",
    stdLHat: "25",
    corrV: "26",
    corrLHat: "26",
    limits: "15",
  },
  showsGrowth: true,
};

const BY_UNKNOWNS: Layout = {
  inSixSteps: true,
  tags: {
    equations: "27",
    B: "28",
    f: "28",
    Delta: "29",
    v: "29",
    lHat: "29",
    x: "30",
    QDelta: "31",
    QV: "31",
    QLHat: "31",
    sigma0HatSq: "32",
    covDelta: "33",
    covV: "33",
    covLHat: "33",
    stdDelta: "34",
    stdV: "35",
    stdLHat: "35",
    corrV: "36",
    corrLHat: "36",
    limits: "15",
  },
  showsGrowth: true,
};

const namesOf = (count: number): string[] => range(count).map((index) => `d_${index + 1}`);

/** Each measurement against the one before it, or against the last. */
function otherConditions(count: number): string[][] {
  const names = namesOf(count);
  return [
    names.slice(1).map((name, index) => `${name} = ${names[index]}`),
    names.slice(0, -1).map((name) => `${name} = ${names[count - 1]}`),
  ];
}

const example: Example = {
  id: "repeated-distance",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["condition", "parametric"],
  isFromCourse: true,
  list: { initial: 4, least: 2, most: 60, add: TEXT.add },
  rows: (count) =>
    namesOf(count).map((name, item) => ({
      ...withEmptySigma(distance(name, MEASURED[item % MEASURED.length], ""), "shared"),
      item,
    })),
  problem: (data, { count, method }) =>
    !METHODS[method].hasUnknowns
      ? {
          ...data,
          method,
          equations: namesOf(count)
            .slice(1)
            .map((name) => `${name} - d_1 = 0`),
          results: [{ name: "D", formula: "d_1", unit: "m" }],
        }
      : {
          ...data,
          method,
          unknowns: [{ name: "D", approx: "0 m", unit: "m" }],
          equations: namesOf(count).map((name) => `${name} = D`),
        },
  layoutFor: ({ method, count }) =>
    !METHODS[method].hasUnknowns ? { ...BY_CONDITIONS, otherForms: otherConditions(count) } : BY_UNKNOWNS,
  reasoning: tapeReasoning,
  statement: (givens, { method }) => [
    phrase(TEXT.statement, {
      ...givens,
      method: phrase(METHODS[method].hasUnknowns ? BY_METHOD.parametric : BY_METHOD.condition),
    }),
  ],
  figure: (solution) => {
    const { observations } = solution.model;
    const length = solvedValue(solution, "D");
    const end = { y: length, x: 0 };
    const gap = length * Math.min(0.11, 0.5 / observations.length);
    return {
      description: phrase(TEXT.figure),
      marks: [
        line("known", ORIGIN, end),
        ...[0, length].map((y) => line("guide", { y, x: 0 }, { y, x: -gap * observations.length })),
        ...observations.map(({ name, value }, i) =>
          measured(
            name,
            { y: 0, x: -gap * (i + 1) },
            { y: value, x: -gap * (i + 1) },
            { isUnlabelled: observations.length > 6, labelSide: "left" },
          ),
        ),
        point("A", ORIGIN, { isFixed: true }),
        point("B", end, { isDraggable: true }),
      ],
    };
  },
  variant: (random) => {
    const [length, sigma] = [random.uniform(20, 90), random.pick([0.015, 0.02, 0.03])];
    const values = namesOf(4).map(() => length + sigma * random.normal());
    // Four equal readings would leave nothing to estimate the precision from.
    if (new Set(values.map((value) => value.toFixed(2))).size === 1) values[1] += 0.01;
    return Object.fromEntries(namesOf(4).map((name, i) => [name, values[i].toFixed(2)]));
  },
  drag: (_, to, solution) => {
    const shift = Math.round((Math.max(1, to.y) - solvedValue(solution, "D")) * 100) / 100;
    return Object.fromEntries(
      solution.model.observations.map(({ name, value }) => [name, (value + shift).toFixed(3).replace(/0$/, "")]),
    );
  },
};

export default example;
