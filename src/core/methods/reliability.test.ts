import { expect, test } from "vitest";
import { caseNamed, expectClose, rowsOf, solved, valuesOf } from "../../testing/helpers";
import { vector } from "../algebra/matrix";
import { range } from "../lists";
import { seededRandom } from "../random";
import { contextOf } from "../worksheet/worksheet";
import { adjust } from "./adjust";
import { errorSource } from "./simulate";
import { weakestOf } from "./weakest";

/** Baarda's δ₀ for α = 5 % and a power of 80 %, from tables of the normal distribution. */
const DELTA = 1.959964 + 0.841621;

const heights = (values, rest = {}) => ({
  method: "parametric",
  observations: values.map((value, i) => ({
    name: `h_${i}`,
    value: `${value} m`,
    sigma: `${[2, 3, 2, 4, 3, 2][i]} mm`,
  })),
  unknowns: ["B", "C", "D"].map((name) => ({ name, approx: "0 m" })),
  equations: ["h_0 = B", "h_1 = C - B", "h_2 = D - C", "h_3 = -D", "h_4 = C", "h_5 = D - B"],
  ...rest,
});
const EXACT = [1, 2, -0.5, -2.5, 3, 1.5];
const correlations = [
  { between: ["h_0", "h_1"], rho: 0.7 },
  { between: ["h_1", "h_4"], rho: 0.4 },
];
const loops = ["h_0 + h_1 = h_4", "h_4 + h_2 + h_3 = 0", "h_1 + h_2 = h_5"];

test("in a mean of four, a blunder must be δ₀ σ / √(3/4), and moves the mean by a quarter of that", () => {
  const mean = solved({
    method: "parametric",
    observations: range(4).map((i) => ({ name: `d_${i}`, value: `32.5${i} m`, sigma: "1 cm" })),
    unknowns: [{ name: "D", approx: "d_0" }],
    equations: range(4).map((i) => `d_${i} = D`),
  });
  const size = (DELTA * 0.01) / Math.sqrt(0.75);
  for (const [id, value] of Object.entries({
    mdb: size,
    mdbEffect: size / 4,
    mdbLargestEffect: size / 4,
    mdbDistortion: DELTA / Math.sqrt(3),
  }))
    expectClose(valuesOf(mean, id), Array(4).fill(value), 1e-6);
});

test.each([
  ["parametric", { correlations }],
  ["general", { correlations, method: "general" }],
  ["constrained", { correlations, constraints: ["C = 3*B"] }],
])("%s: a blunder of that size shifts w* by δ₀ and the unknowns as stated", (_, rest) => {
  const sound = solved(heights(EXACT, rest));
  valuesOf(sound, "mdb").forEach((size, i) => {
    const spoilt = solved(heights(EXACT.with(i, EXACT[i] + size), rest));
    expectClose([valuesOf(spoilt, "wFull")[i]], [-DELTA], 1e-6);
    expectClose(
      valuesOf(spoilt, "x").map((value, j) => value - valuesOf(sound, "x")[j]),
      rowsOf(sound, "mdbEffect")[i],
      1e-6,
    );
    // The course's w is the same where nothing is correlated, and elsewhere never shifts further.
    const course = Math.abs(valuesOf(spoilt, "w")[i]);
    if ([2, 3, 5].includes(i)) expect(course).toBeCloseTo(DELTA, 5);
    else expect(course).toBeLessThan(DELTA);
    rowsOf(sound, "mdbEffect")[i].forEach((effect, j) =>
      expect(Math.abs(effect)).toBeLessThanOrEqual(
        valuesOf(sound, "mdbDistortion")[i] * valuesOf(sound, "stdDelta")[j] * (1 + 1e-9),
      ),
    );
  });
  const { worksheet } = solved(heights(EXACT.with(0, 1.004), rest));
  for (const quantity of worksheet.quantities.filter(({ exact }) => exact))
    expectClose(
      quantity.rule.compute(contextOf(quantity, worksheet.get)).data,
      worksheet.get(quantity.id).data,
      1e-8,
      1e-9,
    );
});

test("the condition model gives the same sizes", () => {
  const values = EXACT.with(0, 1.004);
  const [parametric, condition] = [{}, { method: "condition", unknowns: [], equations: loops }].map((rest) =>
    solved(heights(values, { correlations, ...rest })),
  );
  for (const id of ["mdb", "wFull", "mdbDistortion"]) expectClose(valuesOf(condition, id), valuesOf(parametric, id));
});

test.each([
  ["w", {}, 0.8],
  ["wFull", { correlations, alpha: 0.01, power: "90 %" }, 0.9],
])("by %s, a blunder of the detectable size is caught at the stated power", (statistic, rest, power) => {
  const sound = solved(heights(EXACT, rest));
  const draw = errorSource(sound, seededRandom(statistic));
  const runs = 1200;
  const caught = range(runs).filter((run) => {
    const spoilt = run % EXACT.length;
    const l = draw().map((error, i) => EXACT[i] + error + (i === spoilt ? valuesOf(sound, "mdb")[i] : 0));
    const { v } = adjust(sound.model, { l, x: new Float64Array(3) }).last;
    const w = sound.worksheet.suppose(new Map([["v", { rule: () => vector(v) }]])).get(statistic).data[spoilt];
    return Math.abs(w) > valuesOf(sound, "wCritical")[0];
  });
  expect(Math.abs(caught.length / runs - power)).toBeLessThan(3 * Math.sqrt((power * (1 - power)) / runs));
});

test("an observation that nothing checks has no detectable blunder, and is the weakest", () => {
  const problem = heights(EXACT);
  const spur = solved({
    ...problem,
    observations: [...problem.observations, { name: "h_6", value: "1 m", sigma: "1 mm" }],
    unknowns: [...problem.unknowns, { name: "E", approx: "0 m" }],
    equations: [...problem.equations, "h_6 = E - D"],
  });
  expect(valuesOf(spur, "mdb")[6]).toBeNaN();
  expect(weakestOf(spur.worksheet)).toMatchObject({ weakest: [6], areUnchecked: true });
});

test("without correlations the weakest observation has the least redundancy", () => {
  const solution = solved(caseNamed("levelling-blunder"));
  const shares = valuesOf(solution, "redundancy");
  expect(weakestOf(solution.worksheet).weakest).toContain(shares.indexOf(Math.min(...shares)));
});

test("the figures of each observation need no n × n matrix", () => {
  const { worksheet } = solved(heights(EXACT, { correlations }));
  for (const id of ["P", "Q", "QV", "mdbEffect"]) worksheet.quantity(id).exact = () => expect.unreachable(id);
  for (const id of ["mdb", "wFull", "mdbDistortion", "mdbLargestEffect"]) expect(worksheet.get(id).rows).toBe(6);
});
