import { expect, test } from "vitest";
import { between, faultsOf, fc, fixture } from "../../testing/helpers";
import { ARC_SECOND, DEGREE, TURN } from "../measure/angle";
import { PLAIN_NOTATION, printAngle, printNumber, withUnit } from "../measure/print";
import { unitNamed } from "../measure/units";
import { readSigmaMultiple, readValue } from "./read";
import { lastDigitOf, stepped } from "./step";

const CODES = {
  empty: "empty",
  "not a number": "notANumber",
  "unknown unit": "unknownUnit",
  "an angle where a length belongs": "angleForLength",
  "a length where an angle belongs": "lengthForAngle",
  "minutes or seconds of 60 or more": "sexagesimalRange",
  "not finite": "notFinite",
};

test.each(fixture("typed-values.json").cases)("$text in a field of $unit", ({ unit, text, value, refused }) => {
  const read = () => readValue(text, unitNamed(unit));
  if (refused) return expect(faultsOf(read).map(({ code }) => code)).toEqual([CODES[refused]]);
  expect(read().value / value).toBeCloseTo(1, 13);
  expect(readValue(read().complete).value / value).toBeCloseTo(1, 13);
});

test.each(["1,2,3", "1.234.5", "12 34", "2*30°", "10.5°30'", "0x10", "1e", "Infinity", "a=1", "--"])(
  "%s is no length",
  (text) => {
    expect(faultsOf(() => readValue(text, unitNamed("m")))).toHaveLength(1);
  },
);

const notations = fc.record({
  decimalMark: fc.constantFrom(".", ","),
  angles: fc.constantFrom("degrees", "gon"),
  extraDigits: fc.constant(0),
});

test("a printed number reads back", () => {
  const units = fc.constantFrom("", "m", "m^2", "m^4", "cm^2", "″^2", "cc^2", "rad");
  fc.assert(
    fc.property(
      between(-10, 10),
      fc.integer({ min: -14, max: 14 }),
      fc.integer({ min: 1, max: 9 }),
      units,
      notations,
      (digits, power, count, name, notation) => {
        const [value, decimals, unit] = [digits * 10 ** power, count - power, unitNamed(name)];
        const { text } = withUnit(printNumber(value, decimals, notation), unit);
        expect(text).not.toMatch(/NaN|e-|^−0[.,]?0*( |$)/);
        expect(Math.abs(readValue(text).value / unit.factor - value)).toBeLessThanOrEqual(0.5001 * 10 ** -decimals);
      },
    ),
    { numRuns: 2000 },
  );
});

test("a printed angle reads back", () => {
  fc.assert(
    fc.property(between(-7, 7), fc.integer({ min: 0, max: 3 }), notations, (angle, decimals, notation) => {
      expect(Math.abs(readValue(printAngle(angle, decimals, notation).text).value - angle)).toBeLessThanOrEqual(
        0.5001 * ARC_SECOND * 10 ** -decimals,
      );
    }),
    { numRuns: 1000 },
  );
});

test("rounding carries, and leaves no minus on a zero", () => {
  expect(printAngle(60 * DEGREE - 0.2 * ARC_SECOND, 0, PLAIN_NOTATION).text).toBe("60°00′00″");
  expect(printAngle(TURN - 0.2 * ARC_SECOND, 0, PLAIN_NOTATION, true).text).toBe("0°00′00″");
  expect(printAngle(-0.2 * ARC_SECOND, 0, PLAIN_NOTATION).text).toBe("0°00′00″");
  expect(printNumber(-0.0001, 3, PLAIN_NOTATION).text).toBe("0.000");
  expect(printNumber(32.5125, 3, PLAIN_NOTATION).text).toBe("32.513");
});

test.each([
  ["4σ²", 4],
  ["4 sigma^2", 4],
  ["(2σ)^2", 4],
  ["σ²/4", 0.25],
  ["0,1σ2", 0.1],
  ["σ²", 1],
  ["-σ²", -1],
  ["4", 4],
])("%s is a multiple of σ²", (text, factor) => {
  expect(readSigmaMultiple(text, 2)).toBeCloseTo(factor, 12);
});

test("2σ is not a variance", () => expect(faultsOf(() => readSigmaMultiple("2σ", 2))[0].code).toBe("wrongSigmaPower"));

test.each([
  ["8.00", "m", 1, "8.01"],
  ["8,99", "m", 1, "9,00"],
  ["5 mm", "cm", -1, "4 mm"],
  ["60", "°", 10, "70"],
  ["84°30′", "°", 1, "84°31′"],
  ["56°22′59″", "°", 1, "56°23′00″"],
  ["461300.0", "m", 1, "461300.1"],
  ["0.0", "", -1, "−0.1"],
  ["abc", "m", 1, "abc"],
])("stepping %s", (text, unit, steps, expected) =>
  expect(stepped(text, unitNamed(unit), steps, PLAIN_NOTATION)).toBe(expected),
);

test.each([
  ["0.137 m²", 1e-3],
  ["0.137 m⁴", 1e-3],
  ["2.5 cm³", 1e-7],
])("the last digit of %s is the number's, not the unit's", (text, digit) =>
  expect(lastDigitOf(text, (typed) => readValue(typed).value) / digit).toBeCloseTo(1),
);
