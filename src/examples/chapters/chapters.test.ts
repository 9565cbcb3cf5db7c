import katex from "katex";
import { describe, expect, test } from "vitest";
import { sum } from "../../core/lists";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { sheetAsText } from "../../sheet/output/terminal";
import { CHAPTER } from "../../text/chapters/common";
import { plainText } from "../../text/message";
import { CHAPTERS } from "../contents";
import { recipeStep } from "../recipes/recipe-step";
import { RECIPES } from "../recipes/recipes";
import { chapterSheet, initialValues, predictionsOf, sceneAt, snappedValues, valuesBetween } from "./chapter";
import { CHART_SIZE } from "./chart";

const IN_GON = { decimalMark: ",", angles: "gon", extraDigits: 0 };
const loaded = await Promise.all(
  CHAPTERS.map(async ({ page, introduction }) => [page.replace("chapter-", ""), (await introduction()).default]),
);
const chapters = Object.fromEntries(loaded);
const at = (id, sliders = {}, notation = PLAIN_NOTATION) =>
  sceneAt(chapters[id], { ...initialValues(chapters[id]), ...sliders }, notation);
const readings = (id, sliders) =>
  chapters[id].readings(at(id, sliders)).map(({ value }) => parseFloat(value.text.replace("−", "-")));
const blocksOf = (id) => {
  const sheet = chapterSheet(chapters[id], ["", ""], at(id), predictionsOf(chapters[id], PLAIN_NOTATION));
  return [...sheet.opening, ...sheet.steps.flatMap(({ blocks }) => blocks)];
};
const corners = ({ sliders }) =>
  Object.entries(sliders).reduce(
    (all, [key, { range }]) => all.flatMap((some) => range.map((end) => ({ ...some, [key]: end }))),
    [{}],
  );

test("the introductions have the addresses that were promised", () =>
  expect(Object.keys(chapters).sort().join(" ")).toBe(
    "condition design ellipses fits general networks parametric precision propagation tests weights",
  ));

describe.each(loaded)("%s", (id, chapter) => {
  test("has sound formulas, and two or three questions that move its sliders", () => {
    const blocks = blocksOf(id);
    const said = blocks.flatMap(({ phrases = [], prediction }) =>
      prediction ? [prediction.question, prediction.explanation] : phrases,
    );
    for (const { message, params = {} } of said)
      for (const [, name] of message[0].replace(/\$[^$]+\$/g, "").matchAll(/\{(\w+)\}/g))
        expect(params[name], name).toBeDefined();
    for (const tex of blocks.flatMap(({ lines = [] }) => lines)) katex.renderToString(tex, { output: "mathml" });
    const asked = blocks.flatMap(({ prediction }) => prediction ?? []);
    expect([2, 3]).toContain(asked.length);
    for (const { from, to, right } of asked) {
      expect(right).toBeGreaterThanOrEqual(0);
      expect(to).not.toEqual(from);
      expect([0, 1].map((share) => valuesBetween(chapter, from, to, share))).toEqual([from, to]);
    }
  });

  test("opens with an example in numbers that follows the sliders, and has its recipes after it", () => {
    const stepsAt = (sliders) => chapter.steps(at(id, sliders));
    expect(stepsAt()[0].title).toBe(CHAPTER.example);
    const shown = (sliders) =>
      sheetAsText(
        { ...chapterSheet(chapter, ["", ""], at(id, sliders), []), steps: stepsAt(sliders).slice(0, 1) },
        "en",
      );
    expect(shown(corners(chapter)[0])).not.toBe(shown());
    const own = Object.keys(RECIPES).filter((recipe) => RECIPES[recipe].chapter === id);
    const boxed = stepsAt().filter(({ blocks }) => blocks[0].tone === "instruction");
    expect(own).not.toEqual([]);
    expect(boxed.map(({ title }) => title).sort()).toEqual(
      own.map((recipe) => recipeStep(recipe, PLAIN_NOTATION).title).sort(),
    );
  });

  test("in gon, no sentence, formula or axis is in degrees or seconds", () => {
    const scene = at(id, {}, IN_GON);
    const sheet = chapterSheet(chapter, ["", ""], scene, predictionsOf(chapter, IN_GON));
    expect(JSON.stringify([sheet.opening, sheet.steps, chapter.marks(scene), chapter.readings(scene)])).not.toMatch(
      /°|″|\\circ/,
    );
  });

  test("at the ends of its sliders it has every number, and names and knobs stay inside the figure", () => {
    for (const sliders of corners(chapter)) {
      const scene = at(id, sliders, IN_GON);
      const marks = chapter.marks(scene);
      expect(JSON.stringify([marks, chapter.readings(scene), chapter.steps(scene)])).not.toMatch(/NaN|null|Infinity/);
      const isOutside = ({ at: place }) => place.some((part, axis) => part < 6 || part > CHART_SIZE[axis] - 6);
      expect(marks.filter((mark) => mark.kind !== "path" && isOutside(mark))).toEqual([]);
    }
  });

  test("a knob that is dragged to where a setting would draw it gives that setting", () => {
    const knobsAt = (sliders) => chapter.marks(at(id, sliders)).filter(({ kind }) => kind === "knob");
    const start = initialValues(chapter);
    expect(knobsAt(start)).not.toEqual([]);
    knobsAt(start).forEach((knob, index) => {
      const moved = Object.keys(knob.dialsAt(knob.at)).map((key) => [key, start[key] + 2 * chapter.sliders[key].step]);
      const wanted = snappedValues(chapter, Object.fromEntries(moved));
      expect(snappedValues(chapter, knob.dialsAt(knobsAt(wanted)[index].at))).toEqual(wanted);
    });
  });
});

