import type { SparseRow } from "../algebra/sparse";
import { whitening } from "../algebra/whitening";
import { listed, mapAll, refuse, within } from "../fault";
import { NAME } from "../formula/tokens";
import { product } from "../measure/dimension";
import { readPositive, readValue } from "../reading/read";
import type { ReadBlock } from "./covariances";
import type { Correlation, Observation, Stochastic } from "./model";
import { precisionKind } from "./observations";
import { checkPrecisionRange } from "./precision-range";
import { isGiven, type Problem } from "./problem";

/** An observation's variance, up to a common factor where there are no σs. */
export function varianceOf(precision: number, kind: Stochastic["kind"]): number {
  if (kind === "weight") return 1 / precision;
  return kind === "lineLength" ? precision : precision * precision;
}

function readCorrelations(
  { correlations = [] }: Problem,
  indexOf: (name: string) => number,
  matrices: number[][],
): Correlation[] {
  const seen = new Set<string>();
  return mapAll(correlations, ({ between, rho: typed }, index) =>
    within({ section: "correlations", index, name: between.join(", ") }, () => {
      const [first, second] = within({ field: "between" }, () => between.map(indexOf));
      if (first === second) refuse("correlationPair", {}, { field: "between" });
      const pair = `${Math.min(first, second)},${Math.max(first, second)}`;
      const isInMatrix = matrices.some((members) => members.includes(first) && members.includes(second));
      if (seen.has(pair) || isInMatrix) refuse("correlationTwice", {}, { field: "between" });
      seen.add(pair);
      const { value: rho, unit } = within({ field: "rho" }, () => readValue(typed));
      if (unit.dimension || !(Math.abs(rho) < 1)) refuse("correlationRange", {}, { field: "rho" });
      return { first, second, rho };
    }),
  );
}

function readReference(
  { referenceVariance: typed }: Problem,
  observations: Observation[],
  kind: Stochastic["kind"],
  indexOf: (name: string) => number,
): Stochastic["reference"] {
  const ofObservation = (observation: number): Stochastic["reference"] => {
    const { precision, dimension } = observations[observation];
    return {
      value: varianceOf(precision, kind),
      dimension: kind === "sigma" ? product(dimension, dimension) : undefined,
      observation,
    };
  };
  if (!isGiven(typed)) return kind === "sigma" ? ofObservation(0) : { value: 1, dimension: undefined };
  if (typeof typed === "string" && NAME.test(typed.trim())) return ofObservation(indexOf(typed));
  const { value, unit } = readPositive(typed);
  if (kind !== "sigma" && unit.dimension) refuse("plainFactor");
  checkPrecisionRange(value);
  return { value, dimension: unit.dimension };
}

export function readStochastic(problem: Problem, observations: Observation[], blocks: ReadBlock[]): Stochastic {
  const kind = precisionKind(problem);
  const indices = new Map(observations.map(({ name }, index) => [name, index]));
  const indexOf = (name: string): number => indices.get(name.trim()) ?? refuse("notAnObservation", { name });
  const matrices = blocks.map(({ members }) => members.map(({ index }) => index));
  const listedPairs = readCorrelations(problem, indexOf, matrices);
  const correlations = [...listedPairs, ...blocks.flatMap((block) => block.correlations)];
  const reference = within({ section: "referenceVariance" }, () => readReference(problem, observations, kind, indexOf));

  const cofactors = observations.map(({ precision }) => varianceOf(precision, kind) / reference.value);
  const Q = cofactors.map((cofactor, index): SparseRow => new Map([[index, cofactor]]));
  for (const { first, second, rho } of correlations) {
    const cofactor = rho * Math.sqrt(cofactors[first]) * Math.sqrt(cofactors[second]);
    Q[first].set(second, cofactor);
    Q[second].set(first, cofactor);
  }
  const factors = correlations.length > 0 ? whitening(Q) : undefined;
  if (factors && "dependent" in factors) {
    const involved = factors.dependent;
    const index = listedPairs.findLastIndex(
      ({ first, second }) => involved.includes(first) && involved.includes(second),
    );
    const names = listed(involved.map((row) => observations[row].name));
    const block = matrices.findIndex((members) => members.includes(involved[0]));
    const place =
      index < 0 ? { section: "covariances", index: block } : { section: "correlations", index, field: "rho" };
    refuse("notPositiveDefinite", { names }, place);
  }
  return { kind, correlations, matrices, reference, Q };
}
