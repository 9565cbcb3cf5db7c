import { range } from "../core/lists";
import { DEGREE } from "../core/measure/angle";
import { polar } from "../core/measure/plane";
import { angle, line, measured, point } from "../sheet/drawing/figure";
import { TRAVERSE as TEXT } from "../text/examples/open-traverse";
import { phrase } from "../text/message";
import { coordinates, gridPosition, merged, sexagesimal, solvedPoint } from "./drawn";
import type { Example } from "./example";
import { traverseReasoning } from "./reasoning/open-traverse";
import { distance, knownPoint, measuredAngle } from "./rows";

/** The handout's legs, then a gentle zigzag for any that are added. */
const LEGS = [
  ["75.0", "100"],
  ["50.0", "230"],
  ["100.0", "75"],
  ["80.0", "250"],
];
const FURTHER_LEGS = [
  ["70.0", "205"],
  ["85.0", "155"],
];

const legsOf = (count: number): number[] => range(count).map((index) => index + 1);
const station = (leg: number): string => (leg === 0 ? "B" : `T_{${leg}}`);

const example: Example = {
  id: "open-traverse",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["propagation"],
  isFromCourse: true,
  list: { initial: 3, least: 1, most: 40, add: TEXT.add },
  rows: (count) => [
    ...knownPoint("A", "461300.0", "100600.0"),
    ...knownPoint("B", "461400.0", "100550.0"),
    ...range(count).flatMap((item) => {
      const [length, turn] = LEGS[item] ?? FURTHER_LEGS[item % 2];
      return [distance(`d_${item + 1}`, length, "5.0"), measuredAngle(`beta_${item + 1}`, turn, "2", "′")].map(
        (row) => ({ ...row, item }),
      );
    }),
  ],
  problem: (data, { count }) => ({
    ...data,
    method: "propagation",
    definitions: [
      { name: "nu_0", formula: "bearing(y_A, x_A, y_B, x_B)", bearing: true },
      ...legsOf(count).map((leg) => ({
        name: `nu_${leg}`,
        formula: `nu_${leg - 1} + beta_${leg} - 180°`,
        bearing: true,
      })),
    ],
    results: legsOf(count).flatMap((last) =>
      [
        ["y", "sin"],
        ["x", "cos"],
      ].map(([axis, projection]) => ({
        name: `${axis}_${last}`,
        formula: [`${axis}_B`, ...legsOf(last).map((leg) => `d_${leg}*${projection}(nu_${leg})`)].join(" + "),
        unit: "m",
      })),
    ),
    points: legsOf(count).map((leg) => ({ name: `T_${leg}`, y: `y_${leg}`, x: `x_${leg}` })),
  }),
  layoutFor: ({ count }) => ({
    symbols: {
      nu_0: "\\nu_{A}^{B}",
      ...Object.fromEntries(legsOf(count).map((leg) => [`nu_${leg}`, `\\nu_{${station(leg - 1)}}^{${station(leg)}}`])),
    },
    tags: {
      l: "1",
      cov: "2",
      sought: "3",
      y: "4",
      definitions: "5",
      J: "12",
      stdY: "13",
      ...Object.fromEntries(range(6).map((row) => [`J${row}`, String(row + 6)])),
    },
  }),
  reasoning: traverseReasoning,
  statement: (givens) => [phrase(TEXT.statement, givens)],
  figure: (solution) => {
    const legs = legsOf(solution.model.points.length);
    const stations = ["A", "B", ...legs.map(String)].map((name) => solvedPoint(solution, name));
    return {
      description: phrase(TEXT.figure),
      marks: [
        line("known", stations[0], stations[1]),
        point("A", stations[0], { isFixed: true }),
        point("B", stations[1], { isFixed: true }),
        ...legs.flatMap((leg) => [
          measured(`d_${leg}`, stations[leg], stations[leg + 1]),
          angle(`beta_${leg}`, stations[leg], stations[leg - 1], stations[leg + 1]),
          point(`T_${leg}`, stations[leg + 1], { isDraggable: true }),
        ]),
      ],
    };
  },
  variant: (random) => {
    const start = gridPosition(random);
    const [centimetres, minutes] = [random.pick(["2.0", "3.0", "4.0", "5.0"]), random.pick(["0.5", "1", "1.5", "2"])];
    return merged([
      coordinates("A", start, 1),
      coordinates("B", polar(start, random.uniform(0, 360) * DEGREE, random.uniform(90, 160)), 1),
      ...legsOf(3).map((leg) => ({
        [`d_${leg}`]: random.uniform(50, 120).toFixed(2),
        [`beta_${leg}`]: sexagesimal((180 + (leg % 2 === 0 ? 1 : -1) * random.uniform(20, 80)) * DEGREE, 60),
        [`d_${leg}.sigma`]: centimetres,
        [`beta_${leg}.sigma`]: minutes,
      })),
    ]);
  },
};

export default example;
