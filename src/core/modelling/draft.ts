import { attempt, type Outcome } from "../fault";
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

export function draftOf({ problem: task, solution }: Reference, unknowns: NonNullable<Problem["unknowns"]>): Draft {
  const shared = sharedDefinitions(solution);
  const problem: Problem = {
    ...task,
    unknowns: unknowns.length > 0 ? unknowns : undefined,
    definitions: task.definitions?.filter((_, row) => shared.includes(row)),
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

/** An equation as the method needs it. One among the unknowns alone is a constraint. */
export function readEquation({ scope, model }: Draft, text: string, row: number): Outcome<ModelEquation> {
  return attempt(() => {
    const typed = scope.equation(text);
    const isObservationEquation =
      METHODS[model.method].hasObservationEquations && uses(scope, typed.expression, "observations");
    const { expression, left, right } = isObservationEquation ? asObservationEquation(typed, scope) : typed;
    const { dimension, isCertain } = scope.check(expression, {});
    return { name: "", tex: "", expression, left, right, row, dimension, isAngle: isCertain && isAngle(dimension) };
  });
}
