import { type ReactNode, useMemo, useState } from "react";
import { type AssignedExercise, pointsOfExercise, readPoints } from "../../../core/assignments/assignment";
import { withVersion } from "../../../core/assignments/student-problem";
import { attempt } from "../../../core/fault";
import { hasFixedNumbers } from "../../../sheet/assignments/assign";
import { titleOfProblem } from "../../../sheet/assignments/titles";
import { exerciseTask } from "../../../sheet/exercise/task";
import { editAssignment } from "../../../state/assignments";
import { notify } from "../../../state/notices";
import { useNotation } from "../../../state/settings";
import { ASSIGNMENTS, SETTING } from "../../../text/assignments/set";
import { EXERCISE } from "../../../text/exercise";
import { phrase } from "../../../text/message";
import { APP } from "../../../text/page";
import { METHOD_NAMES } from "../../../text/steps/methods";
import { Button } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { useSay } from "../../shared/elements/Say";
import { ProseView } from "../../shared/sheet/Prose";

const MOST_POINTS = 1000;

/** Text that is not a number of points is kept only while the field has the focus. */
function PointsInput({
  points,
  label,
  onChange,
}: {
  points: number;
  label: string;
  onChange(points: number): void;
}): ReactNode {
  const say = useSay();
  const { decimalMark } = useNotation();
  const [typed, setTyped] = useState<string>();
  const isBad = typed !== undefined && typed !== "" && readPoints(typed, MOST_POINTS) === undefined;
  return (
    <>
      <input
        inputMode="decimal"
        aria-label={label}
        aria-invalid={isBad}
        value={typed ?? String(points).replace(".", decimalMark)}
        onChange={({ target }) => {
          setTyped(target.value);
          onChange(readPoints(target.value, MOST_POINTS) ?? points);
        }}
        onBlur={() => setTyped(undefined)}
      />
      {isBad && <p className="fault">{say(SETTING.badPoints)}</p>}
    </>
  );
}

function withPoints(exercise: AssignedExercise, index: number, points: number): AssignedExercise {
  const parts = exercise.problem.exercise?.parts?.map((part, at) => (at === index ? { ...part, points } : part));
  return { ...exercise, problem: withVersion(exercise.problem, { exercise: { parts } }) };
}

interface ListProps {
  id: string;
  isLocked: boolean;
}

function Item({ id, isLocked, exercise, index }: ListProps & { exercise: AssignedExercise; index: number }): ReactNode {
  const say = useSay();
  const notation = useNotation();
  const { problem } = exercise;
  const title = titleOfProblem(problem);
  const parts = useMemo(
    () => attempt(() => exerciseTask(problem).exercise?.(notation).parts ?? []),
    [problem, notation],
  );
  const isFixed = useMemo(() => hasFixedNumbers(exercise), [exercise]);
  const change = (changed: (exercises: AssignedExercise[]) => AssignedExercise[]): void =>
    editAssignment(id, ({ exercises }) => ({ exercises: changed(exercises) }));
  const remove = (): void => {
    change((exercises) => exercises.toSpliced(index, 1));
    const run = (): void => change((exercises) => exercises.toSpliced(index, 0, exercise));
    notify({ key: "removed", phrases: [phrase(ASSIGNMENTS.removed, { title })], action: { label: APP.undo, run } });
  };
  const moveUp = (): void =>
    change((exercises) => exercises.toSpliced(index - 1, 2, exercises[index], exercises[index - 1]));
  return (
    <li>
      <div className="head">
        <h3>
          {index + 1}. {say(title)} <small>{say(METHOD_NAMES[problem.method])}</small>
        </h3>
        {!isLocked && index > 0 && <Button label={SETTING.up} params={{ title }} icon="↑" onClick={moveUp} />}
        {!isLocked && <Button label={ASSIGNMENTS.remove} params={{ title }} icon="×" onClick={remove} />}
        <span className="label">{say(EXERCISE.points, { count: pointsOfExercise(exercise) })}</span>
      </div>
      {isFixed && <p className="warning">{say(SETTING.fixedNumbers)}</p>}
      {parts.ok ? (
        <ol className="parts">
          {parts.value.map(({ label, text, points }, part) => (
            <li key={label}>
              <span className="part-label">{label})</span>
              <ProseView prose={text} />
              <PointsInput
                points={points}
                label={say(SETTING.pointsOf, { number: index + 1, label })}
                onChange={(typed) =>
                  change((exercises) => exercises.with(index, withPoints(exercises[index], part, typed)))
                }
              />
            </li>
          ))}
        </ol>
      ) : (
        <Faults faults={parts.faults} />
      )}
    </li>
  );
}

export function ExerciseList({ exercises, ...list }: ListProps & { exercises: AssignedExercise[] }): ReactNode {
  return (
    <ol className="assigned">
      {exercises.map((exercise, index) => (
        <Item key={index} {...list} {...{ exercise, index }} />
      ))}
    </ol>
  );
}
