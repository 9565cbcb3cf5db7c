import { nameTex } from "../formula/names";
import { NAME } from "../formula/tokens";
import { toBearing } from "../measure/angle";
import { ANGLE, product } from "../measure/dimension";
import type { Model, PlanePoint, Variable } from "../problem/model";
import { column, label, matrix, scalar, type Traits } from "../worksheet/declare";
import { type Entry, entry, type Quantity, type Rule } from "../worksheet/quantity";
import { entrywise, ofEntries } from "../worksheet/rules";

const COVARIANCES = { unknowns: "covDelta", results: "covY" } as const;
/** Axes closer than this share make a circle, which has no direction. */
const ROUND = 1e-9;

/** A point's name in TeX. It is any text, so all but letters and digits are dropped. */
function pointTex(name: string): string {
  return NAME.test(name) ? nameTex(name) : `\\text{${name.replace(/[^\p{L}\d.-]+/gu, " ")}}`;
}

/** Each point with the next one that shares its covariance matrix. */
export function neighbouringPoints({ points }: Model): [PlanePoint, PlanePoint][] {
  return points
    .slice(1)
    .flatMap((point, i): [PlanePoint, PlanePoint][] => (point.source === points[i].source ? [[points[i], point]] : []));
}

/** Entry `column` of (σ_y², σ_x², σ_yx) between two points, or of one point with itself. */
function between(a: PlanePoint, b: PlanePoint, column: number): Entry {
  return entry(COVARIANCES[a.source], column === 1 ? a.x : a.y, column === 0 ? b.y : b.x);
}

function ellipseFamily(prefix: string, rows: Variable[], block: Rule): Quantity[] {
  const [cov, lambda, theta] = [`${prefix}Cov`, `${prefix}Lambda`, `${prefix}Theta`];
  const own = (i: number): Entry[] => [0, 1, 2].map((j) => entry(cov, i, j));
  const named = (letter: string): Traits => ({ entrySymbol: (i) => `${letter}_{${rows[i].tex}}` });
  const squared: Traits = { dimension: (i) => product(rows[i].dimension, rows[i].dimension), isAuxiliary: true };
  const angle = (letter: string): Traits => ({ ...named(letter), dimension: () => ANGLE, inAngleUnits: true });
  const eigenvalues = entrywise({
    tex: "\\frac{\\sigma_y^2 + \\sigma_x^2}{2} \\pm \\sqrt{\\frac{(\\sigma_y^2 - \\sigma_x^2)^2}{4} + \\sigma_{yx}^2}",
    inputs: [cov],
    sources: own,
    template: (_, j) => `\\frac{⟦0⟧ + ⟦1⟧}{2} ${j === 0 ? "+" : "-"} \\sqrt{\\frac{(⟦0⟧ - ⟦1⟧)^{2}}{4} + ⟦2⟧^{2}}`,
    value: ([yy, xx, yx], _, j) => {
      const value = (yy + xx) / 2 + (j === 0 ? 1 : -1) * Math.hypot((yy - xx) / 2, yx);
      return value > 1e-14 * (yy + xx) ? value : 0;
    },
  });
  const axis = (j: number): Rule =>
    entrywise({
      tex: `\\sqrt{\\lambda_${j + 1}}`,
      inputs: [lambda],
      sources: (i) => [entry(lambda, i, j)],
      template: "\\sqrt{⟦0⟧}",
      value: ([value]) => Math.sqrt(value),
    });
  const direction = entrywise({
    tex: "\\tfrac{1}{2}\\operatorname{atan2}(2\\sigma_{yx},\\ \\sigma_y^2 - \\sigma_x^2)",
    inputs: [cov],
    sources: own,
    template: "\\tfrac{1}{2}\\operatorname{atan2}(2 \\cdot ⟦2⟧,\\ ⟦0⟧ - ⟦1⟧)",
    value: ([yy, xx, yx]) => {
      if (Math.hypot(yy - xx, 2 * yx) <= ROUND * (yy + xx)) return NaN;
      return Math.atan2(Math.abs(yx) < 1e-13 * (yy + xx) ? 0 : 2 * yx, yy - xx) / 2;
    },
  });
  const bearing = ofEntries("90^\\circ - ⟦0⟧", [theta], (value) => toBearing(Math.PI / 2 - value), [theta]);
  const parts = [label("σ_y²", "\\sigma_y^2"), label("σ_x²", "\\sigma_x^2"), label("σ_yx", "\\sigma_{yx}")];
  const roots = [label("λ₁", "\\lambda_1"), label("λ₂", "\\lambda_2")];
  return [
    matrix(cov, "\\boldsymbol{\\Sigma}", rows, parts, block, {
      ...squared,
      entrySymbol: (i, j) => `(${parts[j].tex})_{${rows[i].tex}}`,
    }),
    matrix(lambda, "\\lambda_{1,2}", rows, roots, eigenvalues, {
      ...squared,
      entrySymbol: (i, j) => `\\lambda_{${j + 1},${rows[i].tex}}`,
    }),
    column(`${prefix}A`, "a", rows, "small", axis(0), named("a")),
    column(`${prefix}B`, "b", rows, "small", axis(1), named("b")),
    column(theta, "\\theta", rows, "value", direction, angle("\\theta")),
    column(`${prefix}Bearing`, "\\nu", rows, "value", bearing, angle("\\nu")),
  ];
}

