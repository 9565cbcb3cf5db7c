// Each answer is compared with a computation that does not use the core.
import { mean, variance } from "mathjs";
import { test } from "vitest";
import { adjust, angleAt, bankVariant, covarianceOf, distance, MM, pointsIn, SECOND } from "../../testing/bank";

/** From printed tables: the quantiles of χ² with three degrees of freedom at 0.025 and 0.975. */
const CHI_SQUARED_3 = [0.2158, 9.3484];
/** The sum of the normal quantiles at 0.975 and 0.8. */
const DELTA_0 = 1.95996 + 0.84162;

const standardised = ({ v, covV }) => v.map((residual, i) => residual / Math.sqrt(covV[i][i]));

test("gnss-heights-on-test", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("gnss-heights-on-test", {
    H_A: "318.519 m",
    H_B: "326.393 m",
    H_C: "328.218 m",
    H_D: "314.841 m",
    h_A: "365.904 m ± 15 mm",
    h_B: "373.803 m ± 15 mm",
    h_C: "375.659 m ± 15 mm",
    h_D: "362.206 m ± 15 mm",
  });
  const differences = [..."ABCD"].map((name) => given[`h_${name}`] - given[`H_${name}`]);
  expectAnswer("x", [mean(differences)], 1e-5 * MM, "parametric");
  expectAnswer("y", [mean(differences)], 1e-5 * MM, "condition");
  expectAnswer("stdDelta", [sigma.h_A / 2], 1e-5 * MM, "parametric");
  expectAnswer("varianceRatio", [variance(differences) / sigma.h_A ** 2], 1e-6);
  expectAnswer("globalLower", [CHI_SQUARED_3[0] / 3], 1e-4);
  expectAnswer("globalUpper", [CHI_SQUARED_3[1] / 3], 1e-4);
});

test("blunder-among-six-angles", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("blunder-among-six-angles", {
    alpha_1: "42°42′29″ ± 4″",
    alpha_2: "53°07′56″ ± 4″",
    alpha_3: "45°18′03″ ± 4″",
    alpha_4: "95°51′10″ ± 4″",
    alpha_5: "98°26′02″ ± 4″",
    alpha_6: "141°08′30″ ± 4″",
  });
  // The unknowns are the directions to B, C and D, with that to A as zero.
  const observed = ([B, C, D]) => [B, C - B, D - C, C, D - B, D];
  const adjusted = adjust(observed, [0, 0, 0], Object.values(given), covarianceOf(Object.values(sigma)));
  expectAnswer("v", adjusted.v, 1e-4 * SECOND);
  expectAnswer("stdLHat", Array(6).fill(sigma.alpha_1 / Math.SQRT2), 1e-4 * SECOND);
  expectAnswer("varianceRatio", [adjusted.ratio], 1e-5);
  expectAnswer("globalUpper", [CHI_SQUARED_3[1] / 3], 1e-4);
  expectAnswer("w", standardised(adjusted), 1e-5);
});

test("reliability-of-a-free-station", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("reliability-of-a-free-station", {
    y_A: "2870.243 m",
    x_A: "1383.370 m",
    y_B: "2919.071 m",
    x_B: "1256.308 m",
    y_C: "2758.068 m",
    x_C: "1273.945 m",
    d_A: "72.198 m ± 3 mm",
    d_B: "125.037 m ± 3 mm",
    d_C: "84.546 m ± 3 mm",
    alpha: "82°37′28″ ± 10″",
    beta: "99°23′44″ ± 10″",
    y_T: "2819.5 m",
    x_T: "1332.0 m",
  });
  const [A, B, C, start] = pointsIn(given, "ABCT");
  const observed = (T) => [distance(T, A), distance(T, B), distance(T, C), angleAt(T, A, B), angleAt(T, B, C)];
  const [measured, deviations] = [given, sigma].map(({ d_A, d_B, d_C, alpha, beta }) => [d_A, d_B, d_C, alpha, beta]);
  const adjusted = adjust(observed, start, measured, covarianceOf(deviations));
  const redundancy = deviations.map((deviation, i) => adjusted.covV[i][i] / deviation ** 2);
  expectAnswer("x", adjusted.x, 0.05 * MM);
  expectAnswer("stdDelta", adjusted.std, 0.01 * MM);
  expectAnswer("redundancy", redundancy, 0.001);
  expectAnswer("w", standardised(adjusted), 0.02);
  expectAnswer(
    "mdb",
    deviations.map((deviation, i) => (DELTA_0 * deviation) / Math.sqrt(redundancy[i])),
    [0.02 * MM, 0.02 * MM, 0.02 * MM, 0.05 * SECOND, 0.05 * SECOND],
  );
});
