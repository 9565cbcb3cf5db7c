import { expect, test } from "vitest";
import { BANK_IDS, loadBankExercise } from "../../bank/load";
import { runLines } from "../../core/calculator/run";
import { readAnswer } from "../../core/marking/answer";
import { mark } from "../../core/marking/mark";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { digitsOf } from "../../core/worksheet/digits";
import { entriesOf, entry, entryKey } from "../../core/worksheet/quantity";
import { COURSE_ROUTES, EXAMPLES, exerciseAt } from "../../testing/exercises";
import { caseNamed, CASES } from "../../testing/helpers";
import { sampled } from "../../testing/sweep";
import { blankFor, blanksOf } from "../blanks";
import { solveCustomTask } from "../custom/custom-variant";
import { buildSheet } from "../outlines/build";
import { stepsFor } from "../sheet";
import { fillingOf, targetsFor } from "./calculator-fill";
import { sheetNames } from "./calculator-names";
import { exerciseSheet } from "./model-sheet";

const ROUTES = EXAMPLES.flatMap(({ id, methods }) => methods.map((method) => `${id}?method=${method}`));
const parallelogram = () => exerciseAt("parallelogram?method=parametric").sheet;

function student(sheet, texts = {}) {
  const { worksheet } = sheet.solution;
  const blanks = stepsFor(sheet).flatMap((step) => blanksOf(worksheet, step));
  const keys = new Set(blanks.map(entryKey));
  const keyOf = (place) => entryKey(blankFor(worksheet, place));
  const entries = {
    isBlank: (place) => keys.has(keyOf(place)),
    answerAt: (place) => texts[keyOf(place)] && { text: texts[keyOf(place)] },
  };
  const names = sheetNames(sheet, entries);
  const run = (...lines) => [...runLines({ names: names.known, lines, tooSlow: [] })].at(-1);
  const numbers = (...lines) =>
    run(...lines)
      .values[0].grid.flat()
      .map(({ value }) => value);
  const targets = (line, active) => {
    const [{ grid, knownAs }] = run(line).values;
    return targetsFor(sheet, entries, grid, { named: names.places.get(knownAs), active, offersEmpty: true });
  };
  return { blanks, entries, names, run, numbers, targets };
}

const EXERCISES = await Promise.all(
  sampled(BANK_IDS, ["additive-constant", "resection-by-directions"]).map(async (id) => [
    id,
    await loadBankExercise(id),
  ]),
);
const SHEETS = [
  ...EXERCISES.map(([id, problem]) => [
    `the exercise ${id}`,
    () => buildSheet(solveCustomTask(problem, "1", {}), PLAIN_NOTATION, "practice"),
  ]),
  ...ROUTES.map((route) => [route, () => exerciseAt(route).sheet]),
  ...sampled(
    CASES,
    CASES.filter((_, index) => index % 5 === 0),
  ).map((name) => [
    `the own problem ${name}`,
    () => buildSheet(solveCustomTask(caseNamed(name), "", {}), PLAIN_NOTATION, "practice"),
  ]),
];

test.each(SHEETS)("no unanswered quantity can be reached in %s, at either level", (_, open) => {
  const usual = open();
  for (const sheet of [usual, exerciseSheet(usual, PLAIN_NOTATION, "model")]) {
    const { worksheet, model } = sheet.solution;
    const { names, entries, run } = student(sheet);
    // `known` is all that the worker is sent. Each number in it is a datum, or a zero or a one that the sheet prints.
    const precisions = model.observations.flatMap(({ precision }) => [precision, precision ** 2]);
    const correlations = model.stochastic.correlations.flatMap(({ first, second, rho }) => [
      rho,
      rho * model.observations[first].precision * model.observations[second].precision,
    ]);
    const data = [...model.constants, ...model.observations, ...model.trueErrors].map(({ value }) => value);
    const stated = worksheet.quantities.filter(({ isStated }) => isStated).map(({ id }) => id);
    for (const { grid, isData, spellings } of names.known) {
      const place = names.places.get(spellings[0]);
      if (stated.includes(place?.id ?? place)) continue;
      const allowed = isData ? [...data, ...precisions, ...correlations, model.target?.sigma] : [NaN, 0, 1];
      for (const { value } of grid.flat()) expect(allowed, spellings[0]).toContainEqual(value);
    }
    for (const [name, id] of names.places) {
      const places = typeof id === "string" ? entriesOf(worksheet.quantity(id)) : [id];
      // The axis of an error circle has no direction, so it has neither a blank nor a value.
      if (places.some((place) => Number.isNaN(worksheet.value(place)))) continue;
      // Every listed name can be typed, and arithmetic on it says what is missing.
      expect(run(`2 * ${name}`).failure?.code, name).toBe(places.some(entries.isBlank) ? "lacks" : undefined);
    }
  }
});

