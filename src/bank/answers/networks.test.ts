// Each answer is compared with a computation that does not use the core.
import { eigs, multiply, sum } from "mathjs";
import { test } from "vitest";
import { adjust, angleAt, bankVariant, covarianceOf, distance, MM, pointsIn, propagate } from "../../testing/bank";

test("point-from-three-gnss-vectors", async () => {
  const { given, expectAnswer } = await bankVariant("point-from-three-gnss-vectors", {
    y_A: "1605.409",
    x_A: "3158.472",
    z_A: "323.181",
    y_B: "3990.760",
    x_B: "3102.930",
    z_B: "324.333",
    y_C: "2985.695",
    x_C: "1706.411",
    z_C: "262.275",
    dx_A_T: "−517.354 m",
    dy_A_T: "1191.135 m",
    dz_A_T: "−32.698 m",
    dx_B_T: "−461.811 m",
    dy_B_T: "−1194.225 m",
    dz_B_T: "−33.844 m",
    dx_C_T: "934.698 m",
    dy_C_T: "−189.121 m",
    dz_C_T: "28.180 m",
  });
  // The file gives the three vectors the standard deviations 6, 6 and 12 mm.
  const weights = [6, 6, 12].map((millimetres) => (millimetres * MM) ** -2);
  const positions = (axis) => [..."ABC"].map((name) => given[`${axis}_${name}`] + given[`d${axis}_${name}_T`]);
  expectAnswer(
    "x",
    [..."xyz"].map((axis) => multiply(weights, positions(axis)) / sum(weights)),
    1e-5 * MM,
  );
  expectAnswer("stdDelta", Array(3).fill(1 / Math.sqrt(sum(weights))), 1e-5 * MM);
});

test("free-levelling-network", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("free-levelling-network", {
    z_A: "305.8324",
    z_B: "309.7695",
    z_C: "306.2436",
    z_D: "303.9929",
    height_A_B: "3.9367 m ± 160 m",
    height_B_C: "−3.5329 m ± 160 m",
    height_C_D: "−2.2444 m ± 160 m",
    height_D_A: "1.8391 m ± 160 m",
    height_A_C: "0.4038 m ± 640 m",
    levelling: "1 mm",
  });
  // The heights keep their sum, so the fourth follows from the other three.
  const total = given.z_A + given.z_B + given.z_C + given.z_D;
  const heights = (three) => [...three, total - sum(three)];
  const observed = (three) => {
    const [A, B, C, D] = heights(three);
    return [B - A, C - B, D - C, A - D, C - A];
  };
  const lines = Object.keys(given).filter((name) => name.startsWith("height"));
  const deviations = lines.map((name) => given.levelling * Math.sqrt(sigma[name] / 1000));
  const { x, cov } = adjust(
    observed,
    [0, 0, 0],
    lines.map((name) => given[name]),
    covarianceOf(deviations),
  );
  const { y, std } = propagate(heights, x, cov);
  expectAnswer("x", y, 1e-4 * MM);
  expectAnswer("stdDelta", std, 1e-4 * MM);
});

test("control-network-for-a-bridge", async () => {
  const { given, expectAnswer } = await bankVariant("control-network-for-a-bridge", {
    y_A: "6012.412",
    x_A: "8024.293",
    y_B: "6341.602",
    x_B: "8010.474",
    y_P: "6024.2",
    x_P: "8239.7",
    y_Q: "6330.0",
    x_Q: "8244.8",
    distance_A_P: "215.697 m",
    distance_B_Q: "234.624 m",
    distance_P_Q: "305.746 m",
    angle_A_P_B: "89°15′25″",
    angle_B_A_Q: "84°45′03″",
    angle_P_Q_A: "94°06′38″",
    angle_Q_B_P: "91°52′50″",
    distance: "3 mm",
    angle: "3″",
  });
  const [A, B, ...start] = pointsIn(given, "ABPQ");
  const observed = (at) => {
    const [P, Q] = [at.slice(0, 2), at.slice(2)];
    const distances = [distance(A, P), distance(B, Q), distance(P, Q)];
    return [...distances, angleAt(A, P, B), angleAt(B, A, Q), angleAt(P, Q, A), angleAt(Q, B, P)];
  };
  const names = Object.keys(given).filter((name) => /^(distance|angle)_/.test(name));
  const deviations = names.map((name) => given[name.split("_")[0]]);
  const { x, cov, std, ratio } = adjust(
    observed,
    start.flat(),
    names.map((name) => given[name]),
    covarianceOf(deviations),
  );
  const blocks = [0, 2].map((first) => cov.slice(first, first + 2).map((row) => row.slice(first, first + 2)));
  const semiAxes = blocks.map((block) => eigs(block).values.map(Math.sqrt));
  expectAnswer("x", x, 0.05 * MM);
  expectAnswer("stdDelta", std, 0.01 * MM);
  expectAnswer("varianceRatio", [ratio], 0.02);
  expectAnswer(
    "ellipseA",
    semiAxes.map((axes) => Math.max(...axes)),
    0.01 * MM,
  );
  expectAnswer(
    "ellipseB",
    semiAxes.map((axes) => Math.min(...axes)),
    0.01 * MM,
  );
});
