// Each answer is compared with a computation that does not use the core.
import { sum } from "mathjs";
import { test } from "vitest";
import {
  adjust,
  angleAt,
  bankVariant,
  bearing,
  covarianceOf,
  DEGREE,
  distance,
  MM,
  pointsIn,
  SECOND,
} from "../../testing/bank";

test("distance-in-parts", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("distance-in-parts", {
    d_1: "31.74 m ± 3 cm",
    d_2: "57.82 m ± 3 cm",
    d_3: "89.57 m ± 3 cm",
  });
  const { d_1, d_2, d_3 } = given;
  const third = (d_3 - d_1 - d_2) / 3;
  expectAnswer("x", [d_1 + third, d_2 + third], 1e-5 * MM, "parametric");
  expectAnswer("lHat", [d_1 + third, d_2 + third, d_3 - third], 1e-5 * MM);
  expectAnswer("stdLHat", Array(3).fill(sigma.d_1 * Math.sqrt(2 / 3)), 1e-5 * MM);
});

test("benchmark-from-three-lines", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("benchmark-from-three-lines", {
    H_A: "469.266 m",
    H_B: "478.677 m",
    H_C: "474.618 m",
    h_1: "3.534 m ± 800 m",
    h_2: "−5.875 m ± 200 m",
    h_3: "1.817 m ± 250 m",
  });
  const heights = [given.H_A + given.h_1, given.H_B + given.h_2, given.H_C - given.h_3];
  const weights = [sigma.h_1, sigma.h_2, sigma.h_3].map((length) => 1 / length);
  const mean = sum(heights.map((height, i) => weights[i] * height)) / sum(weights);
  const variance = sum(heights.map((height, i) => weights[i] * (height - mean) ** 2)) / 2;
  expectAnswer("x", [mean], 1e-5 * MM, "parametric");
  expectAnswer("y", [mean], 1e-5 * MM, "condition");
  expectAnswer("stdDelta", [Math.sqrt(variance / sum(weights))], 1e-5 * MM, "parametric");
});

test("additive-constant", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("additive-constant", {
    d_1: "34.5151 m ± 2 mm",
    d_2: "70.5393 m ± 2 mm",
    d_3: "38.8369 m ± 2 mm",
    d_4: "105.0537 m ± 2 mm",
    d_5: "109.3728 m ± 2 mm",
    d_6: "143.8900 m ± 2 mm",
    c: "0 m",
  });
  // The unknowns are the distances of B, C and D from A, and the constant.
  const observed = ([B, C, D, c]) => [B, C - B, D - C, C, D - B, D].map((length) => length - c);
  const measured = Object.values(given).slice(0, 6);
  const { x, std } = adjust(observed, [0, 0, 0, 0], measured, covarianceOf(Array(6).fill(sigma.d_1)));
  const [B, C, D, c] = x;
  expectAnswer("x", [B, C - B, D - C, c], 1e-4 * MM, "parametric");
  expectAnswer("y", [D], 1e-4 * MM, "parametric");
  expectAnswer("y", [c, D], 1e-4 * MM, "condition");
  expectAnswer("stdY", [std[3], std[2]], 1e-4 * MM, "condition");
});

test("calibration-of-a-tape", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("calibration-of-a-tape", {
    D_1: "11 m",
    D_2: "21 m",
    D_3: "32 m",
    D_4: "48 m",
    L: "24.736 m",
    a_1: "10.9988 m ± 0.5 mm",
    a_2: "20.9982 m ± 0.5 mm",
    a_3: "31.9984 m ± 0.5 mm",
    a_4: "47.9975 m ± 0.5 mm",
    c: "0 m",
    k: "1",
  });
  // The regression line through the means, and the variance of a value that is read off it.
  const [D, a] = ["D", "a"].map((name) => [1, 2, 3, 4].map((i) => given[`${name}_${i}`]));
  const [meanD, meanA] = [sum(D) / 4, sum(a) / 4];
  const squares = sum(D.map((length) => (length - meanD) ** 2));
  const k = sum(D.map((length, i) => (length - meanD) * (a[i] - meanA))) / squares;
  const s = meanD + (given.L - meanA) / k;
  expectAnswer("x", [meanA - k * meanD, k], [1e-5 * MM, 1e-10], "parametric");
  expectAnswer("y", [s], 1e-5 * MM);
  expectAnswer("stdY", [(sigma.a_1 / k) * Math.sqrt(1 / 4 + (s - meanD) ** 2 / squares)], 1e-5 * MM);
});

