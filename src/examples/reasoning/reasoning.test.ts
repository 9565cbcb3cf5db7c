import katex from "katex";
import { describe, expect, test } from "vitest";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { entryKey } from "../../core/worksheet/quantity";
import { blanksOf, requiredBlanksOf } from "../../sheet/blanks";
import { ideaAt } from "../../sheet/ideas";
import { buildSheet } from "../../sheet/outlines/build";
import { holds } from "../../sheet/outlines/remarks";
import { hasModelLevel } from "../../sheet/practice/levels";
import { exerciseSheet } from "../../sheet/practice/model-sheet";
import { printedSteps, stepsFor } from "../../sheet/sheet";
import { solveTask } from "../../sheet/task";
import { plainText, render } from "../../text/message";
import { loadAllExamples, loadExample } from "../contents";
import { exampleTask, variantInputs } from "../form";

const examples = await loadAllExamples();
const cases = examples.flatMap((example) => example.methods.map((method) => [example.id, method, example]));
const sheetOf = (example, { inputs = {}, method, mode, tuning, notation = PLAIN_NOTATION, change } = {}) =>
  buildSheet(solveTask({ ...exampleTask(example, inputs, method), ...change }, tuning), notation, mode);
const blocksOf = (sheet) => stepsFor(sheet).flatMap(({ blocks }) => blocks);
const remarksOf = (sheet) => blocksOf(sheet).filter(({ reveals }) => reveals);
const said = async (id, options) =>
  remarksOf(sheetOf(await loadExample(id), options))
    .flatMap(({ phrases = [], lines = [] }) => [...phrases.map((part) => plainText(part, "en")), ...lines])
    .join(" ");

describe.each(cases)("%s by %s", (_, method, example) => {
  test("has its own remarks and a lesson, with every number filled in", () => {
    const gon = { decimalMark: ",", angles: "gon", extraDigits: 0 };
    for (const options of [{}, { inputs: variantInputs(example, "7"), notation: gon }]) {
      const remarks = remarksOf(sheetOf(example, { ...options, method }));
      expect(remarks.length).toBeGreaterThan(2);
      expect(remarks.filter(({ tone }) => tone === "lesson")).toHaveLength(1);
      for (const { phrases = [], lines = [] } of remarks) {
        for (const { message, params = {} } of phrases)
          for (const [, name] of message[0].replace(/\$[^$]+\$/g, "").matchAll(/\{(\w+)\}/g))
            expect(params[name], `${name} in ${message[0]}`).toBeDefined();
        const quoted = phrases.flatMap((part) => render(part, "sl")).map(({ tex, text }) => tex ?? text);
        expect([...quoted, ...lines].join()).not.toMatch(/NaN|undefined|Infinity|---/);
        for (const tex of lines) katex.renderToString(tex, { output: "mathml" });
      }
    }
  });

  test("its exercise gives no answer away, insists on at most 80 blanks, and has lost none", () => {
    const sheet = sheetOf(example, { method, mode: "practice" });
    const plain = sheetOf(example, { method, mode: "practice", change: { origin: undefined, reasoning: undefined } });
    const keys = (of, count) => stepsFor(of).flatMap((step) => count(of.solution.worksheet, step).map(entryKey));
    expect(remarksOf(sheet).filter(({ reveals }) => reveals === "answer")).toEqual([]);
    expect(sheet.point).toBeUndefined();
    expect(keys(sheet, requiredBlanksOf).length).toBeLessThanOrEqual(80);
    expect(keys(sheet, blanksOf)).toEqual(keys(plain, blanksOf));
    for (const { at } of sheet.task.reasoning.remarks.filter(({ reveals }) => reveals === "model"))
      expect(
        blocksOf(sheet).some((block) => holds(block, at)),
        at,
      ).toBe(true);
  });

  test("the unknowns and every formula have an idea that is no formula", () => {
    const sheet = sheetOf(example, { method });
    const { unknowns, equations, results } = sheet.solution.model;
    for (const [anchor, rows] of Object.entries({ unknowns, equations, y: results }))
      rows.forEach((_, row) => expect(plainText(ideaAt(sheet, anchor, row), "en")).toMatch(/^[^=+√^]+$/));
  });
});