test("the handouts' theory has its equation numbers, in order", () => {
  const tags = (id) => blocksOf(id).flatMap(({ tag }) => tag ?? []);
  expect(tags("weights")).toEqual([1, 2, 3, 4, 5, 6, 7, 8].map((number) => `1-${number}`));
  expect(tags("precision")).toEqual(Array.from({ length: 15 }, (_, index) => String(index + 1)));
});

// Each row is a setting that a question leads to, with the readings that its right answer claims, worked out apart.
test.each([
  // p = 9/1 and 9/4; a fifth of 5 cm; 1/√1.25.
  ["weights", { second: 2 }, [9, 2.25, 25.01, 0.89]],
  ["weights", { second: 2, unit: 4 }, [16, 4, 25.01, 0.89]],
  ["weights", { second: 3 }, [9, 1, 25.005, 0.95]],
  // x², 2x and 2xσ.
  ["propagation", { side: 4 }, [16, 8, 6.4]],
  ["propagation", { side: 8 }, [64, 16, 12.8]],
  // Each share is (36 − 4)/2 mm², so 4 mm over cos z, and over s sin z times 206265″.
  ["design", {}, [28.7, 8.3]],
  ["design", { sight: 200 }, [28.7, 4.2]],
  ["design", { zenith: 60 }, [8, 9.5]],
  ["design", { target: 3 }, [11.4, 3.3]],
  ["design", { zenith: 60, share: 25 }, [5.7, 11.7]],
  // 5 cm in the ratio of the variances.
  ["condition", { firstSigma: 1 }, [2.5, 2.5]],
  ["condition", { firstSigma: 1, secondSigma: 3 }, [0.5, 4.5]],
  ["condition", { firstSigma: 4, secondSigma: 2 }, [4, 1]],
  // 1/n, 1 − 1/n, and their roots times 20 mm.
  ["precision", { readings: 1 }, [1, 0, 20, 0]],
  ["precision", { readings: 16 }, [0.0625, 0.9375, 5, 19.4]],
  // 2 √(1 ± 0.8); then λ = 6.5 ± √(6.25 + 12.96) and tan 2θ = −7.2/5.
  ["ellipses", { east: 2, correlation: 0.8 }, [2.7, 0.9, 45]],
  ["ellipses", { correlation: -0.6 }, [3.3, 1.5, -27.6]],
  // σ/(√2 sin γ) and σ/(√2 cos γ), with tan γ = 0.2.
  ["networks", { offset: 20 }, [21.6, 4.3, 0]],
  // b = 24/40 and a = 5.4 − 6b; ρ = −30/√(5·220); σ = 0.5 √(1/5 + (x − 6)²/40).
  ["fits", {}, [1.8, 0.6, -0.9, 0.52]],
  ["fits", { place: 6 }, [1.8, 0.6, -0.9, 0.22]],
  ["fits", { origin: 6 }, [5.4, 0.6, 0, 0.52]],
  // w = −∇ √(5/6)/2; T = (17.58 + 5∇²/6)/20; χ² of 5 degrees is 12.83 at 97.5 %.
  ["tests", { blunder: 3 }, [-1.37, 1.96, 1.25, 2.57]],
  ["tests", { blunder: 12 }, [-5.48, 1.96, 6.88, 2.57]],
])("%s at %o reads %o", (id, sliders, expected) => expect(readings(id, sliders)).toEqual(expected));

