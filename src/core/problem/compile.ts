import { attempt, mapAll, refuse, within } from "../fault";
import { labelTex, nameTex } from "../formula/names";
import { NAME } from "../formula/tokens";
import { LIMITS } from "../limits";
import { baseUnit } from "../measure/units";
import { readValue } from "../reading/read";
import { readSigma } from "../reading/sigma";
import { withApproximateProducts } from "./angle-or-product";
import { readConstraints } from "./constraints";
import { readEquations } from "./equations";
import { givenValue } from "./given-value";
import { isAdjustment, METHODS, readsSection } from "./methods";
import { type Derived, type Model, type PlanePoint, redundancyOf, type Variables } from "./model";
import { unlikelySigmas } from "./observations";
import { isGiven, type Problem, type Value } from "./problem";
import { readScope } from "./scope";
import { readStochastic } from "./stochastic";
import { readTrueErrors, unusedErrorFields } from "./true-errors";
import { unitDoubts } from "./unit-doubts";
import { withUnknownUnits } from "./unknown-units";

/**
 * The allowed significance levels. Below this range the quantiles are inaccurate, and above it a test rejects most good
 * observations.
 */
const ALPHA_RANGE = { low: 0.000001, high: 0.5 };
/**
 * The allowed powers of the test. Below 0.5 most blunders would be missed, and a power of 1 needs an infinite blunder.
 */
const POWER_RANGE = { low: 0.5, high: 0.9999 };

/** The sections that are lists of rows, besides the observations. */
export const ROW_SECTIONS = [
  "constants",
  "correlations",
  "covariances",
  "unknowns",
  "definitions",
  "equations",
  "constraints",
  "correctionConstraints",
  "results",
  "points",
] as const;

export function checkLimits(problem: Problem): void {
  const observations = (problem.observations ?? problem.network?.observations ?? []).length;
  if (observations > LIMITS.observations)
    refuse("limitObservations", { limit: LIMITS.observations }, { section: "observations" });
  if ((problem.unknowns?.length ?? 0) > LIMITS.unknowns)
    refuse("limitUnknowns", { limit: LIMITS.unknowns }, { section: "unknowns" });
  for (const section of ["definitions", "equations", "constraints", "correctionConstraints", "results"] as const)
    if ((problem[section]?.length ?? 0) > LIMITS.rows) refuse("limitRows", { limit: LIMITS.rows }, { section });
}

function checkSections(problem: Problem): void {
  const { method } = problem;
  for (const section of ROW_SECTIONS)
    if (problem[section]?.length && !readsSection(method, section) && section !== "constants")
      refuse("notForMethod", {}, { section });
  if (!problem.observations?.length) refuse("noObservations", {}, { section: "observations" });
  if (METHODS[method].neededSections.includes("results") && !problem.results?.length)
    refuse("noResults", {}, { section: "results" });
  if (METHODS[method].hasObservationEquations && !problem.unknowns?.length)
    refuse("noUnknowns", {}, { section: "unknowns" });
}

export function readCount(value: Value, low: number, high: number): number {
  const { value: count, unit } = readValue(value);
  if (unit.dimension || !Number.isInteger(count) || count < low || count > high) refuse("wholeRange", { low, high });
  return count;
}

function readIterations({ iterations }: Problem): Model["iterations"] {
  if (!isGiven(iterations)) return 1;
  if (iterations === "converge") return iterations;
  if (readValue(iterations).value > LIMITS.iterations) refuse("limitIterations", { limit: LIMITS.iterations });
  return readCount(iterations, 1, LIMITS.iterations);
}

function readProbability(typed: Value, range: { low: number; high: number }): number {
  const isPercent = String(typed).trim().endsWith("%");
  const { value, unit } = readValue(String(typed).replace(/%\s*$/, ""));
  const level = isPercent ? value / 100 : value;
  if (unit.dimension || !(level >= range.low && level <= range.high)) refuse("outOfRange", range);
  return level;
}

export function readAlpha({ alpha }: Pick<Problem, "alpha">): number {
  return isGiven(alpha) ? readProbability(alpha, ALPHA_RANGE) : 0.05;
}

export function readPower({ power }: Pick<Problem, "power">): number {
  return isGiven(power) ? readProbability(power, POWER_RANGE) : 0.8;
}

