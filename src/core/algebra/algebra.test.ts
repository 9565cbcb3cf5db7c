import { inv, multiply as times, transpose as flipped } from "mathjs";
import { expect, test } from "vitest";
import { expectClose } from "../../testing/helpers";
import { range } from "../lists";
import { seededRandom } from "../random";
import { cholesky, invert } from "./cholesky";
import { build, multiply, toRows, transpose } from "./matrix";
import { leastSquares } from "./qr";

const sparse = (rows) => rows.map((row) => new Map([...row.entries()].filter(([, value]) => value !== 0)));

test("least squares and the inverse agree with mathjs", () => {
  const random = seededRandom("algebra");
  for (const size of range(30).map((k) => 1 + (k % 6))) {
    const M = build(size + 4, size, (i, j) =>
      i === j || random.uniform(0, 1) < 0.6 ? random.uniform(1, 2) * random.pick([-1, 1]) : 0,
    );
    const y = range(M.rows).map(() => random.normal());
    const inverse = inv(times(flipped(toRows(M)), toRows(M)));
    const system = leastSquares(sparse(toRows(M)), y, size);
    expectClose(system.solution, times(inverse, times(flipped(toRows(M)), y)));
    expectClose(system.normalInverse().data, inverse);
    expectClose(invert(multiply(transpose(M), M)).data, inverse);
  }
});

test("a matrix that is not symmetric is still inverted, and a singular one is not", () => {
  expectClose(
    invert(
      build(
        2,
        2,
        (i, j) =>
          [
            [1, 2],
            [3, 4],
          ][i][j],
      ),
    ).data,
    [-2, 1, 1.5, -0.5],
  );
  expect([...invert(build(2, 2, () => 3)).data]).toEqual([NaN, NaN, NaN, NaN]);
});

test("no levelling network without a fixed height passes as regular", () => {
  const random = seededRandom("singular");
  for (let trial = 0; trial < 300; trial++) {
    const size = 3 + (trial % 9);
    const rows = range(2 * size).map((k) => {
      const [from, weight] = [k % size, random.uniform(0.01, 100)];
      const to = (from + (k < size ? 1 : 2)) % size;
      return range(size).map((j) => weight * (Number(j === to) - Number(j === from)));
    });
    expect(
      leastSquares(
        sparse(rows),
        rows.map(() => 1),
        size,
      ),
    ).toEqual({ undetermined: range(size) });
    const M = build(rows.length, size, (i, j) => rows[i][j]);
    expect(cholesky(multiply(transpose(M), M))).toHaveProperty("dependent");
  }
});
