// Solves a problem in the editor. A fault in its statement, figure or second method must not hide the solution, since
// renaming one observation can spoil all three. So such a field is set aside, and its faults are given with the solution.
import { attempt, type Fault, Refusal } from "../../core/fault";
import type { Problem, ProblemExercise } from "../../core/problem/problem";
import type { SolvedTask, Tuning } from "../task";
import { solveCustomTask } from "./custom-variant";

/** The field of the `exercise` section that a fault's section belongs to. The draws decide the numbers, and always stay. */
const FIELDS: Record<string, keyof ProblemExercise | undefined> = {
  statement: "statement",
  parts: "parts",
  idea: "idea",
  picture: "picture",
  otherMethod: "otherMethod",
  figurePoints: "figure",
  figureLines: "figure",
  figureAngles: "figure",
  figureAreas: "figure",
  figureCircles: "figure",
};

export interface DraftInput {
  problem: Problem;
  variant: string;
  tuning: Tuning;
  /** An exercise's second method, if that is the one wanted. */
  method?: string;
}

export interface SolvedDraft {
  solved: SolvedTask;
  /** The problem without the fields that were set aside, and their faults. */
  usable: Problem;
  setAside: Fault[];
}

function without(problem: Problem, field: keyof ProblemExercise, method: string | undefined): Problem {
  const { otherMethod } = problem.exercise ?? {};
  const isOfOther = otherMethod && otherMethod.method === method && (field === "parts" || field === "idea");
  const change = isOfOther ? { otherMethod: { ...otherMethod, [field]: undefined } } : { [field]: undefined };
  return { ...problem, exercise: { ...problem.exercise, ...change } };
}

export function solveDraft(input: DraftInput, onIteration?: (count: number) => void): SolvedDraft {
  const { problem, variant, tuning, method } = input;
  const outcome = attempt(() => solveCustomTask(problem, variant, tuning, { method, onIteration }));
  if (outcome.ok) return { solved: outcome.value, usable: problem, setAside: [] };
  const named = FIELDS[outcome.faults[0].place.section ?? ""];
  // A fault of the second method names the same tables as one of the first. It is the second's if it goes away with it.
  const field = named ?? (problem.exercise?.otherMethod && "otherMethod");
  if (!field) throw new Refusal(outcome.faults);
  const rest = solveDraft({ ...input, problem: without(problem, field, method) }, onIteration);
  const faults = named ? outcome.faults : outcome.faults.map(ofOtherMethod);
  return { ...rest, setAside: [...faults, ...rest.setAside] };
}

/** The second method's tables have sections of their own, such as `otherMethod.equations`. */
export function otherMethodSection(section: string): string {
  return `otherMethod.${section}`;
}

function ofOtherMethod(found: Fault): Fault {
  const { section } = found.place;
  return { ...found, place: { ...found.place, section: section ? otherMethodSection(section) : "otherMethod" } };
}
