import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BANK_IDS, loadBankExercise } from "../bank/load";
import { range } from "../core/lists";
import { needsAllDigits } from "../core/marking/follow";
import { mark } from "../core/marking/mark";
import { review } from "../core/marking/review";
import { PLAIN_NOTATION } from "../core/measure/print";
import { seededRandom } from "../core/random";
import { digitsOf } from "../core/worksheet/digits";
import { entry, entryKey } from "../core/worksheet/quantity";
import { contextOf } from "../core/worksheet/worksheet";
import { exerciseTask } from "../sheet/exercise/task";
import { buildSheet } from "../sheet/outlines/build";
import { exerciseSteps, markingInput } from "../sheet/practice/exercise-input";
import { printoutIn } from "../sheet/practice/paste";
import { solveTask } from "../sheet/task";
import { COURSE_ROUTES, EXAMPLES, exerciseAt, replay, typedAs } from "../testing/exercises";
import { runs, sampled } from "../testing/sweep";
import { exampleTask, variantInputs } from "./form";

const SECOND = Math.PI / 180 / 3600;
const roundTo = (step, value) => (step > 0 ? Math.round(value / step) * step : value);

describe("an open traverse with bearings to the second and differences to the millimetre", () => {
  const example = EXAMPLES.find(({ id }) => id === "open-traverse");

  /** The last point, worked by hand. `slip` is added to the first bearing, and `shift` to the y that comes out. */
  function lastPoint(variant, { slip = 0, shift = 0 } = {}) {
    const { solution } = solveTask(exampleTask(example, variantInputs(example, variant)));
    const { constants, observations } = solution.model;
    const given = (name) => [...constants, ...observations].find((datum) => datum.name === name).value;
    let bearing = roundTo(SECOND, Math.atan2(given("y_B") - given("y_A"), given("x_B") - given("x_A"))) + slip;
    const firstBearing = [entry("definitions"), { text: `${(bearing / SECOND / 3600).toFixed(7)}°` }];
    let [y, x] = [given("y_B") + shift, given("x_B")];
    const legs = observations.length / 2;
    for (let leg = 1; leg <= legs; leg++) {
      bearing = roundTo(SECOND, bearing + given(`beta_${leg}`) - Math.PI);
      y += roundTo(0.001, given(`d_${leg}`) * Math.sin(bearing));
      x += roundTo(0.001, given(`d_${leg}`) * Math.cos(bearing));
    }
    const answers = [y, x].map((value, k) => [entry("y", 2 * legs - 2 + k), { text: value.toFixed(3) }]);
    const verdicts = mark(solution, slip ? [firstBearing, ...answers] : answers);
    return answers.map(([place]) => verdicts.get(entryKey(place)));
  }
  const variants = range(runs(400, 60)).map(String);
  const kindsOf = (verdicts) => [...new Set(verdicts.map(({ kind }) => kind))];

  test("is right, also where it drifts past a millimetre", () => {
    const verdicts = variants.flatMap((variant) => lastPoint(variant));
    expect(kindsOf(verdicts)).toEqual(["right"]);
    expect(verdicts.filter(({ isByRounding }) => isByRounding)).not.toEqual([]);
  });

  test("follows from a wrong first bearing", () =>
    expect(kindsOf(variants.flatMap((variant) => lastPoint(variant, { slip: 7777 * SECOND })))).toEqual(["follows"]));

  test("is wrong when it is 6 mm off", () =>
    expect(kindsOf(variants.map((variant) => lastPoint(variant, { shift: 0.006 })[0]))).toEqual(["wrong"]));
});

/** Every step worked from the steps before, with the blanks of the quantities in `rounded` rounded as instructed. */
function roundedWork({ worksheet, blanks }, rounded) {
  const written = new Map();
  const get = (id) => written.get(id) ?? worksheet.get(id);
  for (const quantity of worksheet.quantities.filter(({ isStated }) => !isStated)) {
    const matrix = quantity.rule.compute(contextOf(quantity, get));
    const stepAt = (index) =>
      digitsOf(worksheet, entry(quantity.id, Math.floor(index / matrix.columns), index % matrix.columns)).tolerance;
    const data = matrix.data.map((value, index) => (rounded.has(quantity.id) ? roundTo(stepAt(index), value) : value));
    written.set(quantity.id, { ...matrix, data });
  }
  return blanks
    .map((place) => [place, get(place.id).data[place.row * get(place.id).columns + place.column]])
    .filter(([, value]) => Number.isFinite(value));
}

