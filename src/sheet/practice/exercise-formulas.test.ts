import { expect, test } from "vitest";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { requiredBlanksOf } from "../blanks";
import { exerciseTask } from "../exercise/task";
import { solveTask } from "../task";
import { isAtModelLevel } from "./levels";
import { formulaProgress, studentModel } from "./model-level";
import { modelSheet } from "./model-sheet";

const RECTANGLE = {
  format: "izravnava/1",
  method: "parametric",
  observations: [
    { name: "a", value: "4.01 m", sigma: "1 cm" },
    { name: "b", value: "2.99 m", sigma: "1 cm" },
    { name: "c", value: "5.02 m", sigma: "1 cm" },
  ],
  unknowns: [
    { name: "x", approx: "a" },
    { name: "y", approx: "b" },
  ],
  equations: ["a = x", "b = y", "c = sqrt(x^2 + y^2)"],
  results: [{ name: "S", formula: "x y" }],
};
const MODEL = { unknowns: "x, y", "equation-1": "a = x", "equation-2": "b = y", "equation-3": "c = sqrt(x^2 + y^2)" };

const asking = (...parts) =>
  solveTask(exerciseTask({ ...RECTANGLE, exercise: { parts: parts.map((part) => ({ text: "", ...part })) } }));

function worked(solved, typed) {
  const student = studentModel(solved, typed);
  const sheet = modelSheet(student, PLAIN_NOTATION);
  const required = sheet.steps.flatMap((step) => requiredBlanksOf(sheet.solution.worksheet, step)).map(({ id }) => id);
  return { isDone: formulaProgress(student, sheet).isDone, required: [...new Set(required)], student };
}

test("only an exercise that asks for formulas opens at the model level", () => {
  expect(isAtModelLevel(asking({ asks: ["v"] }), undefined)).toBe(false);
  expect(isAtModelLevel(asking({ formulas: ["equations"] }), undefined)).toBe(true);
});

test("where only the equations are asked for, no derivative, result or number is waited for", () => {
  const solved = asking({ formulas: ["equations"] });
  expect(worked(solved, {}).isDone).toBe(false);
  expect(worked(solved, MODEL)).toMatchObject({ isDone: true, required: [] });
});

test("a part that asks for a result's precision needs that result's formula", () => {
  const solved = asking({ formulas: ["equations"] }, { asks: ["stdY"] });
  expect(worked(solved, MODEL).isDone).toBe(false);
  expect(worked(solved, { ...MODEL, "result-1": "x y" })).toMatchObject({ isDone: true, required: ["stdY"] });
});

test("where only the derivatives are asked for, the equations are given", () => {
  const solved = asking({ formulas: ["derivatives"] });
  const { isDone, student } = worked(solved, {});
  expect(isDone).toBe(false);
  const byPlace = { "2,0": "-x/sqrt(x^2 + y^2)", "2,1": "-y/sqrt(x^2 + y^2)" };
  const ofEquations = student.derivatives.filter(({ place }) => place.id === "B");
  const typed = Object.fromEntries(
    ofEquations.map(({ key, place }) => [key, byPlace[`${place.row},${place.column}`] ?? "-1"]),
  );
  expect(worked(solved, typed).isDone).toBe(true);
});
