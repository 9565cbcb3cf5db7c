import { describe, expect, it } from "vitest";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { solveCustomTask } from "../custom/custom-variant";
import { buildSheet } from "../outlines/build";
import { pointsAsCells, pointsAsCsv } from "../output/point-list";
import { tableAsCsv } from "../output/table-csv";
import { sheetAsText } from "../output/terminal";

// Made with about 5 mm of noise, and with GT104 moved by 15 cm.
const ROWS = [
  "GT101,1000.324,5000.151,460123.811,100234.573,bolt",
  "GT102,1212.936,5035.166,460332.812,100182.069,bolt",
  "GT103,1305.137,5221.034,460491.378,100315.878,bolt",
  "GT104,1181.325,5392.127,460446.021,100522.037,=moved",
  "GT105,963.327,5351.148,460229.585,100571.302,bolt",
  "GT106,872.476,5168.947,460073.724,100440.315,bolt",
  "C7,1098.444,5190.518,460289.601,100370.177,bolt",
  "V1,1050.431,5101.332,,,new",
  "V2,1151.048,5110.188,,,new",
  "V3,1161.480,5260.828,,,new",
].map((line) => line.split(","));
const BASE = { format: "izravnava/1", method: "parametric", iterations: "converge" };
const transformation = (leftOutColumns) => ({
  ...BASE,
  table: {
    columns: [
      { name: "Point", role: "label" },
      ...[..."yx"].map((name) => ({ name, role: "exact", unit: "m" })),
      { name: "Y", role: "observed", unit: "m", header: "E" },
      { name: "X", role: "observed", unit: "m", header: "N" },
      { name: "Remark", role: "label" },
    ],
    rows: ROWS,
    leftOut: [...leftOutColumns].map((column) => ({ row: 4, column })),
  },
  unknowns: ["a", "b", "t_y", "t_x"].map((name) => ({ name })),
  equations: ["Y = t_y + a y + b x", "X = t_x - b y + a x"],
  results: [
    { name: "m", formula: "sqrt(a² + b²)" },
    { name: "alpha", formula: "atan2(b, a)" },
  ],
});
/** The line h = x with σ = 1. Its fifth value is `error` too high. */
const line = (error, leftOut) => ({
  ...BASE,
  table: {
    columns: [
      { name: "x", role: "exact" },
      { name: "h", role: "observed", sigma: "1" },
    ],
    rows: [1, 2, 3, 4, 5, 6, 7, 8, 9].map((x) => [x, x === 5 ? x + error : x]),
    leftOut,
  },
  unknowns: [{ name: "a" }, { name: "b", approx: "1" }],
  equations: ["h = a + b x"],
});
const sheetOf = (problem) => buildSheet(solveCustomTask(problem, "", {}), PLAIN_NOTATION);
const textOf = (problem) => sheetAsText(sheetOf(problem), "en").replace(/\s+/g, " ");
const tableOf = (problem) => {
  const solved = solveCustomTask(problem, "", {});
  return { ...solved, tableIndex: solved.task.tableIndex };
};
const offersToLeaveOut = (problem) =>
  sheetOf(problem).steps.some(({ blocks }) => blocks.some(({ control }) => control === "leaveOut"));
const english = ([text]) => text;

describe("the tests of single observations", () => {
  it("agree with a point test that finds nothing", () => {
    const text = textOf(transformation("YX"));
    expect(text).toMatch(/point test.*finds no wrong common point.*A later step tests each coordinate alone/);
    expect(text).toMatch(/Above the critical value: X.{0,3}C7.*makes 12 tests.*5 %.*Keep the common points/);
    expect(offersToLeaveOut(transformation("YX"))).toBe(false);
  });

  it("name the point that the point test finds", () => {
    expect(textOf(transformation(""))).toContain("point GT104 fails it");
    expect(offersToLeaveOut(transformation(""))).toBe(true);
  });

  it("warn of chance in any fit, unless the failure is too large for it", () => {
    const withoutSigma = line(0);
    withoutSigma.table.columns[1].sigma = undefined;
    withoutSigma.table.rows = [1, -1, 1, -1, 4, -1, 1, -1, 1].map((h, x) => [x, h]);
    // The fifth residual is 32/9 and vᵀPv is 200/9, so its τ is 2.12. One test fails above 1.87, and nine at once above about 2.3.
    expect(textOf(withoutSigma)).toMatch(/makes 9 tests.*Check the measurement/);
    expect(textOf(line(10))).not.toContain("just by chance");
  });
});

describe("a table with something left out", () => {
  it("marks the row, and states only the reader's own approximate values", () => {
    expect(textOf(transformation("YX"))).toContain("GT104 (left out)");
    expect(textOf(transformation("YX"))).not.toContain("Approximate values:");
    expect(textOf(transformation("Y"))).toContain("GT104 (Y left out)");
    expect(textOf(line(10, [{ row: 5, column: "h" }]))).toMatch(/5 \(left out\).*Approximate values: b ≈ 1\./);
  });

  it("answers with the scale, the rotation and the first new points", () => {
    const symbols = sheetOf(transformation("YX")).answer.map(({ symbol }) => symbol.replace(/\\math\w+|[^\w]/g, ""));
    expect(symbols).toEqual(["m", "alpha", "Y_V1", "X_V1", "Y_V2", "X_V2"]);
  });

  it("downloads the points as it copies them, under the reader's headers and with the remarks", () => {
    const table = tableOf(transformation("YX"));
    const csv = pointsAsCsv(table, ",", english).trim();
    expect(csv).toBe(pointsAsCells(table, ",", english).replaceAll("\t", ";"));
    expect(csv).toMatch(/^Point;E \[m\];N \[m\];.*;Kind;Remark\r/);
    expect(csv).toMatch(/^GT104;460445,89\d;100522,12\d;.*;left out;'=moved/m);
  });

  it("marks a left-out value in the CSV of any other fit", () => {
    const lines = tableAsCsv(tableOf(line(10, [{ row: 5, column: "h" }])), ".", english).split("\r\n");
    expect(lines.slice(0, 7).map((one) => one.split(",").at(-1))).toEqual([
      "h left out",
      "",
      "",
      "",
      "",
      "left out",
      "",
    ]);
  });
});
