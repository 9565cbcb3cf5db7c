import { multiply, sum } from "mathjs";
import { test } from "vitest";
import { adjust, bankVariant, covarianceOf, deviationsOf, MM, propagate } from "../../testing/bank";

const { cos, hypot, PI, sin, sqrt } = Math;

/** The two columns of the table's rows, without a row that is to be predicted. */
function columnsOf(texts) {
  const rows = Object.values(texts)
    .filter((text) => /; ./.test(text))
    .map((text) => text.split("; ").map(Number));
  return [0, 1].map((column) => rows.map((row) => row[column]));
}

test("expansion-joint", async () => {
  const texts = {
    a: "0",
    b: "0",
    row_1: "0; 130.0",
    row_2: "10; 113.0",
    row_3: "20; 96.2",
    row_4: "30; 79.8",
    row_5: "45; ",
    sigma_w: "0.4 mm",
  };
  const { given, expectAnswer } = await bankVariant("expansion-joint", texts);
  const [T, w] = columnsOf(texts);
  // Linear regression about the mean temperature.
  const mean = sum(T) / T.length;
  const squares = sum(T.map((value) => (value - mean) ** 2));
  const slope = sum(T.map((value, i) => (value - mean) * w[i] * MM)) / squares;
  const widthAt = (temperature) => (sum(w) * MM) / w.length + slope * (temperature - mean);
  const deviationAt = (temperature) => given.sigma_w * sqrt(1 / T.length + (temperature - mean) ** 2 / squares);
  expectAnswer("x", [widthAt(0), slope], 1e-12);
  expectAnswer("stdDelta", [deviationAt(0), given.sigma_w / sqrt(squares)], 1e-12);
  expectAnswer("y", [widthAt(45)], 1e-12);
  expectAnswer("stdY", [deviationAt(45)], 1e-12);
});

test("sag-of-a-cable", async () => {
  const texts = {
    a: "0",
    b: "0",
    c: "0",
    row_1: "-40; 19.54",
    row_2: "-20; 15.33",
    row_3: "0; 13.30",
    row_4: "20; 13.40",
    row_5: "40; 15.64",
    sigma_h: "3 cm",
  };
  const { given, expectAnswer } = await bankVariant("sag-of-a-cable", texts);
  const [s, h] = columnsOf(texts);
  // The parabola is fitted by its vertex, so the lowest point is among the unknowns.
  const heights = ([place, height, curvature]) => s.map((value) => height + curvature * (value - place) ** 2);
  const { x, v, std } = adjust(heights, [0, h[2], 0.003], h, covarianceOf(h.map(() => given.sigma_h)));
  expectAnswer("v", v, 1e-8);
  expectAnswer("y", x.slice(0, 2), 1e-7);
  expectAnswer("stdY", std.slice(0, 2), 1e-8);
});

test("seasonal-movement-of-a-dam", async () => {
  const texts = {
    a: "0",
    b: "0",
    c: "0",
    d: "0",
    row_1: "0.1; 55.5",
    row_2: "0.3; 44.3",
    row_3: "0.6; 40.5",
    row_4: "0.8; 54.3",
    row_5: "1.1; 60.5",
    row_6: "1.4; 43.2",
    row_7: "1.6; 44.9",
    row_8: "1.9; 64.9",
    row_9: "2.5; ",
  };
  const { expectAnswer } = await bankVariant("seasonal-movement-of-a-dam", texts);
  const [t, u] = columnsOf(texts);
  const at = ([a, b, c, d], time) => a + b * time + c * sin(2 * PI * time) + d * cos(2 * PI * time);
  const displacements = (parameters) => t.map((time) => at(parameters, time));
  const { x, cov, ratio } = adjust(displacements, [0, 0, 0, 0], multiply(u, MM), covarianceOf(u.map(() => 1)));
  const estimated = multiply(ratio, cov);
  const { y, std } = propagate((parameters) => [hypot(...parameters.slice(2)), at(parameters, 2.5)], x, estimated);
  expectAnswer("x", x, 1e-10);
  expectAnswer("stdDelta", deviationsOf(estimated), 1e-10);
  expectAnswer("y", y, 1e-10);
  expectAnswer("stdY", std, 1e-9);
});
