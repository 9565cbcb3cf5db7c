import { describe, expect, it } from "vitest";
import { differences } from "../../testing/expected";
import { between, faultsOf, fc, fixture, valuesOf } from "../../testing/helpers";
import { runs } from "../../testing/sweep";
import { variantsOf } from "../exercise/variant";
import { parseProblem } from "../files/schema";
import { inEquations } from "../results/in-equations";
import { solveProblem } from "../results/solve-problem";

const format = "izravnava/1";
const solutionOf = (problem) => solveProblem(parseProblem({ format, ...problem })).solution;
const COLUMNS = [
  { name: "x", role: "exact", unit: "m" },
  { name: "h", role: "observed", unit: "m" },
];
// These lie on h = 1 + 2x, apart from residuals that sum to zero and are uncorrelated with x.
const ROWS = [
  ["0", "1.1"],
  ["1", "2.9"],
  ["2", "4.9"],
  ["3", "7.1"],
];
const line = ({ columns = COLUMNS, rows = ROWS, leftOut, ...changes } = {}) => ({
  format,
  method: "parametric",
  table: { columns, rows, leftOut },
  unknowns: [{ name: "a" }, { name: "b" }],
  equations: ["h = a + b x"],
  ...changes,
});
const near = (values) => values.map((value) => expect.closeTo(value, 10));

