import { expect, test } from "vitest";
import { BANK } from "../../bank/listings.precomputed";
import { loadBankExercise } from "../../bank/load";
import { parseProblem } from "../../core/files/schema";
import { assignmentOf, bankProblem, handInOf, workedTexts } from "../../testing/hand-ins";
import { sampled } from "../../testing/sweep";
import { assignedExercise } from "../assignments/assign";
import { markExercise } from "./mark-exercise";

const ALL = BANK.map(({ id }) => id);

test.each(sampled(ALL, ["levelling-loop", "tower-height", "sag-of-a-cable"]))(
  "%s: the blanks that a student is shown are those that are marked",
  (id) => {
    const problem = bankProblem(id);
    // Formulas have tests of their own.
    problem.exercise.parts = problem.exercise.parts
      .filter(({ asks }) => asks?.length)
      .map((part) => ({ ...part, formulas: [] }));
    const assignment = assignmentOf([problem]);
    const texts = workedTexts(assignment, 0, "101");
    const { parts } = markExercise(assignment, 0, "101", handInOf(assignment, "Ana", "101", [texts]).exercises[0]);
    expect(parts.flat(2)).toEqual(Object.keys(texts).map(() => "right"));
    expect(parts.filter((quantities) => quantities.length === 0)).toEqual([]);
  },
);

test.each(["benchmark-from-three-lines", "point-from-three-gnss-vectors", "expansion-joint"])(
  "%s: set by its second method, it is marked by that method",
  async (id) => {
    const exercise = assignedExercise({ problem: await loadBankExercise(id), method: "condition" });
    parseProblem(exercise.problem);
    for (const part of exercise.problem.exercise.parts) part.formulas = [];
    const assignment = assignmentOf([], { exercises: [exercise] });
    const texts = workedTexts(assignment, 0, "101");
    expect(Object.keys(texts)).toContain("y:0,0");
    const { parts } = markExercise(assignment, 0, "101", handInOf(assignment, "Ana", "101", [texts]).exercises[0]);
    expect(parts.flat(2)).toEqual(Object.keys(texts).map(() => "right"));
  },
);