function readPoints({ points = [] }: Problem, { slots }: Variables, results: Derived[]): PlanePoint[] {
  return mapAll(points, (point, index) => {
    const place = { section: "points", index, name: point.name };
    const [y, x] = (["y", "x"] as const).map((field) => {
      const name = point[field].trim();
      const slot = slots.get(name);
      if (slot?.kind === "unknowns") return { source: slot.kind, index: slot.index };
      const result = results.findIndex((candidate) => candidate.name === name);
      return result < 0 ? refuse("pointKinds", {}, { ...place, field }) : { source: "results" as const, index: result };
    });
    if (y.source !== x.source || y.index === x.index) refuse("pointKinds", {}, { ...place, field: "x" });
    const name = point.name.trim() || String(index + 1);
    const tex = point.isLabel || !NAME.test(name) ? labelTex(name) : nameTex(name);
    return { name, tex, source: y.source, y: y.index, x: x.index };
  });
}

function readTarget({ target }: Problem, variables: Variables, results: Derived[]): Model["target"] {
  if (!target) refuse("noTarget");
  const result = results.findIndex(({ name }) => name === target.result.trim());
  if (result < 0) refuse("notAResult", { name: target.result }, { field: "result" });
  const { expression, dimension } = results[result];
  const { value, unit } = within({ field: "sigma" }, () =>
    readSigma(target.sigma, givenValue(variables, expression), baseUnit(dimension)),
  );
  return { result, sigma: value, unit };
}

function readModel(problem: Problem, symbols: Readonly<Record<string, string>>): Model {
  checkLimits(problem);
  checkSections(problem);
  const scope = readScope(problem, (name) => (Object.hasOwn(symbols, name) ? symbols[name] : nameTex(name)));
  const { constants, observations, unknowns, definitions, slots } = scope;
  const stochastic = readStochastic(problem, observations, scope.blocks);
  const { n0: statedN0 } = problem;
  const n0 = isGiven(statedN0)
    ? within({ section: "n0" }, () => readCount(statedN0, 0, observations.length))
    : undefined;
  const constraints = readConstraints(problem, scope);
  const { equations, warnings } = isAdjustment(problem.method)
    ? readEquations(problem, scope, n0, constraints)
    : { equations: [], warnings: [] };
  const results = mapAll(problem.results ?? [], (row, index) => scope.derive("results", row, index));
  const hasSigmas = stochastic.kind === "sigma";
  if (problem.scaleBy === "apriori" && !hasSigmas && isAdjustment(problem.method))
    refuse("noApriori", {}, { section: "scaleBy" });
  return {
    method: problem.method,
    constants,
    observations,
    unknowns,
    definitions,
    slots,
    stochastic,
    equations,
    constraints,
    trueErrors: readTrueErrors(problem, observations),
    results,
    warnings: [
      ...unlikelySigmas(problem),
      ...scope.warnings,
      ...warnings,
      ...unusedErrorFields(problem),
      ...unitDoubts(problem, scope, equations, results),
    ],
    points: readPoints(problem, scope, results),
    axes: problem.axes ?? "ne",
    seeksUnknowns: problem.seeksUnknowns,
    target: METHODS[problem.method].findsPrecisions
      ? within({ section: "target" }, () => readTarget(problem, scope, results))
      : undefined,
    iterations: within({ section: "iterations" }, () => readIterations(problem)),
    // With r = 0 there is no a-posteriori variance to scale by.
    scaleBy:
      hasSigmas && (problem.scaleBy !== "aposteriori" || redundancyOf({ equations, unknowns, constraints }) === 0)
        ? "apriori"
        : "aposteriori",
    alpha: within({ section: "alpha" }, () => readAlpha(problem)),
    power: within({ section: "power" }, () => readPower(problem)),
  };
}

/** Reads and checks a problem. `symbols` gives TeX for names that a handout writes in its own way. */
export function compile(typed: Problem, symbols: Readonly<Record<string, string>> = {}): Model {
  const problem = withApproximateProducts(typed, (tried) => readModel(tried, symbols));
  const model = readModel(problem, symbols);
  const completed = withUnknownUnits(problem, model);
  // Read the problem again with the inferred units. If that fails, keep the first reading, since the user did not type
  // those units.
  const reread = completed && attempt(() => readModel(completed, symbols));
  return reread?.ok ? reread.value : model;
}
