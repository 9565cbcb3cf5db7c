import { attempt, listed, refuse } from "../fault";
import { evaluate } from "../formula/evaluate";
import type { Expression } from "../formula/expression";
import { largestMagnitude, sum } from "../lists";
import { toBearing, toHalfTurn, TURN } from "../measure/angle";
import { isAngle, isLength } from "../measure/dimension";
import { magnitudeOf } from "../measure/print";
import type { Model, ModelEquation } from "../problem/model";
import { namesBehind } from "../problem/scope";
import { type Random, seededRandom } from "../random";
import { iterate } from "./iteration";
import { type ApproximationSource, type Estimate, lineariserAt } from "./linearise";
import { columnLengths, descend, type Fit, type Fitter, fitterOf, stepped } from "./start-fit";

/** Beyond this a search from random starts takes seconds and seldom finds the best fit. */
const MOST_SEARCHED = { unknowns: 12, equations: 400 };
/**
 * How many random starts are tried. With the least number, one of two mirror solutions is missed only once in thousands
 * of problems.
 */
const STARTS = { least: 14, most: 60 };
/**
 * The search ends once this many starts have reached the best fit. A poor fit is accepted only if this many reached it.
 */
const CONFIRMATIONS = 3;
/** Fits whose costs differ by less than this many variances cannot be told apart by the observations. */
const EQUAL_FIT = 9;
/** A fit is poor if its misclosures are on average this many times their stated deviations. */
const POOR_FIT = 30;
/** An angle's misclosure beyond this, in radians, means that a full turn was taken for an error. */
const MISSED_TURN = 0.1;
/** An unknown whose size cannot be guessed is drawn between 10⁻³ and 10³. */
const DECADES = 3;
/** Two values within this relative difference count as equal, since the descent stops short of the exact minimum. */
const SAME_SIZE = 1e-3;
const MOST_DIGITS = 12;

/**
 * For each unknown, the known values that are subtracted from it, such as y_A in y_T − y_A or in a bearing. Starts are
 * drawn near them.
 */
function anchorsOf(model: Model, estimate: Estimate, open: number[], equations: ModelEquation[]): number[][] {
  const names = open.map((j) => model.unknowns[j].name);
  const anchors = names.map((): number[] => []);
  const neighbours: [number, number][] = [];
  const { valueOf } = lineariserAt(model, estimate);
  const columnOf = (expression: Expression): number =>
    expression.kind === "name" ? names.indexOf(expression.name) : -1;
  const compare = (sought: Expression, other: Expression): void => {
    const column = columnOf(sought);
    if (column < 0) return;
    if (columnOf(other) >= 0) neighbours.push([column, columnOf(other)]);
    else if (!names.some((name) => namesBehind(model, other).has(name))) anchors[column].push(evaluate(other, valueOf));
  };
  const visit = (expression: Expression): void => {
    if (expression.kind !== "call") return;
    const { operation, args } = expression;
    if (operation === "subtract" || operation === "bearing")
      args.forEach((arg, i) => compare(arg, args[(i + args.length / 2) % args.length]));
    args.forEach(visit);
  };
  for (const { expression } of [...equations, ...model.definitions]) visit(expression);
  for (let pass = 0; pass < names.length; pass++)
    for (const [column, other] of neighbours) if (anchors[column].length === 0) anchors[column] = anchors[other];
  return anchors.map((values) => values.filter(Number.isFinite));
}

/**
 * Returns a function that draws random starts: a coordinate near its anchors, an angle on the whole circle, and any
 * other unknown over several powers of ten.
 */
