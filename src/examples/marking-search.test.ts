import { expect, test } from "vitest";
import { MISTAKE_CODES } from "../core/mistakes/codes";
import { mistakesAt } from "../core/mistakes/generate";
import { COURSE_ROUTES, EXAMPLES, exerciseAt, replay, reviewed } from "../testing/exercises";
import { between, fc } from "../testing/helpers";
import { IS_EXHAUSTIVE, runs } from "../testing/sweep";

const isNumber = (worksheet, place) => worksheet.quantity(place.id).role !== "count";

test("an entry multiplied by a random factor gets a cause in under 2 % of trials", () => {
  const routes = [...COURSE_ROUTES, "polar-point", "weights-correlated", "trig-height-design", "levelling-network"];
  const trials = fc.sample(
    fc.tuple(fc.constantFrom(...routes), fc.noBias(between(0, 1)), fc.noBias(between(-1.6, 1.6))),
    runs(1000, 120),
  );
  const wrong = trials.flatMap(([route, share, exponent]) => {
    const exercise = exerciseAt(route);
    const { worksheet } = exercise;
    const blanks = exercise.blanks.filter((place) => isNumber(worksheet, place));
    const place = blanks[Math.floor(share * (blanks.length - 1))];
    const { verdicts } = reviewed(exercise, [[place, worksheet.value(place) * Math.exp(exponent)]], 5);
    return [...verdicts.values()].filter(({ kind }) => kind === "wrong");
  });
  expect(wrong.length).toBeGreaterThan(0.7 * trials.length);
  expect(wrong.filter(({ causes }) => causes.length > 0).length).toBeLessThan(0.02 * wrong.length);
});

/** These depend on what was typed, or take a second quantity to tell them from an equation turned round. */
const BY_HAND = {
  signOfF: ["parallelogram", ["f", "2,0", "-0.111"], ["B", "2,0", "-0.69338"]],
  signOfB: ["parallelogram", ["B", "2,0", "0.69338"], ["B", "2,2", "5.7646"], ["f", "2,0", "0.111"]],
  signOfA: ["repeated-distance", ["A", "0,0", "1"], ["A", "0,1", "-1"], ["f", "0,0", "0.03"]],
  digitsSwapped: ["parallelogram", ["N", "2,2", "60.659"]],
  digitWrong: ["parallelogram", ["N", "2,2", "68.059"]],
  roundedEarly: ["triangle?method=condition", ["f", "1,0", "0.003212"], ["f", "2,0", "0.029351"]],
};
/** Has a test of its own in `core/marking`: no example is set to a later iteration. */
const OF_LATER_ITERATIONS = "firstIteration";

test("each kind of mistake is named in some example", () => {
  const left = new Set(MISTAKE_CODES.filter((code) => code !== OF_LATER_ITERATIONS));
  for (const [code, [route, ...entries]] of Object.entries(BY_HAND))
    if (replay(route, entries)[0].codes[0] === code) left.delete(code);
  const exercises = EXAMPLES.flatMap(({ id, methods }) =>
    methods.map((method) => exerciseAt(`${id}?method=${method}`)),
  );
  for (const exercise of exercises.toSorted((a, b) => a.blanks.length - b.blanks.length)) {
    const { worksheet, solution, blanks } = exercise;
    // The whole sweep also shows that the mistakes of the largest examples can be generated.
    if (left.size === 0 && !IS_EXHAUSTIVE) break;
    for (const id of new Set(blanks.map((place) => place.id))) {
      const feeding = [id, ...worksheet.ancestors(id)].filter(
        (site) => site === id || !blanks.some((place) => place.id === site),
      );
      const untried = new Map(
        feeding
          .flatMap((site) => mistakesAt(solution, site))
          .toReversed()
          .map((mistake) => [mistake.code, mistake]),
      );
      for (const { code, overrides } of [...untried.values()].filter((mistake) => left.has(mistake.code))) {
        const work = worksheet.suppose(overrides);
        const values = blanks.filter((place) => place.id === id).map((place) => [place, work.value(place)]);
        const { verdicts } = reviewed(
          exercise,
          values.filter(([, value]) => Number.isFinite(value)),
        );
        if ([...verdicts.values()].some(({ causes }) => causes?.[0]?.code === code)) left.delete(code);
      }
    }
  }
  expect([...left]).toEqual([]);
});

test("weights for two different σ₀² are not all sound", () => {
  const weights = ["2", "2", "1", "65.656"].map((text, i) => ["P", `${i},${i}`, text]);
  expect(replay("parallelogram", weights).map(({ kind }) => kind)).toEqual(["follows", "follows", "wrong", "follows"]);
});

test("a message shows the formula used beside the right one, without the number, in both languages", () => {
  const entries = [["Qe", "0,0", "2.2723e+05"]];
  const [english, slovenian] = ["en", "sl"].map(
    (language) => replay("parallelogram?method=condition", entries, language)[0].said,
  );
  expect(english).toContain("A P Aᵀ for A Q Aᵀ");
  expect(slovenian).toContain("A P Aᵀ namesto A Q Aᵀ");
  expect(english).not.toMatch(/\d{3}/);
});

test.each([
  ["3.761×10−8", "polar-point", "cov", "1,1", "right"],
  ["3.761*10-8", "polar-point", "cov", "1,1", "right"],
  ["41.15+-0.37", "parallelogram", "y", "0,0", "right"],
])("%s in %s is read as meant", (text, route, id, cell, kind) =>
  expect(replay(route, [[id, cell, text]])[0].kind).toBe(kind),
);
