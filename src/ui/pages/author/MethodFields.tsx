import type { ReactNode } from "react";
import { vocabularyOf } from "../../../core/formula/vocabulary";
import { isAdjustment, isMethod, METHOD_IDS, METHODS, readsSection } from "../../../core/problem/methods";
import type { ProblemExercise } from "../../../core/problem/problem";
import { otherMethodSection } from "../../../sheet/custom/solve-draft";
import { AUTHOR_METHOD as TEXT } from "../../../text/author";
import { SECTION_NAMES } from "../../../text/faults/places";
import { METHOD_NAMES } from "../../../text/steps/methods";
import { useSay } from "../../shared/elements/Say";
import { byOtherMethod, OTHER_METHOD_TABLES, withExercise } from "../editor/exercise-tables";
import { Setting } from "../editor/Setting";
import { faultsAt, useAuthoring } from "./edit";
import { ExerciseTable, Hint } from "./Section";

/** The second method, and the formulas that it writes in its own way. */
export function MethodFields(): ReactNode {
  const say = useSay();
  const { problem, faults, edit } = useAuthoring();
  const otherMethod = problem.exercise?.otherMethod;
  const other = byOtherMethod(problem);
  const set = (changed: ProblemExercise["otherMethod"], field?: string): void =>
    edit((latest) => withExercise(latest, { otherMethod: changed }), field);
  const offered = METHOD_IDS.filter((id) => id === otherMethod?.method || (isAdjustment(id) && id !== problem.method));
  const declared = other ? [other.constants, other.observations, other.unknowns, other.definitions] : [];
  const vocabulary = vocabularyOf(
    declared.flatMap((rows) => rows?.map(({ name }) => name.trim()) ?? []).filter(Boolean),
  );
  return (
    <>
      <Hint it={TEXT.hint} />
      <Setting
        label={SECTION_NAMES.otherMethod}
        value={otherMethod?.method}
        options={[["", say(TEXT.none)], ...offered.map((id): [string, string] => [id, say(METHOD_NAMES[id])])]}
        fault={faultsAt(faults, "otherMethod")[0]}
        onChange={(method) => set(isMethod(method) ? { ...otherMethod, method } : undefined)}
      />
      {other &&
        [...OTHER_METHOD_TABLES]
          .filter(([field]) => readsSection(other.method, field))
          .map(([field, table]) => (
            <ExerciseTable
              key={field}
              table={table}
              vocabulary={vocabulary}
              isNeeded={METHODS[other.method].neededSections.some((needed) => needed === field)}
            />
          ))}
      {otherMethod && (
        <Setting
          label={SECTION_NAMES.n0}
          value={otherMethod.n0}
          fault={faultsAt(faults, otherMethodSection("n0"))[0]}
          onChange={(n0) => set({ ...otherMethod, n0 }, "other n0")}
        />
      )}
    </>
  );
}
