import { describe, expect, test } from "vitest";
import { parseProblem } from "../core/files/schema";
import { PLAIN_NOTATION } from "../core/measure/print";
import { solveCustomTask } from "../sheet/custom/custom-variant";
import { buildSheet } from "../sheet/outlines/build";
import { solveTask } from "../sheet/task";
import { plainText } from "../text/message";
import { exampleExercise } from "./as-exercise";
import { loadAllExamples } from "./contents";
import { exampleTask, variantInputs } from "./form";

/** Their figures are sketches, or show measured values where a formula would give the adjusted ones. */
const AS_THEY_STAND = /^(weights|levelling|line-fit|road-grade|similarity)/;

const labelled = ({ marks }) => marks.filter(({ kind, isUnlabelled }) => kind === "point" && !isUnlabelled);
const cases = (await loadAllExamples()).flatMap((example) =>
  example.methods.map((method) => [example.id, method, example]),
);

describe.each(cases)("a copy of %s by the method %s", (id, method, example) => {
  const copy = parseProblem(JSON.parse(JSON.stringify(exampleExercise(example, {}, method))));
  // The copy was made from the usual data, and then gets another variant's.
  const other = exampleTask(example, variantInputs(example, "7"), method);
  const original = buildSheet(solveTask(other), PLAIN_NOTATION);
  const changed = buildSheet(solveCustomTask({ ...other.source, exercise: copy.exercise }, "", {}), PLAIN_NOTATION);

  test.each(["en", "sl"])("has the example's statement in %s, with numbers that follow the data", (language) => {
    const paragraphs = changed.opening[0].prose[language].map(({ said }) => plainText(said, language));
    const expected = original.opening.slice(0, paragraphs.length).map(({ phrases }) => plainText(phrases[0], language));
    expect(paragraphs).toEqual(expected.map((text) => text.replace(/\s+/g, " ")));
  });

  test.runIf(example.figure)("has the example's points, where the data put them", () => {
    const [expected, found] = [original, changed].map(({ figure }) => labelled(figure));
    expect(found.map(({ name }) => name).sort()).toEqual(expected.map(({ name }) => name).sort());
    if (AS_THEY_STAND.test(id)) return;
    expect(copy.exercise.figure.sketch).toBeUndefined();
    for (const { name, at } of expected) {
      const { y, x } = found.find((mark) => mark.name === name).at;
      // The example may draw a measured position, which lies a residual away.
      expect(Math.hypot(y - at.y, x - at.x)).toBeLessThan(0.1);
    }
  });
});
