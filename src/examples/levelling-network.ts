import { customTask } from "../sheet/custom/custom-task";
import { LEVELLING_NETWORK as TEXT } from "../text/examples/levelling-network";
import { phrase } from "../text/message";
import type { Example } from "./example";
import { NETWORK_REASONING } from "./reasoning/levelling";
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

const example: Example = {
  id: "levelling-network",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["parametric"],
  rows: () => [
    constant("H_A", "295.482"),
    ...LINES.map(([from, to, value, length]) => {
      const row = signed(`dh_${from}_${to}`, value, "", "");
      return { ...row, fields: [row.fields[0], precision(row.name, length, "m", "lineLength")] };
    }),
  ],
  problem: ({ format, constants = [], observations = [] }) => ({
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
  }),
  expand: customTask,
  reasoning: () => NETWORK_REASONING,
  statement: (givens) => [phrase(TEXT.statement, givens)],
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
