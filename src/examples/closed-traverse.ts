import { ARC_SECOND, DEGREE } from "../core/measure/angle";
import { bearingBetween, distanceBetween, polar } from "../core/measure/plane";
import type { NetworkObservation } from "../core/problem/network";
import { customTask } from "../sheet/custom/custom-task";
import { CLOSED_TRAVERSE as TEXT } from "../text/examples/closed-traverse";
import { phrase } from "../text/message";
import { coordinates, gridPosition, merged, sexagesimal } from "./drawn";
import type { Example, Row } from "./example";
import { closedTraverseReasoning } from "./reasoning/closed-traverse";
import { distance, knownPoint, measuredAngle } from "./rows";

/** The mark behind, the four stations, and the mark ahead. */
const WAY = ["A", "B", "1", "2", "C", "D"];
const ANGLES = ["96°12′00″", "234°40′32″", "121°23′30″", "244°08′25″"];
const SIDES = ["155.359", "159.168", "158.543"];
/** In seconds and millimetres. */
const [ANGLE_SIGMA, SIDE_SIGMA] = [5, 5];

const angleName = (i: number): string => `beta_${WAY.slice(i, i + 3).join("_")}`;
const sideName = (i: number): string => `d_${WAY[i + 1]}_${WAY[i + 2]}`;

function givenBearing(name: string, initial: string): Row {
  return { section: "constants", name, fields: [{ key: name, part: "value", unit: "°", initial }] };
}

const example: Example = {
  id: "closed-traverse",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["parametric"],
  rows: () => [
    ...knownPoint("B", "5210.42", "3480.15"),
    ...knownPoint("C", "5618.37", "3590.64"),
    givenBearing("nu_A_B", "142°17′30″"),
    givenBearing("nu_C_D", "118°42′10″"),
    ...SIDES.map((value, i) => distance(sideName(i), value, String(SIDE_SIGMA), "mm")),
    ...ANGLES.map((value, i) => measuredAngle(angleName(i), value, String(ANGLE_SIGMA), "″")),
  ],
  problem: ({ format, constants = [], observations = [] }) => {
    const [yB, xB, yC, xC, start, end] = constants.map(({ value }) => value);
    const measured = observations.map(({ value = "", sigma }, row): NetworkObservation => {
      const i = row - SIDES.length;
      return i < 0
        ? { kind: "distance", from: WAY[row + 1], to: WAY[row + 2], value, sigma }
        : { kind: "angle", back: WAY[i], from: WAY[i + 1], to: WAY[i + 2], value, sigma };
    });
    return {
      format,
      method: "parametric",
      iterations: 1,
      network: {
        points: [
          { name: "B", y: yB, x: xB, fixed: "xy" },
          { name: "C", y: yC, x: xC, fixed: "xy" },
          ...["1", "2", "A", "D"].map((name) => ({ name })),
        ],
        observations: [
          ...measured,
          { kind: "bearing", from: "A", to: "B", value: start, sigma: 0 },
          { kind: "bearing", from: "C", to: "D", value: end, sigma: 0 },
        ],
      },
    };
  },
  expand: customTask,
  statement: (givens) => [phrase(TEXT.statement, givens)],
  reasoning: closedTraverseReasoning,
  variant: (random) => {
    const heading = random.uniform(0, 360);
    const [start, end] = [0, 1].map(() => Math.round((heading + random.uniform(-80, 80)) * 360) * 10 * ARC_SECOND);
    const stations = [gridPosition(random)];
    for (const i of SIDES.keys()) {
      const turn = (i % 2 ? 1 : -1) * random.uniform(10, 35);
      const { y, x } = polar(stations[i], (heading + turn) * DEGREE, random.uniform(120, 220));
      stations.push({ y: Math.round(y * 100) / 100, x: Math.round(x * 100) / 100 });
    }
    const bearings = [start, ...SIDES.map((_, i) => bearingBetween(stations[i], stations[i + 1])), end];
    return merged([
      coordinates("B", stations[0], 2),
      coordinates("C", stations[SIDES.length], 2),
      { nu_A_B: sexagesimal(start), nu_C_D: sexagesimal(end) },
      ...SIDES.map((_, i) => ({
        [sideName(i)]: (distanceBetween(stations[i], stations[i + 1]) + (SIDE_SIGMA / 1000) * random.normal()).toFixed(
          3,
        ),
      })),
      ...ANGLES.map((_, i) => ({
        [angleName(i)]: sexagesimal(
          bearings[i + 1] - bearings[i] + Math.PI + ANGLE_SIGMA * ARC_SECOND * random.normal(),
        ),
      })),
    ]);
  },
};

export default example;
