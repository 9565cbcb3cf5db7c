import type { Position } from "../core/measure/plane";
import { METHODS } from "../core/problem/methods";
import type { Problem } from "../core/problem/problem";
import { customTask } from "../sheet/custom/custom-task";
import { measured, point } from "../sheet/drawing/figure";
import { LEVELLING_NETWORK as TEXT } from "../text/examples/levelling-network";
import { phrase } from "../text/message";
import { BY_METHOD } from "../text/steps/methods";
import type { Data, Example } from "./example";
import { LOOP_REASONING, NETWORK_REASONING } from "./reasoning/levelling";
import { constant, precision, signed } from "./rows";

/** From, to, the height difference, and the length of the line. */
const LINES = [
  ["A", "B", "2.314", "400"],
  ["B", "C", "-1.127", "250"],
  ["C", "D", "3.406", "500"],
  ["D", "A", "-4.599", "625"],
  ["A", "C", "1.191", "800"],
  ["B", "D", "2.283", "500"],
];

/** Three loops that share lines with each other, and between them use all six. */
const LOOPS = ["dh_A_B + dh_B_C - dh_A_C = 0", "dh_A_C + dh_C_D + dh_D_A = 0", "dh_B_C + dh_C_D - dh_B_D = 0"];
const HEIGHTS = { H_B: "H_A + dh_A_B", H_C: "H_A + dh_A_C", H_D: "H_A - dh_D_A" };

const SKETCH: Record<string, Position> = {
  A: { y: -1.4, x: 0 },
  B: { y: 0, x: 1 },
  C: { y: 1.4, x: 0 },
  D: { y: 0, x: -1 },
};

function asFieldBook({ format, constants = [], observations = [] }: Data): Problem {
  return {
    format,
    method: "parametric",
    network: {
      points: [{ name: "A", z: constants[0].value, fixed: "z" }, { name: "B" }, { name: "C" }, { name: "D" }],
      observations: LINES.map(([from, to], i) => ({
        kind: "height",
        from,
        to,
        value: observations[i].value ?? "",
        length: observations[i].lineLength,
      })),
    },
  };
}

function byConditions(data: Data): Problem {
  const results = Object.entries(HEIGHTS).map(([name, formula]) => ({ name, formula }));
  return { ...data, method: "condition", n0: results.length, equations: LOOPS, results };
}

const example: Example = {
  id: "levelling-network",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["parametric", "condition"],
  rows: () => [
    constant("H_A", "295.482"),
    ...LINES.map(([from, to, value, length]) => {
      const row = signed(`dh_${from}_${to}`, value, "", "");
      return { ...row, fields: [row.fields[0], precision(row.name, length, "m", "lineLength")] };
    }),
  ],
  problem: (data, { method }) => (METHODS[method].hasUnknowns ? asFieldBook(data) : byConditions(data)),
  // It has no step that compares the two methods. Adding one would renumber the later steps, which links refer to.
  compared: () => undefined,
  expand: customTask,
  reasoning: ({ method }) => (METHODS[method].hasUnknowns ? NETWORK_REASONING : LOOP_REASONING),
  statement: (givens, { method }) => [
    phrase(TEXT.statement, {
      ...givens,
      method: phrase(METHODS[method].hasUnknowns ? BY_METHOD.parametric : BY_METHOD.condition),
    }),
  ],
  figure: () => ({
    description: phrase(TEXT.figure),
    isSketch: true,
    marks: [
      ...LINES.map(([from, to]) =>
        measured(`dh_${from}_${to}`, SKETCH[from], SKETCH[to], { hasArrow: true, isUnlabelled: true }),
      ),
      ...Object.entries(SKETCH).map(([name, at]) => point(name, at, { isFixed: name === "A" })),
    ],
  }),
  variant: (random) => {
    const heights = Object.fromEntries([..."ABCD"].map((name) => [name, random.uniform(0, 6)]));
    const lines = LINES.flatMap(([from, to]) => {
      const length = Math.round(random.uniform(4, 18)) * 50;
      const measured = heights[to] - heights[from] + 0.004 * Math.sqrt(length / 1000) * random.normal();
      return [
        [`dh_${from}_${to}`, measured.toFixed(3)],
        [`dh_${from}_${to}.lineLength`, String(length)],
      ];
    });
    return { H_A: random.uniform(250, 450).toFixed(3), ...(Object.fromEntries(lines) as Record<string, string>) };
  },
};

export default example;
