import { beforeAll, beforeEach, describe, expect, test } from "vitest";
import { exampleTask, withoutItem } from "../examples/form";
import distance from "../examples/repeated-distance";
import { solveTask } from "../sheet/task";
import { openTab, stubStorage } from "../testing/tabs";

const KEY = "work/repeated-distance/";
const meanOf = (...values) => ({
  format: "izravnava/1",
  method: "parametric",
  mean: "D",
  observations: values.map((value, i) => ({ name: `d_${i + 1}`, value, sigma: 0.01 })),
});

let tab, storage;
beforeAll(async () => (tab = Object.assign(await openTab(), await import("./begun"))), 120_000);

function newBrowser() {
  storage = stubStorage();
  tab.reload();
}
beforeEach(newBrowser);

describe("rows of an example", () => {
  test("the blunder stays left out when the row above it is removed", () => {
    tab.setInputs(KEY, { "d_1.sigma": "1", d_2: "32.51", d_3: "32.90" });
    tab.setTuning(KEY, { leftOut: "d_3" });
    tab.removeItem(KEY, distance, { inputs: {}, tuning: {} }, 1);
    const { inputs, tuning } = tab.readWork(KEY);
    const { worksheet } = solveTask(exampleTask(distance, inputs, "parametric"), tuning).solution;
    expect(worksheet.get("x").data[0]).toBeCloseTo(32.52, 9);
  });

  test.each([
    [["1", "", "", ""], 0, ["1 cm", "1 cm", "1 cm"]],
    [["", "", "", "1"], 3, ["1 cm", "1 cm", "1 cm"]],
    [["1", "2", "", ""], 1, ["1 cm", "2 cm", "2 cm"]],
  ])("with the σs %j, removing row %i leaves the others theirs", (sigmas, item, expected) => {
    const inputs = Object.fromEntries(sigmas.map((text, i) => [`d_${i + 1}.sigma`, text]));
    const { observations } = exampleTask(distance, withoutItem(distance, inputs, item)).problem;
    expect(observations.map(({ sigma }) => sigma)).toEqual(expected);
  });
});

describe("own problems", () => {
  test("a deleted problem comes back with its answers, beside one that took its id", () => {
    const { id } = tab.addProblem(meanOf(1, 2));
    tab.setAnswers(`work/editor/${id}/7`, { "parametric/n:0,0": { text: "2" } });
    const restore = tab.removeProblem(id);
    tab.storeProblem(id, meanOf(5, 6));
    const restored = restore();
    expect([tab.readProblem(id), tab.readProblem(restored)]).toEqual([meanOf(5, 6), meanOf(1, 2)]);
    expect([id, restored].map((of) => Object.keys(tab.readWork(`work/editor/${of}/7`).answers).length)).toEqual([0, 1]);
  });

  test("redo repeats what undo took back", () => {
    const { id } = tab.addProblem(meanOf(1, 2));
    for (const title of ["a", "ab"]) tab.editProblem(id, (problem) => ({ ...problem, title }), "title");
    tab.travel(`problem/${id}`, "past");
    expect(tab.readProblem(id).title).toBeUndefined();
    tab.travel(`problem/${id}`, "future");
    expect(tab.readProblem(id).title).toBe("ab");
  });

  test("what is left out of a variant is not left out of the problem, nor of a variant drawn anew", () => {
    const problem = meanOf(1, 1.01, 1.02);
    const { id } = tab.addProblem(problem);
    const key = `work/editor/${id}/7`;
    tab.tuneProblem(key, problem, { leftOut: "d_2" });
    expect(tab.readProblem(id)).toEqual(problem);
    expect([problem, meanOf(1, 1.02, 1.03)].map((of) => tab.tuningOf(of, tab.readWork(key)).leftOut)).toEqual([
      "d_2",
      "",
    ]);
  });

  test("a classmate's formulas open beside the reader's own problem", () => {
    const { id } = tab.addProblem(meanOf(1, 2));
    const linked = tab.addProblem(meanOf(1, 2), "", { formulas: { "parametric/equation-1": "d_1 = D" } });
    expect([linked.earlier, tab.readWork(`work/editor/${id}/`).answers]).toEqual([id, {}]);
  });
});

