import { at, mapEntries, type Matrix, scale } from "../algebra/matrix";
import { attempt } from "../fault";
import { isLength } from "../measure/dimension";
import { type Solution, solve } from "../methods/solve";
import { startsFromWeights } from "../methods/weights";
import { changingEntries, changingOperand } from "../mistakes/mistake";
import { isAdjustment } from "../problem/methods";
import { type QuantityId, traitsOf } from "../worksheet/catalogue";
import { products } from "../worksheet/products";
import type { Overrides, Worksheet } from "../worksheet/worksheet";
import { type Entered, matches } from "./compare";
import { asWritten, combined, continuationsOf, outcomeOf, type Trail } from "./trail";
import type { ValidAlternative } from "./verdict";

/** A valid alternative, and the rules that it changes. */
export interface Alternative {
  reason: ValidAlternative;
  rules: Overrides;
}

/** Overrides under which every quantity computed from `id` takes it converted, as the student's own formulas would. */
export function seenAs(
  worksheet: Worksheet,
  id: QuantityId,
  convert: (matrix: Matrix) => Matrix,
  except?: QuantityId,
): Overrides {
  const users = worksheet.quantities.filter((user) => user.rule.inputs.includes(id) && user.id !== except);
  return new Map(users.map((user) => [user.id, { rule: changingOperand(id, convert) }]));
}

/** The weights multiplied by a factor, as another σ₀² would have them. */
export function rescaled({ model }: Solution, factor: number): Alternative {
  const site = startsFromWeights(model) ? "P" : "sigma0Sq";
  return {
    reason: { code: "referenceVariance" },
    rules: new Map([[site, { rule: (context, usual) => scale(usual(context), factor) }]]),
  };
}

/** σ₀² as 1 m², 1 cm² and 1 mm²; and the weight 1 for a line of 100 m or 1 km. */
const USUAL_REFERENCES = { sigma: [1, 1e-4, 1e-6], lineLength: [1, 100, 1000] };

/** Whether nothing typed so far shows which σ₀² the student uses. */
export function isScaleOpen({ solution: { worksheet }, earlier, departures }: Trail): boolean {
  return (
    worksheet.has("P") &&
    !earlier.some(({ id }) => traitsOf(id).settlesScale) &&
    !departures.some(({ reason }) => reason.code === "referenceVariance")
  );
}

function usualReferences(trail: Trail): Alternative[] {
  if (!isScaleOpen(trail)) return [];
  const { Q, reference, kind } = trail.solution.model.stochastic;
  const units = kind === "sigma" || kind === "lineLength" ? USUAL_REFERENCES[kind] : [1];
  const ofOneObservation = Q.map((row, i) => row.get(i) ?? 1);
  const factors = new Set([...units.map((unit) => unit / reference.value), ...ofOneObservation]);
  return [...factors].map((factor) => rescaled(trail.solution, factor));
}

function otherVariance({ solution: { model, worksheet }, allowed }: Trail): Alternative[] {
  if (allowed.prescribesVariance || model.stochastic.kind !== "sigma" || !worksheet.has("sigma0HatSq")) return [];
  const other = products(model.scaleBy === "apriori" ? "sigma0HatSq" : "sigma0Sq").compute;
  return [{ reason: { code: "otherVariance" }, rules: new Map([["sigmaSq", { rule: other }]]) }];
}

function absoluteValues({ solution: { worksheet } }: Trail): Alternative[] {
  const statistics = (["w", "tau"] as const).filter(worksheet.has);
  const rules = new Map(statistics.map((id) => [id, { rule: changingEntries(Math.abs) }]));
  return [{ reason: { code: "absoluteValue" }, rules }];
}

/** Coordinates are shortened by whole hundreds or thousands. */
const ROUND_ORIGINS = [100, 1000];

function otherOrigins({ solution: { model, worksheet } }: Trail, entries: Entered[]): Alternative[] {
  const [first] = entries;
  if ((first.id !== "x0" && first.id !== "x") || !isLength(model.unknowns[first.row].dimension)) return [];
  const shift = worksheet.value(first) - first.value;
  const shifted = (offsets: Map<number, number>, from?: string): Alternative => {
    const by = (sign: number) => (matrix: Matrix) =>
      mapEntries(matrix, (value, i) => value + sign * (offsets.get(i) ?? 0));
    const lowered: Overrides = new Map([["x0", { rule: (context, usual) => by(-1)(usual(context)) }]]);
    const rules = combined(lowered, seenAs(worksheet, "x0", by(1), "x"), seenAs(worksheet, "x", by(1)));
    return { reason: { code: "otherOrigin", from }, rules };
  };
  const offsetsAmong = (choices: (shift: number) => number): Map<number, number> =>
    new Map(entries.map((entered) => [entered.row, choices(worksheet.value(entered) - entered.value)]));
  const nearest = (wanted: number): (typeof model.constants)[number] =>
    model.constants.reduce((best, next) =>
      Math.abs(next.value - wanted) < Math.abs(best.value - wanted) ? next : best,
    );
  const fromConstant = (): Alternative => {
    const offsets = offsetsAmong((wanted) => nearest(wanted).value);
    const isShared = new Set(offsets.values()).size === 1 && model.points.length === 0;
    const all = new Map(model.unknowns.map((_, row) => [row, nearest(shift).value]));
    return shifted(isShared ? all : offsets, nearest(shift).tex);
  };
  // Only leading digits are dropped, so what is left is the smaller part.
  const isShortened =
    entries.length > 1 &&
    entries.every((entered) => entered.value >= 0 && entered.value < worksheet.value(entered) / 2);
  return [
    ...(model.constants.length > 0 ? [fromConstant()] : []),
    ...(isShortened ? ROUND_ORIGINS : []).map((unit) =>
      shifted(offsetsAmong((wanted) => Math.round(wanted / unit) * unit)),
    ),
  ];
}

