import { refuse } from "../fault";
import type { Method } from "../problem/methods";
import { METHOD_FORMULAS, type Problem } from "../problem/problem";

/** The methods that an exercise can be worked by, its own first. */
export function methodsOffered({ method, exercise }: Problem): Method[] {
  return exercise?.otherMethod ? [method, exercise.otherMethod.method] : [method];
}

/** The problem as one of its methods writes it. The second method's formulas replace all those of the first. */
export function byMethod(problem: Problem, method: Method): Problem {
  const { otherMethod, ...exercise } = problem.exercise ?? {};
  if (!otherMethod) return problem;
  if (otherMethod.method === problem.method) refuse("sameMethod", {}, { section: "otherMethod" });
  if (method !== otherMethod.method) return { ...problem, exercise };
  const { parts, idea, ...formulas } = otherMethod;
  const data = { ...problem };
  for (const field of METHOD_FORMULAS) delete data[field];
  return { ...data, ...formulas, exercise: { ...exercise, parts, idea } };
}