function startSource(
  model: Model,
  estimate: Estimate,
  open: number[],
  equations: ModelEquation[],
  random: Random,
): () => Float64Array {
  const anchors = anchorsOf(model, estimate, open, equations);
  const spans = anchors.map((values) => (values.length > 0 ? Math.max(...values) - Math.min(...values) : 0));
  const lengths = estimate.l.filter((_, i) => !isAngle(model.observations[i].dimension));
  const typical = sum(lengths.map(Math.abs)) / lengths.length || 1;
  const reach = largestMagnitude(spans) || typical;
  return () =>
    Float64Array.from(open, (j, column) => {
      const { dimension } = model.unknowns[j];
      if (isAngle(dimension)) return random.uniform(0, TURN);
      if (anchors[column].length > 0) return random.pick(anchors[column]) + reach * random.normal();
      const size = isLength(dimension)
        ? random.pick([reach, typical]) * random.uniform(0.2, 2)
        : random.pick([1, typical, 10 ** random.uniform(-DECADES, DECADES)]);
      return random.pick([1, 1, 1, -1]) * size * random.uniform(0.5, 1.5);
    });
}

interface Search {
  model: Model;
  open: number[];
  fitter: Fitter;
  /** The variance of one weighted misclosure: the stated one, or else one estimated from the fit. */
  varianceAt(fit: Fit): number;
}

/** Adds whole turns to each angle to bring it within 180° of `near`, if that does not change the fit. */
function turnedTo({ model, open, fitter, varianceAt }: Search, fit: Fit, near: (column: number) => number): Fit {
  const turned = fitter(
    fit.values.map((value, column) =>
      isAngle(model.unknowns[open[column]].dimension) ? near(column) + toHalfTurn(value - near(column)) : value,
    ),
  );
  return turned.cost <= fit.cost + varianceAt(fit) ? turned : fit;
}

/** Whether two fits are different solutions, which they are if the cost is clearly higher midway between them. */
function areApart(search: Search, a: Fit, b: Fit): boolean {
  const { values } = turnedTo(search, b, (column) => a.values[column]);
  const midway = search.fitter(values.map((value, column) => (value + a.values[column]) / 2));
  return midway.cost > Math.max(a.cost, b.cost) + EQUAL_FIT * search.varianceAt(a);
}

/** Runs the descent from many starts. Returns the best fit first, then those that are about as good. */
function bestFits(search: Search, draw: () => Float64Array, random: Random, isPoor: (fit: Fit) => boolean): Fit[] {
  const fits: Fit[] = [];
  const best = (): Fit[] => fits.filter(({ cost }) => cost <= fits[0].cost + EQUAL_FIT * search.varianceAt(fits[0]));
  for (let count = 0; count < STARTS.most; count++) {
    if (count >= STARTS.least && best().length >= CONFIRMATIONS && !isPoor(fits[0])) break;
    // A poor fit often has most unknowns right, so every second start keeps about half of its values.
    const keeps = count % 2 === 1 && fits.length > 0 && isPoor(fits[0]);
    const start = draw().map((value, column) => (keeps && random.pick([true, false]) ? fits[0].values[column] : value));
    const fit = descend(search.fitter, start);
    if (fit.cost < Infinity) fits.push(fit);
    fits.sort((a, b) => a.cost - b.cost);
  }
  return best();
}

/**
 * Chooses among solutions that differ only in signs, such as R and −R: the one with the fewest negative values. Other
 * ambiguities are left to the user.
 */
function chosenAmong(search: Search, solutions: Fit[]): Fit {
  const fits = solutions.map((fit) => turnedTo(search, fit, () => 0));
  const negatives = ({ values }: Fit): number => values.filter((value) => value < 0).length;
  const [first, ...rest] = fits.toSorted((a, b) => negatives(a) - negatives(b));
  for (const other of rest) {
    const differs = (column: number): boolean => {
      const [a, b] = [first.values[column], other.values[column]];
      const isTurnedRound =
        isAngle(search.model.unknowns[search.open[column]].dimension) && Math.abs(toHalfTurn(2 * (a - b))) < SAME_SIZE;
      const spread = Math.sqrt(EQUAL_FIT * search.varianceAt(first)) / columnLengths(first)[column];
      return !isTurnedRound && Math.abs(Math.abs(a) - Math.abs(b)) > spread;
    };
    const column = first.values.findIndex(
      (value, k) => differs(k) || (negatives(other) === negatives(first) && value * other.values[k] < 0),
    );
    if (column < 0) continue;
    const index = search.open[column];
    const { name, dimension } = search.model.unknowns[index];
    const [one, another] = [first, other].map((fit) => {
      const value = rounded(search, fit)[column];
      return isAngle(dimension) ? `${((toBearing(value) / TURN) * 360).toFixed(1)}°` : value;
    });
    refuse("twoStarts", { name, one, another }, { section: "unknowns", index, name, field: "approx" });
  }
  return first;
}

