import type { Wording } from "../../core/problem/exercise";
import type { Problem } from "../../core/problem/problem";
import { type Language, type Phrase, phrase } from "../../text/message";

/** The text for a reader of this language: their own if the author wrote it, or else the other. */
export function wordingIn(wording: Wording | undefined, language: Language): string {
  if (typeof wording !== "object") return wording ?? "";
  return [wording[language], wording.en, wording.sl].find((text) => text?.trim()) ?? "";
}

/** Plain text in the reader's language, such as a title. */
export function wordingPhrase(wording: Wording | undefined): Phrase | undefined {
  const [en, sl] = [wordingIn(wording, "en"), wordingIn(wording, "sl")];
  return en.trim() ? phrase(["{en}", "{sl}"], { en, sl }) : undefined;
}

/** What the author has written in one language. A single text counts as written in `usual`. */
export function writtenIn(wording: Wording | undefined, language: Language, usual: Language): string {
  return (typeof wording === "object" ? wording : { [usual]: wording })[language] ?? "";
}

/** The wording with one language's text replaced, or nothing if no text is left. */
export function withText(
  wording: Wording | undefined,
  language: Language,
  usual: Language,
  text: string,
): Wording | undefined {
  const texts = { ...(typeof wording === "object" ? wording : { [usual]: wording }), [language]: text };
  const kept = Object.entries(texts).filter(([, written]) => written);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** The problem under another title. An exercise's own title is the one shown, so it changes too. */
export function withTitle(problem: Problem, language: Language, title: string): Problem {
  const { exercise } = problem;
  const shown = exercise?.title !== undefined && {
    exercise: { ...exercise, title: withText(exercise.title, language, language, title) },
  };
  return { ...problem, title: title || undefined, ...shown };
}
