import type { DataColumn } from "../core/problem/data-table";
import type { DataTable, Problem } from "../core/problem/problem";
import { FIT_STARTER_TITLES as TITLES } from "../text/data-editor";
import type { Message } from "../text/message";
import type { Starter } from "./starters";

const POINT: DataColumn = { name: "point", role: "label" };

function exact(name: string, unit = "m"): DataColumn {
  return { name, role: "exact", unit };
}

function observed(name: string, unit = "m"): DataColumn {
  return { name, role: "observed", unit };
}

/** Each line has a row's cells between spaces. A short one leaves its last cells empty, to be predicted. */
function table(columns: DataColumn[], lines: string[]): DataTable {
  return { columns, rows: lines.map((line) => columns.map((_, k) => line.split(" ")[k] ?? "")) };
}

function unknowns(names: string): NonNullable<Problem["unknowns"]> {
  return names.split(" ").map((name) => ({ name }));
}

function starter(title: Message, parts: Partial<Problem>): Starter {
  return { kind: parts.method ?? "parametric", title, parts: { iterations: "converge", ...parts } };
}

const TWO_SYSTEMS = [POINT, exact("y"), exact("x"), observed("Y"), observed("X")];

/** The data of these are made up. */
export const FIT_STARTERS: Starter[] = [
  starter(TITLES.line, {
    table: table(
      [exact("x"), observed("h")],
      ["0 284.120", "20 284.623", "40 285.117", "60 285.622", "80 286.126", "100 286.622", "130"],
    ),
    unknowns: unknowns("a b"),
    equations: ["h = a + b x"],
  }),
  starter(TITLES.polynomial, {
    table: table(
      [exact("x"), observed("h")],
      ["0 18.42", "20 16.87", "40 15.92", "60 15.51", "80 15.67", "100 16.40", "120 17.68", "140 19.52"],
    ),
    unknowns: unknowns("a b c"),
    equations: ["h = a + b x + c x²"],
  }),
  starter(TITLES.exponential, {
    table: table(
      [exact("t", "day"), observed("s", "mm")],
      ["10 3.3", "25 7.9", "50 12.5", "80 15.9", "120 19.7", "180 22.0", "270 23.3", "365"],
    ),
    unknowns: [
      { name: "S", approx: "25 mm" },
      { name: "T", approx: "60 day" },
    ],
    equations: ["s = S (1 - exp(-t/T))"],
  }),
  starter(TITLES.circle, {
    method: "general",
    table: table(
      [POINT, observed("y"), observed("x")],
      ["1 54.82 39.82", "2 60.20 34.78", "3 58.64 26.02", "4 51.79 23.21", "5 44.21 29.08", "6 45.23 36.43"],
    ),
    unknowns: unknowns("y_C x_C R"),
    equations: ["(y - y_C)² + (x - x_C)² = R²"],
  }),
  starter(TITLES.plane, {
    table: table(
      [POINT, exact("y"), exact("x"), observed("H")],
      ["1 0 0 301.247", "2 15 0 301.427", "3 30 0 301.609", "4 0 20 300.854", "5 15 20 301.027", "6 30 20 301.216"],
    ),
    unknowns: unknowns("a b c"),
    equations: ["H = a + b y + c x"],
  }),
  starter(TITLES.similarity, {
    table: table(TWO_SYSTEMS, [
      "A 120.45 80.12 5134.50 2053.24",
      "B 410.87 135.60 5430.16 2046.96",
      "C 365.20 420.33 5444.84 2335.01",
      "D 95.74 350.91 5166.82 2323.28",
      "1 240.00 210.50",
      "2 470.30 300.00",
    ]),
    unknowns: unknowns("a b t_y t_x"),
    equations: ["Y = t_y + a y + b x", "X = t_x - b y + a x"],
    results: [
      { name: "m", formula: "sqrt(a² + b²)" },
      { name: "alpha", formula: "atan2(b, a)" },
    ],
  }),
  starter(TITLES.affine, {
    table: table(TWO_SYSTEMS, [
      "A 120.45 80.12 5134.60 2053.30",
      "B 410.87 135.60 5430.38 2047.15",
      "C 365.20 420.33 5445.22 2334.93",
      "D 95.74 350.91 5167.02 2323.09",
      "E 250.16 40.78 5253.30 1987.87",
      "1 240.00 210.50",
      "2 470.30 300.00",
    ]),
    unknowns: unknowns("a b c d t_y t_x"),
    equations: ["Y = t_y + a y + b x", "X = t_x + c y + d x"],
  }),
  starter(TITLES.sevenParameters, {
    table: table(
      [POINT, ...[..."xyz"].map((name) => exact(name)), ...[..."XYZ"].map((name) => observed(name))],
      [
        "A 4290500 1112300 4571200 4291097.409 1112285.285 4571632.348",
        "B 4312800 1081600 4557900 4313396.155 1081583.862 4558332.204",
        "C 4276100 1150900 4575400 4276698.880 1150886.405 4575832.114",
        "D 4305700 1139200 4550300 4306298.256 1139184.702 4550731.404",
        "E 4270400 1098700 4593100 4270997.027 1098686.266 4593533.247",
        "N 4295000 1120000 4565000",
      ],
    ),
    unknowns: [...unknowns("t_x t_y t_z m"), ...unknowns("r_x r_y r_z").map((row) => ({ ...row, unit: "″" }))],
    equations: [
      "X = t_x + (1 + m) x + r_z y - r_y z",
      "Y = t_y - r_z x + (1 + m) y + r_x z",
      "Z = t_z + r_y x - r_x y + (1 + m) z",
    ],
  }),
];

/** The starter that a link names with `?start=`, such as `similarity`. */
export function fitStarterNamed(name: string | undefined): Starter | undefined {
  const [, title] = Object.entries(TITLES).find(([key]) => key === name) ?? [];
  return FIT_STARTERS.find((one) => one.title === title);
}
