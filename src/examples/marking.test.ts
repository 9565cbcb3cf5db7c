import { describe, expect, test } from "vitest";
import { range } from "../core/lists";
import { readAnswer } from "../core/marking/answer";
import { agrees } from "../core/marking/compare";
import { mark } from "../core/marking/mark";
import { ARC_SECOND } from "../core/measure/angle";
import { isAngle, isLength } from "../core/measure/dimension";
import { PLAIN_NOTATION } from "../core/measure/print";
import { digitsOf } from "../core/worksheet/digits";
import { printEntry } from "../core/worksheet/shown";
import { contextOf } from "../core/worksheet/worksheet";
import { blanksOf } from "../sheet/blanks";
import { buildSheet } from "../sheet/outlines/build";
import { solveTask } from "../sheet/task";
import { IS_EXHAUSTIVE, runs } from "../testing/sweep";
import { loadAllExamples } from "./contents";
import { exampleTask, variantInputs } from "./form";

const VARIANTS = ["", ...range(runs(200, 1)).map((number) => `${6300 + number}`)];
const NOTATIONS = [PLAIN_NOTATION, { decimalMark: ",", angles: "gon", extraDigits: 0 }];

/** What a student writes who works each step from the rounded numbers of the steps before. */
function roundedWork(worksheet, blanks) {
  const written = new Map();
  const get = (id) => written.get(id) ?? worksheet.get(id);
  const asked = new Set(blanks.map(({ id }) => id));
  return worksheet.quantities.flatMap((quantity) => {
    const matrix =
      quantity.rule.inputs.length > 0 ? quantity.rule.compute(contextOf(quantity, get)) : worksheet.get(quantity.id);
    const rounded = { ...matrix, data: matrix.data.slice() };
    written.set(quantity.id, rounded);
    return (asked.has(quantity.id) ? blanks : [])
      .filter(({ id }) => id === quantity.id)
      .flatMap((place) => {
        const { text } = printEntry(worksheet, place, PLAIN_NOTATION, { get: () => matrix });
        if (text === "—") return [];
        const { value } = readAnswer(worksheet, place, { text });
        rounded.data[place.row * matrix.columns + place.column] = value;
        if (quantity.isSymmetric) rounded.data[place.column * matrix.columns + place.row] = value;
        return [[place, { text }]];
      });
  });
}

/** The solution may print one digit more than it asks for, so ten of those are still right, and eleven are not. */
const DIGITS_OFF = 11;

/**
 * One unit of an entry's last printed digit. Digits printed only so that a sum adds up do not count: those beyond
 * the tenth of a millimetre or of a second, and in other numbers those beyond the fifth significant one.
 */
function lastPrintedDigit(worksheet, place, printed) {
  const { role, dimension } = worksheet.quantity(place.id);
  const kind = role === "general" ? undefined : dimension?.(place.row, place.column);
  // A multiple of σ² may be printed with no digit at all.
  if (printed.lastDigit() === 0) return 1e-4 * Math.abs(printed.value);
  const digitCount = String(Math.round(Math.abs(printed.value) / printed.lastDigit())).length;
  const fifthDigit = printed.lastDigit() * 10 ** (digitCount - 5);
  return Math.max(printed.lastDigit(), isLength(kind) ? 1e-4 : isAngle(kind) ? ARC_SECOND / 10 : fifthDigit);
}

/** Following rounded work through a long sheet takes a second, so that check sees fewer variants than the others. */
function isWorkedThrough(index, blanks) {
  return IS_EXHAUSTIVE ? blanks.length <= 50 || index % 25 === 0 : index === 0 && blanks.length <= 250;
}

const settings = (await loadAllExamples()).flatMap((example) =>
  example.methods.map((method) => ({ example, method, name: `${example.id} (${method})` })),
);

describe.each(settings)("$name and its variants", ({ example, method }) => {
  test("the solution shown is right, rounding is never wrong, and over ten last digits off is right only by rounding", () => {
    for (const [index, variant] of VARIANTS.entries()) {
      const solved = solveTask(exampleTask(example, variantInputs(example, variant), method));
      const { solution } = solved;
      const { worksheet } = solution;
      const notation = NOTATIONS[index % 2];
      const blanks = buildSheet(solved, notation, "practice").steps.flatMap((step) => blanksOf(worksheet, step));
      const having = (answers, ...kinds) =>
        [...mark(solution, answers)]
          .filter(([, { kind }]) => kinds.includes(kind))
          .map(([key]) => `${variant}: ${key}`);

      const shown = blanks.map((place) => [
        place,
        { text: printEntry(worksheet, place, notation).text, angles: index % 2 ? "gon" : undefined },
      ]);
      expect(having(shown, "follows", "imprecise", "wrong", "unreadable")).toEqual([]);
      if (isWorkedThrough(index, blanks))
        expect(having(roundedWork(worksheet, blanks), "wrong", "unreadable")).toEqual([]);

      const plainText = (place) => printEntry(worksheet, place, PLAIN_NOTATION).text;
      const offBy = (place) => {
        const printed = readAnswer(worksheet, place, { text: plainText(place) });
        return printed.value + (index % 2 ? 1 : -1) * DIGITS_OFF * lastPrintedDigit(worksheet, place, printed);
      };
      const passed = blanks.filter((place) =>
        agrees(
          worksheet,
          { ...place, ...readAnswer(worksheet, place, { text: plainText(place) }), value: offBy(place) },
          worksheet,
        ),
      );
      expect(passed.map((place) => `${variant}: ${place.id} ${plainText(place)}`)).toEqual([]);
      // Beyond `agrees`, an entry is right only where the allowed rounding of earlier steps can give it, and the verdict
      // then says so. The full marking also searches for a cause, so it sees a sample.
      const sample = index % 20 === 0 ? [blanks[(index * 7) % blanks.length]] : [];
      const off = sample.map((place) => [
        place,
        { text: String(offBy(place) / digitsOf(worksheet, place).unit.factor) },
      ]);
      const accepted = [...mark(solution, off)].filter(
        ([, { kind, isByRounding }]) => kind === "unreadable" || (kind === "right" && !isByRounding),
      );
      expect(accepted.map(([key]) => `${variant}: ${key}`)).toEqual([]);
    }
  });
});
