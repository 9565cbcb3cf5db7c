import { expect, test } from "vitest";
import { adjustedBook, fieldBook, HILLS, refusalsOf } from "../../testing/field-books";
import { expectClose, valuesOf } from "../../testing/helpers";
import { inAxes } from "../../testing/networks";
import { ARC_SECOND, DEGREE } from "../measure/angle";
import { AXES } from "../problem/network";

/** Due east, north and east again, with 2″ too much in each angle and 10, 20 and 30 mm too much in the sides. */
function staircase(axes = "ne") {
  const way = [..."ABCDEF"];
  return {
    axes,
    points: way.map((name) => ({
      name,
      ...(name === "B" && { ...inAxes([0, 0], axes), fixed: "xy" }),
      ...(name === "E" && { ...inAxes([400, 200], axes), fixed: "xy" }),
    })),
    observations: [
      ...[100.01, 200.02, 300.03].map((value, i) => ({ kind: "distance", from: way[i + 1], to: way[i + 2], value })),
      ...[270, 90, 270, 80].map((degrees, i) => ({
        kind: "angle",
        back: way[i],
        from: way[i + 1],
        to: way[i + 2],
        value: `${degrees}°00'02"`,
      })),
      { kind: "bearing", from: "B", to: "A", value: "180°" },
      { kind: "bearing", from: "E", to: "F", value: "350°" },
    ],
    precisions: { distance: 20, angle: 3, bearing: 0 },
  };
}

test("a traverse's misclosures are what it should reach less what it does", () => {
  const { solution, warnings } = adjustedBook(staircase());
  const values = (...ids) => ids.flatMap((id) => valuesOf(solution, id));
  expect(warnings).toEqual([]);
  expect(values("n", "u", "r")).toEqual([7, 4, 3]);
  expectClose(
    values("angularMisclosure", "angleCorrection", "angularLimit"),
    [-8, -2, 1.959964 * 6].map((s) => s * ARC_SECOND),
    1e-6,
  );
  expectClose(values("sideBearings").map(Math.sin), [1, 0, 1]);
  expectClose(values("misclosureY", "misclosureX", "linearMisclosure"), [-0.04, -0.02, Math.hypot(0.04, 0.02)], 1e-7);
  expectClose(
    [
      values("v")
        .slice(3)
        .reduce((a, b) => a + b),
    ],
    [-8 * ARC_SECOND],
    1e-6,
  );
});

test.each(AXES)("its linear misclosures are in the axes %s", (axes) => {
  const { solution } = adjustedBook(staircase(axes));
  const { y, x } = inAxes([-0.04, -0.02], axes);
  expectClose(
    ["misclosureY", "misclosureX"].flatMap((id) => valuesOf(solution, id)),
    [y, x],
    1e-7,
  );
});

test("a bearing that a student wrote is carried on to the next side", () => {
  const { worksheet } = adjustedBook(staircase()).solution;
  const supposed = worksheet.suppose(new Map([["sideBearings", { entries: new Map([[0, 100 * DEGREE]]) }]]));
  expectClose(
    supposed.get("sideBearings").data,
    [100, 10, 100].map((degrees) => degrees * DEGREE),
  );
});

const SIDES = ["distance A T", "distance T U", "distance U C"];

test.each([
  [
    "fixed backsights and directions",
    "ABCD",
    [...SIDES, "direction A T B", "direction T U A", "direction U T C", "direction C D U"],
    true,
  ],
  [
    "angles on the right",
    "AC",
    [...SIDES, "given B A", "given D C", "angle A T B", "angle T U A", "angle U C T", "angle C D U"],
    true,
  ],
  [
    "a loop with its first side's bearing",
    "A",
    ["distance A T U", "distance T U", "given A T", "angle T A U", "angle U T A", "angle A U T"],
    true,
  ],
  ["no bearing at the far end", "AC", [...SIDES, "given A B", "angle A B T", "angle T A U", "angle U T C"], false],
  ["a bearing at the far end only", "AC", [...SIDES, "given C D", "angle C U D", "angle T A U", "angle U T C"], false],
])("a traverse measured without error closes: %s", (_, fixed, lines, closesAngles) => {
  const { solution, points } = adjustedBook(fieldBook(HILLS, lines, { fixed }));
  expect(solution.worksheet.has("angularMisclosure")).toBe(closesAngles);
  if (closesAngles) expectClose(valuesOf(solution, "angularMisclosure"), [0], 0, 1e-10);
  expectClose(valuesOf(solution, "linearMisclosure"), [0], 0, 1e-7);
  expectClose([points.U.y, points.U.x], HILLS.U.slice(0, 2), 0, 1e-6);
});

test("a network with a fork, or a traverse that has lost a side, has no misclosures", () => {
  const lines = [...SIDES, "distance T B", "angle A B T", "angle T A U", "angle U T C"];
  expect(adjustedBook(fieldBook(HILLS, lines, { fixed: "ABC" })).solution.worksheet.has("linearMisclosure")).toBe(
    false,
  );
  expect(adjustedBook(staircase(), { leftOut: "d_C_D" }).solution.worksheet.has("linearMisclosure")).toBe(false);
});

test("a bearing without error between two points of the network is met exactly, and adds to r", () => {
  const lines = ["distance T A B C", "given A T"];
  const { solution, points } = adjustedBook(fieldBook(HILLS, lines, { fixed: "ABC", noise: () => 3 }));
  expect(["n", "r"].flatMap((id) => valuesOf(solution, id))).toEqual([3, 2]);
  expectClose([Math.atan2(points.T.y - 1000, points.T.x - 2000)], [Math.atan2(180, 210)]);
});

test("a bearing without error that can do nothing is reported", () => {
  const withBearings = (...more) => fieldBook(HILLS, ["distance T A B C", ...more], { fixed: "ABC" });
  expect(adjustedBook(withBearings("given A B", "given T U")).warnings).toEqual([
    "bearingBetweenFixed",
    "unusedBearing",
  ]);
  expect(refusalsOf(withBearings("given A T", "given T A"))).toEqual(["bearingTwice"]);
});
