// Each exercise is solved here as a parametric adjustment with more unknowns, which has the same answer.
import { test } from "vitest";
import { adjust, bankVariant, covarianceOf, propagate } from "../../testing/bank";

function adjustNamed(model, start, names, { given, sigma }) {
  const valuesIn = (numbers) => names.split(" ").map((name) => numbers[name]);
  return adjust(model, start, valuesIn(given), covarianceOf(valuesIn(sigma)));
}

test("height-by-two-routes", async () => {
  const variant = await bankVariant("height-by-two-routes", {
    H_A: "430.865 m",
    H_B: "432.302 m",
    h_1: "2.497 m ± 2 mm",
    h_2: "3.600 m ± 2 mm",
    h_3: "1.244 m ± 2 mm",
    h_4: "3.420 m ± 5 mm",
  });
  const { H_A, H_B } = variant.given;
  const sections = ([T, first, second]) => [first - H_A, T - first, second - H_B, T - second];
  const { x, std } = adjustNamed(sections, [H_A, H_A, H_B], "h_1 h_2 h_3 h_4", variant);
  variant.expectAnswer("x", [x[0]], 1e-8);
  variant.expectAnswer("stdDelta", [std[0]], 1e-9);
});

test("curve-radius-from-chords", async () => {
  const variant = await bankVariant("curve-radius-from-chords", {
    s_1: "28.55 m ± 2 cm",
    p_1: "1.918 m ± 4 mm",
    s_2: "38.84 m ± 2 cm",
    p_2: "3.593 m ± 4 mm",
    s_3: "47.26 m ± 2 cm",
    p_3: "5.433 m ± 4 mm",
    R: "54 m",
  });
  const { R, s_1, s_2, s_3 } = variant.given;
  const arcs = ([radius, ...chords]) => chords.flatMap((s) => [s, radius - Math.sqrt(radius ** 2 - (s / 2) ** 2)]);
  const { x, std } = adjustNamed(arcs, [R, s_1, s_2, s_3], "s_1 p_1 s_2 p_2 s_3 p_3", variant);
  // The exercise makes one step, with derivatives at the measured values. That must not matter beside the precision.
  variant.expectAnswer("x", [x[0]], std[0] / 50);
  variant.expectAnswer("stdDelta", [std[0]], std[0] / 200);
});

test("site-grid-rotation", async () => {
  const variant = await bankVariant("site-grid-rotation", {
    y_T: "105.40 m",
    x_T: "86.83 m",
    y_1: "26.30 m ± 5 cm",
    x_1: "107.55 m ± 5 cm",
    Y_1: "59.219 m ± 1 cm",
    X_1: "93.523 m ± 1 cm",
    y_2: "121.20 m ± 5 cm",
    x_2: "25.94 m ± 5 cm",
    Y_2: "123.090 m ± 1 cm",
    X_2: "−14.024 m ± 1 cm",
    a: "0.948",
    b: "0.319",
  });
  const { given, expectAnswer } = variant;
  const turned = ([a, b], y, x) => [a * y + b * x, a * x - b * y];
  const marks = ([a, b, y1, x1, y2, x2]) => [y1, x1, ...turned([a, b], y1, x1), y2, x2, ...turned([a, b], y2, x2)];
  const start = [given.a, given.b, given.y_1, given.x_1, given.y_2, given.x_2];
  const { x, v, cov } = adjustNamed(marks, start, "y_1 x_1 Y_1 X_1 y_2 x_2 Y_2 X_2", variant);
  const column = propagate((unknowns) => turned(unknowns, given.y_T, given.x_T), x, cov);
  // The exercise makes one step, which must be right to a tenth of a millimetre.
  expectAnswer("v", v, 1e-4);
  expectAnswer("y", column.y, 1e-4);
  expectAnswer("stdY", column.std, 1e-4);
});
