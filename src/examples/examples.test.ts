import katex from "katex";
import { describe, expect, test } from "vitest";
import { range } from "../core/lists";
import { PLAIN_NOTATION } from "../core/measure/print";
import { entry } from "../core/worksheet/quantity";
import { workingInNumbers, workingInSymbols } from "../core/worksheet/working";
import { blanksOf, displaysIn } from "../sheet/blanks";
import { buildSheet } from "../sheet/outlines/build";
import { solveTask } from "../sheet/task";
import { differences } from "../testing/expected";
import { expectClose, fixture, valuesOf } from "../testing/helpers";
import { loadAllExamples, loadExample } from "./contents";
import { draggedInputs } from "./drag";
import { exampleTask, variantInputs, withoutItem } from "./form";
import { formulaSheet } from "./formula-sheet";

const examples = await loadAllExamples();
const studied = (example, inputs = {}, method, tuning) => solveTask(exampleTask(example, inputs, method), tuning);
const expectTypeset = (tex) => expect(() => katex.renderToString(tex, { output: "mathml" }), tex).not.toThrow();

test.each(Object.entries(fixture("version-1.json").variants))(
  "a variant of %s has the numbers of version 1",
  async (id, inputs) => {
    expect(variantInputs(await loadExample(id), "26200417")).toEqual(inputs);
  },
);

describe.each(examples)("$id", (example) => {
  test.each(example.methods)("by %s, each quantity stands once and all TeX is sound", (method) => {
    const solved = studied(example, {}, method, { iterations: example.id === "triangle" ? "converge" : undefined });
    const { worksheet } = solved.solution;
    const blocks = buildSheet(solved, PLAIN_NOTATION).steps.flatMap((step) => step.blocks);
    const ids = blocks.flatMap(displaysIn).map(({ id }) => id);
    expect(ids).toEqual([...new Set(ids)]);
    for (const block of blocks)
      [block.lines, block.formulas, block.items?.flatMap(({ lead }) => lead)]
        .flat()
        .filter(Boolean)
        .forEach(expectTypeset);
    for (const { id, rows, columns } of worksheet.quantities.filter((quantity) => quantity.rows.length > 0)) {
      const working = worksheet.working(entry(id, rows.length - 1, Math.min(1, columns.length - 1)));
      if (working)
        [workingInSymbols(worksheet, working), workingInNumbers(worksheet, working, PLAIN_NOTATION)].forEach(
          expectTypeset,
        );
    }
  });
});

test.each([
  ...examples
    .filter(({ id }) =>
      /^weights|^(open-traverse|parallelogram|circle-general|trig-height-design|levelling-blunder)$/.test(id),
    )
    .map(({ id }) => [id, undefined, id]),
  ["repeated-distance", "condition", "repeated-distance-condition"],
  ["repeated-distance", "parametric", "repeated-distance-parametric"],
])("the form of %s gives its case", async (id, method, name) => {
  const { solution } = studied(await loadExample(id), {}, method);
  expect(differences(fixture(`cases/${name}.expected.json`), (quantity) => valuesOf(solution, quantity))).toEqual([]);
});

test("the parallelogram's eleven steps have exactly the handout's blanks", async () => {
  const solved = studied(await loadExample("parallelogram"));
  const steps = buildSheet(solved, PLAIN_NOTATION).steps.filter(({ isOptional }) => !isOptional);
  // n, n₀, r, l, Σ, P | u, size | n | x₀ | size, B, f | sizes, N, t | N⁻¹, Δ, δA, x, A | v, v_α | l̂, α̂ | none | S
  expect(steps.map((step) => blanksOf(solved.solution.worksheet, step).length)).toEqual([
    3 + 4 + 4 + 4,
    3,
    1,
    3,
    2 + 12 + 4,
    4 + 6 + 3,
    6 + 4 + 4,
    5,
    5,
    0,
    1,
  ]);
});

test.each(["parallelogram", "triangle", "circle-general", "line-fit", "new-point"])(
  "the noise in variants of %s fits the stated precisions",
  async (id) => {
    const example = await loadExample(id);
    const ratios = range(200).map(
      (variant) => valuesOf(studied(example, variantInputs(example, String(variant))).solution, "varianceRatio")[0],
    );
    expect(Math.abs(ratios.reduce((a, b) => a + b) / 200 - 1)).toBeLessThan(0.3);
  },
);

test("dragging a traverse point moves it there and leaves the others", async () => {
  const example = await loadExample("open-traverse");
  const before = studied(example);
  const after = studied(example, draggedInputs(example, before, "T_2", { y: 461510, x: 100590 }));
  expectClose(valuesOf(after.solution, "y"), valuesOf(before.solution, "y").with(2, 461510).with(3, 100590), 0, 0.003);
});

test("dragging a network's point keeps the residuals", async () => {
  const example = await loadExample("new-point");
  const before = studied(example);
  const after = studied(example, draggedInputs(example, before, "T", { y: 1150, x: 1100 }));
  expectClose(valuesOf(after.solution, "x").slice(0, 2), [1150, 1100], 0, 0.003);
  expectClose(valuesOf(after.solution, "v"), valuesOf(before.solution, "v"), 0, 0.002);
});

test("removing a measurement moves the later ones up, and one σ serves those that have none", async () => {
  const example = await loadExample("repeated-distance");
  const { solution } = studied(example, withoutItem(example, { "d_3.sigma": "2" }, 1));
  expect([valuesOf(solution, "l"), valuesOf(solution, "std")]).toEqual([
    [32.51, 32.52, 32.53],
    [0.02, 0.02, 0.02],
  ]);
});

test("the formula sheet is typeset from the examples' declarations", () => {
  const formulas = formulaSheet(examples).sections.flatMap((section) => section.formulas.map(({ tex }) => tex));
  formulas.forEach(expectTypeset);
  expect(formulas).toContain("\\mathbf{N} = {\\mathbf{B}}^{T} {\\mathbf{P}_{e}} {\\mathbf{B}}");
});

test("angles that close exactly have a misclosure of zero, not of rounding", async () => {
  const example = await loadExample("closed-traverse");
  expect(valuesOf(studied(example, variantInputs(example, "6315")).solution, "angularMisclosure")).toEqual([0]);
});
