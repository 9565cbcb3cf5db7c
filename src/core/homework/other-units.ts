/**
 * A bare number that is right in another unit, such as radians in a blank for degrees, may only have been copied without
 * its unit. By itself it is no evidence of a mistake in its step. The student's other answers show whether the work went
 * on with the wrong number or with the right one.
 */
import type { TypedAnswer } from "../marking/answer";
import { type Entered, gapTo, matches } from "../marking/compare";
import { readEntries } from "../marking/mark";
import { asWritten, outcomeOf } from "../marking/trail";
import type { Verdict } from "../marking/verdict";
import type { Solution } from "../methods/solve";
import { type Entry, entryKey } from "../worksheet/quantity";
import type { Evaluation } from "../worksheet/worksheet";
import { isOff } from "./search";

export interface InOtherUnit {
  place: Entry;
  /** What was typed, with the unit in which it is right. */
  meant: string;
  /** Whether a later answer is right that would have been wrong if the work had gone on with the number as typed. */
  isUnused: boolean;
}

const UNITS = ["m", "cm", "mm", "km", "rad", "°", "′", "″", "gon", "mgon", "cc"];

/** A value of a few units of its last digit agrees with many numbers, so it must also be met to this share of itself. */
const CLOSE_SHARE = 0.05;

/** The ways to read a bare number: with each unit or its square, and as a calculator's 56.2229 for 56°22′29″. */
function readingsOf(text: string): string[] {
  const withUnits = UNITS.flatMap((unit) => [unit, `${unit}²`]).map(
    (unit) => `${text}${/^[a-z]/.test(unit) ? " " : ""}${unit}`,
  );
  const [, degrees, minutes, seconds, fraction] = /^([-−]?\d+)[.,](\d\d)(\d\d)(\d*)$/.exec(text) ?? [];
  return degrees ? [...withUnits, `${degrees}°${minutes}′${seconds}${fraction && `.${fraction}`}″`] : withUnits;
}

/** The answers that are right only in another unit, by the solution or by the student's own earlier numbers. */
export function answersInOtherUnits(
  solution: Solution,
  answers: readonly [Entry, TypedAnswer][],
  verdicts: ReadonlyMap<string, Verdict>,
): InOtherUnit[] {
  const { worksheet } = solution;
  if (![...verdicts.values()].some(isOff)) return [];
  const [entries] = readEntries(solution, answers);
  const kindOf = (place: Entry): Verdict["kind"] | undefined => verdicts.get(entryKey(place))?.kind;
  const ownWork = outcomeOf(
    worksheet,
    asWritten(
      worksheet,
      entries.filter((entered) => !isOff(verdicts.get(entryKey(entered)))),
    ),
  );
  const isValueIn = (from: Evaluation, entered: Entered): boolean =>
    matches(worksheet, entered, from) &&
    Math.abs(gapTo(worksheet, entered, from)) < CLOSE_SHARE * Math.abs(entered.value);

  return answers.flatMap(([place, answer]) => {
    // One number in millimetres can follow from another one in millimetres.
    const differs = kindOf(place) === "wrong" || kindOf(place) === "follows";
    if (!differs || !worksheet.quantity(place.id).dimension?.(place.row, place.column)) return [];
    const meant = readingsOf(answer.text.trim()).find((text) => {
      const [[entered]] = readEntries(solution, [[place, { ...answer, text }]]);
      return entered && [worksheet, ownWork].some((from) => isValueIn(from, entered));
    });
    if (!meant) return [];
    const asTyped = outcomeOf(worksheet, asWritten(worksheet, readEntries(solution, [[place, answer]])[0]));
    const isUnused = entries.some(
      (later) =>
        kindOf(later) === "right" && worksheet.ancestors(later.id).has(place.id) && !matches(worksheet, later, asTyped),
    );
    return [{ place, meant, isUnused }];
  });
}
