// The formulas that an assignment's parts ask for. Unlike in Practice, the unknowns are given and no step waits for a
// sound model, because the sheet must not tell whether the formulas are right.
import { attempt } from "../../core/fault";
import { markTableModel } from "../../core/fits/typed-model";
import type { WrittenFormula } from "../../core/marking/trail";
import { askedDerivatives, markDerivative } from "../../core/modelling/derivatives";
import { textAt, type TypedFormulas, UNKNOWNS_KEY } from "../../core/modelling/keys";
import { type AskedFunction, askedFunctions, markModel } from "../../core/modelling/model";
import { isDerivativeOf, wrongModel } from "../../core/modelling/wrong-model";
import type { AskedFormulas } from "../../core/problem/exercise";
import { isAdjustment, METHODS } from "../../core/problem/methods";
import type { FormulaBlank } from "../block";
import type { StudentModel } from "../practice/model-level";
import { type SolvedTask, solveTask } from "../task";

/** The student's formulas, marked. `solved` is always there: it is the task that their numbers are marked by. */
export interface MarkedFormulas extends StudentModel {
  solved: SolvedTask;
  /** Whether their equations, as a set, are a sound model of an adjustment. */
  isSound: boolean;
}

/** In an adjustment only the equations are asked for, so the definitions and the results are the task's own. */
function givenFormulas(reference: SolvedTask): TypedFormulas {
  const { model } = reference.solution;
  if (!isAdjustment(model.method)) return {};
  const formulaOf = ({ list, row }: AskedFunction): string => reference.problem[list]?.[row].formula ?? "";
  return {
    ...Object.fromEntries(askedFunctions(reference).map((asked) => [asked.key, formulaOf(asked)])),
    [UNKNOWNS_KEY]: model.unknowns.map(({ name }) => name).join(", "),
  };
}

/** Conditions can be chosen in many ways, so A and f are marked by the student's own once those are sound. */
function withOwnEquations(reference: SolvedTask, equations: string[] | undefined): SolvedTask {
  if (!equations || !METHODS[reference.problem.method].hasConditions) return reference;
  const layout = { ...reference.task.layout, otherForms: undefined };
  const solved = attempt(() => solveTask({ ...reference.task, layout, problem: { ...reference.problem, equations } }));
  return solved.ok ? solved.value : reference;
}

export function markFormulas(reference: SolvedTask, typed: TypedFormulas, asked: AskedFormulas[]): MarkedFormulas {
  const { tableIndex } = reference.task;
  const given = givenFormulas(reference);
  const all = { ...(asked.includes("equations") ? typed : {}), ...given };
  const marked = tableIndex ? markTableModel(reference, tableIndex, all) : markModel(reference, all);
  const isSound = asked.includes("equations") && marked.problem !== undefined;
  const solved = withOwnEquations(reference, isSound ? marked.problem?.equations : undefined);
  // After an adjustment, J holds the derivatives of the results and not of the equations.
  const derivatives = (asked.includes("derivatives") ? askedDerivatives(solved.solution) : []).filter(
    ({ place }) => place.id !== "J" || !isAdjustment(solved.problem.method),
  );
  const verdicts = new Map([...marked.verdicts].filter(([key]) => !(key in given)));
  const wrong = asked.includes("equations") && !tableIndex ? wrongModel(reference, marked, typed) : undefined;
  const written: WrittenFormula[] = wrong ? [wrong] : [];
  for (const derivative of derivatives) {
    const text = textAt(typed, derivative.key);
    if (!text) continue;
    const [verdict, otherwise] = markDerivative(solved.solution, marked.draft, derivative, text);
    const follows =
      verdict.kind === "wrong" && wrong && isDerivativeOf(wrong, solved.solution, marked.draft, derivative, text);
    verdicts.set(derivative.key, follows ? { kind: "follows", isOfWrongModel: true } : verdict);
    if (otherwise && !follows) written.push(otherwise);
  }
  return { ...marked, verdicts, reference, solved, derivatives, written, isSound };
}

/** The named blanks for one kind of formula. An adjustment's equations have none: the student decides how many to write. */
export function formulaBlanks({ reference, derivatives }: MarkedFormulas, kind: AskedFormulas): FormulaBlank[] {
  const { model } = reference.solution;
  if (kind === "derivatives") return derivatives.map(({ key, symbol }) => ({ key, lead: symbol }));
  if (isAdjustment(model.method)) return [];
  return askedFunctions(reference).map(({ key, list, row }) => ({ key, lead: model[list][row].tex }));
}
