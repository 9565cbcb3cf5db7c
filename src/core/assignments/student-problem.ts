// One student's numbers in an assignment. Hand-ins rely on them, so the seeds must never change.
import { variantsOf } from "../exercise/variant";
import { attempt } from "../fault";
import { largestMagnitude } from "../lists";
import { solve } from "../methods/solve";
import { compile } from "../problem/compile";
import type { Problem } from "../problem/problem";
import { seededRandom } from "../random";
import { inEquations } from "../results/in-equations";
import { type Assignment, studentNumberOf } from "./assignment";

/** Now and then a draw cannot be solved, or leaves nothing to adjust. The student then gets the next one. */
const MOST_DRAWS = 5;
/** A residual below this, in metres or radians, is floating-point error. */
const NO_RESIDUAL = 1e-9;

/** What all students' numbers have in common is worked out once for each problem or version. */
const drawers = new WeakMap<object, (variant: string) => Problem>();

export function withVersion(problem: Problem, version: Partial<Problem>): Problem {
  return { ...problem, ...version, exercise: { ...problem.exercise, ...version.exercise } };
}

function isWorthSetting(problem: Problem): boolean {
  const solved = attempt(() => solve(compile(inEquations(problem).problem)).worksheet);
  return solved.ok && (!solved.value.has("v") || largestMagnitude(solved.value.get("v").data) > NO_RESIDUAL);
}

export function studentProblem({ id, exercises }: Assignment, index: number, studentNumber: string): Problem {
  const { problem, source = problem, versions } = exercises[index];
  const draw = (count: number): Problem => {
    const seed = `${id}/${index}/${studentNumberOf(studentNumber)}/${count}`;
    const version = versions?.length ? seededRandom(`${seed}/version`).pick(versions) : undefined;
    const drawer = drawers.get(version ?? source) ?? variantsOf(withVersion(source, version ?? {}));
    drawers.set(version ?? source, drawer);
    const drawn = drawer(seed);
    // The instructor may have changed the points since the drawer was made.
    const { parts } = problem.exercise ?? {};
    const { otherMethod } = drawn.exercise ?? {};
    return withVersion(drawn, {
      exercise: source !== problem && otherMethod ? { otherMethod: { ...otherMethod, parts } } : { parts },
    });
  };
  for (let count = 1; count < MOST_DRAWS; count++) {
    const drawn = attempt(() => draw(count));
    if (drawn.ok && isWorthSetting(drawn.value)) return drawn.value;
  }
  return draw(MOST_DRAWS);
}
