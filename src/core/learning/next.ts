import { CHAPTER_IDS, type ChapterId, type ExerciseLevel, LEVELS } from "../problem/exercise";
import { outcomeIn, RECENT, skillRecord, type SkillStanding } from "./skill-record";
import type { Skill } from "./skills";
import type { Tries } from "./tries";

/** An exercise of the bank, or a drill. */
export interface OfferedExercise {
  id: string;
  chapter: ChapterId;
  level: ExerciseLevel;
  skills: Skill[];
  isDrill?: boolean;
}

export interface WorkedExercise {
  /** Absent for an example or an own problem. */
  id?: string;
  tries: Tries;
}

export type OfferReason =
  | { code: "first" | "onward" | "notYetUnaided" | "revision" }
  /** `misses` of the latest `count` exercises in this skill went wrong. */
  | { code: "weakSkill"; skill: Skill; misses: number; count: number };

export interface Offer<Offered extends OfferedExercise> {
  exercise: Offered;
  reason: OfferReason;
}

/** The item with the lowest ranks, compared from the first rank on. Of equal items, the first. */
function lowest<T>(items: T[], ranksOf: (item: T) => number[]): T | undefined {
  const compare = (first: number[], second: number[]): number =>
    first.map((rank, i) => rank - second[i]).find((difference) => difference !== 0) ?? 0;
  return items.toSorted((first, second) => compare(ranksOf(first), ranksOf(second)))[0];
}

function triesAt({ id }: OfferedExercise, worked: WorkedExercise[]): Tries[] {
  return worked.filter((each) => each.id === id).map(({ tries }) => tries);
}

function chapterIndex({ chapter }: OfferedExercise): number {
  return CHAPTER_IDS.indexOf(chapter);
}

/**
 * An exercise in a skill, at the lowest level at which none has been solved unaided and without a mistake in that skill.
 * Within the level it prefers a chapter that the student has reached, then the least worked, then the most specific.
 */
function forSkill<Offered extends OfferedExercise>(
  skill: Skill,
  bank: Offered[],
  worked: WorkedExercise[],
): Offered | undefined {
  const having = bank.filter(({ skills }) => skills.includes(skill));
  const isPassed = (exercise: Offered): boolean =>
    triesAt(exercise, worked).some(
      (tries) => tries.finished === "unaided" && outcomeIn(tries, skill)?.outcome === "right",
    );
  const levels = LEVELS.filter((level) => having.some((exercise) => exercise.level === level));
  const level =
    levels.find((each) => !having.some((exercise) => exercise.level === each && isPassed(exercise))) ?? levels.at(-1);
  const reached = Math.max(0, ...bank.filter((exercise) => triesAt(exercise, worked).length > 0).map(chapterIndex));
  return lowest(
    having.filter((exercise) => exercise.level === level),
    (exercise) => [Number(chapterIndex(exercise) > reached), triesAt(exercise, worked).length, exercise.skills.length],
  );
}

function weakSkills(worked: WorkedExercise[]): SkillStanding[] {
  return skillRecord(worked.map(({ tries }) => tries))
    .filter(({ needsPractice }) => needsPractice)
    .sort((first, second) => second.recentMisses - first.recentMisses);
}

/**
 * What to practise next, from a bank that is in the order of the course.
 * 1. The weakest skill that the bank has an exercise for. Of equally weak ones, the more basic.
 * 2. Otherwise the lowest level, and in it the first chapter, at or above which nothing is solved unaided.
 * 3. Otherwise the exercise that was worked least, the hardest first.
 */
export function practiseNext<Offered extends OfferedExercise>(
  bank: Offered[],
  worked: WorkedExercise[],
): Offer<Offered> {
  for (const { skill, recentMisses, outcomes } of weakSkills(worked)) {
    const exercise = forSkill(skill, bank, worked);
    const count = Math.min(RECENT, outcomes.length);
    if (exercise) return { exercise, reason: { code: "weakSkill", skill, misses: recentMisses, count } };
  }
  const exercises = bank.filter(({ isDrill }) => !isDrill);
  const solved = exercises.filter((exercise) =>
    triesAt(exercise, worked).some(({ finished }) => finished === "unaided"),
  );
  const open = exercises.filter(
    ({ chapter, level }) => !solved.some((done) => done.chapter === chapter && done.level >= level),
  );
  const timesWorked = (exercise: Offered): number => triesAt(exercise, worked).length;
  const next = lowest(open, (exercise) => [exercise.level, chapterIndex(exercise), timesWorked(exercise)]);
  if (next) {
    const code = worked.length === 0 ? "first" : timesWorked(next) > 0 ? "notYetUnaided" : "onward";
    return { exercise: next, reason: { code } };
  }
  const leastWorked = lowest(bank, (exercise) => [timesWorked(exercise), -exercise.level]) as Offered;
  return { exercise: leastWorked, reason: { code: "revision" } };
}
