import { attempt, type Fault } from "../fault";
import { readFormula } from "./parse";
import { typeset } from "./typeset";
import type { Vocabulary } from "./vocabulary";

/** A text as it is read, in TeX, or why it cannot be. An empty text has neither. */
export function previewOf(text: string, vocabulary: Vocabulary): { tex?: string; fault?: Fault } {
  if (text.trim() === "") return {};
  const read = attempt(() => readFormula(text, vocabulary));
  return read.ok ? { tex: read.value.written.map((side) => typeset(side)).join(" = ") } : { fault: read.faults[0] };
}
