import { describe, expect, it } from "vitest";
import { inEquations } from "../results/in-equations";
import { solveProblem } from "../results/solve-problem";
import { targetPoints, testCommonPoints } from "./common-points";

const LOCAL = [
  [0, 0],
  [400, 30],
  [450, 390],
  [190, 500],
  [-40, 340],
  [210, 215],
  [300, -120],
];
const NOISE = [
  [2, -3],
  [-4, 1],
  [3, 3],
  [-1, -2],
  [0, 4],
  [-3, -1],
  [4, -2],
];

/** A quarter turn and a shift with a few millimetres of noise. Point P4 is moved east by `blunder`. */
function rowsOf(count, blunder) {
  return LOCAL.slice(0, count).map(([y, x], i) => [
    `P${i + 1}`,
    y,
    x,
    (462000 + x + NOISE[i][0] / 1000 + (i === Math.min(3, count - 1) ? blunder : 0)).toFixed(3),
    (101000 - y + NOISE[i][1] / 1000).toFixed(3),
  ]);
}

function solved(rows, { sigma, leftOut, method = "parametric" } = {}) {
  const sourceRole = method === "general" ? "observed" : "exact";
  const columns = [..."yxYX"].map((name, k) => ({
    name,
    unit: "m",
    ...(k < 2 ? { role: sourceRole } : { role: "observed", sigma }),
  }));
  const stated = {
    format: "izravnava/1",
    method,
    iterations: "converge",
    table: { columns: [{ name: "point", role: "label" }, ...columns], rows, leftOut },
    unknowns: ["a", "b", "t_y", "t_x"].map((name) => ({ name })),
    equations: ["Y = t_y + a y + b x", "X = t_x - b y + a x"],
  };
  return { ...inEquations(stated), solution: solveProblem(stated).solution };
}

/** Where the similarity of `rows` puts a point, by the closed formulas about the centroids. */
function transformed(rows, [, y, x]) {
  const mean = [1, 2, 3, 4].map((k) => rows.reduce((total, row) => total + Number(row[k]), 0) / rows.length);
  const total = (term) => rows.reduce((sum, row) => sum + term(row.slice(1).map((value, k) => value - mean[k])), 0);
  const size = total(([p, q]) => p * p + q * q);
  const [a, b] = [total(([p, q, P, Q]) => p * P + q * Q) / size, total(([p, q, P, Q]) => q * P - p * Q) / size];
  return [mean[2] + a * (y - mean[0]) + b * (x - mean[1]), mean[3] - b * (y - mean[0]) + a * (x - mean[1])];
}

describe("testing the common points", () => {
  it.each([
    [7, 0.15, undefined, "misfit"],
    [5, 0.15, undefined, "misfit"],
    [4, 0.15, undefined, "suspect"],
    [4, 0.15, "4 mm", "suspect"],
    [7, 0.15, "0.5 m", "fits"],
    [7, 0, undefined, "fits"],
    [4, 0, undefined, "fits"],
    [3, 0.15, undefined, "tooFew"],
    [3, 0.15, "4 mm", "disagree"],
    [2, 0, undefined, "tooFew"],
  ])("%i points, one %f m off, σ %s: %s", (count, blunder, sigma, verdict) => {
    const rows = rowsOf(count, blunder);
    const test = testCommonPoints(solved(rows, { sigma }));
    expect(test.verdict).toBe(verdict);
    if (!test.worst || blunder === 0) return;
    const [Y, X] = transformed(rows.toSpliced(3, 1), rows[3]);
    expect(test.worst.point.row.label).toBe("P4");
    expect(test.worst.distance).toBeCloseTo(Math.hypot(Y - rows[3][3], X - rows[3][4]), 7);
  });

  it.each(["$1,$2.$3", "$1.$2,$3", "$1\u00a0$2,$3"])("finds the point in coordinates written as %s", (form) => {
    const rows = rowsOf(7, 0.15).map((row) => row.map((cell) => String(cell).replace(/^(\d{3})(\d{3})\.(\d+)$/, form)));
    expect(testCommonPoints(solved(rows)).verdict).toBe("misfit");
  });

  it("finds the point when both systems are measured", () => {
    const { verdict, worst } = testCommonPoints(solved(rowsOf(7, 0.15), { method: "general" }));
    expect([verdict, worst.point.row.label]).toEqual(["misfit", "P4"]);
  });

  it.each(["parametric", "general"])("transforms a left-out point as a new one, by the %s method", (method) => {
    const rows = rowsOf(7, 0.15);
    const table = solved(rows, { method, leftOut: [..."YX"].map((column) => ({ row: 4, column })) });
    const { kind, cells } = targetPoints(table)[3];
    expect(kind).toBe("leftOut");
    transformed(rows.toSpliced(3, 1), rows[3]).forEach((value, k) => expect(cells[k].computed).toBeCloseTo(value, 6));
    expect(testCommonPoints(table).verdict).toBe("fits");
  });
});
