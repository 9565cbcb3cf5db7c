import type { ExercisePart } from "../../../core/problem/exercise";
import { tasksOf, useAuthoring, withTasks } from "./edit";

/** The list with the item taken out if it is there, and put in if it is not. An empty list is left out of the file. */
export function toggled<T>(items: T[] = [], item: T): T[] | undefined {
  const changed = items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
  return changed.length > 0 ? changed : undefined;
}

interface EditedParts {
  parts: ExercisePart[];
  editParts(change: (parts: ExercisePart[]) => ExercisePart[], field?: string): void;
  editPart(index: number, change: (part: ExercisePart) => Partial<ExercisePart>, field?: string): void;
}

/** The parts of the method that is in view. */
export function useParts(): EditedParts {
  const { problem, isOtherMethod, edit } = useAuthoring();
  const editParts: EditedParts["editParts"] = (change, field) =>
    edit((latest) => {
      const parts = change(tasksOf(latest, isOtherMethod).parts ?? []);
      return withTasks(latest, isOtherMethod, { parts: parts.length > 0 ? parts : undefined });
    }, field);
  return {
    parts: tasksOf(problem, isOtherMethod).parts ?? [],
    editParts,
    editPart: (index, change, field) =>
      editParts(
        (parts) => parts.map((part, i) => (i === index ? { ...part, ...change(part) } : part)),
        field && `part ${index} ${field}`,
      ),
  };
}
