import { closeSync, openSync, readSync } from "node:fs";
import { type Fault, refuse } from "../core/fault";
import { openProblem } from "../core/files/open";
import { LIMITS } from "../core/limits";
import { PLAIN_NOTATION } from "../core/measure/print";
import { customTask } from "../sheet/custom/custom-task";
import { buildSheet } from "../sheet/outlines/build";
import { sheetAsText } from "../sheet/output/terminal";
import { solveTask } from "../sheet/task";
import type { Language } from "../text/message";
import { solutionAsJson } from "./json";

/** Reads one byte past the limit at most, so that a huge file or an endless pipe is refused at once. */
function readBytes(file: string): Uint8Array {
  const bytes = new Uint8Array(LIMITS.bytes + 1);
  let length = 0;
  try {
    const descriptor = openSync(file, "r");
    for (let read = 1; read > 0 && length < bytes.length; length += read)
      read = readSync(descriptor, bytes, length, bytes.length - length, null);
    closeSync(descriptor);
  } catch (error) {
    refuse("cannotRead", { reason: (error as Error).message.split(",")[0] });
  }
  return bytes.subarray(0, length);
}

interface SolveFlags {
  json: boolean;
  all: boolean;
  language: Language;
}

export function solveFile(
  file: string,
  { json, all, language }: SolveFlags,
): { output: Iterable<string>; warnings: Fault[] } {
  const opened = openProblem(readBytes(file));
  const solved = solveTask(customTask(opened.problem));
  const warnings = [...opened.warnings, ...solved.warnings];
  if (json) return { output: solutionAsJson(solved, all), warnings };
  const notation = {
    ...PLAIN_NOTATION,
    decimalMark: language === "sl" ? "," : ".",
    angles: opened.problem.network?.angles ?? "degrees",
  } as const;
  return {
    output: [sheetAsText(buildSheet(solved, notation), language)],
    warnings,
  };
}
