import type { Fault } from "../core/fault";
import { PLAIN_NOTATION } from "../core/measure/print";
import type { Problem } from "../core/problem/problem";
import { customTask } from "../sheet/custom/custom-task";
import { buildSheet } from "../sheet/outlines/build";
import { sheetAsText } from "../sheet/output/terminal";
import { solveTask } from "../sheet/task";
import type { Language } from "../text/message";
import { solutionAsJson } from "./json";

interface SolveFlags {
  json: boolean;
  all: boolean;
  language: Language;
}

export function solveProblem(
  problem: Problem,
  { json, all, language }: SolveFlags,
): { output: Iterable<string>; warnings: Fault[] } {
  const solved = solveTask(customTask(problem));
  const { warnings } = solved;
  if (json) return { output: solutionAsJson(solved, all), warnings };
  const notation = {
    ...PLAIN_NOTATION,
    decimalMark: language === "sl" ? "," : ".",
    angles: problem.network?.angles ?? "degrees",
  } as const;
  return {
    output: [sheetAsText(buildSheet(solved, notation), language)],
    warnings,
  };
}
