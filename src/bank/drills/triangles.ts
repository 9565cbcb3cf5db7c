// Triangles round a common corner P, of which only angles are measured: an open fan of two or three, or a closed central
// figure of three or four. In an open fan one angle may be unmeasured, and the whole angle at P may be measured too.
import { range, sum } from "../../core/lists";
import { DEGREE, TURN } from "../../core/measure/angle";
import { angleAt, polar, type Position } from "../../core/measure/plane";
import type { FigureAngle } from "../../core/problem/exercise";
import { FORMAT, type Problem } from "../../core/problem/problem";
import type { Random } from "../../core/random";
import { TRIANGLE_DRILL as TEXT } from "../../text/drills";
import { measuredAngle } from "./measured-angle";
import { byConditions, byObservationEquations, wordingOf } from "./parts";
import { type Triangle, triangleEquations, WHOLE_ANGLE } from "./triangle-equations";

const CORNERS = "ABCD";
const CENTRE = "P";

interface TriangleFigure {
  positions: Map<string, Position>;
  triangles: Triangle[];
  isClosed: boolean;
  angles: FigureAngle[];
  conditions: string[];
}

function positionsOf(count: number, isClosed: boolean, random: Random): Map<string, Position> {
  const centre = { y: 0, x: 0 };
  const shares = range(count).map(() => random.uniform(1, 1.25));
  const span = isClosed ? TURN : count * random.uniform(50, 58) * DEGREE;
  const outer = range(isClosed ? count : count + 1).map((i): [string, Position] => [
    CORNERS[i],
    polar(centre, (span * sum(shares.slice(0, i))) / sum(shares) - span / 2, random.uniform(0.9, 1.1)),
  ]);
  return new Map([[CENTRE, centre], ...outer]);
}

function trianglesOf(count: number, isClosed: boolean): Triangle[] {
  return range(count).map((i) => {
    const [first, second] = [CORNERS[i], CORNERS[isClosed ? (i + 1) % count : i + 1]];
    return {
      alpha: { at: first, from: second, to: CENTRE, label: `alpha_${i + 1}` },
      beta: { at: second, from: CENTRE, to: first, label: `beta_${i + 1}` },
      gamma: { at: CENTRE, from: first, to: second, label: `gamma_${i + 1}` },
    };
  });
}

function angleSum({ alpha, beta, gamma }: Triangle): string {
  return `${alpha.label} + ${beta.label} + ${gamma.label} = 180°`;
}

function sumAtCentre(triangles: Triangle[]): string {
  return triangles.map(({ gamma }) => gamma.label).join(" + ");
}

/** A closed figure has a side condition: the sine rule, taken round P, must give back the side that it started from. */
function centralFigure(random: Random): TriangleFigure {
  const triangles = trianglesOf(random.pick([3, 4]), true);
  const sines = (corner: "alpha" | "beta"): string =>
    triangles.map((triangle) => `sin(${triangle[corner].label})`).join("*");
  return {
    positions: positionsOf(triangles.length, true, random),
    triangles,
    isClosed: true,
    angles: triangles.flatMap((triangle) => Object.values(triangle)),
    conditions: [
      ...triangles.map(angleSum),
      `${sumAtCentre(triangles)} = 360°`,
      `${sines("alpha")} = ${sines("beta")}`,
    ],
  };
}

function openFan(random: Random): TriangleFigure {
  const triangles = trianglesOf(random.pick([2, 3]), false);
  const hasWholeAngle = random.pick([true, true, false]);
  // Without its angle at P, a triangle has no sum of its own, but the whole angle still checks its other two.
  const open = hasWholeAngle && random.pick([true, false]) ? random.pick(triangles) : undefined;
  const closed = triangles.filter((triangle) => triangle !== open);
  const whole: FigureAngle = {
    at: CENTRE,
    from: CORNERS[0],
    to: CORNERS[triangles.length],
    label: WHOLE_ANGLE,
    arc: 2,
  };
  const rest = open ? ` + 180° - ${open.alpha.label} - ${open.beta.label}` : "";
  return {
    positions: positionsOf(triangles.length, false, random),
    triangles,
    isClosed: false,
    angles: [
      ...triangles.flatMap((triangle) => Object.values(triangle)).filter((angle) => angle !== open?.gamma),
      ...(hasWholeAngle ? [whole] : []),
    ],
    conditions: [...closed.map(angleSum), ...(hasWholeAngle ? [`${sumAtCentre(closed)}${rest} = ${WHOLE_ANGLE}`] : [])],
  };
}

export function triangleDrill(random: Random): Problem {
  const { positions, triangles, isClosed, angles, conditions } = random.pick([openFan, openFan, centralFigure])(random);
  const at = (name: string): Position => positions.get(name) as Position;
  return {
    format: FORMAT,
    method: "condition",
    observations: angles.map((angle) =>
      measuredAngle(angle.label, angleAt(at(angle.at), at(angle.from), at(angle.to)), random),
    ),
    // Angles fix only the shape: two points are free, and each further point needs two angles.
    n0: 2 * (positions.size - 2),
    equations: conditions,
    exercise: {
      ...byConditions(TEXT),
      figure: {
        description: wordingOf(TEXT.figure),
        sketch: true,
        points: [...positions].map(([name, position]) => ({ name, ...position })),
        lines: [
          ...[...positions.keys()].slice(1).map((to) => ({ from: CENTRE, to })),
          ...triangles.map(({ gamma }) => ({ from: gamma.from, to: gamma.to })),
        ],
        angles,
      },
      otherMethod: {
        method: "parametric",
        ...triangleEquations(triangles, isClosed, angles),
        ...byObservationEquations(TEXT),
      },
    },
  };
}
