import type { Wording } from "../../core/problem/exercise";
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
