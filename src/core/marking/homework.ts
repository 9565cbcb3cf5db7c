import { groupBy, unique } from "../lists";
import type { Solution } from "../methods/solve";
import { digitsOf } from "../worksheet/digits";
import { type Entry, entryKey } from "../worksheet/quantity";
import type { Evaluation, Worksheet } from "../worksheet/worksheet";
import { type Entered, gapTo } from "./compare";
import { finalEntries } from "./finals";
import { asWritten } from "./trail";
import type { Verdict } from "./verdict";

/** A blank, and the number of the step that asks for it. */
export interface Asked extends Entry {
  step: number;
}

/** Where the search for a homework's first mistake stands. */
export type Lead = { kind: "ask"; places: Asked[] } | { kind: "found"; place: Asked };

/** "This entry is where the work first goes wrong", with how far off that would put each blank. */
interface Suspect {
  source: Asked;
  shiftAt(place: Entry): number;
}

/** A trial slip of this share shows what an entry reaches, and is still small enough to act in proportion. */
const PROBE = 0.05;
/** Each round of the secant method gains digits fast; one that has not arrived by then has no solution nearby. */
const ROUNDS = 6;
const MISCOUNTS = [1, -1, 2, -2, 3, -3];
/** An entry is off once it is this many units of its last required digit out. */
const UNITS_OFF = 1.5;
/** How well a suspect must predict another wrong entry, beyond the digits of the two. */
const PREDICTION_SHARE = 0.03;
/** Predictions that differ by less than this factor are not told apart by a student's answer. */
const DISTINCT_FACTOR = 1.25;
/**
 * A slip in one entry of a matrix can hide from every other entry, so single entries alone could take a dozen questions.
 * After this many, a question asks for all the entries of one quantity that are still in doubt.
 */
const SINGLE_QUESTIONS = 2;
const MOST_AT_ONCE = 10;
/** It is the step that is sought, so telling its entries apart counts for only this share. */
const ENTRY_SHARE = 0.25;
/** With more blanks before a result than this, the nearest are searched first. */
const MOST_SUSPECTS = 250;

function shifted(worksheet: Worksheet, source: Asked, amount: number): Suspect {
  const value = worksheet.value(source) + amount;
  const made: Evaluation = worksheet.suppose(asWritten(worksheet, [{ ...source, value }]));
  return { source, shiftAt: (place) => made.value(place) - worksheet.value(place) };
}

/** A shift in units of the entry's last required digit. A count has none, and is off by any amount. */
function inUnits(worksheet: Worksheet, place: Entry, shift: number): number {
  return shift / (digitsOf(worksheet, place).tolerance || PROBE / 10);
}

function isReached(worksheet: Worksheet, { shiftAt }: Suspect, place: Entry): boolean {
  return !(Math.abs(inUnits(worksheet, place, shiftAt(place))) <= UNITS_OFF);
}

/** A slip of the size that students make: a share of the value, but of a coordinate only its last digits. */
function probeFor(worksheet: Worksheet, source: Asked): number {
  const { value, tolerance } = digitsOf(worksheet, source);
  const isCoordinate = worksheet.quantity(source.id).role === "value";
  return Math.max(isCoordinate ? 0 : PROBE * Math.abs(value), tolerance / PROBE ** 2 || 1);
}

/** The slip in `source` that gives the wrong entry exactly, if any does. */
function fitted(worksheet: Worksheet, source: Asked, wrong: Entered): Suspect | undefined {
  const wanted = gapTo(worksheet, wrong, worksheet);
  const gives = (suspect: Suspect): boolean =>
    Math.abs(inUnits(worksheet, wrong, suspect.shiftAt(wrong) - wanted)) <= 1 / 2;
  if (worksheet.quantity(source.id).role === "count")
    return MISCOUNTS.map((amount) => shifted(worksheet, source, amount)).find(gives);
  let [before, missBefore] = [0, -wanted];
  let amount = probeFor(worksheet, source) * PROBE;
  for (let round = 0; round <= ROUNDS && Number.isFinite(amount); round++) {
    const suspect = shifted(worksheet, source, amount);
    if (gives(suspect)) return suspect;
    const miss = suspect.shiftAt(wrong) - wanted;
    [before, missBefore, amount] = [amount, miss, amount - (miss * (amount - before)) / (miss - missBefore)];
  }
  return undefined;
}