describe("a backup", () => {
  const answers = (key) => Object.values(tab.readWork(key).answers).map(({ text }) => text);

  test("fills an empty browser with every record", () => {
    tab.setInputs(KEY, { d_1: "30" });
    tab.setClassList("Ana\nŽan");
    tab.addProblem(meanOf(1, 2));
    storage["izravnava/of-a-later-release"] = "?";
    const [text, before] = [tab.backupText(), { ...storage }];
    newBrowser();
    tab.mergeBackup(text);
    const contents = (records) =>
      Object.entries(records).map(([key, raw]) => [key, raw === "?" ? raw : JSON.parse(raw)]);
    expect(Object.fromEntries(contents(storage))).toEqual(Object.fromEntries(contents(before)));
  });

  test("joins what agrees, keeps both of what differs, and adds nothing the second time", async () => {
    tab.setAnswers(KEY, { "condition/n:0,0": { text: "4" } });
    tab.setAnswers(`${KEY}7`, { "condition/n:0,0": { text: "5" } });
    tab.storeProblem("p", meanOf(1, 2));
    tab.setAnswers("work/editor/p/", { "parametric/n:0,0": { text: "2" } });
    tab.setClassList("Ana\nŽan");
    const text = tab.backupText();
    newBrowser();
    tab.setAnswers(KEY, { "condition/r:0,0": { text: "3" } });
    tab.setAnswers(`${KEY}7`, { "condition/n:0,0": { text: "6" } });
    tab.storeProblem("p", meanOf(3, 4, 5));
    tab.setClassList("Eva\nAna");
    expect(tab.mergeBackup(text)).toEqual({ known: 0, added: 3, copied: 2, unread: 0 });
    expect(answers(KEY)).toEqual(["4", "3"]);
    const [, copy] = tab.problemIds();
    expect(["p", copy].map(tab.readProblem)).toEqual([meanOf(3, 4, 5), meanOf(1, 2)]);
    expect(["p", copy].map((id) => answers(`work/editor/${id}/`))).toEqual([[], ["2"]]);
    const ofVariant = (await tab.listBegun()).filter(({ route }) => route.params.variant === "7");
    expect(ofVariant.flatMap(({ key }) => answers(key)).sort()).toEqual(["5", "6"]);
    expect(JSON.parse(storage["izravnava/class-list"]).data).toBe("Eva\nAna\nŽan");
    expect(tab.mergeBackup(text)).toEqual({ known: 5, added: 0, copied: 0, unread: 0 });
  });

  test("that is damaged changes nothing, and a damaged record in it is set aside", () => {
    for (const text of ["", "{", "null", '{"format":"izravnava-work/1"}', JSON.stringify(meanOf(1))])
      expect(tab.mergeBackup(text)).toBe("notABackup");
    expect(tab.mergeBackup('{"format":"izravnava-work/2"}')).toBe("newer");
    expect({ ...storage }).toEqual({});
    expect(tab.mergeBackup(JSON.stringify({ format: "izravnava-work/1", records: { [KEY]: "{broken" } })).unread).toBe(
      1,
    );
    expect(Object.entries(storage)).toEqual([[expect.stringContaining("set-aside"), "{broken"]]);
  });
});

test("progress follows an edit of the data and a Clear, for each level", async () => {
  const progress = async () => Promise.all((await tab.listBegun()).map(tab.withProgress));
  tab.setAnswers(KEY, { "parametric/n:0,0": { text: "4" }, "parametric/l:0,0": { text: "32.51" } });
  expect((await progress()).map(({ progress: { done } }) => done)).toEqual([2]);
  tab.setInputs(KEY, { d_1: "32.61" });
  expect((await progress()).map(({ progress: { done } }) => done)).toEqual([1]);
  tab.setFormulas(KEY, "condition", { "equation-1": "d_1 = d_2" });
  tab.clear(KEY, "parametric");
  expect(await progress()).toMatchObject([{ progress: { formulas: 1 }, route: { params: { level: "model" } } }]);
}, 120_000);

test("while saving fails, leaving asks first and a backup holds the work; it is saved once there is room", () => {
  let isFull = true;
  storage = stubStorage(() => isFull);
  const asksBeforeLeaving = () => {
    let asks = false;
    tab.listeners.beforeunload({ preventDefault: () => (asks = true) });
    return asks;
  };
  tab.setInputs(KEY, { d_1: "31.5" });
  tab.hear();
  expect([asksBeforeLeaving(), tab.backupText().includes("31.5")]).toEqual([true, true]);
  isFull = false;
  expect([asksBeforeLeaving(), storage[`izravnava/${KEY}`].includes("31.5")]).toEqual([false, true]);
});
