import { DEGREE } from "../core/measure/angle";
import { polar } from "../core/measure/plane";
import { angle, line, measured, point } from "../sheet/drawing/figure";
import { solvedValue } from "../sheet/drawing/solved";
import { RIVER_WIDTH as TEXT } from "../text/examples/river-width";
import { phrase } from "../text/message";
import { ORIGIN, sexagesimal } from "./drawn";
import type { Example, Field, Row } from "./example";
import { reasoning } from "./reasoning/river-width";

/** Beyond a right angle the foot of the width leaves the baseline, and the sights may not meet. */
const ACUTE = [0, 90] as const;

function withError(name: string, [initial, unit]: string[], error: string[], range: Field["range"]): Row {
  return {
    section: "observations",
    name,
    fields: [
      { key: name, part: "value", unit, initial, range },
      { key: `${name}.error`, part: "error", unit: error[1], initial: error[0] },
    ],
  };
}

const example: Example = {
  id: "river-width",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["errors"],
  rows: () => [
    withError("b", ["84.60", "m"], ["3.0", "cm"], [0, Infinity]),
    withError("alpha", ["62°15′", "°"], ["-90", "″"], ACUTE),
    withError("beta", ["48°40′", "°"], ["40", "″"], ACUTE),
  ],
  problem: (data) => ({
    ...data,
    method: "errors",
    results: [
      { name: "d", formula: "b*sin(beta)/sin(alpha + beta)", unit: "m" },
      { name: "w", formula: "b*sin(alpha)*sin(beta)/sin(alpha + beta)", unit: "m" },
    ],
  }),
  reasoning,
  statement: (givens) => [phrase(TEXT.statement, givens)],
  figure: (solution) => {
    const [b, alpha, d] = ["b", "alpha", "d"].map((name) => solvedValue(solution, name));
    const [B, T] = [{ y: b, x: 0 }, polar(ORIGIN, Math.PI / 2 - alpha, d)];
    const banks = [-0.15 * b, 1.15 * b];
    const water = [
      ...banks.map((y) => ({ y, x: 0.42 * T.x })),
      ...banks.toReversed().map((y) => ({ y, x: 0.9 * T.x })),
    ];
    return {
      description: phrase(TEXT.figure),
      marks: [
        { kind: "area", corners: water },
        measured("b", ORIGIN, B),
        measured("d", ORIGIN, T, { stroke: "known", labelSide: "left" }),
        line("known", B, T),
        measured("w", { y: T.y, x: 0 }, T, { stroke: "guide", labelSide: "right", labelAt: 0.3 }),
        angle("alpha", ORIGIN, T, B),
        angle("beta", B, ORIGIN, T),
        point("A", ORIGIN),
        point("B", B),
        point("T", T),
      ],
    };
  },
  variant: (random) => {
    const signed = (sizes: string[]): string => random.pick(["", "-"]) + random.pick(sizes);
    return {
      b: random.uniform(60, 130).toFixed(2),
      alpha: sexagesimal(random.uniform(45, 72) * DEGREE, 60),
      beta: sexagesimal(random.uniform(40, 68) * DEGREE, 60),
      "b.error": signed(["2.0", "3.0", "4.0", "5.0"]),
      "alpha.error": signed(["40", "60", "90", "120"]),
      "beta.error": signed(["30", "50", "80", "100"]),
    };
  },
};

export default example;
