import type { TypedAnswer } from "../../core/marking/answer";
import { agrees } from "../../core/marking/compare";
import { answerResolution } from "../../core/marking/finals";
import { readEntries } from "../../core/marking/mark";
import type { Solution } from "../../core/methods/solve";
import { answerDecimals } from "../../core/worksheet/answer-digits";
import { digitsOf } from "../../core/worksheet/digits";
import { printDigits } from "../../core/worksheet/print-digits";
import type { Entry } from "../../core/worksheet/quantity";
import type { Sheet } from "../sheet";

/** The right answer as a student would type it into its blank, with all the digits that it is marked to. */
export function rightAnswer({ solution, notation }: Pick<Sheet, "solution" | "notation">, place: Entry): string {
  const { worksheet } = solution;
  const digits = digitsOf(worksheet, place);
  const finest = answerResolution(solution, place) ? answerDecimals(worksheet, place) : -Infinity;
  const written = finest > digits.decimals ? { ...digits, decimals: finest, leastDecimals: finest } : digits;
  return printDigits(worksheet.quantity(place.id), written, notation, place.row).text;
}

interface PossiblyRevealed extends TypedAnswer {
  isRevealed?: boolean;
  replaced?: TypedAnswer;
}

/**
 * A saved answer as it counts for the data as they are now. One that was revealed for other data is no longer the
 * answer, so the blank goes back to what the student had typed, or is empty. Nothing is removed from storage.
 */
export function currentAnswer(
  solution: Solution,
  place: Entry,
  saved: PossiblyRevealed | undefined,
): PossiblyRevealed | undefined {
  const { worksheet } = solution;
  if (!saved?.isRevealed || !worksheet.has(place.id)) return saved;
  const [[entered]] = readEntries(solution, [[place, saved]]);
  return entered && agrees(worksheet, entered, worksheet) ? saved : saved.replaced;
}
