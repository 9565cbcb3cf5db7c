// Angles at one station: those between neighbouring directions, and a few that span several of them.
import { range, sum } from "../../core/lists";
import { DEGREE, toBearing, TURN } from "../../core/measure/angle";
import { polar } from "../../core/measure/plane";
import { FORMAT, type Problem } from "../../core/problem/problem";
import type { Random } from "../../core/random";
import { STATION_DRILL as TEXT } from "../../text/drills";
import { closures, type Difference, ringOf, shuffled, sumFormula } from "./graph";
import { measuredAngle } from "./measured-angle";
import { byConditions, byObservationEquations, wordingOf } from "./parts";

const TARGETS = "ABCDE";
const STATION = { name: "S", y: 0, x: 0 };

/** The directions, clockwise from the first. They go round the whole horizon, or else lie in a fan. */
function directionsOf(count: number, closesHorizon: boolean, random: Random): number[] {
  const shares = range(closesHorizon ? count : count - 1).map(() => random.uniform(1, 1.6));
  const span = closesHorizon ? TURN : random.uniform(48, 56) * DEGREE * (count - 1);
  return range(count).map((i) => (span * sum(shares.slice(0, i))) / sum(shares));
}

/** The angles that span several others. In a fan the first spans them all, so that every angle is in some condition. */
function spanningPairs(count: number, closesHorizon: boolean, random: Random): [number, number][] {
  const overTwo = range(count - 2).map((from): [number, number] => [from, from + 2]);
  const candidates = !closesHorizon && count === 3 ? [] : shuffled(overTwo, random);
  const some = candidates.slice(0, random.pick(closesHorizon ? [0, 1, 2] : [0, 1, 1]));
  return closesHorizon ? some : [...some, [0, count - 1]];
}

export function stationDrill(random: Random): Problem {
  const count = random.pick([3, 4, 4, 5]);
  const closesHorizon = random.pick([true, false]);
  const directions = directionsOf(count, closesHorizon, random);
  const neighbours = ringOf(count).slice(0, closesHorizon ? count : count - 1);
  const pairs = [...neighbours, ...spanningPairs(count, closesHorizon, random)];
  const angles = pairs.map(([from, to], i): Difference => ({ name: `alpha_${i + 1}`, from, to }));
  const truths = new Map(angles.map(({ name, from, to }) => [name, toBearing(directions[to] - directions[from])]));
  const conditions = closures(angles, new Map([[0, new Map()]])).map((closure) => {
    const turns = Math.round(sum([...closure].map(([name, factor]) => factor * (truths.get(name) ?? 0))) / TURN);
    return `${sumFormula(closure)} = ${turns === 0 ? "0" : `${360 * turns}°`}`;
  });
  // The unknowns are the angles from the first direction to each of the others.
  const unknown = (node: number): string => `x_${TARGETS[node]}`;
  const observationEquation = ({ name, from, to }: Difference): string =>
    `${name} = ${to === 0 ? "360°" : unknown(to)}${from === 0 ? "" : ` - ${unknown(from)}`}`;
  const first = closesHorizon ? random.uniform(0, TURN) : -directions[count - 1] / 2;
  return {
    format: FORMAT,
    method: "condition",
    observations: [...truths].map(([name, truth]) => measuredAngle(name, truth, random)),
    n0: count - 1,
    equations: conditions,
    exercise: {
      ...byConditions(TEXT),
      figure: {
        description: wordingOf(TEXT.figure),
        sketch: true,
        points: [
          { ...STATION, style: "fixed" },
          ...directions.map((direction, i) => ({ name: TARGETS[i], ...polar(STATION, first + direction, 1) })),
        ],
        lines: range(count).map((i) => ({ from: STATION.name, to: TARGETS[i] })),
        angles: angles.map(({ name, from, to }, i) => ({
          at: STATION.name,
          from: TARGETS[from],
          to: TARGETS[to],
          label: name,
          arc: Math.max(1, i - neighbours.length + 2),
        })),
      },
      otherMethod: {
        method: "parametric",
        unknowns: directions
          .slice(1)
          .map((direction, i) => ({ name: unknown(i + 1), approx: `${Math.round(direction / DEGREE)}°` })),
        equations: angles.map(observationEquation),
        ...byObservationEquations(TEXT),
      },
    },
  };
}
