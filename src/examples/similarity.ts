import { DEGREE } from "../core/measure/angle";
import type { Position } from "../core/measure/plane";
import type { DataColumn } from "../core/problem/data-table";
import type { FormulaRow } from "../core/problem/problem";
import { readValue } from "../core/reading/read";
import { CONTENTS } from "../text/contents";
import { SIMILARITY as TEXT } from "../text/examples/similarity";
import { phrase } from "../text/message";
import { coordinates, merged } from "./drawn";
import type { Data, Example } from "./example";
import { SIMILARITY_REASONING } from "./reasoning/similarity";
import { knownPoint } from "./rows";
import { equallyPrecise, tableOf, tableTask } from "./tabled";

/** y and x in the local system, then Y and X in the target system. */
const COMMON: Record<string, string[]> = {
  A: ["20.00", "10.00", "521.63", "305.65"],
  B: ["110.00", "30.00", "613.85", "306.47"],
  C: ["50.00", "110.00", "571.79", "397.21"],
};
const NEW: Record<string, string[]> = { 1: ["70.00", "60.00"], 2: ["130.00", "100.00"] };
const COLUMNS = [..."yxYX"].map((name, k): DataColumn => ({ name, role: k < 2 ? "exact" : "observed", unit: "m" }));

/** The mean of the common points' y or x. A typed formula cannot name single cells, so it has their values. */
function centroid({ constants = [] }: Data, axis: "y" | "x"): FormulaRow {
  const terms = constants
    .filter(({ name }) => Object.keys(COMMON).some((label) => name === `${axis}_${label}`))
    .map(({ value }) => `${readValue(value).value} m`);
  return { name: `${axis}_T`, formula: `(${terms.join(" + ")})/${terms.length}`, unit: "m" };
}

const example: Example = {
  id: "similarity",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["parametric"],
  ownData: { label: CONTENTS.ownPoints, start: "similarity" },
  rows: () => [
    ...Object.entries(COMMON).flatMap(([name, [y, x, Y, X]]) => [
      ...knownPoint(name, y, x),
      equallyPrecise(`Y_${name}`, Y),
      equallyPrecise(`X_${name}`, X),
    ]),
    ...Object.entries(NEW).flatMap(([name, [y, x]]) => knownPoint(name, y, x)),
  ],
  problem: (data) => ({
    format: data.format,
    method: "parametric",
    table: tableOf(data, COLUMNS, [...Object.keys(COMMON), ...Object.keys(NEW)]),
    definitions: [centroid(data, "y"), centroid(data, "x")],
    unknowns: ["a", "b", "Y_T", "X_T"].map((name) => ({ name })),
    equations: ["Y = Y_T + a*(y - y_T) + b*(x - x_T)", "X = X_T - b*(y - y_T) + a*(x - x_T)"],
    results: [
      { name: "m", formula: "sqrt(a^2 + b^2)" },
      { name: "alpha", formula: "atan2(b, a)" },
    ],
  }),
  expand: tableTask,
  layout: { inSixSteps: true },
  reasoning: () => SIMILARITY_REASONING,
  statement: () => [phrase(TEXT.statement)],
  variant: (random) => {
    const [scale, turn] = [random.uniform(0.9995, 1.0005), random.uniform(5, 40) * DEGREE];
    const [a, b] = [scale * Math.cos(turn), scale * Math.sin(turn)];
    const shift = { y: random.uniform(300, 700), x: random.uniform(300, 700) };
    // Multiples of three keep the centroid of three points a whole number.
    const moved = ([y, x]: string[]): Position => ({
      y: Number(y) + 3 * Math.round(random.uniform(-3, 3)),
      x: Number(x) + 3 * Math.round(random.uniform(-3, 3)),
    });
    const measured = (value: number): string => (value + 0.015 * random.normal()).toFixed(2);
    const common = Object.entries(COMMON).map(([name, typed]) => {
      const { y, x } = moved(typed);
      return {
        ...coordinates(name, { y, x }, 2),
        [`Y_${name}`]: measured(shift.y + a * y + b * x),
        [`X_${name}`]: measured(shift.x - b * y + a * x),
      };
    });
    return merged([...common, ...Object.entries(NEW).map(([name, typed]) => coordinates(name, moved(typed), 2))]);
  },
};

export default example;
