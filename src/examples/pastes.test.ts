import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { mark } from "../core/marking/mark";
import { readValue } from "../core/reading/read";
import { blockAt, isBlock, printoutIn } from "../sheet/practice/paste";
import { exerciseAt } from "../testing/exercises";
import { faultsOf } from "../testing/helpers";

const { solution, worksheet, blanks } = exerciseAt("levelling-network");
const pasted = (name) => readFileSync(new URL(`../testing/fixtures/pastes/${name}.txt`, import.meta.url), "utf8");
const kindsOf = (filling) =>
  [
    ...mark(
      solution,
      filling.map(([place, text]) => [place, { text }]),
    ).values(),
  ].map(({ kind }) => kind);

test.each([
  ["matlab-live-script", "NInv", 9],
  ["matlab-with-prompt", "NInv", 9],
  ["numpy-ipython-out", "NInv", 9],
  ["matlab-factor-bracket", "t", 3],
])("%s fills %s", (name, id, count) =>
  expect(kindsOf(blockAt(worksheet, { id, row: 0, column: 0 }, pasted(name)))).toEqual(Array(count).fill("right")),
);

test("a whole printout fills each matrix by its name, and says what it has no place for", () => {
  const printout = `${pasted("matlab-with-prompt")}t = ${pasted("matlab-factor-bracket")}\n>> speed = 3\nB = [1 2]`;
  const { filling, filled, skipped } = printoutIn(
    solution,
    printout.replace(">> t", "t").replace(">> speed", "speed"),
    (id) => blanks.some((place) => place.id === id),
  );
  expect(filled.map(([, id]) => id)).toEqual(["NInv", "t"]);
  expect(skipped).toEqual(["speed", "B"]);
  expect(kindsOf(filling)).toEqual(Array(12).fill("right"));
});

const newPoint = exerciseAt("new-point");
const inNewPoint = (text) =>
  printoutIn(newPoint.solution, text, (id) => newPoint.blanks.some((place) => place.id === id));

test("NumPy's wrapped vectors are read whole", () => {
  const { filling, filled } = inNewPoint(pasted("new-point-numpy-wrapped"));
  expect(filled.map(([, id]) => id)).toEqual(expect.arrayContaining(["B", "f", "P", "N", "t", "Delta", "v"]));
  expect(filling.filter(([{ id }]) => id === "v").map(([, text]) => Number(text))).toEqual([
    -3.69524469e-6, -1.23715877e-5, 1.60668323e-5, -7.37200357e-3, 4.4703114e-3, -3.170702e-3,
  ]);
});

const V = [1234.5, -2.25, 0.125, 4, 5.5, 6];
const N = [1234.5, 2, 3, 2, 5, -6, 3, -6, 9.5];
const FORMS = [
  ["v", "[1234.5 -2.25 0.125\n 4. 5.5 6.]"],
  ["v", "array([ 1.2345e+03, -2.25,  0.125,  4.,\n        5.5,  6.], dtype=float32)"],
  ["v", `[${V.map((value) => `np.float64(${value})`).join(", ")}]`],
  ["v", `(${V.map((value) => `np.float64(${value})`).join(", ")})`],
  ["v", `${V.map((value, i) => `${i}    ${value}`).join("\n")}\nName: v, dtype: float64`],
  ["v", `${V.map((value, i) => `d${i}    ${value}`).join("\n")}\ndtype: float64`],
  ["v", `        v\n${V.map((value, i) => `${i}  ${value}`).join("\n")}`],
  ["v", `        v\nobs      \n${V.map((value, i) => `d${i}  ${value}`).join("\n")}`],
  ["v", "1.234,5\n-2,25\n0,125\n4\n5,5\n6"],
  ["v", "1 234,5\n-2,25\n0,125\n4\n5,5\n6"],
  ["v", "1,234.5\n-2.25\n0.125\n4\n5.5\n6"],
  ["v", "[1] 1234.500   -2.250    0.125    4.000\n[5]    5.500    6.000"],
  ["v", `6-element Vector{Float64}:\n${V.map((value) => ` ${value}`).join("\n")}`],
  ["N", "        0    1    2\n0  1234.5  2.0  3.0\n1     2.0  5.0 -6.0\n2     3.0 -6.0  9.5"],
  [
    "N",
    "         y    x    o\ny   1234.5  2.0  3.0\nx      2.0  5.0 -6.0\no      3.0 -6.0  9.5\n\n[3 rows x 3 columns]",
  ],
  [
    "N",
    "        0    1  \\\n0  1234.5  2.0   \n1     2.0  5.0   \n2     3.0 -6.0   \n\n     2  \n0  3.0  \n1 -6.0  \n2  9.5  ",
  ],
  ["N", "\t0\t1\t2\n0\t1234.5\t2\t3\n1\t2\t5\t-6\n2\t3\t-6\t9.5"],
  ["N", "       [,1] [,2] [,3]\n[1,] 1234.5    2  3.0\n[2,]    2.0    5 -6.0\n[3,]    3.0   -6  9.5"],
  ["N", "1.234,5 2 3\n2 5 -6\n3 -6 9,5"],
  ["N", "1234.5,2,3\n2,5,-6\n3,-6,9.5"],
  ["N", "[1234.5 2 ...\n 3; 2 5 -6; 3 -6 9.5]"],
];

test.each(FORMS)("%s is read from %j, alone and in a printout", (id, text) => {
  const values = (filling) => filling.filter(([place]) => place.id === id).map(([, cell]) => readValue(cell).value);
  expect(values(blockAt(newPoint.worksheet, { id, row: 0, column: 0 }, text))).toEqual({ v: V, N }[id]);
  const { filling, filled } = inNewPoint(`t = [1 2 3]\nMatrix ${id}:\n${text}\nCorrections dx [1 2 3]\nAll done`);
  expect(filled.map(([, found]) => found)).toEqual(["t", id, "Delta"]);
  expect(values(filling)).toEqual({ v: V, N }[id]);
});

test("every printed matrix is either used or listed", () => {
  const { filled, skipped, abridged } = inNewPoint(
    [
      "=== Adjustment of a new point ===",
      "n = 6, r = np.int64(3)",
      "t =\n  1\n  2\n  3",
      "-----------------",
      "Inverse of N\n 1 0 0\n 0 1 0\n 0 0 1",
      "v [mm]: [1 2 3 4 5 6]",
      "Q_vv = [[1. 0. ... 0. 0.]\n ...\n [0. 0. ... 0. 1.]]",
      "f = [nan 1 2 3 4 5]",
      "Weight matrix P\nans =\n 1 0\n 0 1",
      "s0 0.0061 m",
      "Process finished with exit code 0",
    ].join("\n"),
  );
  expect(filled.map(([, id]) => id)).toEqual(["n", "r", "t", "sigma0Hat"]);
  expect([skipped, abridged]).toEqual([["Inverse of N", "v [mm]", "f", "Weight matrix P"], ["Q_vv"]]);
});

test("one NumPy number is taken out of its type, and an abridged block is refused", () => {
  const place = { id: "v", row: 1, column: 0 };
  expect(isBlock(newPoint.worksheet, place, "np.float64(0.25)")).toBe(true);
  expect(blockAt(newPoint.worksheet, place, "np.float64(0.25)")).toEqual([[place, "0.25"]]);
  expect(faultsOf(() => blockAt(newPoint.worksheet, place, "[1. 2. ... 6.]"))[0].code).toBe("pasteAbridged");
});
