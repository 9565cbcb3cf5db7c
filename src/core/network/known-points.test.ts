import { expect, test } from "vitest";
import { withKnownPointsFixed } from "./known-points";

const fixedOf = (points, motions) =>
  withKnownPointsFixed({ points, observations: [] }, motions)?.points.map(({ fixed }) => fixed);
const A = { name: "A", y: "0", x: "0" };
const B = { name: "B", y: "100", x: "0", z: "5" };
const T = { name: "T", y: "", x: "" };

test("the points that have coordinates are fixed in what the datum lacks", () => {
  expect(fixedOf([A, T, B], ["shiftY", "shiftX"])).toEqual(["xy", undefined, "xy"]);
  expect(fixedOf([A, T, B], ["shiftZ"])).toEqual([undefined, undefined, "z"]);
  expect(fixedOf([A, T, B], ["shiftY", "shiftZ"])).toEqual(["xy", undefined, "xyz"]);
});

test("there is no guess where all or none have coordinates, or one is fixed", () => {
  for (const points of [[A, B, { name: "" }], [T], [{ ...A, fixed: "xy" }, B, T]])
    expect(fixedOf(points, ["shiftY"])).toBeUndefined();
});
