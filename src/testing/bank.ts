// For the tests in src/bank/answers: draws one variant of an exercise, and computes its answer apart from the core.
import { add, diag, inv, multiply, subtract, transpose } from "mathjs";
import { expect } from "vitest";
import { loadBankExercise } from "../bank/load";
import { byMethod, methodsOffered } from "../core/exercise/other-method";
import { variantsOf } from "../core/exercise/variant";
import { solveProblem } from "../core/results/solve-problem";

const VARIANT = "1";

export const DEGREE = Math.PI / 180;
export const SECOND = DEGREE / 3600;
export const MM = 0.001;
const FACTORS = { km: 1000, cm: 0.01, mm: MM, gon: Math.PI / 200, mgon: Math.PI / 2e5, cc: Math.PI / 2e6 };

/** A typed value in metres or radians. Any other unit is ignored. */
function numberIn(typed) {
  const text = String(typed).replace("−", "-");
  if (!/[°′″](?!C)/.test(text)) return parseFloat(text) * (FACTORS[text.split(" ")[1]] ?? 1);
  const part = (mark) => Number(text.match(new RegExp(`([\\d.]+)${mark}`))?.[1] ?? 0);
  return (text.startsWith("-") ? -1 : 1) * (part("°") * 3600 + part("′") * 60 + part("″")) * SECOND;
}

/** A row's value, and after a ± its precision or true error, of whatever kind. */
function rowText({ value, sigma, variance, ratio, weight, lineLength, length, error }) {
  const precision = sigma ?? variance ?? ratio ?? weight ?? lineLength ?? length ?? error;
  return precision === undefined ? String(value) : `${value ?? "?"} ± ${precision}`;
}

/** Every number that a student is given, by name. A field book's observation is named like `angle_S_A_B`. */
function givenTexts({ constants = [], observations = [], unknowns = [], target, network, table }) {
  const { points = [], observations: sightings = [], vectors = [], precisions = {} } = network ?? {};
  return Object.fromEntries([
    ...[...constants, ...observations].map((row) => [row.name, rowText(row)]),
    ...unknowns.filter(({ approx }) => /^[-−]?[\d.]+( \w+)?$/.test(approx)).map(({ name, approx }) => [name, approx]),
    ...(target ? [[target.result, target.sigma]] : []),
    ...points.flatMap((point) =>
      ["y", "x", "z"].filter((axis) => axis in point).map((axis) => [`${axis}_${point.name}`, point[axis]]),
    ),
    ...sightings.map((row) => [[row.kind, row.from, row.back, row.to].filter(Boolean).join("_"), rowText(row)]),
    ...vectors.flatMap((row) => ["dx", "dy", "dz"].map((axis) => [`${axis}_${row.from}_${row.to}`, row[axis]])),
    ...Object.entries(precisions),
    ...(table?.rows ?? []).map((cells, i) => [`row_${i + 1}`, cells.join("; ")]),
    ...(table?.columns ?? []).flatMap(({ name, sigma }) => (sigma ? [[`sigma_${name}`, sigma]] : [])),
  ]);
}

/** Each unknown and result with its `values`: the value and the standard deviation, which are in `quantities`. */
export function namedValues({ model, worksheet }) {
  const listed = (rows, quantities) =>
    rows.map(({ name }, row) => ({
      name,
      quantities,
      values: quantities.map((id) => (worksheet.has(id) ? worksheet.get(id).data[row] : undefined)),
    }));
  return [...listed(model.unknowns, ["x", "stdDelta"]), ...listed(model.results, ["y", "stdY"])];
}

/** One method's unknown is the other method's result of the same name. */
export const namedValue = (solution, name) => namedValues(solution).find((row) => row.name === name);

/**
 * Draws variant 1 of an exercise, and asserts that its numbers are `texts`, so that they can never change.
 *
 * `given` and `sigma` hold the numbers before and after each ±, read from `texts`. `expectAnswer` compares a quantity
 * with the expected entries, by every method that is offered or by one. A tolerance is one number, or one per entry.
 */
