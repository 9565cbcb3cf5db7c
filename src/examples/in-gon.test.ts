import { expect, test } from "vitest";
import { PLAIN_NOTATION } from "../core/measure/print";
import { unitNamed } from "../core/measure/units";
import { readValue } from "../core/reading/read";
import { savedText, viewOf } from "./in-gon";
import { measuredAngle } from "./rows";

const [value, sigma] = measuredAngle("alpha", "60", "30", "″").fields;
const IN_GON = { ...PLAIN_NOTATION, angles: "gon" };

test.each([
  [value, "60", true, "66.66667"],
  [value, "90°54′", false, "101"],
  [value, "60°30", true, "60°30"],
  [sigma, "32.4", true, "100"],
])("what was saved in degrees is shown in gon: %#", (field, saved, isTyped, shown) => {
  expect(viewOf(field, saved, isTyped, IN_GON).text).toBe(shown);
  expect(viewOf(field, saved, isTyped, PLAIN_NOTATION).text).toBe(saved);
});

test.each(["", "-", "100", "100.", "1e", "1e2", "100 ", "100 gon", "60°", "x"])("%j stays as it is typed", (text) =>
  expect(viewOf(value, savedText(value, text, IN_GON), true, IN_GON).text).toBe(text),
);

test.each(["100", "1e2", "100 gon", "90°"])("%s typed in gon mode is a right angle in any mode", (text) =>
  expect(readValue(savedText(value, text, IN_GON), unitNamed(value.unit)).value).toBeCloseTo(Math.PI / 2, 12),
);
