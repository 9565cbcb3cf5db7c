import type { Fault } from "../core/fault";
import { openProblem } from "../core/files/open";
import { parseProblem } from "../core/files/schema";
import type { Problem } from "../core/problem/problem";
import { describeFault } from "../text/faults/describe";
import { type Language, plainText } from "../text/message";

/** Reads a file's text or bytes, or checks a problem that is already an object. */
export function openSource(source: unknown): { problem: Problem; warnings: Fault[] } {
  // As bytes, a text meets the same limit of size. Valid UTF-8 is read as such whatever encoding its XML declares.
  if (typeof source === "string") return openProblem(new TextEncoder().encode(source));
  if (source instanceof Uint8Array) return openProblem(source);
  return { problem: parseProblem(source), warnings: [] };
}

/** One line for each fault: its place, then its cause. A control character from the input becomes a space. */
export function wordFaults(faults: Fault[], language: Language): string[] {
  return faults.map((found) => plainText(describeFault(found), language).replace(/\p{Cc}/gu, " "));
}
