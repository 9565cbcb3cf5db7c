import { useMemo, useState } from "react";
import type { BlankInStep } from "../../../core/homework/dependencies";
import { type Entry, entryKey } from "../../../core/worksheet/quantity";
import type { Worksheet } from "../../../core/worksheet/worksheet";
import { homeworkBlanks } from "../../../sheet/practice/homework";
import { useExercise } from "./state";

export interface Questions {
  questions: BlankInStep[][];
  /** Entries that are needed now, and whose blanks were left empty among the final answers or in an earlier question. */
  gaps: Entry[];
}

/**
 * The homework check's questions so far. One that was begun stays in view with its answers, and one that was not gives
 * way to a better one. The next waits until the last blank is answered, so that nothing moves while the student types.
 */
export function useQuestions(worksheet: Worksheet, finals: Entry[]): Questions {
  const { lead, isBusy, steps, answerAt, verdictAt, skipped } = useExercise();
  const [asked, setAsked] = useState<BlankInStep[][]>([]);
  const askable = useMemo(() => new Set(homeworkBlanks(worksheet, steps).map(entryKey)), [worksheet, steps]);
  const isSkipped = (place: Entry): boolean => skipped.includes(entryKey(place));
  // Other data can take an entry off the sheet.
  const existing = asked.filter((places) => places.every((place) => askable.has(entryKey(place))));
  const begun = existing.filter((places) => places.some((place) => answerAt(place) || isSkipped(place)));
  if (lead?.kind !== "ask") return { questions: begun, gaps: [] };

  const lastBlank = begun.at(-1)?.at(-1);
  const isWaiting = lastBlank !== undefined && !verdictAt(lastBlank) && !isSkipped(lastBlank);
  if (isBusy || isWaiting) return { questions: existing, gaps: [] };
  const shown = new Set([...finals, ...begun.flat()].map(entryKey));
  const next = lead.places.filter((place) => !shown.has(entryKey(place)));
  const questions = next.length > 0 ? [...begun, next] : begun;
  if (JSON.stringify(questions) !== JSON.stringify(asked)) setAsked(questions);
  return { questions, gaps: lead.places.filter((place) => !next.includes(place)) };
}
