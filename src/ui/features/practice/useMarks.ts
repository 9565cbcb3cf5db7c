import { useMemo } from "react";
import type { TypedAnswer } from "../../../core/marking/answer";
import type { Lead } from "../../../core/marking/homework";
import { mark } from "../../../core/marking/mark";
import type { WrittenDerivative } from "../../../core/marking/trail";
import type { Verdict } from "../../../core/marking/verdict";
import { type Entry, entryKey } from "../../../core/worksheet/quantity";
import type { ExerciseStep } from "../../../sheet/practice/progress";
import type { Sheet } from "../../../sheet/sheet";
import { type ReviewInput, useReview } from "../../../state/review";
import type { SavedAnswer } from "../../../state/work";

export interface Marks {
  verdictOf(key: string): Verdict | undefined;
  /** Whether the causes of this entry's verdict are still being looked for. */
  isSearching(key: string): boolean;
  lead?: Lead;
}

function textsOf(answers: [Entry, TypedAnswer][]): Map<string, string> {
  return new Map(answers.map(([place, { text }]) => [entryKey(place), text]));
}

/** Verdicts come at once, and their causes from a worker a moment later. Meanwhile an unchanged entry keeps its cause. */
export function useMarks(
  sheet: Sheet,
  steps: ExerciseStep[],
  answerAt: (place: Entry) => SavedAnswer | undefined,
  written?: WrittenDerivative[],
): Marks {
  const { solution, task, problem } = sheet;
  const input = useMemo((): ReviewInput => {
    const blanks = steps.flatMap(({ number, blanks: places }) => places.map((place) => ({ ...place, step: number })));
    const answers = blanks.flatMap(({ id, row, column }): [Entry, TypedAnswer][] => {
      const saved = answerAt({ id, row, column });
      // Later entries were computed from what the student had, and go on following from it.
      const { text = "", angles } = saved?.replaced ?? saved ?? {};
      return text.trim()
        ? [
            [
              { id, row, column },
              { text, angles },
            ],
          ]
        : [];
    });
    const allowed = {
      otherForms: task.layout?.otherForms,
      prescribesVariance: problem.scaleBy !== undefined,
      written,
    };
    return { solution, answers, allowed, blanks };
  }, [solution, task, problem, steps, answerAt, written]);
  const quick = useMemo(() => mark(input.solution, input.answers, { allowed: input.allowed }), [input]);
  const reviewed = useReview(input);
  return useMemo(() => {
    if (reviewed?.input === input)
      return {
        verdictOf: (key) => (reviewed.verdicts ?? quick).get(key),
        isSearching: () => false,
        lead: reviewed.lead,
      };
    const [now, then] = [input, reviewed?.input].map((given) =>
      textsOf(given?.solution === solution ? given.answers : []),
    );
    const earlier = (key: string): Verdict | undefined =>
      quick.get(key)?.kind === "wrong" && now.get(key) === then.get(key) ? reviewed?.verdicts?.get(key) : undefined;
    return {
      verdictOf: (key) => earlier(key) ?? quick.get(key),
      isSearching: (key) => quick.get(key)?.kind === "wrong" && !earlier(key),
    };
  }, [input, quick, reviewed, solution]);
}
