import type { Assignment } from "../../core/assignments/assignment";
import type { Problem } from "../../core/problem/problem";
import { ASSIGNMENT } from "../../text/assignments/work";
import { LOCALES, type Phrase, phrase, verbatim } from "../../text/message";
import { TASK } from "../../text/steps/task";
import { wordingPhrase } from "../exercise/wording";

export function titleOfProblem({ exercise, title }: Problem): Phrase {
  return wordingPhrase(exercise?.title) ?? (title?.trim() ? verbatim(title) : phrase(TASK.untitled));
}

export function titleOfAssignment({ title }: Assignment): Phrase {
  return title.trim() ? verbatim(title) : phrase(ASSIGNMENT.untitled);
}

/** The day on which it is due, written out. */
export function dueOf({ due }: Assignment): Phrase | undefined {
  if (!due) return undefined;
  const [en, sl] = [LOCALES.en, LOCALES.sl].map((locale) =>
    new Intl.DateTimeFormat(locale, { dateStyle: "long", timeZone: "UTC" }).format(new Date(due)),
  );
  return phrase(ASSIGNMENT.due, { date: phrase(["{en}", "{sl}"], { en, sl }) });
}
