import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fingerprintOf } from "../../core/assignments/assignment";
import { parseAssignment, readAssignmentFile, readHandInFile } from "../../core/assignments/read";
import { studentProblem } from "../../core/assignments/student-problem";
import { variantsOf } from "../../core/exercise/variant";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { loadExample } from "../../examples/contents";
import { exampleTask } from "../../examples/form";
import { markExercise } from "../marks/mark-exercise";
import { solveTask } from "../task";
import { answerSheet } from "./answer-sheet";
import { defaultParts } from "./assign";
import { solveForStudent } from "./student-task";
import { hintFor, toldVerdict } from "./told";

const fixture = (name) => readFileSync(new URL(`../../testing/fixtures/${name}`, import.meta.url));
const assignment = readAssignmentFile(fixture("assignment-1.json"));
const handIn = readHandInFile(fixture("hand-in-1.json"));
const valuesOf = ({ observations }) => observations.map(({ value }) => value);

test("a hand-in of version 1 still fits its assignment, and its answers are still right", () => {
  expect(fingerprintOf(assignment)).toBe(handIn.assignment.fingerprint);
  for (const index of [0, 2]) {
    const { parts } = markExercise(assignment, index, handIn.studentNumber, handIn.exercises[index]);
    expect(new Set(parts.flat(2))).toEqual(new Set(["right"]));
  }
});

test("points and settings leave the fingerprint as it is, and another order changes it", () => {
  const changed = structuredClone({ ...assignment, title: "Other", feedback: "full" });
  changed.exercises[0].problem.exercise.parts[0].points = 17;
  expect(fingerprintOf(changed)).toBe(fingerprintOf(assignment));
  expect(fingerprintOf({ ...assignment, exercises: assignment.exercises.toReversed() })).not.toBe(
    fingerprintOf(assignment),
  );
});

test("a student number draws the same numbers however it is spaced, and not those of the bank's variant", () => {
  const numbers = valuesOf(studentProblem(assignment, 0, "e 1234"));
  expect(valuesOf(studentProblem(assignment, 0, "E1234"))).toEqual(numbers);
  expect(valuesOf(studentProblem(assignment, 0, "E1235"))).not.toEqual(numbers);
  expect(valuesOf(variantsOf(assignment.exercises[0].problem)("E1234"))).not.toEqual(numbers);
});

test("no student gets a loop that closes exactly", () => {
  for (const number of ["A", "B"])
    expect(Math.abs(solveForStudent(assignment, 0, number).solution.worksheet.get("f").data[0])).toBeGreaterThan(
      0.0005,
    );
});

test.each([
  [{ format: "izravnava/1" }, "notAnAssignment"],
  [{ ...assignment, format: "izravnava-assignment/2" }, "newerFormat"],
  [{ ...assignment, due: "2027-02-31" }, "wrongType"],
  [
    { ...assignment, exercises: [{ problem: { format: "izravnava/1", method: "weights" } }] },
    "faultInExercise, noParts",
  ],
])("a faulty assignment is refused (%#)", (data, codes) => expect(() => parseAssignment(data)).toThrow(codes));

test("where the function is asked for, no block or hint spells it out", () => {
  const answers = answerSheet(solveForStudent(assignment, 1, "1"), {}, PLAIN_NOTATION);
  expect(JSON.stringify([answers.parts.map(({ blocks }) => blocks), answers.working])).not.toMatch(
    /\\\\(tan|cot|sin|cos)/,
  );
  for (const id of ["y", "J"]) expect(hintFor(answers, { id, row: 0, column: 0 })).toBeUndefined();
});

test("right or wrong tells no cause, and no feedback tells no verdict", () => {
  const wrong = { kind: "wrong", causes: [{ code: "sign" }], isCertain: true, clues: [{ code: "sign" }] };
  const follows = (code) => ({ kind: "follows", origin: { id: "f", row: 0, column: 0 }, reason: { code } });
  expect(JSON.stringify(toldVerdict(wrong, "rightOrWrong"))).not.toContain("sign");
  expect(toldVerdict(follows("mistake"), "rightOrWrong").kind).toBe("wrong");
  expect(toldVerdict(follows("referenceVariance"), "rightOrWrong")).toEqual({ kind: "right" });
  for (const verdict of [wrong, { kind: "right" }, { kind: "imprecise" }])
    expect(toldVerdict(verdict, "none")).toBeUndefined();
});

test("a weights example that is set as homework says which matrix it asks for", async () => {
  const parts = defaultParts(solveTask(exampleTask(await loadExample("weights-correlated"), {})));
  expect(parts.map(({ text, asks }) => [text.en, asks])).toEqual([["Compute the weight matrix.", ["P"]]]);
});
