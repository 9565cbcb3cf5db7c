import { type ReactNode, useState } from "react";
import type { Assignment } from "../../../core/assignments/assignment";
import { attempt, type Fault } from "../../../core/fault";
import { LIMITS } from "../../../core/limits";
import { assignedExercise } from "../../../sheet/assignments/assign";
import { titleOfAssignment, titleOfProblem } from "../../../sheet/assignments/titles";
import { withoutMarks } from "../../../sheet/custom/left-out-rows";
import { newAssignment, readSetAssignment, storeSetAssignment, useSetAssignmentKeys } from "../../../state/assignments";
import { go } from "../../../state/route";
import { AUTHOR_HOMEWORK } from "../../../text/author";
import { Button } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { useSay } from "../../shared/elements/Say";
import { trimmed } from "../editor/table-rows";
import { useAuthoring } from "./edit";
import { Hint } from "./Section";

/** The assignment with this key, unless it is full or students already have it. */
function openAssignment(key: string): Assignment | undefined {
  const record = readSetAssignment(key);
  const isOpen = record && !record.isGivenOut && record.assignment.exercises.length < LIMITS.assignedExercises;
  return isOpen ? record.assignment : undefined;
}

/** Puts the exercise, by the method in view, into a new assignment or a chosen one, and opens that. */
export function SetAsHomework(): ReactNode {
  const say = useSay();
  const { problem, isOtherMethod } = useAuthoring();
  const keys = useSetAssignmentKeys();
  const [chosen, setChosen] = useState("");
  const [faults, setFaults] = useState<Fault[]>([]);
  const offered = keys.toReversed().flatMap((key) => {
    const assignment = openAssignment(key);
    return assignment ? [{ key, title: titleOfAssignment(assignment) }] : [];
  });
  const add = (): void => {
    const method = isOtherMethod ? problem.exercise?.otherMethod?.method : undefined;
    const exercise = attempt(() => assignedExercise({ problem: withoutMarks(trimmed(problem)), method }));
    if (!exercise.ok) return setFaults(exercise.faults);
    const existing = openAssignment(chosen);
    const assignment = existing ?? { ...newAssignment(), title: say(titleOfProblem(problem)) };
    const id = existing ? chosen : assignment.id;
    storeSetAssignment(id, { assignment: { ...assignment, exercises: [...assignment.exercises, exercise.value] } });
    go({ page: "assignments", params: { id } });
  };
  return (
    <div className="set-as-homework">
      <div className="buttons">
        <Button label={AUTHOR_HOMEWORK.set} onClick={add} />
        {offered.length > 0 && (
          <select
            aria-label={say(AUTHOR_HOMEWORK.which)}
            value={chosen}
            onChange={({ target }) => setChosen(target.value)}
          >
            <option value="">{say(AUTHOR_HOMEWORK.inNew)}</option>
            {offered.map(({ key, title }) => (
              <option key={key} value={key}>
                {say(AUTHOR_HOMEWORK.inExisting, { title })}
              </option>
            ))}
          </select>
        )}
      </div>
      <Faults faults={faults} />
      <Hint it={AUTHOR_HOMEWORK.isCopied} />
      {offered.length < keys.length && <Hint it={AUTHOR_HOMEWORK.notOffered} />}
    </div>
  );
}
