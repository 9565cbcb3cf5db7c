// What every exercise of the bank must meet. Their answers are held to independent computations in answers/.
import { readFileSync } from "node:fs";
import jStat from "jstat";
import katex from "katex";
import { describe, expect, test } from "vitest";
import { methodsOffered } from "../core/exercise/other-method";
import { variantsOf } from "../core/exercise/variant";
import { sum } from "../core/lists";
import { finalIds } from "../core/marking/finals";
import { PLAIN_NOTATION } from "../core/measure/print";
import { formulaKey, UNKNOWNS_KEY } from "../core/modelling/keys";
import { markModel } from "../core/modelling/model";
import { CHAPTER_IDS, LEVELS } from "../core/problem/exercise";
import { isAdjustment } from "../core/problem/methods";
import { entry } from "../core/worksheet/quantity";
import { blanksOfPart, partFaults } from "../sheet/exercise/asked";
import { exerciseTask } from "../sheet/exercise/task";
import { TRIED_VARIANTS, tryVariants } from "../sheet/exercise/trial";
import { buildSheet } from "../sheet/outlines/build";
import { solveTask } from "../sheet/task";
import { namedValue, namedValues } from "../testing/bank";
import { IS_EXHAUSTIVE, runs } from "../testing/sweep";
import { BANK_IDS, loadBankExercise } from "./load";

const MOST_BLANKS_AT_LEVEL_1 = 15;
/** The share of pairs of students in which a copied final answer may pass. */
const MOST_COPIES = 0.02;
/** With some fifty exercises, honest noise falls outside these bounds in one of them about once in twenty banks. */
const CHANCE_OUTSIDE = 0.001;
/** The course spends most of its time on these chapters. */
const MAIN_CHAPTERS = ["propagation", "parametric", "condition"];

