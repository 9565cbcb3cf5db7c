import { eigs } from "mathjs";
import { test } from "vitest";
import { adjust, bankVariant, bearing, covarianceOf, propagate } from "../../testing/bank";

const { atan, cos, log, sin, sqrt } = Math;

/** From the eigenvectors of a covariance matrix of [y, x]. θ is in (−90°, 90°), from y towards x. */
function ellipseOf(covariance) {
  const [minor, major] = eigs(covariance, { precision: 1e-20 }).eigenvectors;
  return { a: sqrt(major.value), b: sqrt(minor.value), theta: atan(major.vector[1] / major.vector[0]) };
}

function expectEllipses(expectAnswer, kind, covariances) {
  const all = (field) => covariances.map((covariance) => ellipseOf(covariance)[field]);
  expectAnswer(`${kind}A`, all("a"), 1e-7);
  expectAnswer(`${kind}B`, all("b"), 1e-7);
  expectAnswer(`${kind}Theta`, all("theta"), 1e-5);
}

test("ellipse-of-a-gnss-point", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("ellipse-of-a-gnss-point", {
    y_A: "1017.731 m",
    x_A: "3034.705 m",
    Δy: "265.385 m ± 9 mm",
    Δx: "124.698 m ± 16.5 mm",
  });
  const covariance = covarianceOf([sigma.Δy, sigma.Δx]);
  covariance[0][1] = covariance[1][0] = 0.6 * sigma.Δy * sigma.Δx;
  expectAnswer("y", [given.y_A + given.Δy, given.x_A + given.Δx], 1e-9);
  expectEllipses(expectAnswer, "ellipse", [covariance]);
});

test("ellipse-of-a-beacon", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("ellipse-of-a-beacon", {
    y_A: "1053.55 m",
    x_A: "2853.47 m",
    y_B: "998.61 m",
    x_B: "2462.36 m",
    y_C: "1172.29 m",
    x_C: "2171.32 m",
    nu_A: "117°08′51″ ± 15″",
    nu_B: "93°11′01″ ± 15″",
    nu_C: "72°05′33″ ± 15″",
    y_T: "1915 m",
    x_T: "2412 m",
  });
  const stations = ["A", "B", "C"];
  const bearings = (T) => stations.map((name) => bearing([given[`y_${name}`], given[`x_${name}`]], T));
  const measured = stations.map((name) => given[`nu_${name}`]);
  const covariance = covarianceOf(stations.map((name) => sigma[`nu_${name}`]));
  const { x, cov } = adjust(bearings, [given.y_T, given.x_T], measured, covariance);
  const { a, b, theta } = ellipseOf(cov);
  // With two degrees of freedom, the χ² quantile has a closed form.
  const factor = sqrt(-2 * log(0.05));
  // The exercise makes one step from a point up to a metre away, which changes the sights by about a part in 500.
  expectAnswer("x", x, 1e-3);
  expectAnswer("ellipseTheta", [theta], 5e-3);
  expectAnswer("confidenceA", [factor * a], (factor * a) / 500);
  expectAnswer("confidenceB", [factor * b], (factor * b) / 500);
});

test("relative-ellipse-of-two-piers", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("relative-ellipse-of-two-piers", {
    y_S: "845.974 m ± 12 mm",
    x_S: "465.257 m ± 12 mm",
    nu_1: "31°54′54″ ± 8″",
    d_1: "222.920 m ± 3 mm",
    nu_2: "105°35′55″ ± 8″",
    d_2: "201.655 m ± 3 mm",
  });
  const P = ([y, x, nu, d]) => [y + d * sin(nu), x + d * cos(nu)];
  const Q = ([y, x, , , nu, d]) => P([y, x, nu, d]);
  const difference = (l) => Q(l).map((coordinate, i) => coordinate - P(l)[i]);
  const [ofP, ofQ, ofDifference] = [P, Q, difference].map((point) =>
    propagate(point, Object.values(given), covarianceOf(Object.values(sigma))),
  );
  expectAnswer("y", [...ofP.y, ...ofQ.y], 1e-9);
  expectEllipses(expectAnswer, "ellipse", [ofP.cov, ofQ.cov]);
  expectEllipses(expectAnswer, "relative", [ofDifference.cov]);
});
