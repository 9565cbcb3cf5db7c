import { expect, test } from "vitest";
import { COURSE_ROUTES, exerciseAt, replay, reviewed } from "../testing/exercises";
import { between, fc } from "../testing/helpers";
import { runs } from "../testing/sweep";

const isNumber = (worksheet, place) => worksheet.quantity(place.id).role !== "count";

test("an entry multiplied by a random factor gets a cause in under 2 % of trials", () => {
  const routes = [...COURSE_ROUTES, "polar-point", "weights-correlated", "trig-height-design", "levelling-network"];
  const trials = fc.sample(
    fc.tuple(fc.constantFrom(...routes), fc.noBias(between(0, 1)), fc.noBias(between(-1.6, 1.6))),
    runs(1000, 60),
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

test("weights for two different σ₀² are not all sound", () => {
  const weights = ["2", "2", "1", "65.656"].map((text, i) => ["P", `${i},${i}`, text]);
  expect(replay("parallelogram", weights).map(({ kind }) => kind)).toEqual(["follows", "follows", "wrong", "follows"]);
});

test("a message shows the formula used beside the right one, without the number, in both languages", () => {
  const entries = [["Qe", "0,0", "2.2723e+05"]];
  const [english, slovenian] = ["en", "sl"].map(
    (language) => replay("parallelogram?method=condition", entries, language)[0].said,
  );
  expect(english).toContain("A P Aᵀ, but the right formula is A Q Aᵀ");
  expect(slovenian).toContain("A P Aᵀ, pravilen izraz pa je A Q Aᵀ");
  expect(english).not.toMatch(/\d{3}/);
});

test.each([
  ["3.761×10−8", "polar-point", "cov", "1,1", "right"],
  ["3.761*10-8", "polar-point", "cov", "1,1", "right"],
  ["41.15+-0.37", "parallelogram", "y", "0,0", "right"],
])("%s in %s is read as meant", (text, route, id, cell, kind) =>
  expect(replay(route, [[id, cell, text]])[0].kind).toBe(kind),
);
