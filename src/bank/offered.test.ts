import { expect, test } from "vitest";
import { practiseNext } from "../core/learning/next";
import { skillRecord } from "../core/learning/skill-record";
import { CHAPTER_IDS } from "../core/problem/exercise";
import { followOffer, forgetsRadians, neverErrs, workExercise } from "../testing/students";
import { OFFERED } from "./offered";
import { loadVariants } from "./variants";

const SLOW = 120_000;
const weakSkills = (worked) =>
  skillRecord(worked.map(({ tries }) => tries))
    .filter(({ outcomes }) => outcomes.some((outcome) => outcome !== "right"))
    .map(({ skill }) => skill);

test("a new student gets the first exercise", () => {
  expect(practiseNext(OFFERED, [])).toMatchObject({
    exercise: { chapter: "weights", level: 1 },
    reason: { code: "first" },
  });
});

test(
  "a student who never errs goes through the chapters in order, a level at a time, and repeats nothing",
  async () => {
    const worked = [];
    const rungs = [1, 2, 3].flatMap((level) =>
      CHAPTER_IDS.filter((chapter) =>
        OFFERED.some((one) => !one.isDrill && one.chapter === chapter && one.level === level),
      ).map((chapter) => `${chapter} ${level}`),
    );
    const path = [];
    while (path.length < rungs.length) {
      const { exercise, reason } = await followOffer(worked, neverErrs);
      expect(reason.code).toBe(path.length === 0 ? "first" : "onward");
      path.push(`${exercise.chapter} ${exercise.level}`);
    }
    expect(path).toEqual(rungs);
    expect(weakSkills(worked)).toEqual([]);
    const { exercise, reason } = practiseNext(OFFERED, worked);
    expect(reason.code).toBe("revision");
    expect(worked.map(({ id }) => id)).not.toContain(exercise.id);
  },
  SLOW,
);

test(
  "a student who always forgets radians is kept at easy exercises with angles, until the habit is gone",
  async () => {
    const worked = [{ id: "tower-height", tries: await workExercise("tower-height", "1", forgetsRadians) }];
    for (let round = 1; round <= 3; round++) {
      const { exercise, reason } = await followOffer(worked, forgetsRadians);
      expect(reason).toEqual({ code: "weakSkill", skill: "units", misses: round, count: round });
      expect(exercise.level).toBe(1);
      expect(JSON.stringify((await loadVariants(exercise.id))("").observations)).toContain("°");
      expect(weakSkills(worked)).toEqual(["units"]);
    }
    // One right exercise does not yet show that a habit is gone, so a harder one follows.
    expect(await followOffer(worked, neverErrs)).toMatchObject({ exercise: { level: 1 }, reason: { skill: "units" } });
    expect(await followOffer(worked, neverErrs)).toMatchObject({ exercise: { level: 2 }, reason: { skill: "units" } });
    expect(practiseNext(OFFERED, worked)).toMatchObject({ exercise: { level: 1 }, reason: { code: "onward" } });
  },
  SLOW,
);

test(
  "forgotten radians count against units alone, in whichever step they show",
  async () => {
    for (const id of ["weights-in-a-traverse", "chimney-behind-a-fence", "height-measured-two-ways"])
      expect(weakSkills([{ tries: await workExercise(id, "1", forgetsRadians) }]), id).toEqual(["units"]);
  },
  SLOW,
);
