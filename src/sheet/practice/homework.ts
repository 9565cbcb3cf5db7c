import type { BlankInStep } from "../../core/homework/dependencies";
import { range, unique } from "../../core/lists";
import { finalEntries } from "../../core/marking/finals";
import type { Solution } from "../../core/methods/solve";
import { traitsOf } from "../../core/worksheet/catalogue";
import { type Entry, entry, entryKey } from "../../core/worksheet/quantity";
import type { Worksheet } from "../../core/worksheet/worksheet";
import type { SheetPart } from "../block";
import { blanksOfPart } from "../exercise/asked";
import type { Sheet } from "../sheet";
import type { ExerciseStep } from "./progress";

/** Of a long traverse, the last points are the answer. */
const MOST_FINALS = 6;

/** The final answers that the homework check opens with: each result, and beside it its standard deviation. */
export function homeworkFinals(solution: Solution, isBlank: (place: Entry) => boolean): Entry[][] {
  return finalEntries(solution)
    .map((line) => line.filter(isBlank))
    .filter((line) => line.length > 0)
    .slice(-MOST_FINALS);
}

/** The same for an exercise with parts: the results that it asks for, and what its last part asks for. */
export function exerciseFinals(sheet: Sheet, parts: SheetPart[]): Entry[][] {
  const ofParts = parts.map((part) => blanksOfPart(sheet, part));
  const asked = new Set(ofParts.flat().map(entryKey));
  const results = homeworkFinals(sheet.solution, (place) => asked.has(entryKey(place)));
  const last = ofParts.at(-1) ?? [];
  const isShown = last.some(({ id }) => results.flat().some((result) => result.id === id));
  return isShown ? results : [...results, ...last.slice(-MOST_FINALS).map((place) => [place])];
}

/**
 * What the homework check may ask for: the sheet's blanks, and the zeros among the derivatives. The sheet gives those
 * zeros, but a homework that was done on paper may have another number there.
 */
export function homeworkBlanks(worksheet: Worksheet, steps: Pick<ExerciseStep, "number" | "blanks">[]): BlankInStep[] {
  const all = steps.flatMap(({ number, blanks }) =>
    unique(blanks.map(({ id }) => id)).flatMap((id) => {
      const { rows, columns } = worksheet.quantity(id);
      const places = traitsOf(id).isJacobian
        ? range(rows.length).flatMap((row) => range(columns.length).map((column) => entry(id, row, column)))
        : blanks.filter((blank) => blank.id === id);
      return places.map((place) => ({ ...place, step: number }));
    }),
  );
  // A quantity that is shown twice belongs to the step that shows it first.
  const first = new Map(all.toReversed().map((blank) => [entryKey(blank), blank]));
  return all.filter((blank) => first.get(entryKey(blank)) === blank);
}