test("it knows the student's entries as typed, wrong ones too, and says which are missing", () => {
  const { numbers, run } = student(parallelogram(), {
    "N:0,0": "99",
    "N:0,1": "1/4",
    "N:2,2": "what",
    "cov:0,0": "25 cm²",
  });
  expect(numbers("[N(1,1) N(2,1) Σ(1,1) Sigma(1,2) sigma_a]")).toEqual([99, 0.25, expect.closeTo(0.0025, 12), 0, 0.05]);
  expect(run("inv(N)").failure).toEqual({ code: "lacks", details: { entries: "N(1,3), N(2,2), N(2,3), N(3,3)" } });
  expect(run("S + 1").failure.details.entries).toBe("S");
  expect(numbers("sqrt(a^2 + b^2 - 2*a*b*cos(alpha))")).toEqual([
    expect.closeTo(Math.sqrt(8 ** 2 + 6 ** 2 - 8 * 6), 12),
  ]);
});

test("the sheet's symbols and their keyboard spellings are one name", () => {
  const { run } = student(parallelogram());
  const spellings = {
    Sigma: ["Σ", "cov"],
    Delta: ["Δ"],
    lhat: ["l̂", "lHat", "l_hat"],
    x0: ["x₀", "x_0"],
    Q_vv: ["Qvv"],
  };
  for (const [name, others] of Object.entries(spellings))
    for (const other of others) expect(run(`${other} = 1`).values[0].knownAs).toBe(name);
  for (const other of ["N⁻¹", "Ninv", "NInv"]) expect(run(`${other} = 1`).values[0].knownAs).toBe("Ninv");
  const weights = student(exerciseAt("weights-mixed").sheet, { "sigma0Sq:0,0": "0.5" });
  expect(weights.numbers("[σ₀² sigma0^2 sigma_0^2]")).toEqual([0.5, 0.5, 0.5]);
});

test("x is the vector of unknowns, and beside y or A the unknown x", () => {
  const { numbers, run } = student(parallelogram());
  expect(numbers("x = [2; 3; 30°]", "2 * x")).toHaveLength(3);
  expect(numbers("x = [2; 3; 30°]", "x * y * sin(A)")).toEqual([expect.closeTo(3, 12)]);
  expect(run("x = [2; 3; 30°]", "x * y").remarks[0].code).toBe("entryNotVector");
});

test("a result is offered to the blanks of its name, the selected ones, and empty ones of its size", () => {
  const sheet = parallelogram();
  const { targets, entries } = student(sheet);
  const offered = (...given) => targets(...given).map(({ cells }) => entryKey(cells[0][0]));
  expect(offered("t = [1 2 3]")).toEqual(["t:0,0"]);
  expect(offered("ones(3)", entry("QDelta", 1, 1))).toEqual(["QDelta:0,0", "N:0,0", "NInv:0,0"]);
  expect(offered("2", entry("B", 2, 1))).toEqual(["B:2,1"]);
  expect(offered("ones(5)")).toEqual([]);
  expect(offered("alpha * 180 / pi", entry("xAngles"))).toEqual([]);
  expect(fillingOf(sheet, entries, targets("rad2deg(alpha)", entry("xAngles"))[0]).filling[0][1]).toBe("60°00′00.00″");
  const leavesOut = (line) => fillingOf(sheet, entries, targets(line)[0]).leavesOut;
  expect(["P = eye(4)", "P = ones(4)", "N = ones(3)", "N = [1 2 3; 4 5 6; 7 8 9]"].map(leavesOut)).toEqual([
    false,
    true,
    false,
    true,
  ]);
});

test.each(sampled(ROUTES, COURSE_ROUTES))("a true value that is put into any blank of %s is marked right", (route) => {
  const { sheet: usual, solution, worksheet, allowed } = exerciseAt(route);
  for (const notation of [PLAIN_NOTATION, { decimalMark: ",", angles: "gon", extraDigits: 0 }]) {
    const sheet = { ...usual, notation };
    const { blanks, entries } = student(sheet);
    const answers = blanks.map((place) => {
      const cells = [[place, { value: digitsOf(worksheet, place).value, kind: "other" }]];
      const [[, text]] = fillingOf(sheet, entries, { cells }).filling;
      const answer = { text, angles: notation.angles === "gon" ? "gon" : undefined };
      const { value, tolerance } = digitsOf(worksheet, place);
      expect(Math.abs(readAnswer(worksheet, place, answer).value - value), entryKey(place)).toBeLessThanOrEqual(
        tolerance / 50,
      );
      return [place, answer];
    });
    expect([...mark(solution, answers, { allowed })].filter(([, { kind }]) => kind !== "right")).toEqual([]);
  }
});
