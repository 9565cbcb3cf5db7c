import { expect, test } from "vitest";
import { asWritten } from "../core/marking/trail";
import { entry, entryKey } from "../core/worksheet/quantity";
import { typedAs } from "../testing/exercises";
import { homeworkAt, playHomework } from "../testing/homework";

const play = (route, sheet) => playHomework(homeworkAt(route), (place) => sheet[entryKey(place)]);

/** Worked with NumPy. The bearings are in radians, and θ is in the wrong quadrant, which is a mistake in step 8. */
const POLAR_POINT = {
  "l:0,0": "120",
  "l:1,0": "1.3962634",
  "cov:0,0": "0.0001",
  "cov:0,1": "0",
  "cov:1,0": "0",
  "cov:1,1": "3.76071e-08",
  "definitions:0,0": "5.94389269",
  "definitions:1,0": "1.05697079",
  "y:0,0": "1104.50447",
  "y:1,0": "1058.98149",
  "J:0,0": "0.870871",
  "J:0,1": "58.9815",
  "J:1,0": "0.491512",
  "J:1,1": "-104.504",
  "covY:0,0": "0.00020667",
  "covY:0,1": "-0.000188999",
  "covY:1,0": "-0.000188999",
  "covY:1,1": "0.000434872",
  "stdY:0,0": "0.014376",
  "stdY:1,0": "0.0208536",
  "ellipseA:0,0": "0.0232711",
  "ellipseB:0,0": "0.01",
  "ellipseTheta:0,0": "0.513826",
  "ellipseBearing:0,0": "1.05697",
};

test.each([
  ["radians", {}, "1.05697079 rad"],
  ["gon", { "definitions:1,0": "67.28885" }, "67.28885 gon"],
  ["a calculator's degrees, minutes and seconds", { "definitions:1,0": "60.3336" }, "60°33′36″"],
  ["degrees, in a blank for radians", { "l:1,0": "80" }, "80°"],
  ["mm²", { "covY:0,0": "206.67" }, "206.67 mm²"],
])("a right value in %s is taken as meant, and leads to no false step", (_, changes, meant) => {
  const { step, lead } = play("polar-point", { ...POLAR_POINT, ...changes });
  expect(step).toBe(8);
  expect(lead.inOtherUnits.map((other) => other.meant)).toContain(meant);
});

test("a number in millimetres that follows from another one in millimetres is taken as meant too", () => {
  const homework = homeworkAt("parallelogram");
  const { worksheet } = homework;
  const work = worksheet.suppose(asWritten(worksheet, [{ ...entry("t"), value: 0.5 }]));
  const textAt = (place) => {
    const isInMillimetres = ["l", "x0"].includes(place.id) && place.row < 2;
    return typedAs(worksheet, place, work.value(place) * (isInMillimetres ? 1000 : 1));
  };
  const typedFirst = [...homework.finals, entry("l"), entry("x0")];
  expect(playHomework({ ...homework, finals: typedFirst }, textAt).step).toBe(6);
});

test("a final answer in another unit starts no search", () => {
  const sheet = { ...POLAR_POINT, "ellipseTheta:0,0": "-60.56", "stdY:0,0": "14.376" };
  const { lead, questions, verdicts } = play("polar-point", sheet);
  expect([lead, questions, verdicts.get("stdY:0,0").kind]).toEqual([undefined, [], "wrong"]);
});

/** Worked with NumPy, with v = f + BΔ. The coordinates and their precisions are right. */
const BOUNDARY_STONE = {
  "B:0,0": "-0.936734",
  "B:0,1": "-0.350043",
  "B:1,0": "-0.570396",
  "B:1,1": "0.82137",
  "B:2,0": "0.625421",
  "B:2,1": "-0.780287",
  "f:0,0": "-0.0435114",
  "f:1,0": "0.0033712",
  "f:2,0": "-0.0226267",
  "Delta:0,0": "0.0326632",
  "Delta:1,0": "0.0622487",
  "x:0,0": "138.032663",
  "x:1,0": "114.262249",
  "v:0,0": "-0.0958978",
  "v:1,0": "0.0358695",
  "v:2,0": "-0.0507703",
  "stdDelta:0,0": "0.0174062",
  "stdDelta:1,0": "0.00652734",
};

test("wrong residuals beside right results are found", () =>
  expect(play("boundary-stone", BOUNDARY_STONE).step).toBe(8));
