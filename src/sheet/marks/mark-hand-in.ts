import type { Assignment } from "../../core/assignments/assignment";
import { fault, Refusal } from "../../core/fault";
import type { ReceivedHandIn, UnmarkedFile } from "../../core/marks/handed-files";
import { type MarkedExercise, markExercise } from "./mark-exercise";

export interface MarkedHandIn extends ReceivedHandIn {
  exercises: MarkedExercise[];
}

/** Whatever goes wrong with one hand-in is listed with it, and the others are still marked. */
export function markHandIn(assignment: Assignment, received: ReceivedHandIn): MarkedHandIn | UnmarkedFile {
  const { handIn, path, participant } = received;
  try {
    const exercises = handIn.exercises.map((handed, index) =>
      markExercise(assignment, index, handIn.studentNumber, handed),
    );
    return { ...received, exercises };
  } catch (error) {
    const found = error instanceof Refusal ? error.faults[0] : fault("internal", { reason: (error as Error).message });
    return {
      path,
      participant,
      student: `${handIn.name}, ${handIn.studentNumber}`,
      trouble: { code: "failed", fault: found },
    };
  }
}
