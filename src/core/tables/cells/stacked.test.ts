import { expect, test } from "vitest";
import { obstacles, PRECISIONS, resultOf } from "../../../testing/tables";
import { readTables } from "../read";
import { stackedTables } from "./stacked";

// T is at (1300, 2400): 500 m from A, 400 m from B and 300 m from C.
const POINTS = "Točka;Y;X\nA;1000,000;2000,000\nB;1300,000;2000,000\nC;1000,000;2400,000";
const SIGHTS = "Stojišče;Vizura;Dolžina [m]\nT;A;500,000\nT;B;400,000\nT;C;300,000";

const tablesOf = (text) => stackedTables({ name: "", text, subjects: ["networkObservations", "networkPoints"] });
const read = (text) =>
  readTables(tablesOf(text), { network: { points: [], observations: [], precisions: PRECISIONS } });

test.each([
  ["points below", `Vaje 2026;;\n${SIGHTS}\n;;\nDane točke;;\n${POINTS}`],
  ["points above", `Dane točke\n${POINTS}\n\nMeritve\n\n${SIGHTS}`],
  ["no gap", `${POINTS}\nMerjene dolžine\n${SIGHTS}`],
  ["commas", `${SIGHTS}\n\n${POINTS}`.replaceAll(",", ".").replaceAll(";", ",")],
  ["spaces", `${SIGHTS}\n\n${POINTS}`.replaceAll(";", "   ")],
  ["three tables", `${POINTS}\n\n${SIGHTS}\n\nTo;From;HD\nT;A;500,000`],
])("tables on one sheet: %s", (_, text) => {
  const [east, north] = resultOf(read(text)).points.T;
  expect(east).toBeCloseTo(1300, 6);
  expect(north).toBeCloseTo(2400, 6);
});

test("a fault keeps its line in the sheet", () => {
  expect(obstacles(read(`${SIGHTS}\n\n${POINTS}\nD;1,000;`))).toEqual(["halfCoordinates 10"]);
});

test("a repeated header begins no table", () => {
  expect(tablesOf(`${SIGHTS}\n\n${SIGHTS}`)).toHaveLength(1);
});
