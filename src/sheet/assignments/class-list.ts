// The instructor's class list, which has one student to a line.
import { studentNumberOf } from "../../core/assignments/assignment";
import { variantName } from "../../core/variant-name";

export function linesOfClassList(list: string): string[] {
  return list
    .split("\n")
    .map((line) => variantName(line.replace(/\s+/g, " ")))
    .filter(Boolean);
}

/** The student number is the word with the most digits. Without such a word, it is the whole line. */
export function studentNumberIn(line: string): string {
  const digitsIn = (word: string): number => word.replace(/\D/g, "").length;
  const [word] = line.split(/[\s,;()]+/).sort((a, b) => digitsIn(b) - digitsIn(a));
  return studentNumberOf(digitsIn(word) > 0 && !/^[\d\s]+$/.test(line) ? word : line);
}