/** Those who could alone have caused all that was seen; failing that, those who could have had a part in it. */
function suspectsAmong(worksheet: Worksheet, sources: Asked[], off: Entered[], sound: Entered[]): Suspect[] {
  const error = (entered: Entered): number => inUnits(worksheet, entered, gapTo(worksheet, entered, worksheet));
  const clearest = off.reduce((most, next) => (Math.abs(error(next)) > Math.abs(error(most)) ? next : most));
  const leeway = PREDICTION_SHARE + 1 / Math.abs(error(clearest));
  const predicts = (suspect: Suspect, entered: Entered): boolean =>
    Math.abs(inUnits(worksheet, entered, suspect.shiftAt(entered)) - error(entered)) <=
    UNITS_OFF + leeway * Math.abs(error(entered));
  const spares = (suspect: Suspect): boolean => sound.every((entered) => !isReached(worksheet, suspect, entered));
  const alone = sources
    .flatMap((source) => fitted(worksheet, source, clearest) ?? [])
    .filter((suspect) => spares(suspect) && off.every((entered) => predicts(suspect, entered)));
  if (alone.length > 0) return alone;
  return sources
    .map((source) => shifted(worksheet, source, probeFor(worksheet, source)))
    .filter((suspect) => spares(suspect) && isReached(worksheet, suspect, off[0]));
}

/** How much searching is left on average, once the answers to these entries have sorted the suspects into groups. */
function searchLeft(worksheet: Worksheet, suspects: Suspect[], places: Asked[], wrongIn: number): number {
  const answerTo = (suspect: Suspect, place: Asked): number => {
    if (!isReached(worksheet, suspect, place)) return 0;
    const units = inUnits(worksheet, place, suspect.shiftAt(place));
    return Math.sign(units) * Math.round(Math.log(Math.abs(units)) / Math.log(DISTINCT_FACTOR));
  };
  const groups = groupBy(suspects, (suspect) => places.map((place) => answerTo(suspect, place)).join());
  return [...groups.values()].reduce((total, group) => {
    const steps = unique(group.map(({ source }) => source.step));
    const seenIn = places.some((place) => isReached(worksheet, group[0], place)) ? places[0].step : wrongIn;
    const isFound = steps.length === 1 && steps[0] === seenIn;
    return total + (isFound ? 0 : group.length * (1 + Math.log2(steps.length) + ENTRY_SHARE * Math.log2(group.length)));
  }, 0);
}

function isOff(verdict: Verdict | undefined): boolean {
  return verdict?.kind === "wrong" || (verdict?.kind === "follows" && verdict.reason.code === "mistake");
}

/**
 * The entry to ask for next, or the one where the work first goes wrong. `blanks` are in the order of the sheet. There
 * is no lead while nothing is wrong.
 */
export function leadFrom(
  solution: Solution,
  blanks: Asked[],
  entries: Entered[],
  verdicts: ReadonlyMap<string, Verdict>,
): Lead | undefined {
  const { worksheet } = solution;
  const order = worksheet.quantities.map(({ id }) => id);
  const verdictOf = (place: Entry): Verdict | undefined => verdicts.get(entryKey(place));
  const off = entries
    .filter((entered) => isOff(verdictOf(entered)))
    .sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
  const first = off[0] && blanks.find((blank) => entryKey(blank) === entryKey(off[0]));
  if (!first) return undefined;
  const verdict = verdictOf(first);
  const isExplainedHere =
    verdict?.kind === "wrong" && verdict.isCertain && !verdict.causes.some(({ madeIn }) => madeIn);
  if (isExplainedHere) return { kind: "found", place: first };

  const feeds = ({ id }: Entry): boolean => id === first.id || worksheet.ancestors(first.id).has(id);
  const sound = entries.filter((entered) => !off.includes(entered) && feeds(entered));
  const caused = off.filter(({ id }) => id === first.id || worksheet.ancestors(id).has(first.id));
  const sources = blanks.filter((blank) => feeds(blank) && (!verdictOf(blank) || isOff(verdictOf(blank))));
  const suspects = suspectsAmong(worksheet, sources.slice(-MOST_SUSPECTS), caused, sound);
  const open = sources.filter(
    (blank) => !verdictOf(blank) && suspects.some((suspect) => isReached(worksheet, suspect, blank)),
  );
  if (open.length === 0 || suspects.every(({ source }) => source.step === first.step))
    return { kind: "found", place: first };
  const finals = finalEntries(solution).flat().map(entryKey);
  const isEarly = entries.filter((entered) => !finals.includes(entryKey(entered))).length < SINGLE_QUESTIONS;
  const wholes = isEarly
    ? []
    : [...groupBy(open, ({ id }) => id).values()].filter(({ length }) => length <= MOST_AT_ONCE);
  // Of two that narrow it down alike, the first is taken, so a single entry before a whole quantity.
  const questions = [...open.map((place) => [place]), ...wholes];
  const costs = questions.map((places) => searchLeft(worksheet, suspects, places, first.step));
  return { kind: "ask", places: questions[costs.indexOf(Math.min(...costs))] };
}
