// Each answer is compared with a computation that does not use the core.
import { sum } from "mathjs";
import { test } from "vitest";
import {
  adjust,
  angleAt,
  bankVariant,
  covarianceOf,
  DEGREE,
  distance,
  MM,
  propagate,
  SECOND,
} from "../../testing/bank";

test("angles-round-a-station", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("angles-round-a-station", {
    alpha: "89°57′48″ ± 6″",
    beta: "103°09′03″ ± 6″",
    gamma: "166°53′17″ ± 12″",
  });
  const angles = Object.values(given);
  const variances = Object.values(sigma).map((deviation) => deviation ** 2);
  const shares = variances.map((variance) => variance / sum(variances));
  const misclosure = 360 * DEGREE - sum(angles);
  expectAnswer(
    "lHat",
    angles.map((angle, i) => angle + shares[i] * misclosure),
    1e-4 * SECOND,
  );
  expectAnswer(
    "stdLHat",
    variances.map((variance, i) => Math.sqrt(variance * (1 - shares[i]))),
    1e-4 * SECOND,
  );
});

test("levelling-loop", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("levelling-loop", {
    H_A: "401.606 m",
    h_1: "2.243 m ± 1000 m",
    h_2: "3.300 m ± 400 m",
    h_3: "−0.785 m ± 500 m",
    h_4: "−4.759 m ± 800 m",
  });
  const { H_A, ...differences } = given;
  const [h, lengths] = [Object.values(differences), [sigma.h_1, sigma.h_2, sigma.h_3, sigma.h_4]];
  const [misclosure, whole] = [sum(h), sum(lengths)];
  const levelled = [1, 2, 3].map((count) => sum(lengths.slice(0, count)));
  const heights = levelled.map((length, i) => H_A + sum(h.slice(0, i + 1)) - (misclosure * length) / whole);
  expectAnswer("y", heights, 1e-5 * MM, "condition");
  expectAnswer("x", heights, 1e-5 * MM, "parametric");
  const deviations = levelled.map((length) => (Math.abs(misclosure) / whole) * Math.sqrt(length * (whole - length)));
  expectAnswer("stdY", deviations, 1e-5 * MM, "condition");
});

test("bearings-of-a-traverse", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("bearings-of-a-traverse", {
    nu_A: "112°50′03″",
    nu_B: "101°19′41″",
    beta_1: "148°22′14″ ± 4",
    beta_2: "215°16′16″ ± 2",
    beta_3: "164°50′57″ ± 2",
  });
  const { nu_A, nu_B, beta_1, beta_2, beta_3 } = given;
  const cofactors = [sigma.beta_1, sigma.beta_2, sigma.beta_3].map((weight) => 1 / weight);
  const [misclosure, whole] = [nu_B - (nu_A + beta_1 + beta_2 + beta_3 - 540 * DEGREE), sum(cofactors)];
  const carried = [cofactors[0], cofactors[0] + cofactors[1]];
  const bearings = [nu_A + beta_1 - 180 * DEGREE, nu_A + beta_1 + beta_2 - 360 * DEGREE].map(
    (value, i) => value + (misclosure * carried[i]) / whole,
  );
  expectAnswer("y", bearings, 1e-4 * SECOND, "condition");
  expectAnswer("x", bearings, 1e-4 * SECOND, "parametric");
  const deviations = carried.map(
    (cofactor) => (Math.abs(misclosure) / whole) * Math.sqrt(cofactor * (whole - cofactor)),
  );
  expectAnswer("stdY", deviations, 1e-4 * SECOND, "condition");
});

test("walls-of-a-building", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("walls-of-a-building", {
    s_1: "18.103 m ± 3 cm",
    s_2: "8.551 m ± 1 cm",
    s_3: "10.825 m ± 1 cm",
    s_4: "6.027 m ± 1 cm",
    s_5: "7.249 m ± 1 cm",
    s_6: "14.570 m ± 2 cm",
  });
  // The outline is a rectangle with a notch cut out of one corner.
  const walls = ([width, depth, notchWidth, notchDepth]) => [
    width,
    depth - notchDepth,
    notchWidth,
    notchDepth,
    width - notchWidth,
    depth,
  ];
  const { x, cov, lHat } = adjust(walls, [20, 15, 10, 7], Object.values(given), covarianceOf(Object.values(sigma)));
  const area = propagate(([width, depth, notchWidth, notchDepth]) => [width * depth - notchWidth * notchDepth], x, cov);
  expectAnswer("lHat", lHat, 1e-4 * MM);
  expectAnswer("y", area.y, 1e-6);
  expectAnswer("stdY", area.std, 1e-6);
});

