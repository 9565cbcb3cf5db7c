import jStat from "jstat";
import { expect, test } from "vitest";
import { chiSquareDensity, chiSquareQuantile, normalQuantile, tauQuantile } from "./statistics";

test.each([1, 2, 3, 6, 7, 30, 101, 730, 2000])("quantiles for r = %i agree with jStat", (r) => {
  for (const p of [0.0005, 0.025, 0.75, 0.975, 0.9995]) {
    expect(chiSquareQuantile(p, r) / jStat.chisquare.inv(p, r)).toBeCloseTo(1, 6);
    const t = jStat.studentt.inv(p, r - 1);
    if (p > 0.5 && r > 1) expect(tauQuantile(p, r)).toBeCloseTo((t * Math.sqrt(r)) / Math.sqrt(r - 1 + t * t), 6);
  }
  expect(chiSquareDensity(r + 1, r) / jStat.chisquare.pdf(r + 1, r)).toBeCloseTo(1, 8);
});

test("quantiles with a closed form or a tabulated value", () => {
  expect(normalQuantile(0.975)).toBeCloseTo(1.959963984540054, 11);
  expect(chiSquareQuantile(0.95, 2)).toBeCloseTo(-2 * Math.log(0.05), 11);
  expect(chiSquareQuantile(0.5, 2.5)).toBeNaN();
});
