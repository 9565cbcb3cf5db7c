import { type Skill, SKILLS } from "./skills";
import type { BlankHistory, Tries } from "./tries";

export type SkillOutcome = "right" | "mistake" | "revealed";

/** How many of a skill's latest exercises decide whether it needs practice. */
export const RECENT = 3;

export interface SkillStanding {
  skill: Skill;
  /** One for each exercise that counts, the oldest first. */
  outcomes: SkillOutcome[];
  /** Of the latest `RECENT` exercises, those with a mistake or a revealed answer. */
  recentMisses: number;
  needsPractice: boolean;
}

function hasMistakeIn(skill: Skill, { first, mistakes }: BlankHistory): boolean {
  return first !== "right" && mistakes.some((mistake) => mistake.skill === skill);
}

/** What one exercise says of a skill, if anything, and when. It counts once, however many blanks it has. */
export function outcomeIn({ blanks, covered }: Tries, skill: Skill): { outcome: SkillOutcome; at: number } | undefined {
  const all = Object.values(blanks);
  const mistaken = all.find((history) => hasMistakeIn(skill, history));
  if (mistaken) return { outcome: "mistake", at: mistaken.at };
  // An answer that is revealed after a mistake in another skill has been counted there.
  const revealed = all.find(
    ({ aid, skills, mistakes }) =>
      aid === "revealed" && skills[0] === skill && !mistakes.some((mistake) => mistake.skill),
  );
  if (revealed) return { outcome: "revealed", at: revealed.at };
  const showing = all.filter(({ skills }) => skills.includes(skill));
  const isRight = showing.length > 0 && showing.every(({ first, aid }) => first === "right" && !aid);
  return isRight && covered.includes(skill) ? { outcome: "right", at: showing[0].at } : undefined;
}

/** A skill needs practice if its latest exercise went wrong, or more than one of the recent ones did. */
export function skillRecord(exercises: Tries[]): SkillStanding[] {
  return SKILLS.map((skill) => {
    const outcomes = exercises
      .flatMap((tries) => outcomeIn(tries, skill) ?? [])
      .sort((first, second) => first.at - second.at)
      .map(({ outcome }) => outcome);
    const recentMisses = outcomes.slice(-RECENT).filter((outcome) => outcome !== "right").length;
    const needsPractice = recentMisses > 1 || (outcomes.at(-1) ?? "right") !== "right";
    return { skill, outcomes, recentMisses, needsPractice };
  });
}
