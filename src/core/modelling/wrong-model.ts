// A student's wrong equations or functions in the place of the task's, so that what is computed from them can be followed.
import { attempt } from "../fault";
import { type Expression, namesIn, substitute } from "../formula/expression";
import type { WrongModel } from "../marking/trail";
import { derivativeOf } from "../methods/formulas";
import type { Solution } from "../methods/solve";
import { readRowFormula } from "../problem/formulas";
import { isAdjustment, METHODS } from "../problem/methods";
import type { Model, ModelEquation } from "../problem/model";
import { namesBehind, uses } from "../problem/scope";
import { type AskedDerivative, markDerivative } from "./derivatives";
import { type Draft, readEquation, type Reference } from "./draft";
import { vocabularyAt } from "./functions";
import { equationRows, formulaKey, textAt, type TypedFormulas } from "./keys";
import { askedFunctions, type MarkedModel } from "./model";

/** A formula with fewer names than this, such as S = a, leaves nothing to compute. */
const FEWEST_NAMES = 2;

function isTrivial(model: Model, theirs: Expression, ours: Expression): boolean {
  return namesBehind(model, theirs).size < Math.min(FEWEST_NAMES, namesBehind(model, ours).size);
}

function observedName({ left }: ModelEquation): string | undefined {
  return namesIn(left)[0]?.name;
}

/** Observation equations are sorted as the task's are. Conditions stay in the student's order. */
function withOwnEquations(
  { solution: { model } }: Reference,
  { draft }: MarkedModel,
  typed: TypedFormulas,
): WrongModel | undefined {
  const read = equationRows(typed).map((row) => readEquation(draft, textAt(typed, formulaKey("equation", row)), row));
  const theirs = read.flatMap((one) =>
    one.ok && uses(model, one.value.expression, "observations") ? [one.value] : [],
  );
  if (theirs.length !== model.equations.length) return undefined;
  const equations = model.equations.flatMap((ours, row) => {
    const replacement = METHODS[model.method].hasObservationEquations
      ? theirs.find((equation) => observedName(equation) === observedName(ours))
      : theirs[row];
    return replacement && !isTrivial(model, replacement.expression, ours.expression)
      ? [{ ...replacement, name: ours.name, tex: ours.tex }]
      : [];
  });
  return equations.length === model.equations.length ? { formulas: { equations } } : undefined;
}

/** A function that is empty, unreadable or trivial stays the task's own. */
function withOwnFunctions(
  reference: Reference,
  { draft, verdicts }: MarkedModel,
  typed: TypedFormulas,
): WrongModel | undefined {
  const { model } = reference.solution;
  const formulas = { definitions: [...model.definitions], results: [...model.results] };
  let isChanged = false;
  for (const { key, list, row } of askedFunctions(reference)) {
    const verdict = verdicts.get(key);
    const ours = model[list][row];
    const read = attempt(() =>
      readRowFormula({ name: ours.name, formula: textAt(typed, key) }, vocabularyAt(reference, draft, list, row)),
    );
    const isWrong = verdict?.kind === "wrong" && verdict.flaw.code === "otherValues";
    // A right function is taken too, since it may use an earlier result that is wrong.
    if (!read.ok || !(isWrong || verdict?.kind === "right")) continue;
    const expression = substitute(
      read.value.expression,
      (leaf) => formulas.results.slice(0, row).find(({ name }) => name === leaf.name)?.expression ?? leaf,
    );
    if (isTrivial(model, expression, ours.expression)) continue;
    formulas[list][row] = { ...ours, expression, written: undefined };
    isChanged ||= isWrong;
  }
  return isChanged ? { formulas } : undefined;
}

/** Undefined where the student's formulas are right, or cannot take the place of the task's. The unknowns must be the task's. */
export function wrongModel(reference: Reference, marked: MarkedModel, typed: TypedFormulas): WrongModel | undefined {
  if (!isAdjustment(reference.solution.model.method)) return withOwnFunctions(reference, marked, typed);
  return marked.problem ? undefined : withOwnEquations(reference, marked, typed);
}

/** Whether `text` is the asked derivative, taken of the student's wrong formula and not of ours. */
export function isDerivativeOf(
  { formulas }: WrongModel,
  solution: Solution,
  draft: Draft,
  asked: AskedDerivative,
  text: string,
): boolean {
  const model = { ...solution.model, ...formulas };
  const { expression } = (asked.place.id === "J" ? model.results : model.equations)[asked.place.row];
  const right = derivativeOf(model, expression, asked.by);
  return markDerivative(solution, draft, { ...asked, of: expression, right }, text)[0].kind === "right";
}
