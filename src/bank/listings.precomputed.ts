import { methodsOffered } from "../core/exercise/other-method";
import { type Skill, SKILLS, skillsOfEntry } from "../core/learning/skills";
import { sum } from "../core/lists";
import { PLAIN_NOTATION } from "../core/measure/print";
import { CHAPTER_IDS, type ChapterId, type ExerciseLevel } from "../core/problem/exercise";
import type { Method } from "../core/problem/methods";
import { blanksOfPart } from "../sheet/exercise/asked";
import { exerciseTask } from "../sheet/exercise/task";
import { wordingIn } from "../sheet/exercise/wording";
import { buildSheet } from "../sheet/outlines/build";
import { solveTask } from "../sheet/task";
import { BANK_IDS, loadBankExercise } from "./load";

export interface BankListing {
  id: string;
  chapter: ChapterId;
  level: ExerciseLevel;
  title: { en: string; sl: string };
  /** The first is the usual one. */
  methods: Method[];
  /** How many entries its parts ask for, by the first method. */
  blanks: number;
  /** Those that its blanks and formulas need. */
  skills: Skill[];
}

async function listingOf(id: string): Promise<BankListing> {
  const problem = await loadBankExercise(id);
  const { chapter, level, title } = problem?.exercise ?? {};
  if (!problem || !chapter || !level) throw new Error(`The exercise ${id} has no chapter or no level.`);
  const sheet = buildSheet(solveTask(exerciseTask(problem)), PLAIN_NOTATION, "practice");
  const parts = sheet.parts ?? [];
  const needed = parts.flatMap((part) => [
    ...part.formulas,
    ...blanksOfPart(sheet, part).flatMap((place) => skillsOfEntry(sheet.solution.worksheet, place)),
  ]);
  return {
    id,
    chapter,
    level,
    title: { en: wordingIn(title, "en"), sl: wordingIn(title, "sl") },
    methods: methodsOffered(problem),
    blanks: sum(parts.map((part) => blanksOfPart(sheet, part).length)),
    skills: SKILLS.filter((skill) => needed.includes(skill)),
  };
}

/** The bank by chapter, from the easiest exercise up. The build works it out, so that listing it loads no exercise. */
export const BANK: BankListing[] = (await Promise.all(BANK_IDS.map(listingOf))).sort(
  (a, b) => CHAPTER_IDS.indexOf(a.chapter) - CHAPTER_IDS.indexOf(b.chapter) || a.level - b.level || a.blanks - b.blanks,
);
