import { expect, test } from "vitest";
import { loadBankExercise } from "../bank/load";
import { review } from "../core/marking/review";
import { PLAIN_NOTATION } from "../core/measure/print";
import { entry, entryKey } from "../core/worksheet/quantity";
import { hasHiddenBlanks } from "../sheet/exercise/asked";
import { exerciseTask } from "../sheet/exercise/task";
import { buildSheet } from "../sheet/outlines/build";
import { exerciseSteps, markingInput } from "../sheet/practice/exercise-input";
import { markedFormulas } from "../sheet/practice/marked-blanks";
import { studentModel } from "../sheet/practice/model-level";
import { modelSheet } from "../sheet/practice/model-sheet";
import { solveTask } from "../sheet/task";
import { describeMistake } from "../text/practice/recap";

const solved = async (id) => solveTask(exerciseTask(await loadBankExercise(id)));
const height = buildSheet(await solved("height-measured-two-ways"), PLAIN_NOTATION, "practice");
const parcel = await solved("right-angled-parcel");

function lastVerdict(...typed) {
  const { solution, allowed } = markingInput(height, exerciseSteps(height), () => undefined);
  const answers = typed.map(([place, text]) => [place, { text }]);
  return review(solution, answers, allowed).get(entryKey(typed.at(-1)[0]));
}

test("a result whose deviation is not asked is right to the millimetre", () => {
  expect(lastVerdict([entry("y", 1), "67.029"]).kind).toBe("right");
  expect(lastVerdict([entry("v", 2), "-0.0010"], [entry("y", 0), "300.792"]).kind).toBe("right");
  expect(lastVerdict([entry("y", 1), "67.03"]).kind).not.toBe("wrong");
  expect(lastVerdict([entry("y", 1), "67.033"]).kind).toBe("wrong");
});

test("a cofactor from seconds and millimetres is put down to radians", () => {
  const { causes } = lastVerdict([entry("Q", 0, 0), "1"], [entry("Q", 2, 2), "0.4444"], [entry("Q", 1, 1), "25"]);
  expect(causes[0].code).toBe("notRadians");
});

test("blanks are known to be hidden until the result's formula is written", () => {
  const student = studentModel(parcel, { "equation-1": "a^2 + b^2 = c^2" });
  expect(student.solved).toBeDefined();
  expect(hasHiddenBlanks(modelSheet(student, PLAIN_NOTATION))).toBe(true);
  expect(hasHiddenBlanks(height)).toBe(false);
});

test("the recap names a mismatch of units in an equation", () => {
  const typed = { "equation-1": "a^2 + b^2 = c" };
  const { verdicts } = studentModel(parcel, typed);
  const [{ outcome }] = markedFormulas({ scope: "", typed, shortfalls: [], verdictOf: (key) => verdicts.get(key) });
  expect(JSON.stringify(describeMistake(outcome, undefined))).toContain("units in the formula did not match");
});