test.each([4, 16])("the iterations end where a search by hand does, from any start, with σ_S = %d", (areaSigma) => {
  const cost = (x) => (x - 5) ** 2 + ((x * x - 49) / areaSigma) ** 2;
  const best = Array.from({ length: 4000 }, (_, k) => 4 + k / 1000).reduce((a, b) => (cost(b) < cost(a) ? b : a));
  for (const guess of [3, 9]) {
    const [here, , end] = readings("parametric", { guess, areaSigma });
    expect(here).toBeCloseTo(cost(guess), 2);
    expect(Math.abs(end - best)).toBeLessThan(0.006);
  }
});

test.each([
  [1, 1],
  [0.1, 2],
  [2, 0.1],
])("the line for σ_y = %d and σ_x = %d is Deming's", (east, north) => {
  const scene = at("general", { east, north });
  const [ys, xs] = [0, 1].map((axis) => scene.values("l").filter((_, row) => row % 2 === axis));
  const moment = (p, q) => sum(p.map((value, k) => (value - sum(p) / 5) * (q[k] - sum(q) / 5)));
  const ratio = (north / east) ** 2;
  const excess = moment(xs, xs) - ratio * moment(ys, ys);
  const slope = (excess + Math.sqrt(excess ** 2 + 4 * ratio * moment(ys, xs) ** 2)) / (2 * moment(ys, xs));
  expect(scene.value("x", 1)).toBeCloseTo(slope, 5);
});

test("the readings that fail are those that the questions name", () => {
  const failed = (sliders) =>
    chapters.tests
      .marks(at("tests", sliders))
      .flatMap(({ tone, tex }) => (tone === "failed" && /^d/.test(tex) ? tex : []));
  // w₂ = (2 + 1.9)/1.826 = 2.14 with the blunder; w₅ = −3.3/1.826 = −1.81 without it, against 1.44 at 15 %.
  expect(failed({ blunder: 3 })).toEqual([]);
  expect(failed({ blunder: 12 })).toEqual(["d_2", "d_3"]);
  expect(failed({ blunder: 0, level: 15 })).toEqual(["d_5"]);
});

const written = (id, sliders) =>
  chapters[id]
    .steps(at(id, sliders))
    .flatMap(({ blocks }) => blocks)
    .flatMap(({ lines = [], phrases = [] }) => [...lines, ...phrases.map((said) => plainText(said, "en"))])
    .join("\n")
    .replace(/\\mathbf|\\mathrm|\\begin|\\end|bmatrix|\\,|[{}]/g, "");

test.each([
  // Q = diag(4, 1) and f = 0.05 m, so Q_e = 5 and k = 0.01 m.
  ["condition", {}, ["A = 1 & 1", "AQA^T = 5\n", "P_ef = 0.01m", "QA^Tk = 0.04m \\\\ 0.01m"]],
  // Both loops are 5 mm short: k = [2 1; 1 3]/5 · [5; 5]. And 50.05² − 2500 = 5.0025.
  ["condition", {}, ["3 & -1 \\\\ -1 & 2", "P_ef = 3mm \\\\ 4mm", "3mm \\\\ 3mm \\\\ 1mm \\\\ 4mm", "= 5.0025"]],
  // 0.3² + 0.4², and 0.3 − 0.4.
  ["propagation", {}, ["= 0.25m^4", "\\sigma_S = 0.5", "(-0.01) = -0.1"]],
  // −(4 − 1.5 − 1.68), and 0.49 + 1.
  ["general", { east: 1, north: 1 }, ["= -0.82", "q_x = 1.49"]],
  ["ellipses", { east: 2, correlation: 0 }, ["the ellipse is a circle"]],
  // A negative denominator with no covariance: the major axis points north.
  ["ellipses", { east: 1, correlation: 0 }, ["2\\theta = 180.0", "\n\\theta = 90.0"]],
  ["tests", { blunder: 0 }, ["lies between the bounds", "No test statistic exceeds"]],
  ["tests", { blunder: 12 }, ["above the upper bound", "The test fails for"]],
  ["networks", { sights: 3 }, ["one observation is redundant"]],
])("the examples of %s at %o show the numbers and findings worked out by hand", (id, sliders, expected) => {
  for (const part of expected) expect(written(id, sliders)).toContain(part);
});
