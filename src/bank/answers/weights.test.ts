import { diag, inv, multiply } from "mathjs";
import { test } from "vitest";
import { bankVariant, covarianceOf, MM } from "../../testing/bank";

/** The weights differ by many powers of ten, so each has a tolerance of its own size. */
function expectWeights(expectAnswer, P) {
  const tolerances = P.flat().map((weight) => 1e-9 * Math.abs(weight) + 1e-15);
  expectAnswer("P", P.flat(), tolerances);
}

test("weights-of-three-instruments", async () => {
  const { sigma, expectAnswer } = await bankVariant("weights-of-three-instruments", {
    d_1: "? ± 15 mm",
    d_2: "? ± 2 mm",
    d_3: "? ± 1.8 cm",
  });
  expectWeights(expectAnswer, diag([1, (sigma.d_1 / sigma.d_2) ** 2, (sigma.d_1 / sigma.d_3) ** 2]));
});

test("weights-in-a-traverse", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("weights-in-a-traverse", {
    d_1: "603.420 m ± 5 mm + 5 ppm",
    d_2: "857.471 m ± 5 mm + 5 ppm",
    beta: "108°09′03″ ± 6″",
  });
  const weightOf = (length) => (sigma.beta / (5 * MM + 5e-6 * length)) ** 2;
  expectWeights(expectAnswer, diag([weightOf(given.d_1), weightOf(given.d_2), 1]));
});

test("weights-of-adjacent-angles", async () => {
  const { sigma, expectAnswer } = await bankVariant("weights-of-adjacent-angles", {
    alpha: "? ± 6″",
    beta: "? ± 7.5″",
    gamma: "? ± 5.5″",
    d: "? ± 4 mm",
  });
  const covariance = covarianceOf(Object.values(sigma));
  covariance[0][1] = covariance[1][0] = -0.4 * sigma.alpha * sigma.beta;
  covariance[1][2] = covariance[2][1] = -0.5 * sigma.beta * sigma.gamma;
  expectWeights(expectAnswer, multiply(sigma.alpha ** 2, inv(covariance)));
});
