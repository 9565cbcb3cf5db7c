import { call, literal, type NumberNode } from "../formula/expression";
import { minus, over, plus, root, squared, times } from "../formula/operators";
import { toBearing } from "../measure/angle";
import { ANGLE, product } from "../measure/dimension";
import type { Model, PlanePoint, Variable } from "../problem/model";
import { type Axes, frameOf } from "../problem/network";
import { column, label, matrix, type QuantityOptions, scalar } from "../worksheet/declare";
import { copied, entrywise, lookedUp, ofEntries, withSymbols } from "../worksheet/entrywise";
import { type Entry, entry, type Quantity, type Rule } from "../worksheet/quantity";

const COVARIANCES = { unknowns: "covDelta", results: "covY" } as const;
/** If the axes differ by less than this fraction, the ellipse is a circle and has no direction. */
const ROUND = 1e-9;
/** An eigenvalue below this fraction of the trace is rounding error, and counts as zero. */
const EIGENVALUE_NOISE = 1e-14;
/**
 * A covariance below this fraction of the trace counts as zero. Otherwise its random sign would flip θ between 90° and
 * −90°.
 */
const COVARIANCE_NOISE = 1e-13;
const RIGHT_ANGLE: NumberNode = { kind: "number", value: Math.PI / 2, angle: "90°" };
const STRAIGHT_ANGLE: NumberNode = { kind: "number", value: Math.PI, angle: "180°" };

/** The ellipse of one point, or the relative ellipse of two points. */
export type EllipseKind = "ellipse" | "relative";

/** How the major axis's bearing, clockwise from north, follows from θ. */
function bearingRule(theta: `${EllipseKind}Theta`, axes: Axes): Rule {
  const { east, north } = frameOf(axes);
  const isYEastWest = east.axis === "y";
  const sign = (isYEastWest ? -1 : 1) * east.sign * north.sign;
  // An axis is the same line after half a turn, so a y that points north counts as 180° as well as 0°.
  const start = isYEastWest ? RIGHT_ANGLE : STRAIGHT_ANGLE;
  const symbol = withSymbols`${theta}`;
  const turned = `${isYEastWest ? 90 : 180}^\\circ ${sign < 0 ? "-" : "+"} ${symbol}`;
  return entrywise({
    tex: isYEastWest ? turned : `(${turned}) \\operatorname{mod} 180^\\circ`,
    inputs: [theta],
    sources: (i) => [entry(theta, i)],
    formula: ([angle]) => (sign < 0 ? minus : plus)(start, angle),
    value: ([angle]) => toBearing(2 * (start.value + sign * angle)) / 2,
  });
}

/** Pairs each point with the next one, if both are in the same covariance matrix. */
export function neighbouringPoints({ points }: Model): [PlanePoint, PlanePoint][] {
  return points
    .slice(1)
    .flatMap((point, i): [PlanePoint, PlanePoint][] => (point.source === points[i].source ? [[points[i], point]] : []));
}

/** Entry `column` of (σ_y², σ_x², σ_yx) between two points, or of one point with itself. */
function between(a: PlanePoint, b: PlanePoint, column: number): Entry {
  return entry(COVARIANCES[a.source], column === 1 ? a.x : a.y, column === 0 ? b.y : b.x);
}

