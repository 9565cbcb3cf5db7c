import { attempt, refuse } from "../fault";
import type { Method } from "../problem/methods";
import { METHOD_FORMULAS, type Problem } from "../problem/problem";
import { inEquations } from "../results/in-equations";

/** The methods that an exercise can be worked by, its own first. */
export function methodsOffered({ method, exercise }: Problem): Method[] {
  return exercise?.otherMethod ? [method, exercise.otherMethod.method] : [method];
}

/**
 * The data that a second method's formulas refer to.
 *
 * A field book is written out as constants and observations. In a free network the approximate coordinates define the
 * datum, so they become constants too: H_A_0 for H_A. A table is written out if an equation names one of its cells, such
 * as h_3. Otherwise it stays a table, and each equation stands once for each row.
 */
function dataFor(problem: Problem, equations: string[]): Problem {
  // A fault in the data is reported when the first method is solved.
  const written = problem.network || problem.table ? attempt(() => inEquations(problem)) : undefined;
  if (!written?.ok) return problem;
  const { tableIndex, networkIndex } = written.value;
  const names = equations.flatMap((equation) => equation.match(/\p{L}[\p{L}\d_]*/gu) ?? []);
  if (tableIndex && !names.some((name) => Object.hasOwn(tableIndex.symbols, name))) return problem;
  const { correctionConstraints: _, seeksUnknowns: __, ...data } = written.value.problem;
  const ofDatum = networkIndex?.datum.length ? (data.unknowns ?? []) : [];
  const approximations = ofDatum.map(({ name, approx = "" }) => ({ name: `${name}_0`, value: approx }));
  return { ...data, constants: [...(data.constants ?? []), ...approximations] };
}

/** The problem as one of its methods writes it. The second method's formulas replace all those of the first. */
export function byMethod(problem: Problem, method: Method): Problem {
  const { otherMethod, ...exercise } = problem.exercise ?? {};
  if (!otherMethod) return problem;
  if (otherMethod.method === problem.method) refuse("sameMethod", {}, { section: "otherMethod" });
  if (method !== otherMethod.method) return { ...problem, exercise };
  const { parts, idea, ...formulas } = otherMethod;
  const data = { ...dataFor(problem, formulas.equations ?? []) };
  for (const field of METHOD_FORMULAS) delete data[field];
  return { ...data, ...formulas, exercise: { ...exercise, parts, idea } };
}
