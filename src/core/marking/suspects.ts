import { digitsOf } from "../worksheet/digits";
import type { Entry } from "../worksheet/quantity";
import type { Evaluation, Worksheet } from "../worksheet/worksheet";
import { type Entered, gapTo } from "./compare";
import { asWritten } from "./trail";

/** A blank, and the number of the step that asks for it. */
export interface BlankInStep extends Entry {
  step: number;
}

/** "This entry is where the work first goes wrong", with how far off that would put each blank. */
export interface Suspect {
  source: BlankInStep;
  shiftAt(place: Entry): number;
}

/** A trial slip of this share shows what an entry reaches, and is still small enough to act in proportion. */
const PROBE = 0.05;
/** Each round of the secant method gains digits fast; one that has not arrived by then has no solution nearby. */
const ROUNDS = 16;
const MISCOUNTS = [1, -1, 2, -2, 3, -3];
/** An entry is off once it is this many units of its last required digit out. */
const UNITS_OFF = 1.5;
/** How well a suspect must predict another wrong entry, beyond the digits of the two. */
const PREDICTION_SHARE = 0.03;

function shifted(worksheet: Worksheet, source: BlankInStep, amount: number): Suspect {
  const value = worksheet.value(source) + amount;
  const made: Evaluation = worksheet.suppose(asWritten(worksheet, [{ ...source, value }]));
  return { source, shiftAt: (place) => made.value(place) - worksheet.value(place) };
}

/** A shift in units of the entry's last required digit. A count has none, and is off by any amount. */
export function inUnits(worksheet: Worksheet, place: Entry, shift: number): number {
  return shift / (digitsOf(worksheet, place).tolerance || PROBE / 10);
}

export function isReached(worksheet: Worksheet, { shiftAt }: Suspect, place: Entry): boolean {
  return !(Math.abs(inUnits(worksheet, place, shiftAt(place))) <= UNITS_OFF);
}

/** A slip of the size that students make: a share of the value, but of a coordinate only its last digits. */
function probeFor(worksheet: Worksheet, source: BlankInStep): number {
  const { value, tolerance } = digitsOf(worksheet, source);
  const isCoordinate = worksheet.quantity(source.id).role === "value";
  return Math.max(isCoordinate ? 0 : PROBE * Math.abs(value), tolerance / PROBE ** 2 || 1);
}

/** The slip in `source` that gives the wrong entry exactly, if any does. */
function fitted(worksheet: Worksheet, source: BlankInStep, wrong: Entered): Suspect | undefined {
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
export function suspectsAmong(
  worksheet: Worksheet,
  sources: BlankInStep[],
  off: Entered[],
  sound: Entered[],
): Suspect[] {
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
