import { PLAIN_NOTATION } from "../core/measure/print";
import type { ProblemSource, SolveSettings } from "../library";
import { openSource, wordFaults } from "../library/source";
import { solveCustomTask } from "../sheet/custom/custom-variant";
import { buildSheet } from "../sheet/outlines/build";
import { sheetAsText } from "../sheet/output/terminal";
import { decimalMarkOf } from "../text/message";

/** The worked solution, step by step, for a terminal. */
export function solutionAsText(source: ProblemSource, { language, onWarning }: Required<SolveSettings>): string {
  const { problem, warnings } = openSource(source);
  for (const message of wordFaults(warnings, language)) onWarning(message);
  const solved = solveCustomTask(problem, "", {});
  for (const message of wordFaults(solved.warnings, language)) onWarning(message);
  const decimalMark = decimalMarkOf(language);
  const angles = problem.network?.angles ?? "degrees";
  return sheetAsText(buildSheet(solved, { ...PLAIN_NOTATION, decimalMark, angles }), language);
}
