import type { Fault } from "../core/fault";
import type { Problem } from "../core/problem/problem";
import { customTask } from "../sheet/custom/custom-task";
import { solveTask } from "../sheet/task";
import type { Language } from "../text/message";
import { solutionAsJson } from "./json";

interface SolveFlags {
  json: boolean;
  all: boolean;
  language: Language;
}

export async function solveProblem(
  problem: Problem,
  { json, all, language }: SolveFlags,
): Promise<{ output: Iterable<string>; warnings: Fault[] }> {
  const solved = solveTask(customTask(problem));
  const { warnings } = solved;
  if (json) return { output: solutionAsJson(solved, all), warnings };
  // The outlines and their sentences are half of the command, and JSON needs none of them.
  const { solutionAsText } = await import("./text");
  return { output: [solutionAsText(solved, problem, language)], warnings };
}
