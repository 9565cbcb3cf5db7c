import { expect, test } from "vitest";
import { parseAssignment } from "../core/assignments/read";
import { PLAIN_NOTATION } from "../core/measure/print";
import { answerSheet } from "../sheet/assignments/answer-sheet";
import { keyOf } from "../sheet/assignments/key";
import { paperTask } from "../sheet/assignments/paper-task";
import { solveForStudent } from "../sheet/assignments/student-task";
import { assignmentOf } from "../testing/hand-ins";
import { sampled } from "../testing/sweep";
import { assignables } from "./assignable";

const ALL = new Map(assignables().map((offered) => [offered.route.page, offered]));
const USUAL = [
  "parallelogram",
  "levelling-blunder",
  "weights-ratio",
  "exercise-tower-height",
  "exercise-radius-of-a-silo",
  "exercise-drill-levelling",
];
const NUMBERS = ["26200417", "26200418", "26200419"];

test.each(sampled([...ALL.keys()], USUAL))(
  "%s can be set, answered and printed, with each student's own numbers",
  { timeout: 60_000 },
  async (page) => {
    const { load, methods } = ALL.get(page);
    for (const method of methods) {
      const assignment = parseAssignment(
        JSON.parse(JSON.stringify(assignmentOf([], { exercises: [await load(method)] }))),
      );
      const tasks = NUMBERS.map((number) => solveForStudent(assignment, 0, number));
      expect(tasks[0].problem.method).toBe(method);
      expect(new Set(tasks.map(({ problem }) => JSON.stringify(problem))).size).toBeGreaterThan(1);
      for (const { blanks, formulas, equationsNeeded } of answerSheet(tasks[0], {}, PLAIN_NOTATION).parts)
        expect(blanks.length + formulas.length + equationsNeeded).toBeGreaterThan(0);
      const key = keyOf(paperTask(tasks[0], PLAIN_NOTATION));
      expect(JSON.stringify(key)).not.toMatch(/NaN|undefined/);
      expect(key.length).toBeGreaterThanOrEqual(assignment.exercises[0].problem.exercise.parts.length);
    }
  },
);

test("every student of the example with a blunder gets one", { timeout: 60_000 }, async () => {
  const assignment = assignmentOf([], { exercises: [await ALL.get("levelling-blunder").load("parametric")] });
  for (const number of NUMBERS) {
    const { data } = solveForStudent(assignment, 0, number).solution.worksheet.get("w");
    expect(Math.max(...data.map(Math.abs))).toBeGreaterThan(2.5);
  }
});
