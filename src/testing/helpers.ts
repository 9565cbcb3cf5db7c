import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect } from "vitest";
import { toRows } from "../core/algebra/matrix";
import { attempt } from "../core/fault";
import { solve } from "../core/methods/solve";
import { compile } from "../core/problem/compile";

fc.configureGlobal({ seed: 20261220, numRuns: 100 });
export { fc };

const folder = new URL("./fixtures/", import.meta.url);

const fixtureText = (name) => readFileSync(new URL(name, folder), "utf8");
export const fixture = (name) => JSON.parse(fixtureText(name));
export const caseNamed = (name) => fixture(`cases/${name}.problem.json`);
export const CASES = readdirSync(new URL("cases", folder))
  .filter((name) => name.endsWith(".problem.json"))
  .map((name) => name.split(".")[0]);

export const solved = (problem) => solve(compile({ format: "izravnava/1", ...problem }));
export const rowsOf = (solution, id) => toRows(solution.worksheet.get(id));
export const valuesOf = (solution, id) => [...solution.worksheet.get(id).data];
export const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);

/** The faults that `work` refuses with; none if it does not. */
export function faultsOf(work) {
  const outcome = attempt(work);
  return outcome.ok ? [] : outcome.faults;
}

/** Each within `share` of the largest expected entry. */
export function expectClose(actual, expected, share = 1e-9, floor = 0) {
  const [got, wanted] = [actual, expected].map((values) => [...values].flat());
  expect(got.length).toBe(wanted.length);
  const allowed = floor + share * Math.max(...wanted.map(Math.abs));
  const off = wanted.findIndex((value, i) => !(Math.abs(got[i] - value) <= allowed));
  expect(off, `entry ${off}: ${got[off]} for ${wanted[off]}`).toBe(-1);
}