test("right-angled-parcel", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("right-angled-parcel", {
    a: "58.13 m ± 2 cm",
    b: "27.72 m ± 2 cm",
    c: "64.49 m ± 4 cm",
  });
  const sides = ([c, angle]) => [c * Math.sin(angle), c * Math.cos(angle), c];
  const { x, cov, lHat } = adjust(sides, [given.c, 1], Object.values(given), covarianceOf(Object.values(sigma)));
  const area = propagate(([c, angle]) => [(c ** 2 * Math.sin(2 * angle)) / 4], x, cov);
  expectAnswer("lHat", lHat, 0.05 * MM);
  expectAnswer("y", area.y, 0.002);
  expectAnswer("stdY", area.std, 0.001);
});

test("height-measured-two-ways", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("height-measured-two-ways", {
    H_A: "341.606 m",
    i: "1.577 m",
    j: "1.993 m",
    s: "59.010 m ± 3 mm",
    z: "80°38′03″ ± 10″",
    h: "9.193 m ± 3 mm",
  });
  const { H_A, i, j, s, z, h } = given;
  const observed = ([slope, zenith]) => [slope, zenith, slope * Math.cos(zenith) + i - j];
  const { x, cov } = adjust(observed, [s, z], [s, z, h], covarianceOf([sigma.s, sigma.z, sigma.h]));
  const { y, std } = propagate(
    ([slope, zenith]) => [H_A + observed([slope, zenith])[2], slope * Math.sin(zenith)],
    x,
    cov,
  );
  expectAnswer("y", y, 0.005 * MM, "condition");
  expectAnswer("x", y.toReversed(), 0.005 * MM, "parametric");
  expectAnswer("stdY", std, 0.005 * MM, "condition");
});

test("braced-quadrilateral", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("braced-quadrilateral", {
    b: "369.716 m",
    alpha_1: "49°38′10″ ± 5″",
    alpha_2: "42°44′48″ ± 5″",
    alpha_3: "38°25′30″ ± 5″",
    alpha_4: "47°07′25″ ± 5″",
    alpha_5: "51°42′10″ ± 5″",
    alpha_6: "40°16′02″ ± 5″",
    alpha_7: "40°54′17″ ± 5″",
    alpha_8: "49°11′26″ ± 5″",
  });
  const [{ b, ...angles }, deviations] = [given, Object.values(sigma).slice(1)];
  const observed = ([y_C, x_C, y_D, x_D]) => {
    const [A, B, C, D] = [
      [0, 0],
      [b, 0],
      [y_C, x_C],
      [y_D, x_D],
    ];
    return [
      angleAt(A, D, C),
      angleAt(A, C, B),
      angleAt(B, A, D),
      angleAt(B, D, C),
      angleAt(C, B, A),
      angleAt(C, A, D),
      angleAt(D, C, B),
      angleAt(D, B, A),
    ];
  };
  const { x, cov, lHat } = adjust(observed, [b, 0.8 * b, 0, 0.8 * b], Object.values(angles), covarianceOf(deviations));
  const side = propagate((at) => [distance(at.slice(0, 2), at.slice(2))], x, cov);
  expectAnswer("lHat", lHat, 0.005 * SECOND);
  expectAnswer("y", side.y, 0.01 * MM);
  expectAnswer("stdY", side.std, 0.01 * MM);
});

test("triangles-between-baselines", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("triangles-between-baselines", {
    b_1: "406.427 m",
    b_2: "366.909 m",
    alpha_1: "58°54′01″ ± 4″",
    beta_1: "55°52′33″ ± 4″",
    gamma_1: "65°13′26″ ± 4″",
    alpha_2: "62°42′54″ ± 6″",
    beta_2: "58°17′39″ ± 6″",
    gamma_2: "58°59′28″ ± 6″",
  });
  const [{ b_1, b_2, ...angles }, deviations] = [given, Object.values(sigma).slice(2)];
  // The unknowns are the coordinates of C and the bearing from C to D.
  const observed = ([y_C, x_C, nu]) => {
    const [A, B, C, D] = [
      [0, 0],
      [0, b_1],
      [y_C, x_C],
      [y_C + b_2 * Math.sin(nu), x_C + b_2 * Math.cos(nu)],
    ];
    return [angleAt(A, B, C), angleAt(B, C, A), angleAt(C, A, B), angleAt(D, C, B), angleAt(B, D, C), angleAt(C, B, D)];
  };
  const { x, cov, lHat } = adjust(
    observed,
    [0.87 * b_1, 0.5 * b_1, 0],
    Object.values(angles),
    covarianceOf(deviations),
  );
  const side = propagate(([y_C, x_C]) => [distance([0, b_1], [y_C, x_C])], x, cov);
  expectAnswer("lHat", lHat, 0.005 * SECOND);
  expectAnswer("y", side.y, 0.01 * MM);
  expectAnswer("stdY", side.std, 0.01 * MM);
});
