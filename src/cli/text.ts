import { PLAIN_NOTATION } from "../core/measure/print";
import type { Problem } from "../core/problem/problem";
import { buildSheet } from "../sheet/outlines/build";
import { sheetAsText } from "../sheet/output/terminal";
import type { SolvedTask } from "../sheet/task";
import type { Language } from "../text/message";

export function solutionAsText(solved: SolvedTask, { network }: Problem, language: Language): string {
  const decimalMark = language === "sl" ? "," : ".";
  return sheetAsText(
    buildSheet(solved, { ...PLAIN_NOTATION, decimalMark, angles: network?.angles ?? "degrees" }),
    language,
  );
}
