// What happened at each blank of one exercise. Answers can be changed and cleared, but this history only grows.
import { unique } from "../lists";
import type { Cause } from "../marking/verdict";
import type { Skill } from "./skills";

/** One wrong text in one blank. */
export interface MadeMistake {
  text: string;
  /** Absent for a slip of the pen or of rounding. */
  skill?: Skill;
  /** The likeliest one. */
  cause?: Omit<Cause, "contrast">;
  isCertain?: boolean;
  isImprecise?: boolean;
  /** For a formula without a cause: the code of the flaw or fault that the page named. */
  flaw?: string;
}

export const FIRST_TRIES = ["right", "followed", "wrong", "revealed", "unknown"] as const;

export interface BlankHistory {
  /** `unknown` is for a blank that held an answer before its history began. */
  first: (typeof FIRST_TRIES)[number];
  /** The time of the first try. */
  at: number;
  /** The blank's own skill, then any other that a right entry shows. */
  skills: Skill[];
  /** The last text that was marked. */
  text: string;
  mistakes: MadeMistake[];
  /** Its answer was revealed, or it was filled in after the Solution had been opened. */
  aid?: "revealed" | "solution";
}

/** One exercise with one variant's numbers, by every method and at both levels. */
export interface Tries {
  /** By the key of the saved answer. */
  blanks: Readonly<Record<string, BlankHistory>>;
  /** The skills whose required blanks have all been tried. */
  covered: Skill[];
  /** How it was first finished. */
  finished?: "unaided" | "aided";
}

export const NO_TRIES: Tries = { blanks: {}, covered: [] };

/** A blank or a formula as it stands on the page. */
export interface MarkedBlank {
  key: string;
  skills: Skill[];
  isRequired: boolean;
  text: string;
  /** It is typed when any key that starts like this is. Without this, when its own key is. */
  typedWith?: string;
  /** Absent while it is empty, unreadable or undecided. */
  outcome?: "right" | "followed" | "revealed" | Omit<MadeMistake, "text">;
}

/** An exercise as it stands on the page. */
export interface ExerciseOnPage {
  blanks: MarkedBlank[];
  isFinished: boolean;
  /** Skills with formulas that are still to be written, and whose number is not known in advance. */
  unfinishedSkills: Skill[];
}

export interface TryContext {
  /** The blanks that were typed in here, for the data as they are now. `again` is one that already had an answer. */
  typed: ReadonlyMap<string, "first" | "again">;
  hasSeenSolution: boolean;
  now: number;
}

/** For each blank. More would only fill the browser's storage. */
const MOST_MISTAKES = 4;

/**
 * The same text can get another verdict as other blanks are filled in. That may explain a mistake, or show that it only
 * followed from an earlier one. It never makes a new mistake, since correcting an entry makes those after it wrong.
 */
function reconsidered(history: BlankHistory, { text, outcome }: MarkedBlank): BlankHistory {
  const index = history.mistakes.findIndex((mistake) => mistake.text === text);
  if (index < 0) return history;
  if (outcome === "followed") {
    const first = index === 0 && history.first === "wrong" ? "followed" : history.first;
    return { ...history, first, mistakes: history.mistakes.toSpliced(index, 1) };
  }
  const known = history.mistakes[index];
  const isBetterKnown =
    typeof outcome === "object" && outcome.cause && (!known.cause || (outcome.isCertain && !known.isCertain));
  return isBetterKnown ? { ...history, mistakes: history.mistakes.with(index, { ...outcome, text }) } : history;
}

function withMistakes(known: MadeMistake[], added: MadeMistake[]): MadeMistake[] {
  return [...known, ...added.filter(({ text }) => known.every((mistake) => mistake.text !== text))].slice(
    0,
    MOST_MISTAKES,
  );
}

function withTry(history: BlankHistory | undefined, blank: MarkedBlank, context: TryContext): BlankHistory {
  const { key, skills, text, outcome = "right" } = blank;
  if (history?.text === text && outcome !== "revealed") return reconsidered(history, blank);
  const tried = typeof outcome === "object" ? "wrong" : outcome;
  const first = context.typed.get(key) === "again" ? "unknown" : tried;
  const before = history ?? { first, at: context.now, skills, text, mistakes: [] };
  const mistakes = withMistakes(before.mistakes, typeof outcome === "object" ? [{ ...outcome, text }] : []);
  // Help that comes after a right first try takes nothing away from it.
  if (history?.first === "right") return { ...before, text, mistakes };
  const aid = outcome === "revealed" ? outcome : (before.aid ?? (context.hasSeenSolution ? "solution" : undefined));
  return { ...before, text, mistakes, ...(aid && { aid }) };
}

function coveredSkills({ blanks, isFinished, unfinishedSkills }: ExerciseOnPage, histories: Tries["blanks"]): Skill[] {
  const required = blanks.filter(({ isRequired }) => isRequired);
  const untried = required.filter(({ key }) => !histories[key]).flatMap(({ skills }) => skills);
  return (isFinished ? blanks.filter(({ key }) => histories[key]) : required)
    .flatMap(({ skills }) => skills)
    .filter((skill) => !untried.includes(skill) && !unfinishedSkills.includes(skill));
}

function isUnaided({ blanks }: ExerciseOnPage, histories: Tries["blanks"]): boolean {
  return (
    blanks.every(({ key, isRequired }) => !isRequired || histories[key]) &&
    Object.values(histories).every(({ first, aid }) => first !== "unknown" && !aid)
  );
}

/** Adds what was typed to the history. Answers that came any other way, or whose data have changed, add nothing. */
export function withTries(tries: Tries, exercise: ExerciseOnPage, context: TryContext): Tries {
  const isTyped = ({ key, typedWith }: MarkedBlank): boolean =>
    typedWith ? [...context.typed.keys()].some((other) => other.startsWith(typedWith)) : context.typed.has(key);
  const typed = exercise.blanks.filter((blank) => blank.outcome && isTyped(blank));
  if (typed.length === 0) return tries;
  const blanks = { ...tries.blanks };
  for (const blank of typed) blanks[blank.key] = withTry(blanks[blank.key], blank, context);
  const ending = isUnaided(exercise, blanks) ? "unaided" : "aided";
  const finished = tries.finished ?? (exercise.isFinished ? ending : undefined);
  return {
    blanks,
    covered: unique([...tries.covered, ...coveredSkills(exercise, blanks)]),
    ...(finished && { finished }),
  };
}

function joinedHistory(here: BlankHistory, incoming: BlankHistory): BlankHistory {
  const [earlier, later] = incoming.at < here.at ? [incoming, here] : [here, incoming];
  // At the same time, it is one history at two stages, and its mistakes may have been reconsidered since.
  const mistakes =
    here.at === incoming.at && here.first === "followed"
      ? here.mistakes
      : withMistakes(earlier.mistakes, later.mistakes);
  const aid = earlier.first === "right" ? earlier.aid : (earlier.aid ?? later.aid);
  return { ...earlier, text: here.text, mistakes, ...(aid && { aid }) };
}

/** Two histories of one exercise as one. The earlier first try stands, and joining the same again changes nothing. */
export function joinedTries(here: Tries, incoming: Tries): Tries {
  const blanks = { ...here.blanks };
  for (const [key, history] of Object.entries(incoming.blanks))
    blanks[key] = Object.hasOwn(blanks, key) ? joinedHistory(blanks[key], history) : history;
  const finished = incoming.finished === "aided" ? "aided" : (here.finished ?? incoming.finished);
  return { blanks, covered: unique([...here.covered, ...incoming.covered]), ...(finished && { finished }) };
}
