import { attempt, type Fault } from "../fault";
import { groupBy } from "../lists";
import { magnitudeOf } from "../measure/print";
import type { Solution } from "../methods/solve";
import { lazy } from "../remember";
import { type QuantityId, traitsOf } from "../worksheet/catalogue";
import { digitsOf } from "../worksheet/digits";
import { type Entry, entry, entryKey } from "../worksheet/quantity";
import type { Evaluation } from "../worksheet/worksheet";
import { type Answer, readAnswer } from "./answer";
import { type ChoiceCode, isSoundApproximation, otherReference } from "./choices";
import { agrees, beforeOwnEntries, type Entered, gapTo, isRounding, overridesOf } from "./compare";
import { type Cause, causesOf, diagnosis } from "./diagnosis";
import { knownMistakes, type Mistake } from "./mistakes";
import { carriedOn, continuations, type Departure, type Trail } from "./work";

export type Verdict =
  | { kind: "right" }
  | { kind: "follows"; origin: Entry; reason: "mistake" | "rounding" | ChoiceCode }
  | { kind: "imprecise"; digits: number; isAngle: boolean }
  | { kind: "unreadable"; fault: Fault }
  | { kind: "wrong"; causes: Cause[] };

/** Beyond this many observations, redoing the work for each known mistake would hold up typing. */
const MOST_OBSERVATIONS = 60;

function originOf(work: Trail, entered: Entered): Pick<Departure, "entered" | "reason"> | undefined {
  const { worksheet } = work.solution;
  const feeds = (id: QuantityId): boolean => id === entered.id || worksheet.ancestors(entered.id).has(id);
  const truth = worksheet.value(entered);
  const influence = (source: Entered): number =>
    feeds(source.id) ? Math.abs(beforeOwnEntries(work.alone(source)).value(entered) - truth) : 0;
  const { tolerance } = digitsOf(worksheet, entered);
  const departure =
    work.departures.find(({ entered: source }) => !(influence(source) <= tolerance / 2)) ??
    work.departures.find(({ rules }) => rules && [...rules.keys()].some(feeds));
  if (departure) return departure;
  const strongest = work.entered.reduce<Entered | undefined>(
    (most, source) => (influence(source) > (most ? influence(most) : 0) ? source : most),
    undefined,
  );
  return (
    strongest &&
    (work.departures.find((known) => known.entered === strongest) ?? { entered: strongest, reason: "rounding" })
  );
}

function follows(work: Trail, entered: Entered, ways: Evaluation[]): Verdict | undefined {
  const { worksheet } = work.solution;
  const isCoarse = (way: Evaluation): boolean =>
    isRounding(worksheet, entered, way) &&
    !isRounding(worksheet, entered, worksheet) &&
    Math.abs(entered.value) > 10 * entered.lastDigit();
  // Rounding some steps and not others lands between the true value and the one from all the written numbers.
  const drift = ways[1].value(entered) - worksheet.value(entered);
  const share = gapTo(worksheet, entered, worksheet) / drift;
  const isBetween = work.departures.length === 0 && share > 0 && share < 1 && Math.abs(drift) < Math.abs(entered.value);
  if (!isBetween && !ways.some((way) => agrees(worksheet, entered, way) || isCoarse(way))) return undefined;
  const origin = originOf(work, entered);
  return (
    origin && {
      kind: "follows",
      origin: entry(origin.entered.id, origin.entered.row, origin.entered.column),
      reason: origin.reason,
    }
  );
}

function imprecise({ solution: { worksheet } }: Trail, entered: Entered): Verdict | undefined {
  if (!isRounding(worksheet, entered, worksheet)) return undefined;
  const { value, tolerance, isSexagesimal, unit } = digitsOf(worksheet, entered);
  const digits = Math.max(
    1,
    magnitudeOf(value / unit.factor) - Math.floor(Math.log10(tolerance / unit.factor) + 1e-9) + 1,
  );
  return { kind: "imprecise", digits, isAngle: isSexagesimal };
}

