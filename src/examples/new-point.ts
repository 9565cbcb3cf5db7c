import { ARC_SECOND, DEGREE } from "../core/measure/angle";
import { bearingBetween, distanceBetween, polar } from "../core/measure/plane";
import { customTask } from "../sheet/custom/custom-task";
import { NEW_POINT as TEXT } from "../text/examples/new-point";
import { phrase } from "../text/message";
import { coordinates, gridPosition, merged, sexagesimal } from "./drawn";
import type { Example } from "./example";
import { STATION_REASONING } from "./reasoning/new-point";
import { distance, knownPoint, measuredAngle } from "./rows";

/** Each known point's y and x, then the direction and the distance to it from T. */
const TARGETS = {
  A: ["1020.00", "1310.00", "0°00′00″", "205.922"],
  B: ["1340.00", "1220.00", "96°48′23″", "237.690"],
  C: ["1150.00", "940.00", "200°04′57″", "192.356"],
};
const NAMES = Object.keys(TARGETS) as (keyof typeof TARGETS)[];

const example: Example = {
  id: "new-point",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["parametric"],
  rows: () => [
    ...NAMES.flatMap((name) => knownPoint(name, TARGETS[name][0], TARGETS[name][1])),
    ...NAMES.map((name) => measuredAngle(`r_T_${name}`, TARGETS[name][2], "5", "″")),
    ...NAMES.map((name) => distance(`d_T_${name}`, TARGETS[name][3], "6", "mm")),
  ],
  problem: ({ format, constants = [], observations = [] }) => ({
    format,
    method: "parametric",
    referenceVariance: "d_T_A",
    iterations: 1,
    network: {
      points: [
        ...NAMES.map((name, i) => ({
          name,
          y: constants[2 * i].value,
          x: constants[2 * i + 1].value,
          fixed: "xy" as const,
        })),
        { name: "T" },
      ],
      observations: observations.map(({ value = "", sigma }, i) => ({
        kind: i < NAMES.length ? "direction" : "distance",
        from: "T",
        to: NAMES[i % NAMES.length],
        value,
        sigma,
      })),
    },
  }),
  expand: customTask,
  reasoning: () => STATION_REASONING,
  statement: (givens) => [phrase(TEXT.statement, givens)],
  variant: (random) => {
    const station = polar(gridPosition(random), 1, random.uniform(0, 1));
    const zero = random.uniform(0, 360) * DEGREE;
    return merged(
      NAMES.map((name, i) => {
        const rough = polar(station, zero + (i * 120 + random.uniform(5, 50)) * DEGREE, random.uniform(150, 300));
        const known = { y: Math.round(rough.y * 100) / 100, x: Math.round(rough.x * 100) / 100 };
        return {
          ...coordinates(name, known, 2),
          [`r_T_${name}`]: sexagesimal(bearingBetween(station, known) - zero + 5 * ARC_SECOND * random.normal()),
          [`d_T_${name}`]: (distanceBetween(station, known) + 0.006 * random.normal()).toFixed(3),
        };
      }),
    );
  },
};

export default example;