export async function bankVariant(id, texts) {
  const problem = variantsOf(await loadBankExercise(id))(VARIANT);
  expect(givenTexts(problem)).toEqual(texts);
  const numbers = (index) =>
    Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, numberIn(String(text).split(" ± ")[index])]));
  const solutionBy = (method) => solveProblem(byMethod(problem, method)).solution;
  const entriesBy = (method, quantity) => {
    const [first, solution] = [solutionBy(problem.method), solutionBy(method)];
    const named = namedValues(first).filter((row) => row.quantities.includes(quantity));
    if (named.length === 0) return solution.worksheet.get(quantity).data;
    return named.map(({ name, quantities }) => namedValue(solution, name).values[quantities.indexOf(quantity)]);
  };
  const expectAnswer = (quantity, expected, tolerance, onlyBy) => {
    for (const method of onlyBy ? [onlyBy] : methodsOffered(problem)) {
      const data = onlyBy ? solutionBy(method).worksheet.get(quantity).data : entriesBy(method, quantity);
      expect(data.length, `${quantity} by ${method}`).toBe(expected.length);
      expected.forEach((value, i) =>
        expect(Math.abs(data[i] - value), `${quantity}[${i}] by ${method}: ${data[i]} for ${value}`).toBeLessThan(
          tolerance[i] ?? tolerance,
        ),
      );
    }
  };
  return { given: numbers(0), sigma: numbers(1), expectAnswer };
}

/** Central differences of a function from a list to a list. */
export function jacobian(functions, at, step = 1e-5) {
  const moved = (j, by) => functions(at.with(j, at[j] + by));
  return transpose(at.map((_, j) => multiply(subtract(moved(j, step), moved(j, -step)), 1 / (2 * step))));
}

export const covarianceOf = (sigmas) => diag(sigmas.map((sigma) => sigma ** 2));
export const deviationsOf = (covariance) => covariance.map((row, i) => Math.sqrt(row[i]));

/** The functions' values, covariance matrix and standard deviations. */
export function propagate(functions, at, covariance) {
  const J = jacobian(functions, at);
  const cov = multiply(J, covariance, transpose(J));
  return { y: functions(at), cov, std: deviationsOf(cov) };
}

/**
 * Gauss–Newton for l + v = model(x), with P = Σ⁻¹. So `cov` and `std` are a-priori, and `ratio` is σ̂₀²/σ₀². With
 * cofactors in place of Σ, multiply the standard deviations by √ratio.
 */
export function adjust(model, start, l, covariance) {
  const P = inv(covariance);
  let [x, cov, B] = [start];
  for (let iteration = 0; iteration < 6; iteration++) {
    B = jacobian(model, x);
    cov = inv(multiply(transpose(B), P, B));
    x = add(x, multiply(cov, multiply(transpose(B), P, subtract(l, model(x)))));
  }
  const lHat = model(x);
  const v = subtract(lHat, l);
  const covLHat = multiply(B, cov, transpose(B));
  const ratio = multiply(v, multiply(P, v)) / (l.length - x.length);
  return { x, cov, std: deviationsOf(cov), v, lHat, covLHat, covV: subtract(covariance, covLHat), ratio };
}

/** Clockwise from north, in [0, 2π), between points [y, x]. */
export const bearing = (from, to) => (Math.atan2(to[0] - from[0], to[1] - from[1]) + 2 * Math.PI) % (2 * Math.PI);
export const distance = (from, to) => Math.hypot(...subtract(to, from));
/** Clockwise at a point, from `back` to `fore`. */
export const angleAt = (at, back, fore) => (bearing(at, fore) - bearing(at, back) + 2 * Math.PI) % (2 * Math.PI);

/** The points [y, x] with these one-letter names, from the given `y_A`, `x_A` and so on. */
export const pointsIn = (given, names) => [...names].map((name) => [given[`y_${name}`], given[`x_${name}`]]);
