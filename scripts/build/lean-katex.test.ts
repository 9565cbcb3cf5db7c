import { createRequire } from "node:module";
import lean from "katex";
import { expect, test } from "vitest";
import { ARITY } from "../../src/core/formula/expression";
import { labelTex, nameTex } from "../../src/core/formula/names";
import { parseFormula } from "../../src/core/formula/parse";
import { typeset } from "../../src/core/formula/typeset";
import { PLAIN_NOTATION } from "../../src/core/measure/print";
import { loadAllExamples } from "../../src/examples/contents";
import { exampleTask } from "../../src/examples/form";
import { buildSheet } from "../../src/sheet/outlines/build";
import { solveTask } from "../../src/sheet/task";

const whole = createRequire(import.meta.url)("katex");

function expectAlike(formulas) {
  for (const tex of new Set(formulas)) {
    const [ours, theirs] = [lean, whole].map((katex) => katex.renderToString(tex, { strict: false }));
    expect(ours, tex).toBe(theirs);
  }
}

function texIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, part]) =>
    ["tex", "lines", "lead", "formulas", "symbol"].includes(key) ? [part ?? []].flat() : texIn(part),
  );
}

test("the tests typeset with the trimmed KaTeX", () =>
  expect(() => lean.renderToString(String.raw`\xtwoheadrightarrow{a}`)).toThrow("Undefined control sequence"));

test("it sets every example as the whole of KaTeX does", async () => {
  const sheets = (await loadAllExamples()).map((example) =>
    buildSheet(solveTask(exampleTask(example, {})), PLAIN_NOTATION),
  );
  const formulas = sheets
    .flatMap(({ steps, answer }) => texIn([steps, answer]))
    .filter((tex) => typeof tex === "string");
  expect(formulas.length).toBeGreaterThan(1000);
  expectAlike(formulas);
});

test("it sets every name and function that a user can write as the whole of KaTeX does", () => {
  const names = [..."αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩčšžĆđäőñçǘж", "x̂", "x̃", "x̄", "ẋ", "A'", "dh_1", "phi"];
  const calls = Object.entries(ARITY).map(([name, arity]) => `${name}(${[..."abcd"].slice(0, arity)})`);
  expectAlike([
    ...names.map(nameTex),
    labelTex("12/3a #$%&_{}\\^~-–'\"°(<>)§"),
    ...calls.map((text) => typeset(parseFormula(text).expression, nameTex)),
  ]);
});
