import { attempt } from "../../core/fault";
import type { WrittenDerivative } from "../../core/marking/trail";
import { type AskedDerivative, askedDerivatives, markDerivative } from "../../core/modelling/derivatives";
import { textAt, type TypedFormulas } from "../../core/modelling/keys";
import { type MarkedModel, markModel } from "../../core/modelling/model";
import { type SolvedTask, solveTask, type Task } from "../task";

/** A student's model, marked, and solved as soon as it is sound. */
export interface StudentModel extends MarkedModel {
  reference: SolvedTask;
  solved?: SolvedTask;
  derivatives: AskedDerivative[];
  /** Those that were written otherwise than ours, and that the numbers are to follow. */
  written: WrittenDerivative[];
}

/** The task without what belongs to the handout's own model: its equation numbers, and remarks that lean on its formulas. */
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
  const marked = markModel(reference, typed);
  // The figure and a field book's index go by the task's own names.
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
    const [verdict, otherwise] = markDerivative(solution, asked, textAt(typed, asked.key));
    verdicts.set(asked.key, verdict);
    return otherwise ?? [];
  });
  return { ...marked, verdicts, reference, solved: outcome.value, derivatives, written };
}

export function formulaProgress({ verdicts, solved, hasResults, derivatives }: StudentModel): {
  right: number;
  isDone: boolean;
} {
  const isRight = (key: string): boolean => ["right", "follows"].includes(verdicts.get(key)?.kind ?? "");
  return {
    right: [...verdicts.keys()].filter(isRight).length,
    isDone: solved !== undefined && hasResults && derivatives.every(({ key }) => isRight(key)),
  };
}
