import { expect, test } from "vitest";
import { mark } from "../../core/marking/mark";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { entry, entryKey } from "../../core/worksheet/quantity";
import { solved } from "../../testing/helpers";
import { bareAngleNote } from "../practice/bare-angle";
import { rightAnswer } from "../practice/reveal";
import { keyValue } from "./key-value";

/** A triangle that lacks `misclosure` seconds. By hand, its residuals are the misclosure shared as σ² is. */
const triangle = (misclosure, sigmas) =>
  solved({
    method: "condition",
    observations: ["50°43′56″", "60°00′00″", `69°15′${64 - misclosure}″`].map((value, i) => ({
      name: `a_${i}`,
      value,
      sigma: `${sigmas[i]}″`,
    })),
    equations: ["a_0 + a_1 + a_2 = 180°"],
  });
const kindOf = (solution, place, text) => mark(solution, [[place, { text }]]).get(entryKey(place)).kind;

test.each([
  ["beside 15″", 24, [2, 4, 6]],
  ["beside 7″", 15, [1, 4, 4]],
])("a residual near 7″ is marked to a tenth of a second %s", (_, misclosure, sigmas) => {
  const solution = triangle(misclosure, sigmas);
  const v = (misclosure * sigmas[1] ** 2) / sigmas.reduce((sum, sigma) => sum + sigma ** 2, 0);
  const kinds = (offsets) => offsets.map((by) => kindOf(solution, entry("vAngles", 1), `${(v + by).toFixed(2)}″`));
  expect(kinds([-0.08, 0, 0.08])).toEqual(["right", "right", "right"]);
  expect(kinds([-0.9, -0.4, 0.4, 0.9])).toEqual(["wrong", "wrong", "wrong", "wrong"]);
});

test("6.86″ is right as the solution prints it, and is neither 6″ nor 8″", () => {
  const kinds = ["7″", "7.00″", "6.9″", "6″", "6.00″", "8″"].map((text) =>
    kindOf(triangle(24, [2, 4, 6]), entry("vAngles", 1), text),
  );
  expect(kinds).toEqual(["right", "right", "right", "wrong", "wrong", "wrong"]);
});

test("a residual of 2.7 mm beside one of 24 mm is not 2.2 mm", () => {
  const loop = solved({
    method: "condition",
    observations: [
      { name: "a", value: "1.000 m", sigma: "1 mm" },
      { name: "b", value: "1.027 m", sigma: "3 mm" },
    ],
    equations: ["a = b"],
  });
  const kinds = ["2.7 mm", "0.003", "2.2 mm", "0.002"].map((text) => kindOf(loop, entry("v"), text));
  expect(kinds).toEqual(["right", "right", "wrong", "wrong"]);
});

test.each([
  // The first residual is a fourteenth of the misclosure: 0.36″, 0.79″.
  [5, "50 43 56.4", "right"],
  [5, "50 43 56.0", "imprecise"],
  [11, "50 43 57", "right"],
  [11, "50 43 56", "wrong"],
  [11, "50 43 56.0", "wrong"],
])("with a misclosure of %i″, the angle measured as 50°43′56″ and adjusted to %s is %s", (misclosure, text, kind) =>
  expect(kindOf(triangle(misclosure, [2, 4, 6]), entry("lHatAngles"), text)).toBe(kind),
);

test("a revealed adjusted angle is right, however small its residual", () => {
  for (const misclosure of [5, 6, 7, 24]) {
    const solution = triangle(misclosure, [2, 4, 6]);
    for (const place of [entry("lHatAngles"), entry("lHat")])
      expect(kindOf(solution, place, rightAnswer({ solution, notation: PLAIN_NOTATION }, place))).toBe("right");
  }
});

test("the key gives each value a unit, four digits, and tenths of a second", () => {
  const { worksheet } = triangle(10, [2, 4, 6]);
  const values = ["r", "f", "vAngles", "lHatAngles"].map((id) => keyValue(worksheet, entry(id), PLAIN_NOTATION));
  expect(values).toEqual(["1", "0.00004848 rad (10.00″)", "0.7143″", "50°43′56.7″"]);
});

test.each([
  ["vAngles", { text: "0.41" }, "0°24′36″"],
  ["vAngles", { text: "0,41", angles: "gon" }, "0.4100"],
  ["f", { text: "1" }, "57°17′45″"],
  ["f", { text: "-0.0001164" }, undefined],
  ["vAngles", { text: "0.41″" }, undefined],
  ["vAngles", { text: "0 0 0.41" }, undefined],
  ["lHatAngles", { text: "50.73" }, undefined],
])("in %s, %j is said to be read as %s", (id, answer, angle) => {
  const note = bareAngleNote(triangle(5, [2, 4, 6]).worksheet, entry(id), answer, PLAIN_NOTATION);
  if (angle) expect(JSON.stringify(note)).toContain(angle);
  else expect(note).toBeUndefined();
});