/** For two degrees of freedom both quantiles have a closed form. */
function confidenceFactor(model: Model): Quantity {
  const rule =
    model.scaleBy === "apriori"
      ? ofEntries("\\sqrt{\\chi^{2}_{1-⟦0⟧,\\,2}}", ["alpha"], (alpha) => Math.sqrt(-2 * Math.log(alpha)))
      : ofEntries("\\sqrt{2F_{1-⟦0⟧,\\,2,\\,⟦1⟧}}", ["alpha", "r"], (alpha, r) =>
          Math.sqrt(r * (alpha ** (-2 / r) - 1)),
        );
  return scalar("confidenceFactor", "k", "general", rule);
}

export function ellipseQuantities(model: Model): Quantity[] {
  const { points } = model;
  if (points.length === 0) return [];
  const inputs = [...new Set(points.map(({ source }) => COVARIANCES[source]))];
  const row = (point: PlanePoint): Variable =>
    label(point.name, pointTex(point.name), model[point.source][point.y].dimension);
  const rows = points.map(row);
  const pairs = neighbouringPoints(model);
  const own = entrywise({
    inputs,
    sources: (i, j) => [between(points[i], points[i], j)],
    template: "⟦0⟧",
    value: ([value]) => value,
  });
  const difference = entrywise({
    inputs,
    sources: (i, j) => {
      const [a, b] = pairs[i];
      return [between(a, a, j), between(b, b, j), between(a, b, j), between(b, a, j)];
    },
    template: "⟦0⟧ + ⟦1⟧ - ⟦2⟧ - ⟦3⟧",
    value: ([first, second, across, back]) => first + second - across - back,
  });
  const pairRows = pairs.map(([a, b]) => ({
    ...row(a),
    name: `${a.name}–${b.name}`,
    tex: `${row(a).tex}\\,${row(b).tex}`,
  }));
  const enlarged = (axis: string): Quantity => {
    const standard = `ellipse${axis}`;
    const letter = `${axis.toLowerCase()}'`;
    const rule = ofEntries("⟦0⟧ \\cdot ⟦1⟧", ["confidenceFactor", standard], (factor, size) => factor * size, [
      standard,
    ]);
    return column(`confidence${axis}`, letter, rows, "small", rule, {
      entrySymbol: (i) => `${letter}_{${rows[i].tex}}`,
    });
  };
  return [
    ...ellipseFamily("ellipse", rows, own),
    confidenceFactor(model),
    enlarged("A"),
    enlarged("B"),
    ...(pairs.length > 0 ? ellipseFamily("relative", pairRows, difference) : []),
  ];
}
