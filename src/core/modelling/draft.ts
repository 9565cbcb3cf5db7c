import { attempt, type Outcome, Refusal } from "../fault";
import type { Inferred } from "../formula/dimensions";
import type { Expression } from "../formula/expression";
import { nameTex } from "../formula/names";
import type { Vocabulary } from "../formula/vocabulary";
import { isAngle } from "../measure/dimension";
import type { Solution } from "../methods/solve";
import { problemVocabulary } from "../problem/formulas";
import { METHODS } from "../problem/methods";
import type { Model, ModelEquation } from "../problem/model";
import { asObservationEquation } from "../problem/observation-equation";
import type { Problem } from "../problem/problem";
import { readScope, type Scope, uses } from "../problem/scope";

/** The task as it was set, and its solution. */
export interface Reference {
  problem: Problem;
  solution: Solution;
}

/** The task's data with the student's unknowns, and no equations yet. */
export interface Draft {
  problem: Problem;
  scope: Scope;
  model: Model;
  vocabulary: Vocabulary;
}

/** The definitions that mean the same whatever the unknowns are, by their rows in the task. */
export function sharedDefinitions({ model }: Solution): number[] {
  return [...model.definitions.keys()].filter((row) => !uses(model, model.definitions[row].expression, "unknowns"));
}

/** The name that a result has in the student's model. If one of their unknowns is called S, the result S becomes Ŝ. */
function resultName(name: string, unknowns: { name: string }[]): string {
  return unknowns.some((unknown) => unknown.name === name.trim()) ? name.trim().replace(/^./u, "$&\u0302") : name;
}

export function draftOf({ problem: task, solution }: Reference, unknowns: NonNullable<Problem["unknowns"]>): Draft {
  const shared = sharedDefinitions(solution);
  const problem: Problem = {
    ...task,
    unknowns: unknowns.length > 0 ? unknowns : undefined,
    definitions: task.definitions?.filter((_, row) => shared.includes(row)),
    results: task.results?.map((row) => ({ ...row, name: resultName(row.name, unknowns) })),
    equations: undefined,
    constraints: undefined,
    correctionConstraints: undefined,
    n0: undefined,
  };
  const texOf = (name: string): string => {
    const slot = solution.model.slots.get(name);
    return slot ? solution.model[slot.kind][slot.index].tex : nameTex(name);
  };
  const scope = readScope(problem, texOf);
  const { definitions, slots } = scope;
  const model = {
    ...solution.model,
    unknowns: scope.unknowns,
    definitions,
    slots,
    equations: [],
    constraints: [],
    results: [],
  };
  return { problem, scope, model, vocabulary: problemVocabulary(problem) };
}

/** The formula's dimension. It is refused if it adds unlike quantities, or has an angle such as 180 without its unit. */
export function checkUnits(scope: Scope, expression: Expression): Inferred {
  const earlier = scope.warnings.length;
  const inferred = scope.check(expression, {});
  const bare = scope.warnings.slice(earlier).find(({ code, details }) => code === "bareAngle" && details.likely);
  if (bare) throw new Refusal([bare]);
  return inferred;
}

/** Reads an equation into the form that the method needs. One that has only unknowns in it is a constraint. */
export function readEquation({ scope, model }: Draft, text: string, row: number): Outcome<ModelEquation> {
  return attempt(() => {
    const typed = scope.equation(text);
    const isObservationEquation =
      METHODS[model.method].hasObservationEquations && uses(scope, typed.expression, "observations");
    const { expression, left, right } = isObservationEquation ? asObservationEquation(typed, scope) : typed;
    const { dimension, isCertain } = checkUnits(scope, expression);
    return { name: "", tex: "", expression, left, right, row, dimension, isAngle: isCertain && isAngle(dimension) };
  });
}
