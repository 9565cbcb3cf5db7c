// A levelling network: a ring of benchmarks with a few lines across it, of which one or two benchmarks are known.
import { range } from "../../core/lists";
import { TURN } from "../../core/measure/angle";
import { polar, type Position } from "../../core/measure/plane";
import { FORMAT, type Problem } from "../../core/problem/problem";
import type { Random } from "../../core/random";
import { LEVELLING_DRILL as TEXT } from "../../text/drills";
import { closures, type Difference, ringOf, shuffled, sumFormula } from "./graph";
import { byConditions, byObservationEquations, wordingOf } from "./parts";

const LETTERS = "ABCDEFG";
const SIGMA_IN_METRES = 0.003;
const MIDDLE: Position = { y: 0, x: 0 };

interface Layout {
  positions: Position[];
  pairs: [number, number][];
  known: number[];
}

/** No two lines cross: those across the ring either all start at one benchmark of the ring, or all meet in its middle. */
function layoutOf(random: Random): Layout {
  const count = random.pick([3, 4, 4, 5, 5, 6]);
  const start = random.uniform(0, TURN);
  const positions = range(count).map((i) => {
    const { y, x } = polar(
      MIDDLE,
      start + (TURN * (i + random.uniform(-0.12, 0.12))) / count,
      random.uniform(0.9, 1.1),
    );
    return { y: 1.3 * y, x };
  });
  const hub = random.pick(range(count));
  const hasMiddle = count < 6 && random.pick([true, false]);
  const across: [number, number][] = hasMiddle
    ? shuffled(range(count), random)
        .slice(0, random.pick([2, 3]))
        .map((node) => [count, node])
    : shuffled(range(count - 3), random)
        .slice(0, random.pick([0, 1, 1, 2, 2]))
        .map((step) => [hub, (hub + step + 2) % count]);
  const known = count > 3 && random.pick([true, false]) ? [0, random.pick([1, 2])] : [0];
  // Nobody levels between two known benchmarks.
  const pairs = [...ringOf(count), ...across].filter((pair) => !pair.every((node) => known.includes(node)));
  return { positions: hasMiddle ? [...positions, MIDDLE] : positions, pairs, known };
}

export function levellingDrill(random: Random): Problem {
  const { positions, pairs, known } = layoutOf(random);
  const base = random.uniform(200, 500);
  const heights = positions.map(() => Number((base + random.uniform(0, 9)).toFixed(3)));
  const heightName = (node: number): string => `H_${LETTERS[node]}`;
  const lines = pairs.map((pair, i): Difference => {
    const [from, to] = random.pick([pair, pair.toReversed()]);
    return { name: `h_${i + 1}`, from, to };
  });
  const sought = range(positions.length).filter((node) => !known.includes(node));
  const conditions = closures(lines, new Map(known.map((node) => [node, new Map([[heightName(node), 1]])])));
  return {
    format: FORMAT,
    method: "condition",
    constants: known.map((node) => ({ name: heightName(node), value: `${heights[node].toFixed(3)} m` })),
    observations: lines.map(({ name, from, to }) => ({
      name,
      value: `${(heights[to] - heights[from] + SIGMA_IN_METRES * random.normal()).toFixed(3)} m`,
    })),
    n0: sought.length,
    equations: conditions.map((sum) => `${sumFormula(sum)} = 0`),
    exercise: {
      ...byConditions(TEXT),
      figure: {
        description: wordingOf(TEXT.figure),
        sketch: true,
        points: positions.map((at, node) => ({
          name: LETTERS[node],
          ...at,
          style: known.includes(node) ? "fixed" : "new",
        })),
        lines: lines.map(({ name, from, to }) => ({ from: LETTERS[from], to: LETTERS[to], label: name, arrow: true })),
      },
      otherMethod: {
        method: "parametric",
        unknowns: sought.map((node) => ({ name: heightName(node), unit: "m" })),
        equations: lines.map(({ name, from, to }) => `${name} = ${heightName(to)} - ${heightName(from)}`),
        ...byObservationEquations(TEXT),
      },
    },
  };
}
