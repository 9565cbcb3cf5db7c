import { expect, test } from "vitest";
import { groupBy } from "../core/lists";
import { asWritten } from "../core/marking/trail";
import { seededRandom } from "../core/random";
import { traitsOf } from "../core/worksheet/catalogue";
import { digitsOf } from "../core/worksheet/digits";
import { entryKey } from "../core/worksheet/quantity";
import { COURSE_ROUTES, EXAMPLES } from "../testing/exercises";
import { homeworkAt, playHomework } from "../testing/homework";
import { runs, sampled } from "../testing/sweep";

const ALL_ROUTES = EXAMPLES.flatMap(({ id, methods }) => methods.map((method) => `${id}?method=${method}`));

/** With more observations than this, one search takes seconds. */
const MOST_FOR_MANY_TRIALS = 7;

/** A student's work as it is typed: with one decimal more than the solution shows. */
function typedFrom(worksheet, work) {
  return (place) => {
    const { value, unit, decimals, isSexagesimal } = digitsOf(worksheet, place, work);
    const places = Math.max(decimals, digitsOf(worksheet, place).decimals) + (isSexagesimal ? 5 : 1);
    return Number.isFinite(value) ? (value / unit.factor).toFixed(Math.min(30, Math.max(0, places))) : undefined;
  };
}

const GROUPS = {
  entry: (blanks, one) => [one],
  row: (blanks, one) => blanks.filter(({ row }) => row === one.row),
  column: (blanks, one) => blanks.filter(({ column }) => column === one.column),
  some: (blanks, one, random) => blanks.filter((blank) => blank === one || random.uniform(0, 1) < 0.4),
  all: (blanks) => blanks,
};

/** Each gives a function from an entry's digits to the mistaken value. */
const CHANGES = {
  sign: () => (digits) => -digits.value,
  familiarFactor: (random) => {
    const factor = random.pick([2, 0.5, 10, 0.1, 100]);
    return ({ value }) => factor * value;
  },
  oneFactor: (random) => {
    const factor = random.uniform(1.1, 3);
    return ({ value }) => factor * value;
  },
  leftOut: () => () => 0,
  anyAmount: (random) => (digits) => digits.value + random.pick([-1, 1]) * random.uniform(30, 600) * digits.tolerance,
};

/** A mistake in a random group of entries of one quantity that the final answers depend on. */
function drawMistake(homework, random) {
  const { worksheet, blanks, finals } = homework;
  const leadsToFinals = ({ id }) => finals.some((final) => final.id === id || worksheet.ancestors(final.id).has(id));
  const quantity = random.pick([...groupBy(blanks.filter(leadsToFinals), ({ id }) => id).values()]);
  const [group, change] = [GROUPS, CHANGES].map((kinds) => random.pick(Object.keys(kinds)));
  const changed = CHANGES[change](random);
  const isCount = worksheet.quantity(quantity[0].id).role === "count";
  const entries = GROUPS[group](quantity, random.pick(quantity), random).map((place) => ({
    ...place,
    value: isCount ? worksheet.value(place) + 1 : changed(digitsOf(worksheet, place)),
  }));
  const factors = new Set(entries.map((place) => (place.value / worksheet.value(place)).toPrecision(9)));
  // All the weights times one factor are no mistake, but the choice of another σ₀².
  if (traitsOf(quantity[0].id).settlesScale && entries.length === quantity.length && factors.size === 1)
    return drawMistake(homework, random);
  return { entries, step: quantity[0].step, name: `${change} in ${entries.map(entryKey).join(" ")}` };
}

test.each(sampled(ALL_ROUTES, COURSE_ROUTES))(
  "in %s, a mistake in any group of entries is traced to its own step or to none",
  (route) => {
    const homework = homeworkAt(route);
    const { worksheet, finals } = homework;
    const random = seededRandom(route);
    const isLarge = homework.solution.model.observations.length > MOST_FOR_MANY_TRIALS;
    const trials = Array.from({ length: isLarge ? 4 : runs(30, 3) }, () => drawMistake(homework, random)).flatMap(
      (mistake) => {
        const textAt = typedFrom(worksheet, worksheet.suppose(asWritten(worksheet, mistake.entries)));
        // A student notices an answer that is no number, and a mistake that changes no answer is never looked for.
        if (finals.some((place) => textAt(place) === undefined)) return [];
        const played = playHomework(homework, textAt);
        return played.lead ||
          (played.questions.length > 0 && [...played.verdicts.values()].some(({ kind }) => kind === "wrong"))
          ? [{ mistake, ...played }]
          : [];
      },
    );
    const told = ({ mistake, step, questions, lead }) =>
      `${mistake.name} (step ${mistake.step}): told ${step} ${lead?.kind}; ${questions.map((places) => places.map(entryKey).join(" ")).join(" | ")}`;
    const named = trials.filter(({ step }) => step !== null);
    const inTime = named.filter(({ questions }) => questions.length <= 5);
    const typed = trials.flatMap(({ questions }) => questions.flat()).length;
    if (process.env.REPORT)
      console.log(
        `${route}: ${trials.length} searches, ${named.length} named, ${inTime.length} within five, ${typed} entries typed`,
        trials.filter((trial) => !inTime.includes(trial)).map(told),
      );
    expect(named.filter(({ mistake, step }) => step !== mistake.step).map(told)).toEqual([]);
    // In a large network the search can take more than five questions.
    expect((isLarge ? named : inTime).length).toBeGreaterThanOrEqual(0.8 * trials.length);
    for (const { questions } of trials) {
      const keys = [...finals, ...questions.flat()].map(entryKey);
      expect(keys).toEqual([...new Set(keys)]);
    }
  },
  300_000,
);
