import { describe, expect, test } from "vitest";
import { parseProblem } from "../core/files/schema";
import { PLAIN_NOTATION } from "../core/measure/print";
import { solveCustomTask } from "../sheet/custom/custom-variant";
import { buildSheet } from "../sheet/outlines/build";
import { solveTask } from "../sheet/task";
import { plainText } from "../text/message";
import { exampleExercise } from "./as-exercise";
import { loadAllExamples, loadExample } from "./contents";
import { exampleTask, variantInputs } from "./form";

const labelled = ({ marks }) => marks.filter(({ kind, isUnlabelled }) => kind === "point" && !isUnlabelled);
const sheetOf = (problem) => buildSheet(solveCustomTask(problem, "", {}), PLAIN_NOTATION);
const cases = (await loadAllExamples()).flatMap((example) =>
  example.methods.map((method) => [example.id, method, example]),
);

describe.each(cases)("a copy of %s by the method %s", (_, method, example) => {
  const copy = parseProblem(JSON.parse(JSON.stringify(exampleExercise(example, {}, method))));
  // The copy was made from the usual data, and then gets another variant's.
  const other = exampleTask(example, variantInputs(example, "7"), method);
  const original = buildSheet(solveTask(other), PLAIN_NOTATION);
  const changed = sheetOf({
    ...exampleExercise(example, variantInputs(example, "7"), method),
    exercise: copy.exercise,
  });

  test.each(["en", "sl"])("has the example's statement in %s, with numbers that follow the data", (language) => {
    const paragraphs = changed.opening[0].prose[language].map(({ said }) => plainText(said, language));
    const expected = original.opening.slice(0, paragraphs.length).map(({ phrases }) => plainText(phrases[0], language));
    expect(paragraphs).toEqual(expected.map((text) => text.replace(/\s+/g, " ")));
  });

  test("draws its points where the example draws them for the same data", () => {
    if (example.figure && copy.table) {
      expect(copy.exercise.figure).toBeUndefined();
      const [plot, earlier] = [changed, sheetOf(copy)].map(({ opening }) =>
        opening.find(({ kind }) => kind === "chart"),
      );
      expect(plot.drawing()).not.toEqual(earlier.drawing());
      return;
    }
    const [expected, found] = [original, changed].map(({ figure }) => labelled(figure ?? { marks: [] }));
    expect(found.map(({ name }) => name).sort()).toEqual(expected.map(({ name }) => name).sort());
    expect(Boolean(changed.figure?.isSketch)).toBe(Boolean(original.figure?.isSketch));
    for (const { name, at } of expected) {
      const { y, x } = found.find((mark) => mark.name === name).at;
      // The example may draw a measured position, which lies a residual away.
      expect(Math.hypot(y - at.y, x - at.x)).toBeLessThan(0.1);
    }
  });

  test.runIf(copy.table)("has the example's unknowns", () => {
    const [expected, found] = [original, changed].map(({ solution }) => solution.worksheet.get("x").data);
    expected.forEach((value, j) => expect(found[j]).toBeCloseTo(value, 9));
  });
});

test("a copy made from data with a large mistake still places its points by formulas", async () => {
  const circle = await loadExample("circle-general");
  const [usual, mistaken] = [{}, { y_1: "70" }].map((inputs) => exampleExercise(circle, inputs));
  expect(mistaken.observations).not.toEqual(usual.observations);
  expect(mistaken.exercise.figure.points.map(({ y }) => y)).toContain("y_1");
});
