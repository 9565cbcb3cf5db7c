/** What each entry of a student's work earns. A mistake costs once, and what is computed correctly from it earns a share. */
import { sum } from "../lists";
import type { Entered } from "../marking/compare";
import { asWritten } from "../marking/trail";
import type { Verdict } from "../marking/verdict";
import { lazy } from "../remember";
import type { QuantityId } from "../worksheet/catalogue";
import { type Entry, entryKey } from "../worksheet/quantity";
import type { Evaluation, Worksheet } from "../worksheet/worksheet";

/**
 * `follows` is computed correctly from an earlier mistake. It is `trivial` if that mistake left nothing to compute, and
 * `firstToFollow` if the mistake is in working that earns no points, so that it has cost nothing yet.
 */
export type Credit = "right" | "imprecise" | "follows" | "trivial" | "firstToFollow" | "wrong" | "unreadable" | "empty";

/** A right value with too few digits earns this share. */
const IMPRECISE_SHARE = 0.5;

function shareOf(credit: Credit, followShare: number): number {
  if (credit === "follows") return followShare;
  if (credit === "imprecise") return IMPRECISE_SHARE;
  return credit === "right" ? 1 : 0;
}

/** The credits of one part: a list for each quantity, and for each kind of formula, that it asks for. */
export type PartCredits = Credit[][];

/** A part's quantities share its points equally, and a quantity's entries share that quantity's. */
export function shareOfPart(credits: PartCredits, followShare: number): number {
  const mean = (values: number[]): number => (values.length > 0 ? sum(values) / values.length : 0);
  return mean(credits.map((ofQuantity) => mean(ofQuantity.map((credit) => shareOf(credit, followShare)))));
}

/** Two values that differ by less than this share differ by floating-point error only. */
const SAME_VALUE = 1e-9;

function isSameSize(first: number, second: number): boolean {
  return Math.abs(Math.abs(first) - Math.abs(second)) <= SAME_VALUE * Math.abs(first);
}

function isZeroOrOne(value: number): boolean {
  return value === 0 || isSameSize(value, 1);
}

interface MarkedEntries {
  worksheet: Worksheet;
  entries: Entered[];
  verdicts: Map<string, Verdict>;
}

/**
 * Whether an earlier entry made this one trivial. Both of these must hold:
 * 1. The student has a 0 or a 1 that is not right, among the entries that this one is computed from.
 * 2. With it, this entry is 0 or 1 too, or repeats one of the numbers that it is computed from. The true one does not.
 */
function isTrivial({ worksheet, entries, verdicts }: MarkedEntries, written: Evaluation, place: Entry): boolean {
  const sources = [...worksheet.ancestors(place.id), place.id].filter((id) => worksheet.quantity(id).role !== "count");
  const isCause = (entered: Entered): boolean =>
    sources.includes(entered.id) &&
    entryKey(entered) !== entryKey(place) &&
    isZeroOrOne(entered.value) &&
    verdicts.get(entryKey(entered))?.kind !== "right";
  if (!entries.some(isCause)) return false;
  const { columns, data } = written.derived(place.id);
  const [value, truth] = [data[place.row * columns + place.column], worksheet.value(place)];
  const repeats = (id: QuantityId): boolean =>
    id !== place.id &&
    written
      .get(id)
      .data.some((source, k) => isSameSize(source, value) && !isSameSize(worksheet.get(id).data[k], truth));
  // Floating-point error may leave a trace of a value that is zero.
  return Math.abs(value) <= SAME_VALUE * Math.abs(truth) || isZeroOrOne(value) || sources.some(repeats);
}

/**
 * The credit of each of the `asked` entries, by its key. The other entries are the student's working. `askedAsFormulas`
 * are the derivatives that earn their points as formulas.
 */
export function creditsOf(marked: MarkedEntries, asked: Entry[], askedAsFormulas: Entry[] = []): Map<string, Credit> {
  const { worksheet, entries, verdicts } = marked;
  const written = lazy(() => worksheet.suppose(asWritten(worksheet, entries)));
  const isSpoiled = (place: Entry): boolean => {
    const verdict = verdicts.get(entryKey(place));
    return verdict?.kind === "wrong" || (verdict?.kind === "follows" && verdict.reason.code === "mistake");
  };
  const askedKeys = new Set([...asked, ...askedAsFormulas].map(entryKey));
  const spoiled = asked.filter(isSpoiled);
  /** Whether the mistake at `origin` has cost points: there, or in a quantity between it and `place`. */
  const hasCost = (origin: Entry, place: Entry): boolean =>
    askedKeys.has(entryKey(origin)) ||
    spoiled.some(
      ({ id }) => worksheet.ancestors(place.id).has(id) && (id === origin.id || worksheet.ancestors(id).has(origin.id)),
    );
  const creditOf = (place: Entry): Credit => {
    const verdict = verdicts.get(entryKey(place));
    if (!verdict) return "empty";
    if (verdict.kind !== "follows") return verdict.kind;
    if (verdict.reason.code !== "mistake") return "right";
    if (!verdict.reason.isInModel && !hasCost(verdict.origin, place)) return "firstToFollow";
    return isTrivial(marked, written(), place) ? "trivial" : "follows";
  };
  return new Map(asked.map((place) => [entryKey(place), creditOf(place)]));
}
