import { range } from "../core/lists";
import type { Position } from "../core/measure/plane";
import type { Solution } from "../core/methods/solve";
import { type FigureMark, line, point } from "../sheet/drawing/figure";
import { solvedValue } from "../sheet/drawing/solved";
import { LINE_FIT as TEXT } from "../text/examples/line-fit";
import { phrase } from "../text/message";
import { coordinates, measuredPoint, merged, solvedPoint } from "./drawn";
import type { Example } from "./example";
import { LINE_REASONING } from "./reasoning/line-fit";
import { approximate, signed } from "./rows";

/** y and its σ, then x and its σ. */
const DIGITISED = [
  ["2.10", "0.2", "5.90", "0.4"],
  ["7.40", "0.2", "8.70", "0.3"],
  ["11.90", "0.2", "11.80", "0.3"],
  ["14.60", "1.2", "14.90", "0.2"],
  ["19.30", "2.0", "18.90", "0.2"],
];
const NUMBERS = range(DIGITISED.length).map((index) => String(index + 1));
const equations = NUMBERS.map((i) => `x_${i} = a + b*y_${i}`);

function fitted(stroke: "known" | "guide", solution: Solution, points: Position[]): FigureMark {
  const eastings = points.map(({ y }) => y);
  const [from, to] = [Math.min(...eastings) - 1, Math.max(...eastings) + 1].map((y) => ({
    y,
    x: solvedValue(solution, "a") + solvedValue(solution, "b") * y,
  }));
  return line(stroke, from, to);
}

const example: Example = {
  id: "line-fit",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["general"],
  rows: () => [
    ...DIGITISED.flatMap(([y, sigmaY, x, sigmaX], i) => [
      signed(`y_${i + 1}`, y, sigmaY, "m"),
      signed(`x_${i + 1}`, x, sigmaX, "m"),
    ]),
    approximate("a", "4.1"),
    approximate("b", "0.66", ""),
  ],
  problem: (data) => ({ ...data, method: "general", equations }),
  compared: ({ observations = [], ...data }) => ({
    ...data,
    method: "parametric",
    constants: observations.filter(({ name }) => name.startsWith("y")).map(({ name, value = "" }) => ({ name, value })),
    observations: observations.filter(({ name }) => name.startsWith("x")),
    equations,
  }),
  layout: { comparison: { title: TEXT.comparison, text: TEXT.difference, name: TEXT.regression } },
  reasoning: () => LINE_REASONING,
  statement: (givens) => [phrase(TEXT.statement, givens)],
  figure: (solution, regression) => {
    const points = NUMBERS.map((i) => measuredPoint(solution, i));
    return {
      description: phrase(TEXT.figure),
      marks: [
        fitted("known", solution, points),
        ...(regression ? [fitted("guide", regression(), points)] : []),
        ...NUMBERS.flatMap((i, index): FigureMark[] => [
          { kind: "line", stroke: "measured", from: points[index], to: solvedPoint(solution, i), isAnswer: true },
          point(i, points[index], { isDraggable: true, observations: [`y_${i}`, `x_${i}`] }),
        ]),
      ],
    };
  },
  variant: (random) => {
    const [a, b] = [random.uniform(2, 8), random.uniform(0.4, 0.9)];
    const points = DIGITISED.map(([, sigmaY, , sigmaX], index) => {
      const y = 2 + 4.5 * index + random.uniform(-1, 1);
      return coordinates(
        NUMBERS[index],
        { y: y + Number(sigmaY) * random.normal(), x: a + b * y + Number(sigmaX) * random.normal() },
        2,
      );
    });
    return merged([...points, { a: a.toFixed(1), b: b.toFixed(2) }]);
  },
  drag: (name, to, solution) => ({
    ...coordinates(name, to, 2),
    a: solvedValue(solution, "a").toFixed(1),
    b: solvedValue(solution, "b").toFixed(2),
  }),
};

export default example;
