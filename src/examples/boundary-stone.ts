import { DEGREE } from "../core/measure/angle";
import { distanceBetween, polar, type Position } from "../core/measure/plane";
import type { Problem } from "../core/problem/problem";
import { line, measured, point } from "../sheet/drawing/figure";
import { BOUNDARY_STONE as TEXT } from "../text/examples/boundary-stone";
import { phrase } from "../text/message";
import { coordinates, merged, solvedPoint } from "./drawn";
import type { Data, Example } from "./example";
import { reasoning } from "./reasoning/boundary-stone";
import { approximate, distance, knownPoint } from "./rows";

const STATIONS = ["A", "C", "D"];
const SIGMA = 0.02;

function unconstrained(data: Data): Problem {
  return {
    ...data,
    method: "parametric",
    equations: STATIONS.map((name, i) => `d_${i + 1} = sqrt((y_T - y_${name})^2 + (x_T - x_${name})^2)`),
  };
}

const example: Example = {
  id: "boundary-stone",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["parametric"],
  rows: () => [
    ...knownPoint("A", "100.00", "100.00"),
    ...knownPoint("B", "164.00", "124.00"),
    ...knownPoint("C", "118.00", "143.00"),
    ...knownPoint("D", "159.00", "88.00"),
    distance("d_1", "40.61", "2"),
    distance("d_2", "35.06", "2"),
    distance("d_3", "33.60", "2"),
    approximate("y_T", "138.00"),
    approximate("x_T", "114.20"),
  ],
  problem: (data) => ({
    ...unconstrained(data),
    constraints: ["x_T - x_A = (y_T - y_A)*(x_B - x_A)/(y_B - y_A)"],
  }),
  compared: unconstrained,
  layout: { comparison: { title: TEXT.comparison, text: TEXT.difference, name: TEXT.unconstrained } },
  reasoning,
  statement: (givens) => [phrase(TEXT.statement, givens)],
  figure: (solution) => {
    const [A, B, T] = ["A", "B", "T"].map((name) => solvedPoint(solution, name));
    return {
      description: phrase(TEXT.figure),
      marks: [
        line("known", A, B),
        ...STATIONS.map((name, i) => measured(`d_${i + 1}`, solvedPoint(solution, name), T)),
        ...["B", ...STATIONS].map((name) => point(name, solvedPoint(solution, name), { isFixed: true })),
        point("T", T),
      ],
    };
  },
  variant: (random) => {
    const whole = ({ y, x }: Position): Position => ({ y: Math.round(y), x: Math.round(x) });
    const A = { y: 100, x: 100 };
    const bearing = random.uniform(55, 80) * DEGREE;
    const B = whole(polar(A, bearing, random.uniform(60, 90)));
    const share = random.uniform(0.45, 0.7);
    const T = { y: A.y + share * (B.y - A.y), x: A.x + share * (B.x - A.x) };
    const [C, D] = [-1, 1].map((side) =>
      whole(polar(T, bearing + side * random.uniform(55, 120) * DEGREE, random.uniform(28, 45))),
    );
    return merged([
      coordinates("B", B, 2),
      coordinates("C", C, 2),
      coordinates("D", D, 2),
      ...[A, C, D].map((station, i) => ({
        [`d_${i + 1}`]: (distanceBetween(station, T) + SIGMA * random.normal()).toFixed(2),
      })),
      coordinates("T", T, 1),
    ]);
  },
};

export default example;
