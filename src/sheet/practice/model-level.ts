import { attempt } from "../../core/fault";
import { markTableModel } from "../../core/fits/typed-model";
import type { WrittenFormula } from "../../core/marking/trail";
import { type AskedDerivative, askedDerivatives, markDerivative } from "../../core/modelling/derivatives";
import { draftOf } from "../../core/modelling/draft";
import { textAt, type TypedFormulas } from "../../core/modelling/keys";
import { type MarkedModel, markModel } from "../../core/modelling/model";
import type { AskedFormulas } from "../../core/problem/exercise";
import { isAdjustment } from "../../core/problem/methods";
import type { Block } from "../block";
import type { Sheet } from "../sheet";
import { type SolvedTask, solveTask, type Task } from "../task";
import { givesEquations } from "./levels";

/** A student's model, marked, and solved as soon as it is sound. */
export interface StudentModel extends MarkedModel {
  reference: SolvedTask;
  solved?: SolvedTask;
  derivatives: AskedDerivative[];
  /** The student's formulas that differ from ours. Numbers computed from them are marked as following. */
  written: WrittenFormula[];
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

/** The student's derivatives of a solved model, marked. */
function withDerivatives(
  marked: MarkedModel,
  reference: SolvedTask,
  solved: SolvedTask,
  typed: TypedFormulas,
): StudentModel {
  const { solution } = solved;
  const derivatives = askedDerivatives(solution).filter(({ place }) => marked.hasResults || place.id !== "J");
  const verdicts = new Map(marked.verdicts);
  const written = derivatives.flatMap((asked) => {
    if (!textAt(typed, asked.key)) return [];
    const [verdict, otherwise] = markDerivative(solution, marked.draft, asked, textAt(typed, asked.key));
    verdicts.set(asked.key, verdict);
    return otherwise ?? [];
  });
  return { ...marked, verdicts, reference, solved, derivatives, written };
}

export function studentModel(reference: SolvedTask, typed: TypedFormulas): StudentModel {
  if (givesEquations(reference)) {
    const draft = draftOf(reference, reference.problem.unknowns ?? []);
    return withDerivatives(
      { draft, verdicts: new Map(), shortfalls: [], hasResults: true },
      reference,
      reference,
      typed,
    );
  }
  const { tableIndex } = reference.task;
  const marked = tableIndex ? markTableModel(reference, tableIndex, typed) : markModel(reference, typed);
  // The figure and a field book's index are left out, because they use the names of the task's unknowns.
  const { title, origin, layout, reasoning, exercise, askedFormulas } = withoutHandout(reference.task);
  const theirs = marked.problem && {
    problem: marked.problem,
    title,
    origin,
    layout,
    reasoning,
    exercise,
    askedFormulas,
  };
  const outcome = theirs && attempt(() => solveTask(theirs));
  if (!outcome?.ok) {
    const shortfalls = outcome ? [{ code: "notEquivalent" as const }] : marked.shortfalls;
    return { ...marked, shortfalls, reference, hasResults: false, derivatives: [], written: [] };
  }
  return withDerivatives(marked, reference, outcome.value, typed);
}

function isRight({ verdicts }: StudentModel, key: string): boolean {
  return ["right", "follows"].includes(verdicts.get(key)?.kind ?? "");
}

function requiredFormulas(blocks: Block[]): string[] {
  return blocks.flatMap((block) =>
    block.kind === "formulaBlanks" && !block.isOptional && block.blanks !== "equations"
      ? block.blanks.map(({ key }) => key)
      : [],
  );
}

/** How many formulas are right, and whether the model is done. Formulas in optional steps are not waited for. */
export function formulaProgress(student: StudentModel, { steps }: Sheet): { right: number; isDone: boolean } {
  const required = steps.flatMap(({ blocks, isOptional }) => (isOptional ? [] : requiredFormulas(blocks)));
  return {
    right: [...student.verdicts.keys()].filter((key) => isRight(student, key)).length,
    isDone: student.solved !== undefined && required.every((key) => isRight(student, key)),
  };
}

/** Whether the formulas that each part of an exercise can ask for are written and right. */
export function formulasDone(student: StudentModel, { steps }: Sheet): Record<AskedFormulas, boolean> {
  const derivatives = requiredFormulas(
    steps.flatMap(({ blocks }) => blocks.filter(({ isDerivatives }) => isDerivatives)),
  );
  const hasEquations =
    student.solved !== undefined && (student.hasResults || isAdjustment(student.solved.problem.method));
  return { equations: hasEquations, derivatives: hasEquations && derivatives.every((key) => isRight(student, key)) };
}