// The figures are worked by hand from the handouts' data.
test.each([
  // √(64 + 36 − 48) = 7.211; 48 sin 60° = 41.57; Heron's formula for 8, 6 and 7.1 gives 2 × √422.3.
  ["parallelogram", {}, /α is 7\.211 m.*give 41\.57 m², and the three lengths give 41\.10 m²/],
  [
    "repeated-distance",
    {},
    /arithmetic mean of the measurements, 32\.51.*2\.2 cm \(estimated.*√n = 2\..*16 measurements/,
  ],
  ["repeated-distance", { inputs: { "d_1.sigma": "1", "d_2.sigma": "2" } }, /weighted mean/],
  // √(158.103² + 62.968²) = 170.2 m, which 2′ swings by 9.9 cm; √(0.136² + 0.075²) = 0.155 m.
  [
    "open-traverse",
    {},
    /by 9\.9 cm, because that point is 170\.2 m from B.*T₃ is the least.*15\.5 cm.*41.%, comes from β₁/,
  ],
  ["weights-mixed", {}, /30\{\}'' \\cdot \\frac\{\\pi\}\{648\\,000\{\}''\} = 1\.4544.*the point is 68\.8 m away/],
  ["weights-same-kind", {}, /1\.5\^2 = 2\.25.*β is 1\.5 times that of α, so α has 2\.25/],
  [
    "weights-levelling",
    {},
    /2 times as long.*square root of the length, so for the longer line it is only 1\.41 times as large/,
  ],
  ["weights-same-kind", { inputs: { "beta.sigma": "30" } }, /both cofactors will be 1.*their weights are equal/],
  ["repeated-distance", { inputs: { d_2: "32.51", d_3: "32.51", d_4: "32.51" } }, /measurements are all equal/],
  ["parallelogram", {}, /area is 41\.15.±.0\.37.m²/],
  ["levelling-network", {}, /add up to [−-]6\.0 mm/],
])("%s reasons with its current numbers", async (id, options, expected) =>
  expect(await said(id, options)).toMatch(expected),
);

test("remarks on an example's equations go when the reader writes others", async () => {
  const options = { method: "condition", mode: "practice" };
  expect(await said("parallelogram", options)).toMatch(/cosine rule/);
  const tuning = { conditions: "cos(alpha) = (a^2 + b^2 - c^2)/(2*a*b)" };
  expect(await said("parallelogram", { ...options, tuning })).toBe("");
});

test("the blunder's answer is the test's outcome, before and after the repair", async () => {
  const example = await loadExample("levelling-blunder");
  const point = (tuning) => plainText(sheetOf(example, { tuning }).point, "en");
  expect(point()).toMatch(/fails; the suspect is Δh₅/);
  expect(point({ leftOut: "dh_5" })).toMatch(/no line is suspect/);
});

test("a handout's own steps and a reader's own problem are never folded", async () => {
  const folded = (sheet) =>
    stepsFor(sheet).filter(({ isFolded, blocks }) => isFolded || blocks.some((block) => block.isFolded));
  for (const example of examples.filter(({ isFromCourse }) => isFromCourse)) {
    for (const mode of ["solution", "practice"])
      expect(folded(sheetOf(example, { mode })).filter(({ isOptional }) => !isOptional)).toEqual([]);
  }
  const blunder = await loadExample("levelling-blunder");
  expect(folded(sheetOf(blunder)).map(({ number }) => number)).toEqual(expect.arrayContaining([1, 2, 3, 4, 5, 6]));
  expect(folded(sheetOf(blunder, { change: { origin: undefined } }))).toEqual([]);
  expect(printedSteps(sheetOf(blunder), true).some(({ isFolded }) => isFolded)).toBe(false);
});

test("more than six data stand in tables, and the sentence only names them", async () => {
  const example = await loadExample("repeated-distance");
  const opening = (count) => sheetOf(example, { inputs: { count } }).opening;
  expect(opening("6").map(({ kind }) => kind)).toEqual(["text"]);
  const [sentence, table] = opening("7");
  expect(plainText(sentence.phrases[0], "en")).toMatch(/taped 7 times: d₁, d₂, …, d₇\./);
  expect(table.rows.map(([, value]) => value.text)).toContain("32.54 m");
  expect(sheetOf(await loadExample("triangle")).opening.at(-1).rows).toHaveLength(6);
});

test("where the student writes the model, no remark spells it out", () => {
  const sheets = cases.map(([, method, example]) => sheetOf(example, { method })).filter(hasModelLevel);
  expect(sheets.length).toBeGreaterThan(10);
  for (const sheet of sheets) {
    const remarks = remarksOf(exerciseSheet(sheet, PLAIN_NOTATION, "model"));
    expect(remarks.filter(({ reveals }) => reveals !== "nothing")).toEqual([]);
  }
});

test("each case of weights ends with its lesson", () => {
  for (const example of examples.filter(({ methods }) => methods[0] === "weights"))
    expect(blocksOf(sheetOf(example)).at(-1).tone, example.id).toBe("lesson");
});

test("a step with nothing to say is left out", async () =>
  expect(sheetOf(await loadExample("weights-mixed")).steps).toHaveLength(4));
