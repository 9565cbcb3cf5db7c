import { describe, expect, test } from "vitest";
import { range } from "../core/lists";
import { readAnswer } from "../core/marking/answer";
import { agrees } from "../core/marking/compare";
import { mark } from "../core/marking/mark";
import { PLAIN_NOTATION } from "../core/measure/print";
import { digitsOf } from "../core/worksheet/digits";
import { printEntry } from "../core/worksheet/shown";
import { contextOf } from "../core/worksheet/worksheet";
import { blanksOf } from "../sheet/blanks";
import { buildSheet } from "../sheet/outlines/build";
import { solveTask } from "../sheet/task";
import { loadAllExamples } from "./contents";
import { exampleTask, variantInputs } from "./form";

const VARIANTS = ["", ...range(200).map((number) => `${6300 + number}`)];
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

const settings = (await loadAllExamples()).flatMap((example) =>
  example.methods.map((method) => ({ example, method, name: `${example.id} (${method})` })),
);

describe.each(settings)("$name and 200 variants", ({ example, method }) => {
  test("the solution shown is right, rounding is never wrong, and ten last digits off is never right", () => {
    for (const [index, variant] of VARIANTS.entries()) {
      const solved = solveTask(exampleTask(example, variantInputs(example, variant), method));
      const { solution } = solved;
      const { worksheet } = solution;
      const notation = NOTATIONS[index % 2];
      const blanks = buildSheet(solved, notation).steps.flatMap((step) => blanksOf(worksheet, step));
      const having = (answers, ...kinds) =>
        [...mark(solution, answers)]
          .filter(([, { kind }]) => kinds.includes(kind))
          .map(([key]) => `${variant}: ${key}`);

      const shown = blanks.map((place) => [
        place,
        { text: printEntry(worksheet, place, notation).text, angles: index % 2 ? "gon" : undefined },
      ]);
      expect(having(shown, "follows", "imprecise", "wrong", "unreadable")).toEqual([]);
      expect(having(roundedWork(worksheet, blanks), "wrong", "unreadable")).toEqual([]);

      const offBy = (place) => {
        const { value, tolerance } = digitsOf(worksheet, place);
        return value + (index % 2 ? 10 : -10) * (tolerance || 1);
      };
      expect(blanks.filter((place) => agrees(worksheet, { ...place, value: offBy(place) }, worksheet))).toEqual([]);
      // `agrees` alone decides what is right. The full marking also searches for a cause, so it sees a sample.
      const sample = index % 20 === 0 ? [blanks[(index * 7) % blanks.length]] : [];
      expect(
        having(
          sample.map((place) => [place, { text: String(offBy(place) / digitsOf(worksheet, place).unit.factor) }]),
          "right",
          "unreadable",
        ),
      ).toEqual([]);
    }
  });
});
