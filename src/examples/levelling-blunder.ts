import { type LineMark, measured, point } from "../sheet/drawing/figure";
import { BLUNDER as TEXT } from "../text/examples/levelling-blunder";
import { phrase } from "../text/message";
import { TITLES } from "../text/steps/titles";
import type { Example } from "./example";
import { BLUNDER_REASONING } from "./reasoning/levelling";
import { constant, signed } from "./rows";

const PLACES = {
  A: { y: 0, x: 0 },
  B: { y: 15, x: 0 },
  P: { y: 9.4, x: 4.6 },
  Q: { y: 9.4, x: -4.6 },
  R: { y: 6.4, x: 0 },
};
const LABELS: Record<number, Partial<LineMark>> = {
  2: { labelAt: 0.3, labelSide: "left" },
  4: { labelAt: 0.62, labelSide: "left" },
  5: { labelAt: 0.32, labelSide: "right" },
  6: { labelAt: 0.6, labelSide: "right" },
  7: { labelAt: 0.6 },
};
type Benchmark = keyof typeof PLACES;

/** From, to, the height difference, and its σ in millimetres. */
const LINES: [Benchmark, Benchmark, string, string][] = [
  ["A", "P", "1.203", "1.9"],
  ["P", "Q", "2.481", "2.3"],
  ["Q", "B", "-0.689", "2.1"],
  ["A", "R", "2.118", "2.5"],
  ["R", "Q", "1.582", "1.6"],
  ["P", "R", "0.912", "1.8"],
  ["R", "B", "0.881", "2.4"],
  ["A", "Q", "3.686", "2.8"],
  ["P", "B", "1.798", "2.7"],
];

const example: Example = {
  id: "levelling-blunder",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["parametric"],
  rows: () => [
    constant("H_A", "300.000"),
    constant("H_B", "303.000"),
    ...LINES.map(([, , value, sigma], i) => signed(`dh_${i + 1}`, value, sigma, "mm")),
  ],
  problem: (data) => ({
    ...data,
    method: "parametric",
    referenceVariance: "9 mm^2",
    unknowns: [
      ["P", 1],
      ["Q", 8],
      ["R", 4],
    ].map(([name, line]) => ({ name: `H_${name}`, approx: `H_A + dh_${line}`, unit: "m" })),
    equations: LINES.map(([from, to], i) => `dh_${i + 1} = H_${to} - H_${from}`),
  }),
  layout: { inSixSteps: true, isAbout: TITLES.tests },
  reasoning: () => BLUNDER_REASONING,
  statement: (givens) => [phrase(TEXT.statement, givens)],
  figure: ({ model }) => ({
    description: phrase(TEXT.figure),
    isSketch: true,
    marks: [
      ...LINES.flatMap(([from, to], i) =>
        model.slots.has(`dh_${i + 1}`)
          ? [measured(`dh_${i + 1}`, PLACES[from], PLACES[to], { hasArrow: true, ...LABELS[i + 1] })]
          : [],
      ),
      ...Object.entries(PLACES).map(([name, at]) => point(name, at, { isFixed: name < "P" })),
    ],
  }),
  variant: (random) => {
    const base = Math.round(random.uniform(250, 450));
    const heights = Object.fromEntries(
      Object.keys(PLACES).map((name) => [name, base + Number(random.uniform(0, 5).toFixed(3))]),
    );
    const [blunder, size] = [Math.floor(random.uniform(0, LINES.length)), random.pick([-1, 1]) * random.uniform(7, 10)];
    const lines = LINES.map(([from, to, , sigma], i) => {
      const error = (Number(sigma) / 1000) * (random.normal() + (i === blunder ? size : 0));
      return [`dh_${i + 1}`, (heights[to] - heights[from] + error).toFixed(3)];
    });
    return {
      H_A: heights.A.toFixed(3),
      H_B: heights.B.toFixed(3),
      ...(Object.fromEntries(lines) as Record<string, string>),
    };
  },
};

export default example;