/** Rounds each value to the last digit that affects the fit, so that it looks like a written approximate value. */
function rounded({ varianceAt }: Search, fit: Fit): Float64Array {
  const lengths = columnLengths(fit);
  return fit.values.map((value, column) => {
    const step = Math.sqrt(varianceAt(fit)) / lengths[column];
    const digits = step > 0 && step < Infinity ? magnitudeOf(value || 1) - magnitudeOf(step) + 1 : MOST_DIGITS;
    return Number(value.toPrecision(Math.min(MOST_DIGITS, Math.max(1, digits))));
  });
}

/** Writes into `estimate` the values of the open unknowns that fit `equations` best. Returns how they were found. */
export function searchStart(
  model: Model,
  estimate: Estimate,
  open: number[],
  equations: ModelEquation[],
  isLinear: boolean,
): Exclude<ApproximationSource["kind"], "equation" | "zero"> {
  const { kind, reference } = model.stochastic;
  const fitter = fitterOf(model, estimate, open, equations);
  const spare = Math.max(1, equations.length - open.length);
  const varianceAt = (fit: Fit): number =>
    Math.max(
      kind === "sigma" ? reference.value : 0,
      fit.cost / spare,
      (largestMagnitude(columnLengths(fit).map((length, column) => length * fit.values[column])) *
        10 ** -MOST_DIGITS) **
        2,
    );
  const search: Search = { model, open, fitter, varianceAt };
  const adopt = (fit: Fit): void => rounded(search, fit).forEach((value, column) => (estimate.x[open[column]] = value));
  const giveUp = (): never => {
    const names = open.map((j) => model.unknowns[j].name);
    return refuse(
      "noStart",
      { names: listed(names), count: names.length },
      { section: "unknowns", index: open[0], name: names[0], field: "approx" },
    );
  };

  const isSearchable = open.length <= MOST_SEARCHED.unknowns && equations.length <= MOST_SEARCHED.equations;
  if (isLinear) {
    const plain = fitter(stepped(fitter(new Float64Array(open.length), true)), true);
    const fit = descend(fitter, plain.values);
    const missesTurn = equations.some(
      ({ isAngle: isTurn }, i) => isTurn && Math.abs(plain.misclosures[i]) > MISSED_TURN,
    );
    if ((fit.cost < Infinity && !missesTurn) || !isSearchable) {
      adopt(fit);
      return "fit";
    }
  }
  if (!isSearchable) giveUp();
  const random = seededRandom("start");
  const isPoor = ({ cost }: Fit): boolean =>
    kind === "sigma" && cost > equations.length * POOR_FIT ** 2 * reference.value;
  const fits = bestFits(search, startSource(model, estimate, open, equations, random), random, isPoor);
  if (fits.length === 0 || (fits.length < CONFIRMATIONS && isPoor(fits[0]))) giveUp();
  const solutions = fits.filter((fit, i) => fits.slice(0, i).every((better) => areApart(search, better, fit)));
  adopt(fits[0]);
  // If the unknowns are not determined at all, let the solver refuse the problem and name them, and do not offer a
  // choice.
  if (solutions.length > 1 && !attempt(() => iterate(model, estimate.l, estimate)).ok) return "search";
  adopt(turnedTo(search, chosenAmong(search, solutions), () => Math.PI));
  return solutions.length > 1 ? "positive" : "search";
}