function markQuantity(work: Trail, entries: Entered[], verdicts: Map<string, Verdict>): void {
  const { solution } = work;
  const { worksheet, model } = solution;
  const [{ id }] = entries;
  const isDeep = model.observations.length <= MOST_OBSERVATIONS;
  const off = entries.filter((entered) => !agrees(worksheet, entered, worksheet));
  const right = entries.filter((entered) => !off.includes(entered) && !traitsOf(id).buildsOnItself);
  const buildsOnItself = traitsOf(id).buildsOnItself;

  const isScaleOpen =
    !work.entered.some((earlier) => traitsOf(earlier.id).settlesScale) &&
    !work.departures.some(({ reason }) => reason === "referenceVariance");
  const isMistaken = lazy((): boolean => {
    // Giving one observation the weight 1 is the most usual choice of all.
    if (entries.length === 1 && entries[0].value === 1) return false;
    const diagnose = diagnosis(work, id, right);
    const found = off.map(diagnose);
    return found[0].some((mistake) => found.every((held) => held.includes(mistake))) && off.length === entries.length;
  });
  const rescaling =
    isDeep && off.length > 0 && isScaleOpen && id !== "sigma0Sq"
      ? otherReference(solution, entries, work.notRight)
      : undefined;
  if (rescaling && !isMistaken())
    work.departures.push({ entered: off[0], reason: "referenceVariance", rules: rescaling });

  let ways = lazy(() => continuations(work, id).map((way) => carriedOn(work, way)));
  let diagnose = diagnosis(work, id, right);
  const found: Departure[] = [];
  const settle = (done: Entered[]): void => {
    work.entered.push(...done);
    work.notRight.push(...done.filter((entered) => off.includes(entered)));
    work.departures.push(...found.splice(0));
  };
  const judge = (entered: Entered): Verdict => {
    if (!off.includes(entered)) return { kind: "right" };
    if (!isDeep) return imprecise(work, entered) ?? { kind: "wrong", causes: [] };
    const carried = follows(work, entered, ways());
    if (carried) return carried;
    const choose = (reason: ChoiceCode): Verdict => {
      found.push({ entered, reason });
      return { kind: "follows", origin: entry(id, entered.row, entered.column), reason };
    };
    if (id === "sigma0Sq" && entered.value > 0) return choose("referenceVariance");
    const coarse = imprecise(work, entered);
    const mistakes = coarse ? [] : diagnose(entered);
    if (id === "x0" && mistakes.length === 0 && isSoundApproximation(solution, entered))
      return choose("approximateValues");
    // Of the mistakes that fit, the one that accounts for most of the quantity is carried on.
    const reach = (mistake: Mistake): number => off.filter((other) => diagnose(other).includes(mistake)).length;
    const [likeliest] = mistakes.toSorted((a, b) => reach(b) - reach(a));
    found.push({
      entered,
      reason: coarse ? "rounding" : "mistake",
      rules: buildsOnItself ? undefined : likeliest?.overrides,
    });
    const isNegated =
      mistakes.length === 0 && ways().some((way) => agrees(worksheet, { ...entered, value: -entered.value }, way));
    return coarse ?? { kind: "wrong", causes: isNegated ? [{ code: "signOfEntry" }] : causesOf(work, mistakes, id) };
  };
  for (const entered of entries) {
    verdicts.set(entryKey(entered), judge(entered));
    if (!buildsOnItself) continue;
    settle([entered]);
    [ways, diagnose] = [
      lazy(() => continuations(work, id).map((way) => carriedOn(work, way))),
      diagnosis(work, id, right),
    ];
  }
  if (!buildsOnItself) settle(entries);
}

/** Marks each answer, in the order of the computation, against the solution and against the student's held earlier entries. */
export function mark(solution: Solution, answers: readonly [Entry, Answer][]): Map<string, Verdict> {
  const { worksheet } = solution;
  const verdicts = new Map<string, Verdict>();
  const readable = answers.flatMap(([place, answer]): Entered[] => {
    const read = attempt(() => readAnswer(worksheet, place, answer));
    if (!read.ok) verdicts.set(entryKey(place), { kind: "unreadable", fault: read.faults[0] });
    return read.ok ? [{ ...place, ...read.value }] : [];
  });
  const singles = new Map<Entered, Evaluation>();
  const alone = (entered: Entered): Evaluation => {
    if (!singles.has(entered)) singles.set(entered, worksheet.suppose(overridesOf(worksheet, [entered])));
    return singles.get(entered) as Evaluation;
  };
  const work: Trail = {
    solution,
    entered: [],
    notRight: [],
    departures: [],
    mistakes: lazy(() => knownMistakes(solution)),
    alone,
  };
  const byQuantity = groupBy(readable, ({ id }) => id);
  for (const { id } of worksheet.quantities) {
    const entries = byQuantity.get(id)?.sort((a, b) => a.row - b.row || a.column - b.column);
    if (entries) markQuantity(work, entries, verdicts);
  }
  return verdicts;
}
