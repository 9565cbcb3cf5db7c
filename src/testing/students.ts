// Students who work exercises of the bank as the page would mark and record them.
import { OFFERED } from "../bank/offered";
import { loadVariants } from "../bank/variants";
import { practiseNext } from "../core/learning/next";
import { NO_TRIES, withTries } from "../core/learning/tries";
import { review } from "../core/marking/review";
import { PLAIN_NOTATION } from "../core/measure/print";
import { digitsOf } from "../core/worksheet/digits";
import { entryKey } from "../core/worksheet/quantity";
import { exerciseTask } from "../sheet/exercise/task";
import { buildSheet } from "../sheet/outlines/build";
import { exerciseSteps, markingInput } from "../sheet/practice/exercise-input";
import { askedNumbers, markedNumbers } from "../sheet/practice/marked-blanks";
import { rightAnswer } from "../sheet/practice/reveal";
import { solveTask } from "../sheet/task";

export const neverErrs = rightAnswer;

/** Leaves every angle that should be in radians in degrees. */
export function forgetsRadians(sheet, place) {
  const { value, unit, isSexagesimal } = digitsOf(sheet.solution.worksheet, place);
  const power = isSexagesimal || unit.factor !== 1 ? 0 : (unit.dimension?.angle ?? 0);
  return power > 0 ? (value * (180 / Math.PI) ** power).toPrecision(6) : rightAnswer(sheet, place);
}

let now = 0;

/** Fills in the required numbers a quantity at a time, and corrects each quantity before the next. Gives the history. */
export async function workExercise(id, variant, firstAnswer) {
  const sheet = buildSheet(solveTask(exerciseTask((await loadVariants(id))(variant))), PLAIN_NOTATION, "practice");
  const { worksheet } = sheet.solution;
  const steps = exerciseSteps(sheet);
  const required = steps.flatMap((step) => step.required);
  const [answers, typed] = [new Map(), new Map()];
  const answerAt = (place) => answers.get(entryKey(place));
  let tries = NO_TRIES;
  const enter = (places, answerOf) => {
    for (const place of places) {
      answers.set(entryKey(place), { text: answerOf(sheet, place) });
      typed.set(`method/${entryKey(place)}`, "first");
    }
    const input = markingInput(sheet, steps, answerAt);
    const verdicts = review(sheet.solution, input.answers, input.allowed);
    const verdictAt = (place) => verdicts.get(entryKey(place));
    const isFinished = required.every((place) => verdictAt(place)?.kind === "right");
    const blanks = markedNumbers(worksheet, askedNumbers(worksheet, steps), {
      scope: "method",
      isFinished,
      answerAt,
      verdictAt,
    });
    tries = withTries(
      tries,
      { blanks, isFinished, unfinishedSkills: [] },
      { typed, hasSeenSolution: false, now: now++ },
    );
  };
  for (const quantity of new Set(required.map((place) => place.id))) {
    const places = required.filter((place) => place.id === quantity);
    enter(places, firstAnswer);
    if (places.some((place) => answerAt(place).text !== rightAnswer(sheet, place))) enter(places, rightAnswer);
  }
  return tries;
}

/** Takes Practise next's offer, works it, and adds it to `worked`. Gives the offer. */
export async function followOffer(worked, firstAnswer) {
  const offer = practiseNext(OFFERED, worked);
  const { id } = offer.exercise;
  worked.push({ id, tries: await workExercise(id, String(worked.length + 1), firstAnswer) });
  return offer;
}
