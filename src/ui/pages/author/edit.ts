import { createContext, use } from "react";
import type { Fault } from "../../../core/fault";
import type { ExerciseTasks } from "../../../core/problem/exercise";
import type { Model } from "../../../core/problem/model";
import type { Problem } from "../../../core/problem/problem";
import type { Language } from "../../../text/message";
import { withExercise } from "../editor/exercise-tables";

/** What every field of the page needs. */
export interface Authoring {
  id: string;
  /** As it is typed, with any empty rows. */
  problem: Problem;
  /** The last one that could be read, for the names of its values. */
  model: Model;
  faults: Fault[];
  /** The language that is being written, and the one that a text of no stated language is taken to be in. */
  language: Language;
  usualLanguage: Language;
  /** Whether the parts and the idea are those of the second method. */
  isOtherMethod: boolean;
  /** Changes to one `field` in a row are undone together. */
  edit(change: (problem: Problem) => Problem, field?: string): void;
}

export const AuthoringContext = createContext<Authoring | undefined>(undefined);

export function useAuthoring(): Authoring {
  return use(AuthoringContext) as Authoring;
}

export function tasksOf({ exercise }: Problem, isOtherMethod: boolean): ExerciseTasks {
  return (isOtherMethod ? exercise?.otherMethod : exercise) ?? {};
}

export function withTasks(problem: Problem, isOtherMethod: boolean, change: ExerciseTasks): Problem {
  const otherMethod = problem.exercise?.otherMethod;
  return withExercise(problem, isOtherMethod && otherMethod ? { otherMethod: { ...otherMethod, ...change } } : change);
}

export function faultsAt(faults: Fault[], section: string, index?: number, field?: string): Fault[] {
  return faults.filter(({ place }) => place.section === section && place.index === index && place.field === field);
}
