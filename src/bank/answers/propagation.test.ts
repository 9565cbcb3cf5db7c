import { test } from "vitest";
import { angleAt, bankVariant, bearing, covarianceOf, distance, propagate } from "../../testing/bank";

const { cos, hypot, PI, sin, tan } = Math;
const correlationOf = ({ cov, std }) => {
  const rho = cov[0][1] / (std[0] * std[1]);
  return [1, rho, rho, 1];
};

test("bridge-clearance", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("bridge-clearance", {
    H_R: "518.612 m ± 10 mm",
    a: "1.560 m ± 4 mm",
    b: "1.372 m ± 3 mm",
    c: "2.879 m ± 7 mm",
  });
  const lineOfSight = given.H_R + given.a;
  const [road, underside] = [lineOfSight - given.b, lineOfSight + given.c];
  expectAnswer("y", [underside, underside - road], 1e-9);
  expectAnswer("stdY", [hypot(sigma.H_R, sigma.a, sigma.c), hypot(sigma.b, sigma.c)], 1e-9);
});

test("sloping-tape", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("sloping-tape", {
    s: "29.554 m ± 15 mm",
    h: "9.21 m ± 6 cm",
  });
  const slope = Math.asin(given.h / given.s);
  expectAnswer("y", [given.s * cos(slope)], 1e-9);
  expectAnswer("stdY", [hypot(sigma.s / cos(slope), sigma.h * tan(slope))], 1e-9);
});

test("length-of-a-road-curve", async () => {
  const { expectAnswer } = await bankVariant("length-of-a-road-curve", { R: "72.40 m ± 5 cm", alpha: "74°03′ ± 4′" });
  // The arc is a share of the whole circle, so this computation needs no radians. The relative errors add in squares.
  const minutes = 74 * 60 + 3;
  const length = (2 * PI * 72.4 * minutes) / (360 * 60);
  expectAnswer("y", [length], 1e-9);
  expectAnswer("stdY", [length * hypot(0.05 / 72.4, 4 / minutes)], 1e-9);
});

test("tank-volume", async () => {
  const {
    given,
    sigma: error,
    expectAnswer,
  } = await bankVariant("tank-volume", { o: "54.46 m ± -5 cm", h: "9.95 m ± 3 cm" });
  const volume = PI * (given.o / (2 * PI)) ** 2 * given.h;
  const trueError = volume * ((2 * error.o) / given.o + error.h / given.h);
  expectAnswer("y", [volume], 1e-8);
  expectAnswer("dy", [trueError], 1e-8);
  expectAnswer("yTrue", [volume + trueError], 1e-8);
});

test("tower-height", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("tower-height", {
    d: "67.90 m ± 2 cm",
    z_1: "65°29′31″ ± 20″",
    z_2: "97°15′42″ ± 20″",
  });
  const height = ([d, top, foot]) => [d * tan(PI / 2 - top) + d * tan(foot - PI / 2)];
  const { y, std } = propagate(height, Object.values(given), covarianceOf(Object.values(sigma)));
  expectAnswer("y", y, 1e-9);
  expectAnswer("stdY", std, 1e-8);
});

test("area-from-coordinates", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("area-from-coordinates", {
    y_A: "100.46 m ± 3 cm",
    x_A: "200.61 m ± 3 cm",
    y_B: "129.69 m ± 3 cm",
    x_B: "248.75 m ± 3 cm",
    y_C: "192.59 m ± 3 cm",
    x_C: "277.00 m ± 3 cm",
    y_D: "197.14 m ± 6 cm",
    x_D: "210.68 m ± 6 cm",
  });
  const triangle = (at, back, fore) => (distance(at, back) * distance(at, fore) * sin(angleAt(at, back, fore))) / 2;
  const area = (coordinates) => {
    const [A, B, C, D] = [0, 2, 4, 6].map((i) => coordinates.slice(i, i + 2));
    return [triangle(A, B, C) + triangle(A, C, D)];
  };
  const { y, std } = propagate(area, Object.values(given), covarianceOf(Object.values(sigma)));
  expectAnswer("y", y, 1e-7);
  expectAnswer("stdY", std, 1e-6);
});

test("angles-from-directions", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("angles-from-directions", {
    r_A: "50°02′15″ ± 6″",
    r_B: "101°23′44″ ± 2″",
    r_C: "151°38′51″ ± 5″",
  });
  const std = [hypot(sigma.r_A, sigma.r_B), hypot(sigma.r_B, sigma.r_C)];
  const rho = -(sigma.r_B ** 2) / (std[0] * std[1]);
  expectAnswer("y", [given.r_B - given.r_A, given.r_C - given.r_B], 1e-12);
  expectAnswer("stdY", std, 1e-12);
  expectAnswer("corrY", [1, rho, rho, 1], 1e-9);
});

test("line-between-gnss-points", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("line-between-gnss-points", {
    y_A: "2017.735 m ± 8 mm",
    x_A: "5034.700 m ± 18 mm",
    y_B: "2712.520 m ± 8 mm",
    x_B: "4578.003 m ± 18 mm",
  });
  const covariance = covarianceOf(Object.values(sigma));
  covariance[0][1] = covariance[1][0] = 0.3 * sigma.y_A * sigma.x_A;
  covariance[2][3] = covariance[3][2] = -0.4 * sigma.y_B * sigma.x_B;
  const polar = ([yA, xA, yB, xB]) => [distance([yA, xA], [yB, xB]), bearing([yA, xA], [yB, xB])];
  const result = propagate(polar, Object.values(given), covariance);
  expectAnswer("y", result.y, [1e-9, 1e-12]);
  expectAnswer("stdY", result.std, [1e-8, 1e-10]);
  expectAnswer("corrY", correlationOf(result), 1e-6);
});

test("spire-from-a-baseline", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("spire-from-a-baseline", {
    b: "82.456 m ± 5 mm",
    alpha: "53°59′03″ ± 20″",
    beta: "53°22′46″ ± 20″",
    z: "75°57′01″ ± 10″",
    H_I: "311.648 m ± 5 mm",
  });
  const spire = ([b, alpha, beta, z, instrument]) => {
    const fromBaseline = b / (1 / tan(alpha) + 1 / tan(beta));
    const d = fromBaseline / sin(alpha);
    return [d, instrument + d / tan(z)];
  };
  const result = propagate(spire, Object.values(given), covarianceOf(Object.values(sigma)));
  expectAnswer("y", result.y, 1e-9);
  expectAnswer("stdY", result.std, 1e-8);
  expectAnswer("corrY", correlationOf(result), 1e-6);
});
