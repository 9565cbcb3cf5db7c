import { type Fault, refuse } from "../fault";
import { readGama } from "../gama/gama";
import { checkLimits } from "../problem/compile";
import type { Problem } from "../problem/problem";
import { decodeText } from "./decode";
import { readJson } from "./json";
import { parseProblem } from "./schema";

/** Reads a problem file or a GNU Gama file, told apart by content and not by name. */
export function openProblem(bytes: Uint8Array): { problem: Problem; warnings: Fault[] } {
  const text = decodeText(bytes);
  if (text.trim() === "") refuse("noRows");
  if (!text.trimStart().startsWith("<")) return { problem: parseProblem(readJson(text)), warnings: [] };
  const read = readGama(text);
  checkLimits(read.problem);
  return read;
}
