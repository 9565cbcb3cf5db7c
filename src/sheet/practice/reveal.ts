import { answerResolution } from "../../core/marking/finals";
import { answerDecimals } from "../../core/worksheet/answer-digits";
import { digitsOf, printDigits } from "../../core/worksheet/digits";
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