describe("the bank", async () => {
  const exercises = await Promise.all(BANK_IDS.map(async (id) => ({ id, ...(await loadBankExercise(id)).exercise })));

  test("has at least 48 exercises", () => {
    expect(exercises.length).toBeGreaterThanOrEqual(48);
  });

  test("offers two methods for every adjustment", async () => {
    const problems = await Promise.all(BANK_IDS.map(loadBankExercise));
    const withOne = BANK_IDS.filter((_, i) => isAdjustment(problems[i].method) && !problems[i].exercise.otherMethod);
    // An exercise to which no second method applies must be named here, and in docs/exercises.md with the reason.
    expect(withOne).toEqual([]);
  });

  test.each(CHAPTER_IDS)("has enough on %s, at every level, each with a test of its answer", (chapter) => {
    const ofChapter = exercises.filter((exercise) => exercise.chapter === chapter);
    expect(ofChapter.length).toBeGreaterThanOrEqual(MAIN_CHAPTERS.includes(chapter) ? 8 : 3);
    expect(new Set(ofChapter.map(({ level }) => level))).toEqual(new Set(LEVELS));

    const answerTests = readFileSync(new URL(`answers/${chapter}.test.ts`, import.meta.url), "utf8");
    const tested = [...answerTests.matchAll(/bankVariant\(\s*"([^"]+)"/g)].map(([, id]) => id);
    expect(new Set(tested)).toEqual(new Set(ofChapter.map(({ id }) => id)));
  });
});

describe.each(BANK_IDS)("%s", async (id) => {
  const problem = await loadBankExercise(id);
  const { exercise } = problem;

  test("has every text in both languages, a figure, draws and the idea of its solution", () => {
    const ofMethods = [exercise, ...(exercise.otherMethod ? [exercise.otherMethod] : [])];
    const texts = [
      exercise.title,
      exercise.statement,
      exercise.figure?.description,
      ...ofMethods.flatMap(({ idea, parts }) => [
        idea,
        ...parts.flatMap(({ text, hint }) => (hint ? [text, hint] : [text])),
      ]),
    ];
    for (const text of texts)
      expect(text).toEqual({ en: expect.stringMatching(/\S/), sl: expect.stringMatching(/\S/) });
    expect(exercise.figure.points.length).toBeGreaterThan(1);
    expect(exercise.draws).toBeDefined();
  });

  test.each(methodsOffered(problem))("by the method %s, asks for blanks that its sheet has", (method) => {
    const solved = solveTask(exerciseTask(problem, method));
    const sheet = buildSheet(solved, PLAIN_NOTATION, "practice");
    expect(solved.warnings).toEqual([]);
    expect(partFaults(sheet)).toEqual([]);
    for (const { tex } of solved.task.exercise(PLAIN_NOTATION).formulas)
      katex.renderToString(tex, { strict: "ignore" });
    const blanks = sum(sheet.parts.map((part) => blanksOfPart(sheet, part).length));
    if (exercise.level === 1 && method === problem.method) expect(blanks).toBeLessThanOrEqual(MOST_BLANKS_AT_LEVEL_1);
  });

  test.runIf(exercise.otherMethod)("accepts the second method's own formulas from a student", () => {
    const { method, unknowns = [], definitions = [], equations, results = [] } = exercise.otherMethod;
    // A student is not given the definitions that use unknowns, and writes them out.
    const ofUnknowns = definitions.filter(({ formula }) => unknowns.some(({ name }) => formula.includes(name)));
    const writtenOut = (text) =>
      ofUnknowns.reduceRight((written, { name, formula }) => written.replaceAll(name, `(${formula})`), text);
    const keyed = (part, formulas) => formulas.map((row, i) => [formulaKey(part, i), writtenOut(row.formula ?? row)]);
    const typed = Object.fromEntries([
      [UNKNOWNS_KEY, unknowns.map(({ name }) => name).join(", ")],
      ...keyed("definition", definitions),
      ...keyed("equation", equations),
      ...keyed("result", results),
    ]);
    const { verdicts, hasResults } = markModel(solveTask(exerciseTask(problem, method)), typed);
    expect([...verdicts].filter(([, { kind }]) => kind !== "right")).toEqual([]);
    expect(hasResults).toBe(true);
  });

  test.runIf(exercise.otherMethod)("gives the same adjusted observations and final answers by both methods", () => {
    for (const variant of [problem, variantsOf(problem)("1")]) {
      const [first, second] = methodsOffered(problem).map(
        (method) => solveTask(exerciseTask(variant, method), { iterations: "converge" }).solution,
      );
      const adjusted = second.worksheet.get("lHat").data;
      first.worksheet.get("lHat").data.forEach((value, row) => expect(adjusted[row]).toBeCloseTo(value, 7));
      for (const { name, quantities, values } of namedValues(first)) {
        const other = namedValue(second, name);
        if (other)
          values.forEach((value, i) => expect(other.values[i], `${quantities[i]} of ${name}`).toBeCloseTo(value, 6));
        // A final answer may lack a name in the second method only if it is one of the adjusted observations.
        else if (finalIds(first).includes(quantities[0]))
          expect([...adjusted], name).toContainEqual(expect.closeTo(values[0], 6));
      }
    }
  });

  test("draws variants that can be solved, have honest noise, and cannot be copied", () => {
    const count = runs(TRIED_VARIANTS, 4);
    const trials = methodsOffered(problem).map((method) => tryVariants(problem, count, method));
    expect(trials.flatMap(({ failed, illConditioned }) => [...failed, ...illConditioned])).toEqual([]);
    // The statistics need the whole sweep.
    if (!IS_EXHAUSTIVE) return;

    const [{ answers, varianceRatios }] = trials;
    const copied = answers.filter(
      ({ isFinal, place, copyPasses }) => isFinal && place.id !== "P" && copyPasses >= MOST_COPIES,
    );
    expect(copied.map(({ symbol, copyPasses }) => [symbol, copyPasses])).toEqual([]);
    for (const { lastPartCopyPasses } of trials) expect(lastPartCopyPasses).toBeLessThan(MOST_COPIES);

    // The sum of r σ̂₀²/σ₀² over the variants is χ² distributed. A blunder is meant to spoil that, and is taken out.
    const { blunder, ...honest } = exercise.draws;
    const ratios = blunder
      ? tryVariants({ ...problem, exercise: { ...exercise, draws: honest } }, count).varianceRatios
      : varianceRatios;
    if (ratios.length === 0) return;
    const r = solveTask(exerciseTask(problem)).solution.worksheet.value(entry("r"));
    const below = jStat.chisquare.cdf(r * sum(ratios), r * count);
    expect(below).toBeGreaterThan(CHANCE_OUTSIDE / 2);
    expect(below).toBeLessThan(1 - CHANCE_OUTSIDE / 2);
  });
});
