// The observation equations of triangles round a common corner P. The unknowns are each triangle's two outer angles.
import type { FigureAngle } from "../../core/problem/exercise";
import type { Problem } from "../../core/problem/problem";

/** The angle at P that spans all the triangles of an open fan. */
export const WHOLE_ANGLE = "delta";

/** The angles of one triangle: α and β at its outer corners, and γ at P. */
export type Triangle = Record<"alpha" | "beta" | "gamma", FigureAngle>;

/** A triangle with the names of the unknowns for its α and β. */
interface FreeTriangle {
  triangle: Triangle;
  x: string;
  y: string;
}

type AngleFormula = [angle: string, formula: string];

function sumOfUnknowns(free: FreeTriangle[]): string {
  return free.map(({ x, y }) => `${x} + ${y}`).join(" + ");
}

/**
 * The last triangle of a closed figure, which has no unknowns of its own.
 * 1. Its angle at P is what the other triangles leave of 360°.
 * 2. The sine rule in the other triangles gives the ratio q of its two sides from P.
 * 3. Its outer angles follow from these two sides and the angle between them.
 */
function closingFormulas({ alpha, beta, gamma }: Triangle, free: FreeTriangle[]): AngleFormula[] {
  const excess = 180 * free.length - 360;
  const atCentre = sumOfUnknowns(free) + (excess === 0 ? "" : ` - ${excess}°`);
  const sines = (unknown: "x" | "y"): string => free.map((names) => `sin(${names[unknown]})`).join("*");
  const outerAngle = (q: string): string => `atan(sin(${atCentre})/(${q} - cos(${atCentre})))`;
  return [
    [alpha.label, outerAngle(`${sines("x")}/(${sines("y")})`)],
    [beta.label, outerAngle(`${sines("y")}/(${sines("x")})`)],
    [gamma.label, atCentre],
  ];
}

export function triangleEquations(
  triangles: Triangle[],
  isClosed: boolean,
  measured: FigureAngle[],
): Pick<Problem, "unknowns" | "equations"> {
  const free = (isClosed ? triangles.slice(0, -1) : triangles).map((triangle, i): FreeTriangle => ({
    triangle,
    x: `x_${i + 1}`,
    y: `y_${i + 1}`,
  }));
  const formulas = new Map<string, string>([
    ...free.flatMap(({ triangle: { alpha, beta, gamma }, x, y }): AngleFormula[] => [
      [alpha.label, x],
      [beta.label, y],
      [gamma.label, `180° - ${x} - ${y}`],
    ]),
    ...(isClosed ? closingFormulas(triangles[free.length], free) : []),
    [WHOLE_ANGLE, `${180 * free.length}° - (${sumOfUnknowns(free)})`],
  ]);
  return {
    unknowns: free.flatMap(({ triangle: { alpha, beta }, x, y }) => [
      { name: x, approx: alpha.label },
      { name: y, approx: beta.label },
    ]),
    equations: measured.map(({ label }) => `${label} = ${formulas.get(label)}`),
  };
}
