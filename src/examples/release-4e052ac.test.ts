import { expect, test } from "vitest";
import { unpackLink } from "../core/files/link";
import { openProblem } from "../core/files/open";
import { parseProblem } from "../core/files/schema";
import { mark } from "../core/marking/mark";
import { PLAIN_NOTATION } from "../core/measure/print";
import { entryKey } from "../core/worksheet/quantity";
import { blanksOf } from "../sheet/blanks";
import { solveCustomTask } from "../sheet/custom/custom-variant";
import { buildSheet } from "../sheet/outlines/build";
import { stepsFor } from "../sheet/sheet";
import { solveTask } from "../sheet/task";
import { answersOf, routeParts, storedUnder, VERSION_1 } from "../testing/version-1";
import { loadExample } from "./contents";
import { exampleTask, variantInputs } from "./form";

/** An unknown that is a final result is now asked for to the digits of the Answer, which may be one more. */
const isAccepted = (id, kind) => kind === "right" || (id === "x" && ["imprecise", "follows"].includes(kind));

async function opened({ route, key }) {
  const { page, problem, method, data, variant = "" } = routeParts(route);
  const work = storedUnder(key);
  if (problem) return solveCustomTask(parseProblem(storedUnder(`izravnava/problem/${problem}`)), variant, work.tuning);
  const [example, link] = [await loadExample(page), data ? unpackLink(data) : {}];
  const inputs = { ...variantInputs(example, variant), ...link.inputs, ...work.inputs };
  return solveTask(exampleTask(example, inputs, method), { ...link.tuning, ...work.tuning });
}

test.each(VERSION_1.exercises)("each answer of $route keeps its blank and its unit", async (exercise) => {
  const solved = await opened(exercise);
  const steps = stepsFor(buildSheet(solved, PLAIN_NOTATION, "practice"));
  const blanks = new Set(steps.flatMap((step) => blanksOf(solved.solution.worksheet, step)).map(entryKey));
  const answers = answersOf(exercise);
  const keys = answers.map(([place]) => entryKey(place));
  expect(keys).not.toEqual([]);
  expect(keys.filter((key) => !blanks.has(key))).toEqual([]);
  const verdicts = mark(solved.solution, answers);
  const marked = answers.map(([place, { text }], i) => ({ ...place, text, kind: verdicts.get(keys[i]).kind }));
  expect(marked.filter(({ id, kind }) => !isAccepted(id, kind))).toEqual([]);
});

test("each link carries the numbers or the problem that it was made from", () => {
  for (const { route, key } of VERSION_1.links) {
    const { inputs = {}, problem } = unpackLink(routeParts(route).data);
    if (problem) expect(parseProblem(problem), route).toEqual(storedUnder(key));
    else expect(inputs, route).toEqual(storedUnder(key).inputs);
  }
});

test("each saved file opens as the problem that it was saved from", () => {
  for (const { text, key } of VERSION_1.files)
    expect(openProblem(new TextEncoder().encode(text))).toEqual({ problem: storedUnder(key), warnings: [] });
});
