import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { loadVariants } from "../bank/variants";
import { handedFilesIn } from "../core/marks/handed-files";
import { loadExample } from "../examples/contents";
import { variantInputs } from "../examples/form";
import { compareHandIns, markRows } from "../sheet/marks/class-marks";
import { markHandIn } from "../sheet/marks/mark-hand-in";
import { openTab, stubStorage } from "../testing/tabs";

const { storage, handIn, variant } = JSON.parse(
  readFileSync(new URL("../testing/fixtures/release-6436178.json", import.meta.url), "utf8"),
);

describe("a variant has the numbers that it had", () => {
  test.each(Object.entries(variant.examples))("in the example %s", async (id, fields) => {
    const inputs = variantInputs(await loadExample(id), variant.name);
    expect(inputs).not.toEqual({});
    expect(fields).toMatchObject(inputs);
  });

  test.each(Object.entries(variant.exercises))("in the exercise %s", async (id, recorded) => {
    const { constants, observations, network, table } = (await loadVariants(id))(variant.name);
    const rows = [constants, observations, network?.points, network?.observations, table?.rows].flatMap(
      (list) => list ?? [],
    );
    expect(rows.map((row) => Object.values(row).join(" ")).join("; ")).toBe(recorded);
  });
});

// The expected values are those that the page of that release showed in My work and in the table of marks.
describe("the browser's storage", () => {
  let tab, browserStorage;
  beforeAll(async () => {
    browserStorage = Object.assign(stubStorage(), storage);
    tab = Object.assign(
      await openTab(),
      await import("./assignments"),
      await import("./begun"),
      await import("./marking-choices"),
      await import("./received"),
      await import("./solution-seen"),
      await import("./tries"),
    );
  }, 120_000);

  test("the answers to exercises and a drill are as far as they were", async () => {
    const begun = await Promise.all((await tab.listBegun()).map(tab.withProgress));
    expect(Object.fromEntries(begun.map(({ key, progress }) => [key, progress]))).toMatchObject({
      "work/exercise-drill-levelling/": { isSolved: true },
      "work/exercise-angles-round-a-station/26200417": { done: 2, count: 12, step: 1 },
      "work/exercise-weights-in-a-traverse/": { done: 3, count: 10, revealed: 1, step: 2 },
    });
  });

  test("the calculator's lines, the history of tries and the solutions seen are there", () => {
    const key = "work/exercise-weights-in-a-traverse/";
    expect(tab.readWork(key).calculator).toEqual({ weights: "s = 3 mm + 2e-6 * 412.683\ns^2" });
    expect(tab.workedExercises()).toHaveLength(3);
    expect(tab.readTries(key).blanks).toMatchObject({
      "weights/cov:2,2": { first: "wrong", mistakes: [{ skill: "units", cause: { code: "notRadians" } }] },
      "weights/P:0,0": { first: "revealed" },
    });
    expect(tab.hasSeenSolution("work/exercise-angles-round-a-station/2")).toBe(true);
  });

  test("a student's assignment has the answers that were handed in", () => {
    const handed = JSON.parse(handIn);
    const { assignment, student } = tab.readReceived(tab.receivedKey(handed.assignment));
    expect(student).toEqual({ name: "Student A", studentNumber: "26200417" });
    expect(tab.readAnswers(assignment, student.studentNumber)).toEqual(handed.exercises);
  });

  test("an instructor's assignment gives the hand-in its marks, with the one that was changed", () => {
    const { assignment } = tab.readSetAssignment(tab.setAssignmentKeys()[0]);
    const [received] = handedFilesIn(assignment, "a.json", new TextEncoder().encode(handIn));
    const choices = tab.readRecord(tab.MARKING_CHOICES, tab.MARKS_FOLDER + assignment.id);
    expect(markRows(assignment, compareHandIns([markHandIn(assignment, received)]), choices)).toMatchObject([
      { points: [0.5, 0.5, 0], comment: "Count again." },
    ]);
  });

  test("reading it has changed nothing and set nothing aside", () => {
    expect({ ...browserStorage }).toEqual(storage);
  });
});