const ROUTES = sampled(
  EXAMPLES.flatMap(({ id, methods }) => methods.map((method) => `${id}?method=${method}`)),
  [...COURSE_ROUTES, "polar-point", "levelling-network", "triangle", "road-grade", "similarity"],
);

async function bankExercise(id) {
  const sheet = buildSheet(solveTask(exerciseTask(await loadBankExercise(id))), PLAIN_NOTATION, "practice");
  const steps = exerciseSteps(sheet);
  const { solution, allowed } = markingInput(sheet, steps, () => undefined);
  return { solution, worksheet: solution.worksheet, allowed, blanks: steps.flatMap(({ blanks }) => blanks) };
}

const EXERCISES = [
  ...ROUTES.map((route) => [route, () => exerciseAt(route)]),
  ...sampled(BANK_IDS, ["expansion-joint", "point-from-three-distances"]).map((id) => [id, () => bankExercise(id)]),
];

test.each(EXERCISES)(
  "%s, with rounded steps, is wrong only where the page asks for all digits",
  async (route, open) => {
    const exercise = await open();
    const { solution, worksheet, allowed, blanks } = exercise;
    const ids = [...new Set(blanks.map(({ id }) => id))];
    const random = seededRandom(route);
    const someIds = (share) => new Set(ids.filter(() => random.uniform(0, 1) < share));
    const isAgainstInstruction = ({ clues }) =>
      clues.some(({ code }) => code === "needsAllDigits") && needsAllDigits(solution, blanks);
    const refused = range(runs(8, 3)).flatMap((run) => {
      const work = roundedWork(exercise, run < 2 ? new Set(ids) : someIds(0.7));
      const typed = someIds(run % 2 === 0 ? 0.15 : 0.5);
      const answers = work
        .filter(([{ id }]) => typed.has(id))
        .map(([place, value]) => [place, { text: typedAs(worksheet, place, value, 11) }]);
      return [...mark(solution, answers, { allowed })]
        .filter(([, verdict]) => verdict.kind === "wrong" && !isAgainstInstruction(verdict))
        .map(([key]) => `run ${run}: ${key}`);
    });
    expect(refused).toEqual([]);
  },
);

test.each([
  ["parallelogram", false],
  ["open-traverse", false],
  ["levelling-network", false],
  ["road-grade", true],
  ["similarity", true],
])("whether %s needs all the digits is %s", (route, expected) => {
  const { solution, blanks } = exerciseAt(route);
  expect(needsAllDigits(solution, blanks)).toBe(expected);
});

test("where rounding can ruin a result, a mistake in it is still wrong", () => {
  const { solution, worksheet } = exerciseAt("similarity");
  for (const id of ["vPv", "covLHat", "ellipseLambda"])
    for (const factor of [0, -1, 0.25, 2, 100]) {
      const text = typedAs(worksheet, entry(id), factor * worksheet.value(entry(id)));
      expect(mark(solution, [[entry(id), { text }]]).get(`${id}:0,0`).kind, `${factor} ${id}`).toBe("wrong");
    }
});

test("the covariance of a circular relative ellipse is 0, whatever rounding error it is computed with", () =>
  expect(replay("similarity", [["relativeCov", "0,2", "0"]])[0].kind).toBe("right"));

test("MATLAB's four decimals under a common factor are imprecise at worst, with advice to print more", () => {
  const { solution, allowed, blanks } = exerciseAt("new-point");
  const printout = readFileSync(
    new URL("../testing/fixtures/pastes/new-point-matlab-short.txt", import.meta.url),
    "utf8",
  );
  const keys = blanks.map(entryKey);
  const { filling } = printoutIn(solution, printout, (id) => blanks.some((place) => place.id === id));
  const answers = filling.filter(([place]) => keys.includes(entryKey(place))).map(([place, text]) => [place, { text }]);
  const verdicts = review(solution, answers, allowed);
  expect([...verdicts].filter(([, { kind }]) => kind === "wrong" || kind === "unreadable")).toEqual([]);
  expect(verdicts.get("N:0,0").kind).toBe("imprecise");
  expect(replay("new-point", [["N", "0,0", "0.0000e5"]])[0].said).toContain("format long");
  expect(replay("new-point", [["N", "0,0", "0"]])[0].kind).toBe("wrong");
});
