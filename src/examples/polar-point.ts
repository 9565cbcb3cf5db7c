import { DEGREE } from "../core/measure/angle";
import { polar } from "../core/measure/plane";
import { angle, line, measured, point } from "../sheet/drawing/figure";
import { POLAR_POINT as TEXT } from "../text/examples/polar-point";
import { phrase } from "../text/message";
import { TITLES } from "../text/steps/titles";
import { coordinates, gridPosition, sexagesimal, solvedPoint } from "./drawn";
import type { Example } from "./example";
import { POLAR_REASONING } from "./reasoning/polar-point";
import { distance, knownPoint, measuredAngle } from "./rows";

const example: Example = {
  id: "polar-point",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["propagation"],
  rows: () => [
    ...knownPoint("A", "1000.00", "1000.00"),
    ...knownPoint("B", "970.00", "1085.00"),
    distance("d", "120.00", "1.0"),
    measuredAngle("beta", "80", "40", "″"),
  ],
  problem: (data) => ({
    ...data,
    method: "propagation",
    definitions: [
      { name: "nu_0", formula: "bearing(y_A, x_A, y_B, x_B)", bearing: true },
      { name: "nu_1", formula: "nu_0 + beta", bearing: true },
    ],
    results: [
      { name: "y_T", formula: "y_A + d*sin(nu_1)", unit: "m" },
      { name: "x_T", formula: "x_A + d*cos(nu_1)", unit: "m" },
    ],
    points: [{ name: "T", y: "y_T", x: "x_T" }],
  }),
  layout: { symbols: { nu_0: "\\nu_{A}^{B}", nu_1: "\\nu_{A}^{T}" }, isAbout: TITLES.ellipses },
  reasoning: () => POLAR_REASONING,
  statement: (givens) => [phrase(TEXT.statement, givens)],
  figure: (solution) => {
    const [A, B, T] = ["A", "B", "T"].map((name) => solvedPoint(solution, name));
    return {
      description: phrase(TEXT.figure),
      marks: [
        line("known", A, B),
        measured("d", A, T),
        angle("beta", A, B, T),
        point("A", A, { isFixed: true }),
        point("B", B, { isFixed: true }),
        point("T", T, { isDraggable: true }),
      ],
    };
  },
  variant: (random) => {
    const station = gridPosition(random);
    return {
      ...coordinates("A", station, 2),
      ...coordinates("B", polar(station, random.uniform(0, 360) * DEGREE, random.uniform(80, 150)), 2),
      d: random.uniform(100, 180).toFixed(2),
      beta: sexagesimal(random.uniform(40, 150) * DEGREE),
      "d.sigma": random.pick(["0.5", "0.8", "1.0"]),
      "beta.sigma": random.pick(["30", "40", "60"]),
    };
  },
};

export default example;