const converged = new WeakMap<Solution, Overrides>();

/** The results of iterating to the end, where the sheet stops earlier. */
function iterated({ solution }: Trail, [{ id }]: Entered[]): Alternative[] {
  const { model, worksheet } = solution;
  const ends = (["x", "v", "QDelta", "QV"] as const).filter(worksheet.has);
  const isReached = ends.some((end) => end === id || worksheet.ancestors(id).has(end));
  if (!isAdjustment(model.method) || model.iterations === "converge" || !isReached) return [];
  if (!converged.has(solution)) {
    const last = attempt(() => solve({ ...model, iterations: "converge" }).worksheet);
    converged.set(solution, new Map(last.ok ? ends.map((end) => [end, { rule: () => last.value.get(end) }]) : []));
  }
  return [{ reason: { code: "iterated" }, rules: converged.get(solution) as Overrides }];
}

/** How many of these entries come out with these rules added to the work so far. */
export function supportFor(trail: Trail, entries: readonly Entered[], ...rules: Overrides[]): number {
  const { worksheet } = trail.solution;
  if (entries.length === 0) return 0;
  const { unrounded, written } = continuationsOf(trail, entries[0].id);
  const outcomes = [unrounded, written].map(({ overrides }) => outcomeOf(worksheet, ...rules, overrides));
  return entries.filter((entered) => outcomes.some((outcome) => matches(worksheet, entered, outcome))).length;
}

/** Whether these rules give every one of the entries, and spoil none of the earlier ones. */
export function accountsFor(trail: Trail, entries: Entered[], rules: Overrides): boolean {
  const { worksheet } = trail.solution;
  const [{ id }] = entries;
  if (![...rules.keys()].some((site) => site === id || worksheet.ancestors(id).has(site))) return false;
  if (supportFor(trail, entries, rules) < entries.length) return false;
  const { unrounded } = continuationsOf(trail, id);
  const changed = outcomeOf(worksheet, rules, unrounded.overrides);
  return trail.earlier.every(
    (earlier) => matches(worksheet, earlier, changed) || !matches(worksheet, earlier, unrounded.outcome()),
  );
}

/** One of the common alternatives, if it gives all of a quantity's entries. */
export function commonAlternative(trail: Trail, entries: Entered[]): Alternative | undefined {
  const taken = trail.departures.map(({ reason }) => reason.code);
  for (const list of [usualReferences, otherVariance, absoluteValues, otherOrigins, iterated]) {
    const found = list(trail, entries).find(
      ({ reason, rules }) => !taken.includes(reason.code) && accountsFor(trail, entries, rules),
    );
    if (found) return found;
  }
  return undefined;
}

/** Any other σ₀². It is accepted if it gives at least two of the typed weights, and more than half of them. */
export function arbitraryReference(trail: Trail, entries: Entered[]): Alternative | undefined {
  const { solution } = trail;
  const [{ id }] = entries;
  if (!isScaleOpen(trail) || (id !== "P" && id !== "Q")) return undefined;
  const expected = continuationsOf(trail, id).unrounded.outcome();
  const least = Math.max(2, Math.floor(entries.length / 2) + 1, supportFor(trail, entries) + 1);
  const power = id === "P" ? 1 : -1;
  return entries
    .map((entered) => (entered.value / expected.value(entered)) ** power)
    .filter((factor) => factor > 0 && Number.isFinite(factor))
    .map((factor) => rescaled(solution, factor))
    .find(({ rules }) => supportFor(trail, entries, rules) >= least);
}

/** What rounding may leave between two solutions of a problem that has no deviations, in metres or radians. */
const SAME_SOLUTION = 1e-6;

/** Approximate values are the student's to choose, as long as one iteration from them still reaches the solution. */
export function isValidApproximation(trail: Trail, entered: Entered): boolean {
  const { worksheet } = trail.solution;
  const { unrounded } = continuationsOf(trail, entered.id);
  const reached = worksheet.suppose(combined(unrounded.overrides, asWritten(worksheet, [entered]))).get("x");
  return unrounded
    .outcome()
    .get("x")
    .data.every((value, j) => {
      const allowed = worksheet.has("stdDelta") ? at(worksheet.get("stdDelta"), j) : 0;
      return Math.abs(at(reached, j) - value) <= Math.max(allowed, SAME_SOLUTION);
    });
}
