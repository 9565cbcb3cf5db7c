import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { InputError, solve } from ".";

const PARALLELOGRAM = readFileSync(new URL("../testing/fixtures/cases/parallelogram.problem.json", import.meta.url));

/** Two equally precise height differences from A to B, and one to a point that is not declared. */
const LEVELLING = `<?xml version="1.0" encoding="cp-1250"?>
<gama-local><network><points-observations>
<point id="A" z="100" fix="z"/><point id="Črna" adj="z"/>
<height-differences>
<dh from="A" to="Črna" val="1.002" stdev="2"/><dh from="A" to="Črna" val="1.006" stdev="2"/>
<dh from="A" to="Q" val="5" stdev="2"/>
</height-differences></points-observations></network></gama-local>`;

test("a problem file is solved from its text, its bytes or its parsed form", () => {
  const results = solve(String(PARALLELOGRAM));
  expect(results.quantities.y[0][0]).toBeCloseTo(41.148365, 5);
  expect(solve(PARALLELOGRAM)).toEqual(results);
  expect(solve(JSON.parse(PARALLELOGRAM))).toEqual(results);
});

test("a Gama file gives its points and its warnings, and a text is not decoded a second time", () => {
  const warnings = [];
  const { points } = solve(LEVELLING, { onWarning: (message) => warnings.push(message) });
  expect(points["Črna"].z).toBeCloseTo(101.004, 9);
  expect(warnings).toEqual([expect.stringContaining("Q")]);
});

test("the results are what JSON can hold", () => {
  for (const results of [solve(PARALLELOGRAM), solve(LEVELLING)])
    expect(results).toStrictEqual(JSON.parse(JSON.stringify(results)));
});

test("bad input throws an error that names the place and the cause, in the language asked for", () => {
  const problem = JSON.parse(PARALLELOGRAM);
  problem.equations[3] = "alpha = A + alfa";
  const text = JSON.stringify(problem);
  expect(() => solve(text)).toThrow("Equations, row 4, character 13: “alfa” is not declared. Did you mean “alpha”?");
  expect(() => solve(text, { language: "sl" })).toThrow(/^Enačbe, vrstica 4, znak 13/);
  for (const source of ["", "{", "<gama-local>", " ".repeat(3e6), undefined, null, 5, {}])
    expect(() => solve(source)).toThrow(InputError);
});
