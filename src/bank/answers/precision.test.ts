// Each answer is compared with a computation that does not use the core.
import { multiply, sum } from "mathjs";
import { test } from "vitest";
import { adjust, angleAt, bankVariant, covarianceOf, distance, MM, propagate } from "../../testing/bank";

test("radius-of-a-silo", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("radius-of-a-silo", {
    d: "8.428 m ± 10 mm",
    o: "26.493 m ± 20 mm",
  });
  // The weighted mean of the radii that the two observations give.
  const radii = [given.d / 2, given.o / (2 * Math.PI)];
  const weights = [(2 / sigma.d) ** 2, ((2 * Math.PI) / sigma.o) ** 2];
  const R = multiply(weights, radii) / sum(weights);
  const deviation = 1 / Math.sqrt(sum(weights));
  expectAnswer("x", [R], 1e-5 * MM, "parametric");
  expectAnswer("stdY", [2 * Math.PI * R * deviation], 1e-7, "parametric");
  expectAnswer("y", [R, Math.PI * R ** 2], [1e-5 * MM, 1e-7], "condition");
  expectAnswer("stdY", [deviation, 2 * Math.PI * R * deviation], [1e-5 * MM, 1e-7], "condition");
});

test("levelling-there-and-back", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("levelling-there-and-back", {
    H_A: "323.149 m",
    h_1: "3.7429 m ± 800 m",
    h_2: "−3.7454 m ± 800 m",
    h_3: "−3.1625 m ± 500 m",
    h_4: "3.1640 m ± 500 m",
    h_5: "3.6123 m ± 1000 m",
    h_6: "−3.6151 m ± 1000 m",
  });
  const sections = [1, 3, 5].map((i) => ({
    there: given[`h_${i}`],
    back: given[`h_${i + 1}`],
    length: sigma[`h_${i}`],
  }));
  const sigma0 = Math.sqrt(sum(sections.map(({ there, back, length }) => (there + back) ** 2 / length)) / (2 * 3));
  const routes = [1, 2, 3].map((count) => sections.slice(0, count));
  const heights = routes.map((route) => given.H_A + sum(route.map(({ there, back }) => (there - back) / 2)));
  const deviations = routes.map((route) => sigma0 * Math.sqrt(sum(route.map(({ length }) => length)) / 2));
  expectAnswer("sigma0Hat", [sigma0], 1e-10);
  expectAnswer("x", heights, 1e-5 * MM, "parametric");
  expectAnswer("stdDelta", deviations, 1e-5 * MM, "parametric");
  expectAnswer("y", [heights[2]], 1e-5 * MM, "condition");
  expectAnswer("stdY", [deviations[2]], 1e-5 * MM, "condition");
});

test("corner-of-a-parcel", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("corner-of-a-parcel", {
    c: "88.797 m",
    a: "71.701 m ± 5 mm",
    b: "56.578 m ± 5 mm",
    alpha: "53°43′26″ ± 20″",
    beta: "39°30′01″ ± 20″",
  });
  const { c, ...measured } = given;
  const [A, B] = [
    [0, 0],
    [c, 0],
  ];
  const observed = (T) => [distance(B, T), distance(A, T), angleAt(A, T, B), angleAt(B, A, T)];
  const { x, cov, ratio } = adjust(
    observed,
    [0.3 * c, 0.65 * c],
    Object.values(measured),
    covarianceOf(Object.values(sigma).slice(1)),
  );
  const { y, std } = propagate((T) => [...T, (c * T[1]) / 2], x, multiply(ratio, cov));
  const tolerances = [0.005 * MM, 0.005 * MM, 1e-4];
  expectAnswer("y", y, tolerances, "condition");
  expectAnswer("stdY", std, tolerances, "condition");
  expectAnswer("x", x, 0.005 * MM, "parametric");
  expectAnswer("stdDelta", std.slice(0, 2), 0.005 * MM, "parametric");
  expectAnswer(
    "corrDelta",
    [1, 0, 0, 1].map((isOwn) => isOwn || cov[0][1] / Math.sqrt(cov[0][0] * cov[1][1])),
    0.001,
    "parametric",
  );
  expectAnswer("stdY", [std[2]], 1e-4, "parametric");
});
