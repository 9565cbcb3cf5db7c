import { unique } from "../lists";
import { asWritten } from "../marking/trail";
import { lazy } from "../remember";
import type { QuantityId } from "../worksheet/catalogue";
import { digitsOf } from "../worksheet/digits";
import { type Entry, entryKey } from "../worksheet/quantity";
import type { Evaluation, Worksheet } from "../worksheet/worksheet";

/** An entry that the homework check may ask for, and the number of the step that it belongs to. */
export interface BlankInStep extends Entry {
  step: number;
}

/** A blank with its place in the computation. */
export interface LinkedBlank extends BlankInStep {
  key: string;
  /** The blanks that it is computed from directly. */
  inputs: LinkedBlank[];
  /** The blanks that a mistake of ordinary size in this one makes wrong, itself included. */
  spoils(): Set<LinkedBlank>;
}

/** Small enough to leave N positive definite, and far above rounding. */
const SMALL_CHANGE = 1e-6;
/** A trial mistake changes an entry by this share of its value, or by this many units of its last required digit. */
const TRIAL_SHARE = 0.2;
const TRIAL_UNITS = 400;
/** An entry is taken to be wrong once it is off by this many units of its last required digit. */
const UNITS_OFF = 1.5;

/**
 * Finds the direct inputs by experiment, so that it works for every rule:
 * 1. Fix every blank at a slightly changed value. A zero would hide whatever is multiplied by it.
 * 2. Change one blank a little more, and apply each rule once. The entries that change are computed from it.
 */
function linkInputs(worksheet: Worksheet, blanks: LinkedBlank[]): void {
  const fixed = blanks.map((blank, index) => {
    const { value, tolerance } = digitsOf(worksheet, blank);
    const change = SMALL_CHANGE * (Math.abs(value) || tolerance || 1);
    return { ...blank, change, value: value + change * (1 + index / blanks.length) };
  });
  const applyRules = (entries: typeof fixed): ((place: Entry) => number) => {
    const { derived } = worksheet.suppose(asWritten(worksheet, entries));
    return ({ id, row, column }) => derived(id).data[row * derived(id).columns + column];
  };
  const before = applyRules(fixed);
  fixed.forEach((source, index) => {
    const after = applyRules(fixed.with(index, { ...source, value: source.value + source.change }));
    for (const user of blanks) {
      const canUse = user.id === source.id ? user.row > source.row : worksheet.ancestors(user.id).has(source.id);
      if (canUse && !Object.is(after(user), before(user))) user.inputs.push(blanks[index]);
    }
  });
}

function trialMistake(worksheet: Worksheet, source: BlankInStep): Evaluation {
  const { value, tolerance } = digitsOf(worksheet, source);
  // A share of a coordinate would be a mistake of kilometres.
  const share = worksheet.quantity(source.id).role === "value" ? 0 : TRIAL_SHARE;
  const mistaken = value + Math.max(share * Math.abs(value), TRIAL_UNITS * tolerance || 1);
  return worksheet.suppose(asWritten(worksheet, [{ ...source, value: mistaken }]));
}

/** Those of the blanks that are wrong in this work. */
export function spoiltIn(worksheet: Worksheet, work: Evaluation, blanks: LinkedBlank[]): Set<LinkedBlank> {
  const isSpoilt = (blank: LinkedBlank): boolean => {
    const gap = Math.abs(work.value(blank) - worksheet.value(blank));
    return gap !== 0 && !(gap <= UNITS_OFF * digitsOf(worksheet, blank).tolerance);
  };
  return new Set(blanks.filter(isSpoilt));
}

const known = new WeakMap<Worksheet, Map<string, LinkedBlank[]>>();

/** The blanks of these quantities and of those that they are computed from, linked to their inputs. */
export function linkedBlanks(worksheet: Worksheet, all: BlankInStep[], ids: QuantityId[]): LinkedBlank[] {
  const wanted = new Set(unique(ids).flatMap((id) => [id, ...worksheet.ancestors(id)]));
  const chosen = all.filter(({ id }) => wanted.has(id));
  const name = chosen.map((blank) => `${entryKey(blank)} ${blank.step}`).join();
  const ofWorksheet = known.get(worksheet) ?? new Map<string, LinkedBlank[]>();
  known.set(worksheet, ofWorksheet);
  const remembered = ofWorksheet.get(name);
  if (remembered) return remembered;
  const blanks: LinkedBlank[] = chosen.map((blank) => ({
    ...blank,
    key: entryKey(blank),
    inputs: [],
    spoils: lazy(() => spoiltIn(worksheet, trialMistake(worksheet, blank), blanks)),
  }));
  linkInputs(worksheet, blanks);
  ofWorksheet.set(name, blanks);
  return blanks;
}
