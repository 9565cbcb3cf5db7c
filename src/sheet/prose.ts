import type { Language, Phrase } from "../text/message";

export type ProseItem =
  | { kind: "paragraph"; said: Phrase }
  | { kind: "list"; isNumbered: boolean; items: Phrase[] }
  | { kind: "formula"; tex: string };

/** Text that an author wrote. The two languages may have different paragraphs. */
export type Prose = Record<Language, ProseItem[]>;