test("chimney-behind-a-fence", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("chimney-behind-a-fence", {
    H_0: "259.89 m",
    b_1: "32.13 m",
    b_2: "35.10 m",
    alpha_1: "31°20′21″ ± 20″",
    alpha_2: "40°13′16″ ± 20″",
    alpha_3: "55°47′23″ ± 20″",
  });
  const { H_0, b_1, b_2, ...angles } = given;
  const observed = ([H, fromA]) => [0, b_1, b_1 + b_2].map((station) => Math.atan2(H - H_0, fromA - station));
  const { x, std } = adjust(
    observed,
    [H_0 + 70, 120],
    Object.values(angles),
    covarianceOf(Array(3).fill(sigma.alpha_1)),
  );
  expectAnswer("y", [x[0]], 0.05 * MM);
  expectAnswer("stdY", [std[0]], 0.05 * MM);
});

test("point-from-three-distances", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("point-from-three-distances", {
    y_A: "1630.952 m",
    x_A: "2184.758 m",
    y_B: "2008.608 m",
    x_B: "2191.871 m",
    y_C: "1851.059 m",
    x_C: "2016.775 m",
    d_A: "195.832 m ± 5 mm",
    d_B: "198.333 m ± 8 mm",
    d_C: "119.423 m ± 8 mm",
    y_T: "1819.5 m",
    x_T: "2132.0 m",
  });
  const [A, B, C, start] = pointsIn(given, "ABCT");
  const observed = (T) => [A, B, C].map((point) => distance(T, point));
  const { x, std } = adjust(
    observed,
    start,
    [given.d_A, given.d_B, given.d_C],
    covarianceOf([sigma.d_A, sigma.d_B, sigma.d_C]),
  );
  expectAnswer("x", x, 0.05 * MM);
  expectAnswer("stdDelta", std, 0.01 * MM);
});

test("intersection-of-a-spire", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("intersection-of-a-spire", {
    y_A: "5469.405 m",
    x_A: "3154.035 m",
    y_B: "5887.277 m",
    x_B: "3111.259 m",
    y_C: "6285.107 m",
    x_C: "3233.450 m",
    alpha: "39°47′10″ ± 8″",
    beta_1: "93°43′20″ ± 8″",
    beta_2: "63°21′28″ ± 8″",
    gamma: "52°58′01″ ± 8″",
    y_T: "5948.9 m",
    x_T: "3476.7 m",
  });
  const [A, B, C, start] = pointsIn(given, "ABCT");
  const observed = (T) => [angleAt(A, T, B), angleAt(B, A, T), angleAt(B, T, C), angleAt(C, B, T)];
  const measured = [given.alpha, given.beta_1, given.beta_2, given.gamma];
  const { x, std } = adjust(observed, start, measured, covarianceOf(Array(4).fill(sigma.alpha)));
  expectAnswer("x", x, 0.05 * MM, "parametric");
  expectAnswer("y", x, 0.05 * MM, "condition");
  expectAnswer("stdDelta", std, 0.01 * MM, "parametric");
  expectAnswer("stdY", std, 0.01 * MM, "condition");
});

test("resection-by-directions", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("resection-by-directions", {
    y_A: "8019.026 m",
    x_A: "3780.715 m",
    y_B: "7574.924 m",
    x_B: "3813.857 m",
    y_C: "7490.679 m",
    x_C: "4444.403 m",
    y_D: "7992.393 m",
    x_D: "4538.397 m",
    r_A: "46°56′22″ ± 4″",
    r_B: "113°26′09″ ± 4″",
    r_C: "214°08′25″ ± 4″",
    r_D: "284°56′14″ ± 4″",
    y_T: "7796.6 m",
    x_T: "4136.5 m",
  });
  const [start, ...known] = pointsIn(given, "TABCD");
  const observed = ([y, x, o]) => known.map((point) => (bearing([y, x], point) - o + 360 * DEGREE) % (360 * DEGREE));
  const measured = [given.r_A, given.r_B, given.r_C, given.r_D];
  const { x, std } = adjust(observed, [...start, 90 * DEGREE], measured, covarianceOf(Array(4).fill(sigma.r_A)));
  expectAnswer("x", x, [0.05 * MM, 0.05 * MM, 0.01 * SECOND]);
  expectAnswer("stdDelta", std, [0.01 * MM, 0.01 * MM, 0.001 * SECOND]);
});
