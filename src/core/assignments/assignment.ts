// The assignment's file format. docs/assignments.md describes each field.
import { sum } from "../lists";
import { USUAL_POINTS } from "../problem/exercise";
import type { Problem } from "../problem/problem";
import { hashText } from "../random";

export const ASSIGNMENT_FORMAT = "izravnava-assignment/1";

/** What a student is told of an answer while working: its verdict and cause, right or wrong only, or nothing. */
export const FEEDBACK_LEVELS = ["full", "rightOrWrong", "none"] as const;
export type FeedbackLevel = (typeof FEEDBACK_LEVELS)[number];

export interface AssignedExercise {
  /** It has one method, and an `exercise` section with parts. */
  problem: Problem;
  /** Where an exercise's second method is set: the exercise as written, whose draws and figure need the first method. */
  source?: Problem;
  /** Other data for the same task, each in place of the fields of `source` or `problem`. A student number picks one of them. */
  versions?: Partial<Problem>[];
}

export interface Assignment {
  format: typeof ASSIGNMENT_FORMAT;
  /** Made once, at random. It seeds the students' numbers, so they are not those of any page's variant. */
  id: string;
  title: string;
  /** A day, as 2027-03-15. It is shown, and not enforced. */
  due?: string;
  /** Plain text above the exercises. */
  instructions?: string;
  feedback: FeedbackLevel;
  hints: boolean;
  calculator: boolean;
  /** The share of its points, from 0 to 1, that an entry earns if it follows from an earlier mistake. */
  followShare: number;
  /** Set in the second link, which shows each student their marked work and the solution. */
  showsSolution?: boolean;
  /** A student set it for themselves, and finishing it shows the solution. */
  isMockExam?: boolean;
  exercises: AssignedExercise[];
}

export function pointsOfExercise({ problem }: AssignedExercise): number {
  return roundedPoints(sum((problem.exercise?.parts ?? []).map(({ points = USUAL_POINTS }) => points)));
}

export function pointsOfAssignment({ exercises }: Assignment): number {
  return roundedPoints(sum(exercises.map(pointsOfExercise)));
}

/** To two decimals, so that 0.1 + 0.2 prints as 0.3. */
export function roundedPoints(points: number): number {
  return Math.round(points * 100) / 100;
}

/** Points as an instructor types them, with either decimal mark. Undefined unless they are from 0 to `most`. */
export function readPoints(text: string, most: number): number | undefined {
  if (!/^\s*(\d+[.,]?\d*|[.,]\d+)\s*$/.test(text)) return undefined;
  const points = roundedPoints(Number(text.replace(",", ".")));
  return points <= most ? points : undefined;
}

/** A hash of the exercises without their points. Answers belong to an assignment as long as this stays the same. */
export function fingerprintOf({ exercises }: Assignment): string {
  const withoutPoints = (key: string, value: unknown): unknown =>
    key === "points" && typeof value === "number" ? undefined : value;
  return hashText(JSON.stringify(exercises, withoutPoints)).toString(36);
}

/** A student number as it seeds the numbers: spaces and the case of letters make no difference. */
export function studentNumberOf(typed: string): string {
  return typed.replace(/\s+/g, "").normalize("NFC").toUpperCase();
}
