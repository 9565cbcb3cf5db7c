// Two models of the same data: which unknowns differ significantly from zero, and whether the larger model fits
// significantly better.
import { attempt } from "../fault";
import { adjust } from "../methods/adjust";
import type { Solution } from "../methods/solve";
import { redundancyOf } from "../problem/model";
import type { DataModel, Problem } from "../problem/problem";
import { entry } from "../worksheet/quantity";
import { fisherQuantile } from "./fisher";

/** A model reproduces some values if what is left of vᵀPv is below this share of the real one, which is rounding. */
const REPRODUCED = 1e-8;

export function dataModelOf({ method, unknowns, definitions, equations, constraints }: Problem | DataModel): DataModel {
  return { method, unknowns, definitions, equations, constraints };
}

/** The same data and settings with the pinned model. The results and points belong to the other model, and are dropped. */
export function withPinnedModel(problem: Problem, pinned: DataModel): Problem {
  return { ...problem, ...dataModelOf(pinned), n0: undefined, results: undefined, points: undefined };
}

export interface ParameterTest {
  /** |x| / σ_x. */
  ratio: number;
  isSignificant: boolean;
}

/** The test of each unknown against zero, at the level of its confidence interval. There is none without redundancy. */
export function parameterTests({ worksheet }: Solution): ParameterTest[] {
  if (!worksheet.has("stdDelta") || !worksheet.has("intervalFactor")) return [];
  const [deviations, critical] = [worksheet.get("stdDelta").data, worksheet.value(entry("intervalFactor"))];
  return Array.from(worksheet.get("x").data, (value, j) => {
    const ratio = deviations[j] > 0 ? Math.abs(value) / deviations[j] : NaN;
    return { ratio, isSignificant: ratio > critical };
  });
}

function squareSumOf({ worksheet }: Solution): number {
  return worksheet.has("vPv") ? worksheet.value(entry("vPv")) : 0;
}

/**
 * Whether every curve of the smaller model is also one of the larger. The names of the unknowns cannot tell, as a
 * similarity and an affine transformation show. So the larger model is fitted to the smaller one's adjusted observations,
 * which it must reproduce without residuals.
 */
function contains(larger: Solution, smaller: Solution): boolean {
  const start = { l: smaller.worksheet.get("lHat").data, x: larger.worksheet.get("x").data };
  const refitted = attempt(() => adjust({ ...larger.model, iterations: "converge" }, start).last.vPv);
  return refitted.ok && refitted.value <= REPRODUCED * squareSumOf(smaller);
}

export interface ModelTest {
  smaller: Solution;
  /** The numerator's and the denominator's degrees of freedom. */
  freedoms: [number, number];
  statistic: number;
  critical: number;
}

/** The F test of two converged models, or the reason why there is none. */
export function modelTest(first: Solution, second: Solution): ModelTest | "notNested" | "noResiduals" {
  const namesOf = ({ model }: Solution): string => model.observations.map(({ name }) => name).join();
  const [larger, smaller] = [first, second].toSorted((a, b) => redundancyOf(a.model) - redundancyOf(b.model));
  const r = redundancyOf(larger.model);
  const added = redundancyOf(smaller.model) - r;
  if (added === 0 || namesOf(first) !== namesOf(second) || !larger.worksheet.has("x")) return "notNested";
  if (r === 0 || squareSumOf(larger) <= REPRODUCED ** 2 * squareSumOf(smaller)) return "noResiduals";
  if (!contains(larger, smaller)) return "notNested";
  return {
    smaller,
    freedoms: [added, r],
    statistic: Math.max(0, squareSumOf(smaller) - squareSumOf(larger)) / added / (squareSumOf(larger) / r),
    critical: fisherQuantile(1 - first.model.alpha, added, r),
  };
}
