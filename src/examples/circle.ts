import { range } from "../core/lists";
import { DEGREE } from "../core/measure/angle";
import { polar } from "../core/measure/plane";
import { point } from "../sheet/drawing/figure";
import { solvedValue } from "../sheet/drawing/solved";
import { CIRCLE as TEXT } from "../text/examples/circle";
import { phrase } from "../text/message";
import { coordinates, measuredPoint, merged, solvedPoint } from "./drawn";
import type { Example } from "./example";
import { CIRCLE_REASONING } from "./reasoning/circle";
import { approximate, signed } from "./rows";

const SURVEYED = [
  ["164.759", "257.559"],
  ["183.526", "238.766"],
  ["177.675", "203.699"],
  ["138.773", "194.716"],
  ["120.722", "212.740"],
  ["129.292", "251.276"],
];
const NUMBERS = range(SURVEYED.length).map((index) => String(index + 1));

const example: Example = {
  id: "circle-general",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["general"],
  rows: () => [
    ...SURVEYED.flatMap(([y, x], i) => [signed(`y_${i + 1}`, y, "2", "cm"), signed(`x_${i + 1}`, x, "2", "cm")]),
    approximate("y_C", "152"),
    approximate("x_C", "226"),
    approximate("R", "34"),
  ],
  problem: (data) => ({
    ...data,
    method: "general",
    equations: NUMBERS.map((i) => `(y_${i} - y_C)^2 + (x_${i} - x_C)^2 = R^2`),
    results: [
      { name: "S", formula: "pi*R^2", unit: "m^2" },
      { name: "gap", formula: "x_1 - x_C", unit: "m" },
    ],
    points: [{ name: "C", y: "y_C", x: "x_C" }],
  }),
  layout: {
    symbols: { gap: "\\Delta x" },
    otherForms: [NUMBERS.map((i) => `sqrt((y_${i} - y_C)^2 + (x_${i} - x_C)^2) = R`)],
  },
  reasoning: () => CIRCLE_REASONING,
  statement: (givens) => [phrase(TEXT.statement, givens)],
  figure: (solution) => ({
    description: phrase(TEXT.figure),
    marks: [
      { kind: "circle", at: solvedPoint(solution, "C"), radius: Math.abs(solvedValue(solution, "R")) },
      point("C", solvedPoint(solution, "C")),
      ...NUMBERS.map((i) =>
        point(i, measuredPoint(solution, i), { isDraggable: true, observations: [`y_${i}`, `x_${i}`] }),
      ),
    ],
  }),
  variant: (random) => {
    const centre = { y: random.uniform(100, 300), x: random.uniform(100, 300) };
    const radius = random.uniform(20, 45);
    const surveyed = NUMBERS.map((i, index) => {
      const { y, x } = polar(centre, (index * 60 + random.uniform(8, 52)) * DEGREE, radius);
      return coordinates(i, { y: y + 0.02 * random.normal(), x: x + 0.02 * random.normal() }, 3);
    });
    return merged([...surveyed, coordinates("C", centre, 1), { R: radius.toFixed(1) }]);
  },
  drag: (name, to, solution) => ({
    ...coordinates(name, to, 3),
    ...coordinates("C", solvedPoint(solution, "C"), 1),
    R: solvedValue(solution, "R").toFixed(1),
  }),
};

export default example;
