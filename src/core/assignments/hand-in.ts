// The hand-in's file format. docs/assignments.md describes each field.
import type { TypedAnswer } from "../marking/answer";
import type { TypedFormulas } from "../modelling/keys";

export const HAND_IN_FORMAT = "izravnava-hand-in/1";

/** What was typed in one exercise. */
export interface HandedExercise {
  /** By `quantity:row,column`. */
  answers: Record<string, TypedAnswer>;
  /** By the keys of core/modelling/keys.ts. */
  formulas: TypedFormulas;
}

/** It holds no verdict and no mark. */
export interface HandIn {
  format: typeof HAND_IN_FORMAT;
  assignment: { id: string; fingerprint: string; title: string };
  name: string;
  /** As typed. `studentNumberOf` gives the form to compare. */
  studentNumber: string;
  /** By the student's clock, in ISO 8601. */
  savedAt?: string;
  /** In the assignment's order. */
  exercises: HandedExercise[];
  /** The assignment, packed as in a link, so that the file opens alone on another device. Marking never reads it. */
  packedAssignment?: string;
}