function ellipseFamily(prefix: EllipseKind, rows: Variable[], block: Rule, axes: Axes): Quantity[] {
  const [cov, lambda, theta] = [`${prefix}Cov`, `${prefix}Lambda`, `${prefix}Theta`] as const;
  const blockOf = (i: number): Entry[] => [0, 1, 2].map((j) => entry(cov, i, j));
  const named = (letter: string): QuantityOptions => ({ entrySymbol: (i) => `${letter}_{${rows[i].tex}}` });
  const ofSquares: QuantityOptions = {
    dimension: (i) => product(rows[i].dimension, rows[i].dimension),
    isAuxiliary: true,
  };
  const angle = (letter: string): QuantityOptions => ({ ...named(letter), dimension: () => ANGLE, inAngleUnits: true });
  const eigenvalues = entrywise({
    tex: "\\frac{\\sigma_y^2 + \\sigma_x^2}{2} \\pm \\sqrt{\\frac{(\\sigma_y^2 - \\sigma_x^2)^2}{4} + \\sigma_{yx}^2}",
    inputs: [cov],
    sources: blockOf,
    formula: ([yy, xx, yx], _, j) =>
      (j === 0 ? plus : minus)(
        over(plus(yy, xx), literal(2)),
        root(plus(over(squared(minus(yy, xx)), literal(4)), squared(yx))),
      ),
    value: ([yy, xx, yx], _, j) => {
      const value = (yy + xx) / 2 + (j === 0 ? 1 : -1) * Math.hypot((yy - xx) / 2, yx);
      return value > EIGENVALUE_NOISE * (yy + xx) ? value : 0;
    },
  });
  const axis = (j: number): Rule =>
    entrywise({
      tex: `\\sqrt{\\lambda_${j + 1}}`,
      inputs: [lambda],
      sources: (i) => [entry(lambda, i, j)],
      formula: ([eigenvalue]) => root(eigenvalue),
    });
  const direction = entrywise({
    tex: "\\tfrac{1}{2}\\operatorname{atan2}(2\\sigma_{yx},\\ \\sigma_y^2 - \\sigma_x^2)",
    inputs: [cov],
    sources: blockOf,
    formula: ([yy, xx, yx]) => over(call("atan2", times(literal(2), yx), minus(yy, xx)), literal(2)),
    value: ([yy, xx, yx]) => {
      if (Math.hypot(yy - xx, 2 * yx) <= ROUND * (yy + xx)) return NaN;
      return Math.atan2(Math.abs(yx) < COVARIANCE_NOISE * (yy + xx) ? 0 : 2 * yx, yy - xx) / 2;
    },
  });
  const parts = [label("σ_y²", "\\sigma_y^2"), label("σ_x²", "\\sigma_x^2"), label("σ_yx", "\\sigma_{yx}")];
  const roots = [label("λ₁", "\\lambda_1"), label("λ₂", "\\lambda_2")];
  return [
    matrix(cov, "\\boldsymbol{\\Sigma}", rows, parts, block, {
      ...ofSquares,
      entrySymbol: (i, j) => `(${parts[j].tex})_{${rows[i].tex}}`,
    }),
    matrix(lambda, "\\lambda_{1,2}", rows, roots, eigenvalues, {
      ...ofSquares,
      entrySymbol: (i, j) => `\\lambda_{${j + 1},${rows[i].tex}}`,
    }),
    column(`${prefix}A`, "a", rows, "small", axis(0), named("a")),
    column(`${prefix}B`, "b", rows, "small", axis(1), named("b")),
    column(theta, "\\theta", rows, "value", direction, angle("\\theta")),
    column(`${prefix}Bearing`, "\\nu", rows, "value", bearingRule(theta, axes), angle("\\nu")),
  ];
}

/** For two degrees of freedom both quantiles have a closed form. */
function confidenceFactor(model: Model): Quantity {
  const rule =
    model.scaleBy === "apriori"
      ? lookedUp("\\sqrt{\\chi^{2}_{1-⟦0⟧,\\,2}}", ["alpha"], (alpha) => Math.sqrt(-2 * Math.log(alpha)))
      : lookedUp("\\sqrt{2F_{1-⟦0⟧,\\,2,\\,⟦1⟧}}", ["alpha", "r"], (alpha, r) =>
          Math.sqrt(r * (alpha ** (-2 / r) - 1)),
        );
  return scalar("confidenceFactor", "k", "general", rule);
}

export function ellipseQuantities(model: Model): Quantity[] {
  const { points } = model;
  if (points.length === 0) return [];
  const inputs = [...new Set(points.map(({ source }) => COVARIANCES[source]))];
  const row = (point: PlanePoint): Variable => label(point.name, point.tex, model[point.source][point.y].dimension);
  const rows = points.map(row);
  const pairs = neighbouringPoints(model);
  const ofOnePoint = copied(inputs, (i, j) => between(points[i], points[i], j));
  const difference = entrywise({
    inputs,
    sources: (i, j) => {
      const [a, b] = pairs[i];
      return [between(a, a, j), between(b, b, j), between(a, b, j), between(b, a, j)];
    },
    formula: ([first, second, across, back]) => minus(plus(first, second), across, back),
  });
  const pairRows = pairs.map(([a, b]) => ({
    ...row(a),
    name: `${a.name}–${b.name}`,
    tex: `${a.tex}\\text{–}${b.tex}`,
  }));
  const enlarged = (axis: "A" | "B"): Quantity => {
    const standard = `ellipse${axis}` as const;
    const letter = `${axis.toLowerCase()}'`;
    const rule = ofEntries(["confidenceFactor", standard], times, [standard]);
    return column(`confidence${axis}`, letter, rows, "small", rule, {
      entrySymbol: (i) => `${letter}_{${rows[i].tex}}`,
    });
  };
  return [
    ...ellipseFamily("ellipse", rows, ofOnePoint, model.axes),
    confidenceFactor(model),
    enlarged("A"),
    enlarged("B"),
    ...(pairs.length > 0 ? ellipseFamily("relative", pairRows, difference, model.axes) : []),
  ];
}
