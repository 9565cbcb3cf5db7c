import { test } from "vitest";
import { bankVariant, distance, jacobian } from "../../testing/bank";

const { abs, cos, sin, sqrt, SQRT2, tan } = Math;

test("precision-for-a-sports-field", async () => {
  const { given, expectAnswer } = await bankVariant("precision-for-a-sports-field", {
    a: "96 m",
    b: "49 m",
    S: "5 m²",
  });
  expectAnswer("stdRequired", [given.S / (SQRT2 * given.b), given.S / (SQRT2 * given.a)], 1e-10);
});

test("precision-round-an-obstacle", async () => {
  const { given, expectAnswer } = await bankVariant("precision-round-an-obstacle", {
    a: "123 m",
    b: "113 m",
    gamma: "83°",
    c: "300 mm",
  });
  const length = ([a, b, gamma]) => [distance([0, a], [b * sin(gamma), b * cos(gamma)])];
  const [slopes] = jacobian(length, [given.a, given.b, given.gamma]);
  const required = slopes.map((slope) => given.c / (sqrt(3) * abs(slope)));
  expectAnswer("stdRequired", required, [1e-8, 1e-8, 1e-10]);
});

test("precision-for-a-power-line", async () => {
  const { given, sigma, expectAnswer } = await bankVariant("precision-for-a-power-line", {
    s: "38 m ± 5 mm",
    t: "1.8 m ± 3 mm",
    z_1: "96°",
    z_2: "68°",
    h: "100 mm",
  });
  const height = ([s, t, toPrism, toWire]) => {
    const [road, wire] = [s * cos(toPrism) - t, (s * sin(toPrism)) / tan(toWire)];
    return [wire - road];
  };
  const [[byDistance, byPrism, ...byAngles]] = jacobian(height, [given.s, given.t, given.z_1, given.z_2]);
  const left = given.h ** 2 - (byDistance * sigma.s) ** 2 - (byPrism * sigma.t) ** 2;
  expectAnswer("stdRequired", [sigma.s, sigma.t, ...byAngles.map((slope) => sqrt(left / 2) / abs(slope))], 1e-10);
});
