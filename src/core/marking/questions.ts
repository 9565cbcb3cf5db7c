import { groupBy, sum, unique } from "../lists";
import type { Worksheet } from "../worksheet/worksheet";
import { type BlankInStep, inUnits, isReached, type Suspect } from "./suspects";

/** Predictions that differ by less than this factor are not told apart by a student's answer. */
const DISTINCT_FACTOR = 1.25;
/** It is the step that is sought, so telling its entries apart counts for only this share. */
const ENTRY_SHARE = 0.25;
/** Among this few suspects the questions after the next are planned too, this many deep. */
const FEW_SUSPECTS = 8;
const MOST_PLANNED = 2;

interface HomeworkQuestion {
  places: BlankInStep[];
  /** What each suspect would make the student answer; empty where all would be right. */
  answers: Map<Suspect, string>;
}

/** Suspects that the answers so far have not told apart, and the earliest step that those answers show to be wrong. */
interface Group {
  suspects: Suspect[];
  wrongIn: number;
}

function questionOf(worksheet: Worksheet, suspects: Suspect[], places: BlankInStep[]): HomeworkQuestion {
  const answerTo = (suspect: Suspect, place: BlankInStep): number | "" => {
    if (!isReached(worksheet, suspect, place)) return "";
    const units = inUnits(worksheet, place, suspect.shiftAt(place));
    return Math.sign(units) * Math.round(Math.log(Math.abs(units)) / Math.log(DISTINCT_FACTOR));
  };
  const answerOf = (suspect: Suspect): string => {
    const parts = places.map((place) => answerTo(suspect, place));
    return parts.every((part) => part === "") ? "" : parts.join();
  };
  return { places, answers: new Map(suspects.map((suspect) => [suspect, answerOf(suspect)])) };
}

function isFound({ suspects, wrongIn }: Group): boolean {
  return suspects.every(({ source }) => source.step === wrongIn);
}

/** The groups that are still open after a question. */
function leftAfter({ suspects, wrongIn }: Group, { places, answers }: HomeworkQuestion): Group[] {
  return [...groupBy(suspects, (suspect) => answers.get(suspect))]
    .map(([answer, alike]) => ({ suspects: alike, wrongIn: answer ? Math.min(wrongIn, places[0].step) : wrongIn }))
    .filter((group) => !isFound(group));
}

function canFinish(group: Group, questions: HomeworkQuestion[], within: number): boolean {
  return (
    within > 0 &&
    questions.some((question) => leftAfter(group, question).every((left) => canFinish(left, questions, within - 1)))
  );
}

/** About how many more questions these groups take, added up over their suspects. */
function searchLeft(groups: Group[]): number {
  return sum(
    groups.map(({ suspects }) => {
      const steps = unique(suspects.map(({ source }) => source.step)).length;
      return suspects.length * (1 + Math.log2(steps) + ENTRY_SHARE * Math.log2(suspects.length));
    }),
  );
}

/** Of the questions offered, the one that best halves the search. Of two that do so alike, the first. */
export function bestQuestion(
  worksheet: Worksheet,
  suspects: Suspect[],
  offered: BlankInStep[][],
  wrongIn: number,
): BlankInStep[] {
  const group = { suspects, wrongIn };
  const questions = offered.map((places) => questionOf(worksheet, suspects, places));
  const ranked = questions
    .map((question) => ({ question, left: leftAfter(group, question) }))
    .sort((a, b) => searchLeft(a.left) - searchLeft(b.left));
  for (let more = 0; more <= MOST_PLANNED && suspects.length <= FEW_SUSPECTS; more++) {
    const finishing = ranked.find(({ left }) => left.every((open) => canFinish(open, questions, more)));
    if (finishing) return finishing.question.places;
  }
  return ranked[0].question.places;
}
