import { groupBy, sum } from "../lists";
import { digitsOf } from "../worksheet/digits";
import type { Evaluation, Overrides, Worksheet } from "../worksheet/worksheet";
import { agrees, type Entered, gapTo, isRounding, matches, SLACK, toleranceOf } from "./compare";
import { asWritten, type Continuations, type Departure, outcomeOf, type Trail } from "./trail";

/** Rounding that moves a value by more than this share has stopped being rounding. */
const MOST_DRIFT = 0.5;

/** Whether it lies where some of the earlier quantities taken as written, and the rest unrounded, can put it. */
function isMixOfRoundings(trail: Trail, entered: Entered, { unrounded }: Continuations): boolean {
  const { worksheet } = trail.solution;
  const sources = trail.earlier.filter(({ id }) => id === entered.id || worksheet.ancestors(entered.id).has(id));
  const isRounded = (source: Entered): boolean =>
    agrees(worksheet, source, unrounded.outcome()) || isRounding(worksheet, source, unrounded.outcome());
  // Where a value was rounded coarsely, the unrounded one may have been carried on all the same.
  const kept = trail.departures.filter(({ reason }) => reason.code !== "rounding");
  const base = kept.map(({ rules, entered: source }) => rules ?? asWritten(worksheet, [source]));
  const centre = outcomeOf(worksheet, ...base);
  const drifts = [...groupBy(sources.filter(isRounded), ({ id }) => id).values()].map(
    (written) => outcomeOf(worksheet, ...base, asWritten(worksheet, written)).value(entered) - centre.value(entered),
  );
  const gap = gapTo(worksheet, entered, centre);
  const reach = sum(drifts.filter((drift) => drift * gap > 0).map(Math.abs));
  const allowance = Math.max(toleranceOf(worksheet, entered, centre), entered.lastDigit() / 2);
  return (
    reach > 0 && Math.abs(gap) <= (reach + allowance) * SLACK && Math.abs(gap) < MOST_DRIFT * Math.abs(entered.value)
  );
}

/** Whether the student's own earlier entries, and the ways and mistakes found in them, give this one. */
export function isCarried(trail: Trail, entered: Entered, continuations: Continuations): boolean {
  const { worksheet } = trail.solution;
  const isCoarse = isRounding(worksheet, entered, worksheet);
  const test = isCoarse ? agrees : matches;
  if (continuations.all.some(({ outcome }) => test(worksheet, entered, outcome()))) return true;
  return !isCoarse && isMixOfRoundings(trail, entered, continuations);
}

const alone = new WeakMap<Entered | Overrides, Evaluation>();

/** The work with this one difference and no other. Every later entry asks for it again. */
function outcomeAlone(worksheet: Worksheet, { entered, rules }: Omit<Departure, "reason">): Evaluation {
  const outcome = alone.get(rules ?? entered) ?? outcomeOf(worksheet, rules ?? asWritten(worksheet, [entered]));
  alone.set(rules ?? entered, outcome);
  return outcome;
}

/** The earlier entry where the difference in this one began. */
export function originOf(
  { solution: { worksheet }, departures, earlier }: Trail,
  entered: Entered,
): Departure | undefined {
  const ancestors = worksheet.ancestors(entered.id);
  const feeds = (id: Entered["id"]): boolean => id === entered.id || ancestors.has(id);
  const truth = worksheet.value(entered);
  const influence = (source: Departure): number =>
    [...(source.rules?.keys() ?? [source.entered.id])].some(feeds)
      ? Math.abs(outcomeAlone(worksheet, source).value(entered) - truth)
      : 0;
  const { tolerance } = digitsOf(worksheet, entered);
  // A mistake is worth pointing to before a sound way of working, whichever came first.
  const byConcern = departures.toSorted(
    (a, b) => Number(b.reason.code === "mistake") - Number(a.reason.code === "mistake"),
  );
  // An entry that is wrong though it equals ours is so beside the student's others, and has no influence alone.
  const isMisfit = ({ entered: source, reason }: Departure): boolean =>
    reason.code === "mistake" && feeds(source.id) && agrees(worksheet, source, worksheet);
  const departure = byConcern.find((candidate) => isMisfit(candidate) || !(influence(candidate) <= tolerance / 2));
  if (departure) return departure;
  const rounded = earlier.map((source): Departure => ({ entered: source, reason: { code: "rounding" } }));
  const [strongest] = [...departures, ...rounded]
    .map((candidate) => ({ candidate, size: influence(candidate) }))
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size);
  return strongest?.candidate;
}
