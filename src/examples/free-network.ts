import { ARC_SECOND } from "../core/measure/angle";
import { angleAt, distanceBetween, type Position } from "../core/measure/plane";
import type { Network, NetworkObservation, NetworkPoint } from "../core/problem/network";
import { customTask } from "../sheet/custom/custom-task";
import { DATUM_CHOICES, FREE_NETWORK as TEXT } from "../text/examples/free-network";
import { phrase } from "../text/message";
import { DATUM } from "../text/steps/datum";
import { coordinates, merged, sexagesimal } from "./drawn";
import type { Example } from "./example";
import { freeNetworkReasoning } from "./reasoning/free-network";
import { approximate, distance, INTERIOR, measuredAngle } from "./rows";

const CORNERS: Record<string, Position> = {
  A: { y: 1000, x: 1000 },
  B: { y: 1320, x: 1040 },
  C: { y: 1280, x: 1290 },
  D: { y: 970, x: 1240 },
};
/** By their ends; an angle by its backsight, station and target. */
const DISTANCES = { AB: "322.500", BC: "253.176", CD: "314.005", DA: "241.865", AC: "403.104", BD: "403.117" };
const ANGLES = { DAB: "90°00′06″", ABC: "88°01′52″", BCD: "89°55′48″" };
/** In millimetres and seconds. */
const [DISTANCE_SIGMA, ANGLE_SIGMA] = [3, 3];

/** For each choice: the network's datum, the points that are fixed, and those that carry the inner constraints. */
const DATUMS: Record<keyof typeof DATUM_CHOICES, [Network["datum"], string, string]> = {
  all: ["all", "", ""],
  two: ["chosen", "", "AB"],
  pivot: ["chosen", "A", "B"],
  fixed: ["fixed", "AB", ""],
};

const nameOf = (ends: string): string => [ends.length > 2 ? "beta" : "d", ...ends].join("_");

const example: Example = {
  id: "free-network",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["parametric"],
  choice: { label: TEXT.datum, options: DATUM_CHOICES },
  rows: () => [
    ...Object.entries(DISTANCES).map(([ends, value]) => distance(nameOf(ends), value, String(DISTANCE_SIGMA), "mm")),
    ...Object.entries(ANGLES).map(([ends, value]) =>
      measuredAngle(nameOf(ends), value, String(ANGLE_SIGMA), "″", INTERIOR),
    ),
    ...Object.entries(CORNERS).flatMap(([name, { y, x }]) => [
      approximate(`y_${name}`, y.toFixed(2)),
      approximate(`x_${name}`, x.toFixed(2)),
    ]),
  ],
  problem: ({ format, unknowns = [], observations = [] }, { choice }) => {
    const [datum, fixed, chosen] = DATUMS[choice as keyof typeof DATUMS];
    const points = Object.keys(CORNERS).map((name, i): NetworkPoint => ({
      name,
      y: unknowns[2 * i].approx,
      x: unknowns[2 * i + 1].approx,
      ...(fixed.includes(name) && { fixed: "xy" }),
      ...(chosen.includes(name) && { datum: "xy" }),
    }));
    const measured = Object.keys({ ...DISTANCES, ...ANGLES }).map(([first, second, third], i): NetworkObservation => {
      const { value = "", sigma } = observations[i];
      return third
        ? { kind: "angle", back: first, from: second, to: third, value, sigma }
        : { kind: "distance", from: first, to: second, value, sigma };
    });
    return { format, method: "parametric", iterations: 1, network: { points, observations: measured, datum } };
  },
  layout: { isAbout: DATUM.title },
  expand: customTask,
  statement: () => [phrase(TEXT.statement)],
  reasoning: freeNetworkReasoning,
  variant: (random) => {
    const moved = (places: Record<string, Position>, by: () => number): Record<string, Position> =>
      Object.fromEntries(Object.entries(places).map(([name, { y, x }]) => [name, { y: y + by(), x: x + by() }]));
    const rough = moved(CORNERS, () => Math.round(random.uniform(-40, 40)));
    const site = moved(rough, () => random.uniform(-0.01, 0.01));
    return merged([
      ...Object.entries(rough).map(([name, position]) => coordinates(name, position, 2)),
      ...Object.keys(DISTANCES).map((ends) => ({
        [nameOf(ends)]: (
          distanceBetween(site[ends[0]], site[ends[1]]) +
          (DISTANCE_SIGMA / 1000) * random.normal()
        ).toFixed(3),
      })),
      ...Object.keys(ANGLES).map((ends) => ({
        [nameOf(ends)]: sexagesimal(
          angleAt(site[ends[1]], site[ends[0]], site[ends[2]]) + ANGLE_SIGMA * ARC_SECOND * random.normal(),
        ),
      })),
    ]);
  },
};

export default example;
