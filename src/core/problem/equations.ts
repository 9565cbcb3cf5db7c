import { type Fault, fault, listed, mapAll, refuse, within } from "../fault";
import type { NameNode } from "../formula/expression";
import { isAngle } from "../measure/dimension";
import { METHODS } from "./methods";
import type { ModelEquation, Slot } from "./model";
import { asObservationEquation } from "./observation-equation";
import type { Problem } from "./problem";
import { namesBehind, type Scope, uses } from "./scope";

export interface Counts {
  n: number;
  u: number;
  /** The number of constraints. Each one removes one degree of freedom from the unknowns. */
  d: number;
  equations: number;
  /** Known when stated, or when the unknowns of a parametric problem give it. */
  n0?: number;
  needed?: number;
}

/** How many equations the problem calls for: c = r + u − d, with r = n − n₀. */
export function countsOf(problem: Problem, statedN0: number | undefined): Counts {
  const n = problem.observations?.length ?? 0;
  const u = problem.unknowns?.length ?? 0;
  const d = (problem.constraints?.length ?? 0) + (problem.correctionConstraints?.length ?? 0);
  const equations = problem.equations?.length ?? 0;
  return { n, u, d, equations, ...METHODS[problem.method].counts({ n, u, d, statedN0 }) };
}

function checkCounts({ n, u, d, equations, n0, needed }: Counts, isParametric: boolean): void {
  const place = { section: "equations" };
  if (d > u) refuse("tooManyConstraints", { d, u }, { section: "constraints" });
  if (isParametric && n0 !== u - d)
    refuse(d > 0 ? "freeUnknownCount" : "unknownCount", { u, d, n0: n0 ?? u }, { section: "unknowns" });
  // There is one observation equation for each observation. If they are too few, the solver names the undetermined
  // unknowns.
  const least = Math.max(needed ?? 0, isParametric ? 0 : u - d, 1);
  if (equations < least) refuse("tooFewEquations", { count: least - equations, needed: least }, place);
  const most = needed ?? n + u - d;
  if (equations > most) refuse("tooManyEquations", { count: equations - most, needed: most }, place);
}

/** Sorts observation equations into the order of their observations, as v + BΔ = f requires. */
function inObservationOrder(scope: Scope, equations: ModelEquation[]): ModelEquation[] {
  const ordered = new Map<number, ModelEquation>();
  mapAll(equations, (equation) => {
    const { name } = equation.left as NameNode;
    const slot = scope.slots.get(name) as Slot;
    if (ordered.has(slot.index)) refuse("equationTwice", { name }, { section: "equations", index: equation.row });
    ordered.set(slot.index, equation);
  });
  const missing = scope.observations.filter((_, index) => !ordered.has(index)).map(({ name }) => name);
  if (missing.length > 0)
    refuse("noEquationFor", { names: listed(missing), count: missing.length }, { section: "equations" });
  return scope.observations.map((_, index) => ordered.get(index) as ModelEquation);
}

export function readEquations(
  problem: Problem,
  scope: Scope,
  n0: number | undefined,
  constraints: ModelEquation[],
): { equations: ModelEquation[]; warnings: Fault[] } {
  const isParametric = METHODS[problem.method].hasObservationEquations;
  const parsed = mapAll(problem.equations ?? [], (text, row) =>
    within({ section: "equations", index: row }, (): ModelEquation => {
      const typed = scope.equation(text);
      const { expression, left, right } = isParametric ? asObservationEquation(typed, scope) : typed;
      const { dimension, isCertain } = scope.check(expression, { section: "equations", index: row });
      return { name: "", tex: "", expression, left, right, row, dimension, isAngle: isCertain && isAngle(dimension) };
    }),
  );
  const ordered = isParametric ? inObservationOrder(scope, parsed) : parsed;
  if (!isParametric)
    mapAll(
      ordered,
      ({ expression, row }) =>
        uses(scope, expression, "observations") || refuse("noObservationIn", {}, { section: "equations", index: row }),
    );
  checkCounts(countsOf(problem, n0), isParametric);

  const used = new Set<string>();
  for (const { expression } of [...ordered, ...constraints]) namesBehind(scope, expression, used);
  mapAll(
    scope.unknowns,
    ({ name }, index) =>
      used.has(name) || refuse("unusedUnknown", { name }, { section: "unknowns", index, field: "name" }),
  );
  return {
    equations: ordered.map((equation, index) =>
      Object.assign(equation, { name: `F_${index + 1}`, tex: `F_{${index + 1}}` }),
    ),
    warnings: scope.observations.flatMap(({ name }, index) =>
      used.has(name) ? [] : [fault("unusedObservation", { name }, { section: "observations", index, field: "name" })],
    ),
  };
}