describe("a table of data", () => {
  it.each(["circle", "line", "parabola-weighted", "settlement", "seven-parameters"])("solves %s", (name) => {
    const solution = solutionOf(fixture(`fits/${name}.problem.json`));
    expect(differences(fixture(`fits/${name}.expected.json`), (id) => valuesOf(solution, id))).toEqual([]);
  });

  it("equals the same problem written out by hand", () => {
    const point = fc.record({
      noise: between(-0.05, 0.05),
      shift: between(0, 4),
      sigma: between(5, 30),
      isNew: fc.boolean(),
    });
    const points = fc.array(point, { minLength: 6, maxLength: 14 });
    fc.assert(
      fc.property(points, fc.constantFrom("parametric", "general"), between(-2, 2), (drawn, method, slope) => {
        const isGeneral = method === "general";
        const rows = drawn.map(({ noise, shift, sigma, isNew }, i) => {
          const x = 5 * i + shift;
          const h = isNew && i > 4 && !isGeneral ? "" : (3 + slope * x + 0.01 * x * x + noise).toFixed(4);
          return [x.toFixed(3), h, sigma.toFixed(1)];
        });
        const shared = { method, iterations: "converge", unknowns: ["a", "b", "c"].map((name) => ({ name })) };
        const single = { name: "k", value: "3.01 m", sigma: "2 cm" };
        const table = solutionOf({
          ...shared,
          observations: [single],
          table: {
            columns: [
              { name: "x", unit: "m", ...(isGeneral ? { role: "observed", sigma: "1 cm" } : { role: "exact" }) },
              COLUMNS[1],
              { name: "s", role: "sigma", of: "h", unit: "mm" },
            ],
            rows,
          },
          definitions: [{ name: "q", formula: "cx²" }],
          equations: ["h = a + bx + q", "k = a"],
          results: [
            { name: "g", formula: "b + 2cx" },
            { name: "e", formula: "a + b" },
          ],
        });
        const xs = rows.map(([x], i) => ({ name: `u${i}`, value: `${x} m` }));
        const curve = (i) => `a + b*u${i} + c*u${i}^2`;
        const byHand = solutionOf({
          ...shared,
          constants: isGeneral ? [] : xs,
          observations: [
            single,
            ...rows.flatMap(([, h, s], i) => [
              ...(isGeneral ? [{ ...xs[i], sigma: "1 cm" }] : []),
              ...(h ? [{ name: `w${i}`, value: `${h} m`, sigma: `${s} mm` }] : []),
            ]),
          ],
          equations: ["k = a", ...rows.flatMap(([, h], i) => (h ? [`w${i} = ${curve(i)}`] : []))],
          results: [
            { name: "e", formula: "a + b" },
            ...rows.map((_, i) => ({ name: `g${i}`, formula: `b + 2*c*u${i}` })),
            ...rows.flatMap(([, h], i) => (h ? [] : [{ name: `p${i}`, formula: curve(i) }])),
          ],
        });
        const ids = ["n", "r", "l", "x", "stdDelta", "v", "stdV", "sigma0Hat", "y", "stdY"];
        const expected = Object.fromEntries(ids.map((id) => [id, valuesOf(byHand, id).map((value) => [value])]));
        expect(differences(expected, (id) => valuesOf(table, id))).toEqual([]);
      }),
      { numRuns: runs(300) },
    );
  });

  it.each(["h = a + b x", "h_i = a + b x_i", "a + bx = h", "h - a = xb", "h + v = a + b·x"])(
    "predicts from %s",
    (text) => {
      const solution = solutionOf(
        line({ equations: [text], rows: [...ROWS, [10, null]], results: [{ name: "D", formula: "2h" }] }),
      );
      expect(valuesOf(solution, "y")).toEqual(near([2, 6, 10, 14, 42, 21]));
    },
  );

  it("gives the unknowns their dimensions, and a cell its own unit and σ", () => {
    const columns = [COLUMNS[0], { ...COLUMNS[1], sigma: "0.1" }];
    const { model } = solutionOf(line({ columns, rows: ROWS.with(0, ["0", "110 cm"]).with(1, ["1", "2.9 ± 0.2"]) }));
    expect(model.unknowns.map(({ dimension }) => dimension?.length)).toEqual([1, undefined]);
    expect(model.observations.flatMap(({ value, precision }) => [value, precision])).toEqual(
      near([1.1, 0.1, 2.9, 0.2, 4.9, 0.1, 7.1, 0.1]),
    );
  });

  it("names cells apart from the declared names, and after the rows' names where it can", () => {
    const namesOf = (problem) => inEquations(problem).problem.observations.map(({ name }) => name);
    const labelled = (...labels) => ({
      columns: [...COLUMNS, { name: "P", role: "label" }],
      rows: labels.map((label, i) => [...ROWS[i], label]),
    });
    expect(namesOf(line(labelled("A", "B")))).toEqual(["h_A", "h_B"]);
    expect(namesOf(line(labelled("A", "12/3")))).toEqual(["h_1", "h_2"]);
    expect(namesOf(line(labelled("A", "A")))).toEqual(["h_1", "h_2"]);
    expect(namesOf(line({ rows: ROWS.slice(2), constants: [{ name: "h1", value: 1 }] }))).toEqual(["h_r1", "h_r2"]);
  });

  it("leaves out a marked cell", () => {
    const solution = solutionOf(line({ rows: [["5", "99"], ...ROWS], leftOut: [{ row: 1, column: "h" }] }));
    expect(valuesOf(solution, "x")).toEqual(near([1, 2]));
  });

  it("measures only the observed cells again for a variant", () => {
    const { rows } = variantsOf(line({ rows: [...ROWS, ["9", ""]] }))("Ana").table;
    expect(rows.map(([x]) => x)).toEqual(["0", "1", "2", "3", "9"]);
    expect(rows[4][1]).toBe("");
    ROWS.forEach(([x, h], i) => {
      expect(rows[i][1]).not.toBe(h);
      expect(Math.abs(rows[i][1] - (1 + 2 * x))).toBeLessThan(0.7);
    });
  });

  const withSigmas = [...COLUMNS, { name: "s", role: "sigma", of: "h" }];
  it.each([
    ["notANumber", { rows: ROWS.with(2, ["2", "4..9"]) }, { section: "table", index: 2, name: "h", column: 1 }],
    ["exactCellEmpty", { rows: ROWS.with(1, ["", "2.9"]) }, { section: "table", index: 1, name: "x", column: 0 }],
    ["observedCellEmpty", { method: "general", rows: ROWS.with(1, ["1"]) }, { section: "table", index: 1, column: 1 }],
    ["tooFewRows", { rows: [ROWS[0], ["4", ""]] }, { section: "table" }],
    ["tooManyCells", { rows: ROWS.with(3, ["3", "7", "1"]) }, { section: "table", index: 3 }],
    [
      "zeroSigma",
      { columns: withSigmas, rows: ROWS.map((row, i) => [...row, i]) },
      { section: "table", index: 0, column: 2 },
    ],
    [
      "zeroSigma",
      { columns: [COLUMNS[0], { ...COLUMNS[1], sigma: 0 }] },
      { section: "tableColumns", index: 1, field: "sigma" },
    ],
    ["undeclared", { equations: ["h = a + b x + z"] }, { section: "equations", index: 0, position: 14 }],
    ["mixedDimensions", { equations: ["h = x + b x + a + 30°"] }, { section: "equations", index: 0, position: 18 }],
    ["columnWithoutEquation", { equations: [] }, { section: "equations" }],
    ["columnInConstraint", { constraints: ["a = x"] }, { section: "constraints", index: 0, position: 4 }],
    ["declaredTwice", { unknowns: [{ name: "x" }] }, { section: "tableColumns", index: 0 }],
    ["limitDataRows", { rows: Array(2001).fill(ROWS[0]) }, { section: "table" }],
    [
      "limitObservations",
      { columns: [{ ...COLUMNS[0], role: "observed" }, COLUMNS[1]], rows: Array(1001).fill(ROWS[0]) },
      { section: "table" },
    ],
  ])("refuses with %s once, at its place", (code, changes, place) => {
    expect(faultsOf(() => solutionOf(line(changes)))).toMatchObject([{ code, place }]);
  });
});
