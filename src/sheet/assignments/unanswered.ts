import type { HandedExercise } from "../../core/assignments/hand-in";
import { attempt } from "../../core/fault";
import { readAnswer } from "../../core/marking/answer";
import { equationRows, formulaKey, textAt } from "../../core/modelling/keys";
import { entryKey } from "../../core/worksheet/quantity";
import type { AnswerPart, AnswerSheet } from "./answer-sheet";

export interface BlankCounts {
  count: number;
  empty: number;
  unreadable: number;
}

/** How much of a part is filled in. Its equations count as one blank, so that the count does not tell how many it takes. */
export function countBlanks(
  { sheet, formulas: marked }: AnswerSheet,
  part: AnswerPart,
  typed: HandedExercise,
): BlankCounts {
  const numbers = part.blanks.map((place) => {
    const answer = typed.answers[entryKey(place)];
    if (!answer?.text.trim()) return "empty";
    return attempt(() => readAnswer(sheet.solution.worksheet, place, answer)).ok ? "filled" : "unreadable";
  });
  const stateOf = (keys: string[]): string => {
    if (!keys.some((key) => textAt(typed.formulas, key))) return "empty";
    return keys.some((key) => marked?.verdicts.get(key)?.kind === "unreadable") ? "unreadable" : "filled";
  };
  const equations = equationRows(typed.formulas).map((row) => formulaKey("equation", row));
  const all = [
    ...numbers,
    ...part.formulas.map(({ key }) => stateOf([key])),
    ...(part.equationsNeeded > 0 ? [stateOf(equations)] : []),
  ];
  const countOf = (wanted: string): number => all.filter((state) => state === wanted).length;
  return { count: all.length, empty: countOf("empty"), unreadable: countOf("unreadable") };
}
