import { groupBy } from "../lists";
import type { Solution } from "../methods/solve";
import { type Entry, entryKey } from "../worksheet/quantity";
import type { Entered } from "./compare";
import { finalEntries } from "./finals";
import { bestQuestion } from "./questions";
import { type BlankInStep, isReached, suspectsAmong } from "./suspects";
import type { Verdict } from "./verdict";

/** Where the search for a homework's first mistake stands. */
export type Lead = { kind: "ask"; places: BlankInStep[] } | { kind: "found"; place: BlankInStep };

/**
 * A slip in one entry of a matrix can hide from every other entry, so single entries alone could take a dozen questions.
 * After this many, a question asks for all the entries of one quantity that are still in doubt.
 */
const SINGLE_QUESTIONS = 2;
const MOST_AT_ONCE = 10;
/** With more blanks before a result than this, the nearest are searched first. */
const MOST_SUSPECTS = 250;

function isOfOtherScale(verdict: Verdict | undefined): boolean {
  return verdict?.kind === "wrong" && verdict.clues.some(({ code }) => code === "otherScale");
}

/** Where the weights go with two σ₀², the other one was no choice: it is what differs from ours that is off. */
function offAmong(verdicts: ReadonlyMap<string, Verdict>): (verdict: Verdict | undefined) => boolean {
  const reasons = [...verdicts.values()].some(isOfOtherScale) ? ["mistake", "referenceVariance"] : ["mistake"];
  return (verdict) =>
    verdict?.kind === "follows"
      ? reasons.includes(verdict.reason.code)
      : verdict?.kind === "wrong" && !isOfOtherScale(verdict);
}

/**
 * The entry to ask for next, or the one where the work first goes wrong. `blanks` are in the order of the sheet. There
 * is no lead while nothing is wrong.
 */
export function leadFrom(
  solution: Solution,
  blanks: BlankInStep[],
  entries: Entered[],
  verdicts: ReadonlyMap<string, Verdict>,
): Lead | undefined {
  const { worksheet } = solution;
  const order = worksheet.quantities.map(({ id }) => id);
  const verdictOf = (place: Entry): Verdict | undefined => verdicts.get(entryKey(place));
  const isOff = offAmong(verdicts);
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
  // A single entry comes before a whole quantity that narrows it down no better.
  const questions = [...open.map((place) => [place]), ...wholes];
  return { kind: "ask", places: bestQuestion(worksheet, suspects, questions, first.step) };
}
