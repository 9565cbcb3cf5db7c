import { attempt } from "../../core/fault";
import { markTableModel } from "../../core/fits/typed-model";
import type { WrittenDerivative } from "../../core/marking/trail";
import { type AskedDerivative, askedDerivatives, markDerivative } from "../../core/modelling/derivatives";
import { textAt, type TypedFormulas } from "../../core/modelling/keys";
import { type MarkedModel, markModel } from "../../core/modelling/model";
import type { Sheet } from "../sheet";
import { type SolvedTask, solveTask, type Task } from "../task";

/** A student's model, marked, and solved as soon as it is sound. */
export interface StudentModel extends MarkedModel {
  reference: SolvedTask;
  solved?: SolvedTask;
  derivatives: AskedDerivative[];
  /** The student's derivatives that differ from ours. Numbers computed from them are marked as following. */
  written: WrittenDerivative[];
}

/** The task without what belongs to the handout's own model: its equation numbers, and remarks that use its formulas. */
export function withoutHandout({ layout = {}, reasoning, ...task }: Task): Task {
  const { inSixSteps, symbols, asksZeros, isAbout } = layout;
  const remarks = reasoning?.remarks.filter(({ reveals }) => reveals === "nothing") ?? [];
  return {
    ...task,
    layout: { inSixSteps, symbols, asksZeros, isAbout },
    reasoning: reasoning && { ...reasoning, remarks, point: undefined },
  };
}

export function studentModel(reference: SolvedTask, typed: TypedFormulas): StudentModel {
  const { tableIndex } = reference.task;
  const marked = tableIndex ? markTableModel(reference, tableIndex, typed) : markModel(reference, typed);
  // The figure and a field book's index are left out, because they use the names of the task's unknowns.
  const { title, origin, layout, reasoning } = withoutHandout(reference.task);
  const theirs = marked.problem && { problem: marked.problem, title, origin, layout, reasoning };
  const outcome = theirs && attempt(() => solveTask(theirs));
  if (!outcome?.ok) {
    const shortfalls = outcome ? [{ code: "notEquivalent" as const }] : marked.shortfalls;
    return { ...marked, shortfalls, reference, hasResults: false, derivatives: [], written: [] };
  }
  const { solution } = outcome.value;
  const derivatives = askedDerivatives(solution).filter(({ place }) => marked.hasResults || place.id !== "J");
  const verdicts = new Map(marked.verdicts);
  const written = derivatives.flatMap((asked) => {
    if (!textAt(typed, asked.key)) return [];
    const [verdict, otherwise] = markDerivative(solution, marked.draft, asked, textAt(typed, asked.key));
    verdicts.set(asked.key, verdict);
    return otherwise ?? [];
  });
  return { ...marked, verdicts, reference, solved: outcome.value, derivatives, written };
}

/** How many formulas are right, and whether the model is done. Formulas in optional steps are not waited for. */
export function formulaProgress(
  { verdicts, solved }: StudentModel,
  { steps }: Sheet,
): { right: number; isDone: boolean } {
  const isRight = (key: string): boolean => ["right", "follows"].includes(verdicts.get(key)?.kind ?? "");
  const required = steps
    .flatMap(({ blocks, isOptional }) => (isOptional ? [] : blocks))
    .flatMap((block) =>
      block.kind === "formulaBlanks" && !block.isOptional && block.blanks !== "equations" ? block.blanks : [],
    );
  return {
    right: [...verdicts.keys()].filter(isRight).length,
    isDone: solved !== undefined && required.every(({ key }) => isRight(key)),
  };
}
