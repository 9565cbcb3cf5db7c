import { useMemo, useState } from "react";
import type { Lead } from "../../../core/homework/lead";
import type { TypedAnswer } from "../../../core/marking/answer";
import { mark } from "../../../core/marking/mark";
import type { WrittenFormula } from "../../../core/marking/trail";
import type { Verdict } from "../../../core/marking/verdict";
import { type Entry, entryKey } from "../../../core/worksheet/quantity";
import { markingInput } from "../../../sheet/practice/exercise-input";
import type { ExerciseStep } from "../../../sheet/practice/progress";
import type { Sheet } from "../../../sheet/sheet";
import { type Reviewed, type ReviewInput, useReview } from "../../../state/review";
import type { SavedAnswer } from "../../../state/work";

export interface Marks {
  verdictOf(key: string): Verdict | undefined;
  /** Whether the causes of this entry's verdict are still being looked for. */
  isSearching(key: string): boolean;
  /** While `isBusy`, it is the lead from before the last answer. */
  lead?: Lead;
  isBusy: boolean;
}

function textsOf(answers: [Entry, TypedAnswer][]): Map<string, string> {
  return new Map(answers.map(([place, { text }]) => [entryKey(place), text]));
}

/** Verdicts come at once, and their causes from a worker a moment later. Meanwhile an unchanged entry keeps its cause. */
export function useMarks(
  sheet: Sheet,
  steps: ExerciseStep[],
  answerAt: (place: Entry) => SavedAnswer | undefined,
  passedOver: string[],
  written?: WrittenFormula[],
): Marks {
  const { solution, task, problem } = sheet;
  const input = useMemo((): ReviewInput => {
    const marked = markingInput({ solution, task, problem }, steps, answerAt, written);
    // An answer that was shown says nothing about the student's own work.
    const isSkipped = (place: Entry): boolean => {
      const saved = answerAt(place);
      return saved?.text.trim() ? saved.isRevealed === true && !saved.replaced : passedOver.includes(entryKey(place));
    };
    return { ...marked, skipped: marked.blanks.filter(isSkipped).map(entryKey) };
  }, [solution, task, problem, steps, answerAt, passedOver, written]);
  const quick = useMemo(() => mark(input.solution, input.answers, { allowed: input.allowed }), [input]);
  const reviewed = useReview(input);
  const [finished, setFinished] = useState<Reviewed>();
  if (reviewed?.isDone && reviewed !== finished) setFinished(reviewed);
  return useMemo(() => {
    const search = {
      lead: finished?.input.solution === solution ? finished.lead : undefined,
      isBusy: finished?.input !== input && input.answers.length > 0,
    };
    if (reviewed?.input === input)
      return { ...search, verdictOf: (key) => (reviewed.verdicts ?? quick).get(key), isSearching: () => false };
    const [now, then] = [input, reviewed?.input].map((given) =>
      textsOf(given?.solution === solution ? given.answers : []),
    );
    const earlier = (key: string): Verdict | undefined =>
      quick.get(key)?.kind === "wrong" && now.get(key) === then.get(key) ? reviewed?.verdicts?.get(key) : undefined;
    return {
      ...search,
      verdictOf: (key) => earlier(key) ?? quick.get(key),
      isSearching: (key) => quick.get(key)?.kind === "wrong" && !earlier(key),
    };
  }, [input, quick, reviewed, finished, solution]);
}
