import { beforeAll, beforeEach, expect, test } from "vitest";
import { recapOf } from "../core/learning/recap";
import { skillRecord } from "../core/learning/skill-record";
import { skillAtFault } from "../core/learning/skills";
import { openTab, stubStorage } from "../testing/tabs";

const KEY = "work/exercise-sloping-tape/1";
const [COV, P] = ["weights/cov:0,0", "weights/P:0,0"];
const RADIANS = { skill: "units", cause: { code: "notRadians" }, isCertain: true };

let tab, otherTab;
const openWithTries = async () =>
  Object.assign(await openTab(), await import("./tries"), await import("./solution-seen"));
beforeAll(async () => {
  tab = await openWithTries();
  otherTab = await openWithTries();
}, 120_000);

function newBrowser() {
  stubStorage();
  tab.reload();
  otherTab.reload();
}
beforeEach(newBrowser);

/** A page with two blanks of weights. `show` marks what is saved with the given outcomes, and `type` saves a text first. */
function openPage(inTab = tab, key = KEY) {
  const recorder = inTab.startRecording(key);
  const outcomes = {};
  const blanks = () =>
    [COV, P].map((name) => ({
      key: name,
      skills: ["weights"],
      isRequired: true,
      text: inTab.readWork(key).answers[name]?.text ?? "",
      outcome: outcomes[name],
    }));
  const show = (changed) => {
    Object.assign(outcomes, changed);
    const isFinished = [COV, P].every((name) => ["right", "revealed"].includes(outcomes[name]));
    recorder.record({ blanks: blanks(), isFinished, unfinishedSkills: [] });
  };
  const type = (name, text, outcome) => {
    inTab.setAnswers(key, { [name]: { text } });
    show({ [name]: outcome });
  };
  const solve = () => [COV, P].forEach((name) => type(name, "1", "right"));
  return { show, type, solve, close: recorder.stop, recap: () => recapOf(blanks(), inTab.readTries(key)) };
}

function record() {
  tab.hear();
  const standings = skillRecord(tab.workedExercises().map(({ tries }) => tries));
  return Object.fromEntries(
    standings.filter(({ outcomes }) => outcomes.length > 0).map(({ skill, outcomes }) => [skill, outcomes]),
  );
}

test("a skill counts once for an exercise, when all its blanks are tried", () => {
  const page = openPage();
  page.type(COV, "1", "right");
  expect(record()).toEqual({});
  page.type(P, "1", "right");
  expect(record()).toEqual({ weights: ["right"] });
  expect(tab.readTries(KEY).finished).toBe("unaided");
});

test("a mistake counts against its cause, and what follows from it against nothing, also once it has turned wrong", () => {
  const page = openPage();
  page.type(COV, "400", { skill: "weights" });
  page.show({ [COV]: RADIANS });
  page.type(P, "0.0025", "followed");
  page.type(COV, "1", "right");
  page.show({ [P]: { skill: "weights" } });
  page.type(P, "1", "right");
  expect(record()).toEqual({ units: ["mistake"] });
  expect(page.recap()).toMatchObject({
    endings: { firstTry: [], corrected: [{ key: COV }], followed: [{ key: P }] },
    mistakes: [{ mistake: RADIANS, blanks: [{ key: COV }] }],
  });
});

test("a mistake is taken back when an earlier entry, typed later, explains it", () => {
  const page = openPage();
  page.type(P, "0.0025", { skill: "weights" });
  page.type(COV, "400", RADIANS);
  page.show({ [P]: "followed" });
  expect(record()).toEqual({ units: ["mistake"] });
});

test("causes that disagree count against the blank, and a slip of the pen against nothing", () => {
  expect(skillAtFault([{ code: "notRadians" }, { code: "signOfB" }], "precisions")).toBe("precisions");
  expect(skillAtFault([{ code: "sinForCos", madeIn: "J" }], "precisions")).toBe("derivatives");
  expect(skillAtFault([{ code: "digitsSwapped" }], "precisions")).toBeUndefined();
});

test("a revealed answer stays revealed when it is typed over", () => {
  const page = openPage();
  page.type(COV, "1.0", "revealed");
  page.solve();
  expect(record()).toEqual({ weights: ["revealed"] });
  expect(page.recap().endings.revealed).toMatchObject([{ key: COV }]);
  expect(tab.readTries(KEY).finished).toBe("aided");
});

test("clearing, bringing back, a copy of the work and changed data leave the record as it was", () => {
  const page = openPage();
  page.type(COV, "400", RADIANS);
  page.solve();
  tab.clear(KEY, "weights");
  page.solve();
  tab.undoClear(KEY, "weights");
  page.close();
  openPage(tab, "work/exercise-sloping-tape@link/1").solve();
  openPage().show({ [COV]: { skill: "weights" }, [P]: { skill: "weights" } });
  expect(record()).toEqual({ units: ["mistake"] });
});

test("after the Solution, right entries do not count and mistakes do; before it, they stay", () => {
  const [seenFirst, seenAfter] = [KEY, "work/exercise-sloping-tape/2"];
  tab.noteSolutionSeen(seenFirst);
  openPage().solve();
  expect(record()).toEqual({});
  expect(tab.readTries(seenFirst).finished).toBe("aided");
  const page = openPage(tab, seenAfter);
  page.solve();
  tab.noteSolutionSeen(seenAfter);
  page.type(P, "1.00", "right");
  expect(record()).toEqual({ weights: ["right"] });
  tab.noteSolutionSeen("work/exercise-sloping-tape/3");
  openPage(tab, "work/exercise-sloping-tape/3").type(COV, "400", RADIANS);
  expect(record()).toEqual({ units: ["mistake"], weights: ["right"] });
  expect(tab.freshVariant("sloping-tape")).toBe("4");
});

test.each(["kept", "cleared"])("answers of an earlier release, %s, are never a first try", (how) => {
  tab.updateWork(KEY, () => ({ answers: { [COV]: { text: "1" }, [P]: { text: "2" } } }));
  if (how === "cleared") tab.clear(KEY, "weights");
  const page = openPage();
  page.solve();
  expect(record()).toEqual({});
  expect(page.recap().endings).toMatchObject({ firstTry: [], unknown: [{ key: COV }, { key: P }] });
});

test("a tab does not record what is half typed in another, and both add to one history", () => {
  const [page, otherPage] = [openPage(), openPage(otherTab)];
  page.type(COV, "0.", undefined);
  otherTab.hear();
  otherPage.show({ [COV]: { skill: "weights" } });
  otherPage.type(P, "1", "right");
  page.type(COV, "1", "right");
  expect(record()).toEqual({ weights: ["right"] });
});

test("a backup carries the record, the earlier first try stands, and a second merge adds nothing", async () => {
  const page = openPage();
  page.type(COV, "400", RADIANS);
  page.solve();
  page.close();
  const backup = tab.backupText();
  await new Promise((resolve) => setTimeout(resolve, 5));
  newBrowser();
  openPage().solve();
  tab.mergeBackup(backup);
  expect(record()).toEqual({ units: ["mistake"] });
  expect(tab.mergeBackup(backup)).toMatchObject({ added: 0, copied: 0, unread: 0 });
  expect(record()).toEqual({ units: ["mistake"] });
});
