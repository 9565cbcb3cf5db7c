// The commands `exercises` and `draw`.
import { existsSync } from "node:fs";
import { BANK } from "../bank/listings.precomputed";
import { loadBankExercise } from "../bank/load";
import { refuse } from "../core/fault";
import { openSource } from "../library/source";
import { customVariant } from "../sheet/custom/custom-variant";
import type { Language } from "../text/message";
import { readBytes } from "./read-bytes";

export function bankAsJson(): string {
  const rows = BANK.map(({ id, chapter, methods, level, blanks }) => ({
    id,
    chapter,
    method: methods[0],
    level,
    blanks,
  }));
  return `${JSON.stringify(rows, null, 2)}\n`;
}

/** One line for each exercise: its id, chapter, level and title. */
export function bankAsText(language: Language): string {
  const width = Math.max(...BANK.map(({ id }) => id.length));
  const lines = BANK.map(({ id, chapter, level, title }) =>
    [id.padEnd(width), chapter.padEnd(11), level, title[language]].join("  "),
  );
  return `${lines.join("\n")}\n`;
}

/** One variant's problem file. `exercise` is an id of the bank, or else a path. */
export async function drawnFile(exercise: string, variant: string): Promise<string> {
  const ofBank = await loadBankExercise(exercise);
  if (!ofBank && !existsSync(exercise)) refuse("noSuchExercise");
  const problem = ofBank ?? openSource(readBytes(exercise)).problem;
  return `${JSON.stringify(customVariant(problem, variant), null, 2)}\n`;
}
