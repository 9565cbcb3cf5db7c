/** Finds answers that are wrong for a student's own numbers, and right for those of another student. */
import { unique } from "../lists";

/** One blank of one student's exercise, in metres and radians. */
export interface BlankValues {
  truth: number;
  tolerance: number;
  typed?: number;
  isRight: boolean;
  /** It is not the true value, but follows from this student's earlier entries. */
  follows: boolean;
  /** It is a measured or adjusted value. Unlike residuals and weights, those are hardly ever equal for two students. */
  isDistinctive: boolean;
}

/** One student's exercise. */
export interface ExerciseValues {
  blanks: Map<string, BlankValues>;
  /** Whether the cause of some wrong entry is established. */
  hasCertainCause: boolean;
}

/** This many different values must fit, or one more if none of them is distinctive. */
const FEWEST_FITTING = 2;
/** Of the entries that are not right, more than this share must fit. */
const LEAST_SHARE = 0.5;

function fits(typed: number, other: BlankValues | undefined): boolean {
  if (!other) return false;
  const isNear = (value: number | undefined): boolean =>
    value !== undefined && Math.abs(typed - value) <= other.tolerance;
  return isNear(other.truth) || (other.follows && isNear(other.typed));
}

/** The indices of the other students whose numbers this student's answers fit. */
export function othersFitted(student: ExerciseValues, all: ExerciseValues[]): number[] {
  const notRight = [...student.blanks].flatMap(([key, { typed, isRight, isDistinctive }]) =>
    typed === undefined || typed === 0 || isRight ? [] : [{ key, typed, isDistinctive }],
  );
  if (notRight.length < FEWEST_FITTING) return [];
  return all.flatMap((other, index) => {
    const fitting = other === student ? [] : notRight.filter(({ key, typed }) => fits(typed, other.blanks.get(key)));
    if (fitting.length <= LEAST_SHARE * notRight.length) return [];
    const count = unique(fitting.map(({ typed }) => Math.abs(typed))).length;
    if (fitting.some(({ isDistinctive }) => isDistinctive)) return count >= FEWEST_FITTING ? [index] : [];
    // A wrong sign in a misclosure of a few seconds may give exactly the residuals of somebody else.
    return count > FEWEST_FITTING && !student.hasCertainCause ? [index] : [];
  });
}
