import { describe, expect, test } from "vitest";
import { PLAIN_NOTATION } from "../core/measure/print";
import { solveCustomTask } from "../sheet/custom/custom-variant";
import { buildSheet } from "../sheet/outlines/build";
import { sheetAsLatex } from "../sheet/output/latex";
import { chosenSteps, printedSteps, stepsFor } from "../sheet/sheet";
import { solveTask } from "../sheet/task";
import { caseNamed } from "../testing/helpers";
import { plainText } from "../text/message";
import { TITLES } from "../text/steps/titles";
import { loadAllExamples } from "./contents";
import { HANDOUT_ERRATA } from "./errata";
import { exampleTask } from "./form";
import { formulaSheet } from "./formula-sheet";
import { stepFinder } from "./step-holding";
import { weightCaseSheets } from "./weight-cases";

const examples = await loadAllExamples();
const named = (id) => examples.find((example) => example.id === id);
const sheetOf = (id, mode = "solution", method = undefined) =>
  buildSheet(solveTask(exampleTask(named(id), {}, method)), PLAIN_NOTATION, mode);
const numbersOf = (steps) => steps.filter(({ isNumbered }) => isNumbered).map(({ number }) => number);

test.each([
  ["parallelogram", 11],
  ["open-traverse", 6],
  ["repeated-distance", 6],
])("%s stops after the %i steps of its handout", (id, count) => {
  for (const mode of ["solution", "practice"]) expect(chosenSteps(sheetOf(id, mode), false)).toHaveLength(count);
});

describe.each(examples.flatMap(({ id, methods }) => methods.map((method) => [id, method])))(
  "%s by %s",
  (id, method) => {
    test.each(["solution", "practice"])("paper, LaTeX and slides number the same steps without a gap (%s)", (mode) => {
      const sheet = sheetOf(id, mode, method);
      for (const includesFurther of [false, true]) {
        const printed = numbersOf(printedSteps(sheet, includesFurther));
        const latex = sheetAsLatex(sheet, "en", includesFurther);
        const slides = chosenSteps(sheet, includesFurther).filter(({ title }) => title !== TITLES.experiment);
        expect(printed).toEqual(printed.map((_, index) => index + 1));
        expect([...latex.matchAll(/\\subsection\*\{(\d+)/g)].map(([, number]) => Number(number))).toEqual(printed);
        expect(numbersOf(slides)).toEqual(printed);
      }
    });

    test("its lesson comes before Further analysis", () => {
      const blocks = chosenSteps(sheetOf(id, "solution", method), false).flatMap((step) => step.blocks);
      expect(blocks.some(({ tone }) => tone === "lesson")).toBe(true);
    });
  },
);

test("a network's coordinates end the task, and keep the number that released links have", () => {
  const last = chosenSteps(sheetOf("new-point"), false).at(-1);
  expect(last).toMatchObject({ title: TITLES.coordinates, number: 18, isNumbered: false });
});

test("a reader's own problem stops after its precisions", () => {
  const steps = stepsFor(buildSheet(solveCustomTask(caseNamed("parallelogram"), "", {}), PLAIN_NOTATION));
  expect(steps.findLast(({ isFurther }) => !isFurther).title).toBe(TITLES.deviations);
  expect(steps.find(({ title }) => title === TITLES.tests).isFurther).toBe(true);
});

test("every formula of the formula sheet, and every misprint with a link, leads to a step", () => {
  const formulas = formulaSheet(examples).sections.flatMap((section) => section.formulas);
  expect(formulas.filter(({ step }) => !step).map(({ tex }) => tex)).toEqual([]);
  const places = HANDOUT_ERRATA.flatMap(({ misprints }) =>
    misprints.flatMap(({ shownAt }) => (shownAt ? [shownAt] : [])),
  );
  expect(places.filter(([id, anchor]) => !stepFinder(named(id))(anchor))).toEqual([]);
});

test("read as one, the cases of weights keep every matrix and state a rule once", () => {
  const cases = weightCaseSheets(PLAIN_NOTATION, "solution");
  const blocksOf = (sheet) => stepsFor(sheet).flatMap(({ blocks }) => blocks);
  const anchorsOf = (sheet) => blocksOf(sheet).flatMap(({ anchor }) => anchor ?? []);
  expect(cases).toHaveLength(7);
  for (const { id, sheet } of cases) expect(anchorsOf(sheet)).toEqual(anchorsOf(sheetOf(id)));
  const rules = cases
    .flatMap(({ sheet }) => blocksOf(sheet))
    .flatMap(({ phrases = [], reveals }) => (reveals || phrases.some(({ params }) => params) ? [] : phrases))
    .map((rule) => plainText(rule, "en"));
  expect(rules).toEqual([...new Set(rules)]);
});
