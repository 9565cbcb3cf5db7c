// The history of tries is a record of its own, so that clearing, undoing and copying the work never reach it.
import { useSyncExternalStore } from "react";
import { exerciseOfPage, exercisePage } from "../bank/pages";
import type { WorkedExercise } from "../core/learning/next";
import { SKILLS } from "../core/learning/skills";
import {
  type BlankHistory,
  type ExerciseOnPage,
  FIRST_TRIES,
  type MadeMistake,
  type MarkedBlank,
  NO_TRIES,
  type Tries,
  type TryContext,
  withTries,
} from "../core/learning/tries";
import { MISTAKE_CODES } from "../core/mistakes/codes";
import { isQuantityId } from "../core/worksheet/catalogue";
import { clearingsOf } from "./clearing";
import { isObject, isSame } from "./is-same";
import { hasSeenSolution } from "./solution-seen";
import {
  isTexts,
  onRecordChange,
  readRecord,
  recordKeys,
  type RecordKind,
  recordText,
  updateRecord,
  useRecord,
} from "./storage";
import { onAnswersTyped, type SavedWork } from "./work";
import { exerciseOfWork, workKey } from "./work-key";

export const TRIES_FOLDER = "tries/";

function areSkills(data: unknown): boolean {
  return Array.isArray(data) && data.every((skill) => SKILLS.some((known) => known === skill));
}

function isSoundMistake(data: unknown): boolean {
  const { text, skill, cause } = Object(data) as MadeMistake;
  const { code, quotes = {}, madeIn = "n" } = Object(cause) as NonNullable<MadeMistake["cause"]>;
  const isSoundCause = cause === undefined || (MISTAKE_CODES.includes(code) && isTexts(quotes) && isQuantityId(madeIn));
  return typeof text === "string" && (skill === undefined || areSkills([skill])) && isSoundCause;
}

function isSoundHistory(data: unknown): boolean {
  const { first, at, skills, text, mistakes } = Object(data) as BlankHistory;
  const hasMistakes = Array.isArray(mistakes) && mistakes.every(isSoundMistake);
  return (
    FIRST_TRIES.includes(first) && Number.isFinite(at) && areSkills(skills) && typeof text === "string" && hasMistakes
  );
}

export const TRIES: RecordKind<Tries> = {
  empty: NO_TRIES,
  isSound: (data) => {
    const { blanks, covered } = Object(data) as Tries;
    return isObject(blanks) && Object.values(blanks).every(isSoundHistory) && areSkills(covered);
  },
};

function triesKey(key: string): string {
  return TRIES_FOLDER + exerciseOfWork(key);
}

export function readTries(key: string): Tries {
  return readRecord(TRIES, triesKey(key));
}

export function useTries(key: string): Tries {
  return useRecord(TRIES, triesKey(key));
}

function wasCleared(work: SavedWork, answerKey: string): boolean {
  return clearingsOf(work).some(({ answers }) => answers?.[answerKey]);
}

/** Whether this answer was revealed and then typed over. After Clear answers the blank can be solved afresh. */
export function wasRevealed(tries: Tries, work: SavedWork, answerKey: string): boolean {
  return tries.blanks[answerKey]?.aid === "revealed" && !wasCleared(work, answerKey);
}

export interface TryRecorder {
  record(exercise: ExerciseOnPage): void;
  /** For an answer that a hint shows without putting it into its blank. */
  recordRevealed(blank: MarkedBlank): void;
  stop(): void;
}

/** Notes which blanks of some work are typed in this tab from now on, and records the verdicts on those alone. */
export function startRecording(key: string): TryRecorder {
  const typed = new Map<string, "first" | "again">();
  const stop = onAnswersTyped((changedKey, answerKeys, before) => {
    if (changedKey !== key) return;
    for (const name of answerKeys.filter((each) => !typed.has(each)))
      typed.set(name, before.answers[name] || wasCleared(before, name) ? "again" : "first");
  });
  const record = (exercise: ExerciseOnPage): void => {
    if (typed.size === 0) return;
    const context: TryContext = { typed, hasSeenSolution: hasSeenSolution(key), now: Date.now() };
    const change = (tries: Tries): Tries => withTries(tries, exercise, context);
    if (!isSame(change(readTries(key)), readTries(key))) updateRecord(TRIES, triesKey(key), change);
  };
  const recordRevealed = (blank: MarkedBlank): void => {
    if (!typed.has(blank.key)) typed.set(blank.key, "first");
    record({ blanks: [blank], isFinished: false, unfinishedSkills: [] });
  };
  return { record, recordRevealed, stop };
}

/** Every exercise that has a history. */
export function workedExercises(): WorkedExercise[] {
  return recordKeys(TRIES_FOLDER)
    .map((key) => ({ id: exerciseOfPage(key.split("/")[1]), tries: readRecord(TRIES, key) }))
    .filter(({ tries }) => Object.keys(tries.blanks).length > 0);
}

let changes = 0;
onRecordChange(() => changes++);

/** Renders again after every change of the storage, since a fresh variant also depends on the saved work. */
export function useWorkedExercises(): WorkedExercise[] {
  useSyncExternalStore(onRecordChange, () => changes);
  return workedExercises();
}

/** The first of the variants 1, 2, 3, … of an exercise of the bank that has not been begun or seen solved. */
export function freshVariant(id: string): string {
  for (let number = 1; ; number++) {
    const key = workKey(exercisePage(id), String(number));
    if (recordText(key) === null && recordText(triesKey(key)) === null && !hasSeenSolution(key)) return String(number);
  }
}
