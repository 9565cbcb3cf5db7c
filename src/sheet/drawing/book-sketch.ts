import { attempt } from "../../core/fault";
import type { Position } from "../../core/measure/plane";
import { unitNamed } from "../../core/measure/units";
import { frameOf, type Network, type NetworkPoint, toCourseAxes } from "../../core/problem/network";
import { readValue } from "../../core/reading/read";
import type { Trial } from "../../core/tables/trials/trial";
import { phrase } from "../../text/message";
import { PREVIEW } from "../../text/table-preview";
import { type Figure, line, point } from "./figure";

/** With more points than these, their names would cover the sketch. */
const MOST_NAMED = 24;

function givenPosition({ y = "", x = "" }: NetworkPoint): Position | undefined {
  const read = attempt(() => ({ y: readValue(y, unitNamed("m")).value, x: readValue(x, unitNamed("m")).value }));
  return read.ok ? read.value : undefined;
}

/** A field book as it was read, north up: the points that are given or were found in a trial. Levelling stands on a ring. */
export function bookSketch(network: Network, found: Trial["points"] | undefined): Figure | undefined {
  const frame = frameOf(network.axes);
  const inPlan = network.points.map((given) => {
    const { y, x } = found?.get(given.name) ?? {};
    const position = y !== undefined && x !== undefined ? { y, x } : givenPosition(given);
    return position && toCourseAxes(frame, position);
  });
  const isSketch =
    network.observations.every(({ kind }) => kind === "height") &&
    !network.vectors?.length &&
    !inPlan.every(Boolean) &&
    (network.observations.length > 0 || !inPlan.some(Boolean));
  const onRing = (index: number): Position => {
    const turn = (2 * Math.PI * index) / inPlan.length;
    return { y: -1.4 * Math.cos(turn), x: Math.sin(turn) };
  };
  const places = new Map(network.points.map(({ name }, i) => [name, isSketch ? onRing(i) : inPlan[i]]));
  const ends = [
    ...network.observations.flatMap(({ from, to, back }) => [
      [from, to],
      [from, back],
    ]),
    ...(network.vectors ?? []).map(({ from, to }) => [from, to]),
  ];
  const lines = [...new Map(ends.map((pair) => [pair.toSorted().join("\n"), pair])).values()].flatMap((pair) => {
    const [from, to] = pair.map((name) => places.get(name ?? ""));
    return from && to ? [line("guide", from, to)] : [];
  });
  const dots = network.points.flatMap(({ name, fixed }) => {
    const at = places.get(name);
    return at
      ? [point(name, at, { isFixed: Boolean(fixed), isAsWritten: true, isUnlabelled: places.size > MOST_NAMED })]
      : [];
  });
  return dots.length > 1
    ? { marks: [...lines, ...dots], description: phrase(isSketch ? PREVIEW.ring : PREVIEW.sketch), isSketch }
    : undefined;
}
