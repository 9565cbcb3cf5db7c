import type { Assignment } from "../../core/assignments/assignment";
import { inExercise } from "../../core/assignments/read";
import { studentProblem } from "../../core/assignments/student-problem";
import { exerciseTask } from "../exercise/task";
import { type SolvedTask, solveTask } from "../task";

/** One exercise of an assignment with one student's numbers, solved. Throws a Refusal if the exercise is faulty. */
export function solveForStudent(assignment: Assignment, index: number, studentNumber: string): SolvedTask {
  const { method } = assignment.exercises[index].problem;
  return inExercise(index, () =>
    solveTask({ ...exerciseTask(studentProblem(assignment, index, studentNumber), method), other: undefined }),
  );
}
