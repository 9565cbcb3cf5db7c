/**
 * Finds answers that are wrong for a student's own numbers, and right for those of another student. Only wrong entries
 * are evidence. An entry that follows from the student's earlier ones does so in the original and in a copy alike, so
 * it cannot tell which is which.
 */
import { unique } from "../lists";
import type { Verdict } from "../marking/verdict";

/** One blank of one student's exercise, in metres and radians. */
export interface BlankValues {
  truth: number;
  tolerance: number;
  typed?: number;
  verdict?: Verdict["kind"];
  /** It is a measured or adjusted value. Unlike residuals and weights, those are hardly ever equal for two students. */
  isMeasure: boolean;
}

/** One student's exercise. */
export interface ExerciseValues {
  blanks: Map<string, BlankValues>;
  /** Whether the cause of some wrong entry is established. */
  hasCertainCause: boolean;
}

/** A slightly wrong value may well be a classmate's. One that is this many tolerances off does not hit theirs by chance. */
const FAR_OFF = 100;
/** This many different values must agree, or one more if none of them is a measure that is far off. */
const FEWEST_AGREEING = 2;
/** More than this share of the wrong entries must agree. */
const LEAST_SHARE = 0.5;

interface WrongValue {
  key: string;
  typed: number;
  isTelling: boolean;
}

function isTypedToo({ key, typed }: WrongValue, other: ExerciseValues): boolean {
  const theirs = other.blanks.get(key);
  return theirs?.typed !== undefined && Math.abs(typed - theirs.typed) <= theirs.tolerance;
}

/** Whether the value is the other student's true one, or follows from their earlier entries. */
function isSoundFor(value: WrongValue, other: ExerciseValues): boolean {
  const theirs = other.blanks.get(value.key);
  if (!theirs) return false;
  return (
    Math.abs(value.typed - theirs.truth) <= theirs.tolerance ||
    (theirs.verdict === "follows" && isTypedToo(value, other))
  );
}

function countDifferent(values: WrongValue[]): number {
  return unique(values.map(({ typed }) => Math.abs(typed))).length;
}

/** The indices of the other students whose numbers this student's answers fit. */
export function othersFitted(student: ExerciseValues, all: ExerciseValues[]): number[] {
  const wrong = [...student.blanks].flatMap(([key, { typed, truth, tolerance, verdict, isMeasure }]): WrongValue[] =>
    typed && verdict === "wrong"
      ? [{ key, typed, isTelling: isMeasure && Math.abs(typed - truth) > FAR_OFF * tolerance }]
      : [],
  );
  if (wrong.length < FEWEST_AGREEING) return [];
  const fits = (other: ExerciseValues): boolean => {
    const sound = wrong.filter((value) => isSoundFor(value, other));
    // The other student's own mistakes are copied too.
    const agreeing = wrong.filter((value) => sound.includes(value) || isTypedToo(value, other));
    if (agreeing.length <= LEAST_SHARE * wrong.length) return false;
    if (sound.some(({ isTelling }) => isTelling)) return countDifferent(agreeing) >= FEWEST_AGREEING;
    // A wrong sign in a misclosure of a few millimetres may give exactly the residuals of somebody else.
    return countDifferent(sound) > FEWEST_AGREEING && !student.hasCertainCause;
  };
  return all.flatMap((other, index) => (other !== student && fits(other) ? [index] : []));
}
