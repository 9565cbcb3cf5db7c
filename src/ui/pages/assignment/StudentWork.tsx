import { lazy, type ReactNode, Suspense, useEffect, useMemo, useRef } from "react";
import { type Assignment, pointsOfExercise } from "../../../core/assignments/assignment";
import { attempt, mapAll } from "../../../core/fault";
import { solveForStudent } from "../../../sheet/assignments/student-task";
import { titleOfProblem } from "../../../sheet/assignments/titles";
import type { SolvedTask } from "../../../sheet/task";
import { setOpen, useIsOpen } from "../../../state/open-parts";
import { assignedWorkKey, type ReceivedAssignment, type Student } from "../../../state/received";
import { useRoute } from "../../../state/route";
import { useWork } from "../../../state/work";
import { ASSIGNMENT, HAND_IN, WORKING } from "../../../text/assignments/work";
import { EXERCISE } from "../../../text/exercise";
import { TOOLS } from "../../../text/practice/tools";
import { AnswersView } from "../../features/answers/AnswersView";
import { Button, Link } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { useSay } from "../../shared/elements/Say";
import { HandInView } from "./HandInView";

const MarkedTotal = lazy(() => import("./MarkedWork").then(({ MarkedTotal: total }) => ({ default: total })));
const MarkedWork = lazy(() => import("./MarkedWork"));

const HAND_IN_TAB = "hand-in";

function Exercise({
  assignment,
  solved,
  workKey,
}: {
  assignment: Assignment;
  solved: SolvedTask;
  workKey: string;
}): ReactNode {
  const { feedback, hints, calculator } = assignment;
  const isCalculatorOpen = useIsOpen("calculator");
  const say = useSay();
  return (
    <>
      <div className="how no-print">
        <p className="hint">
          {say(WORKING[feedback])} {say(WORKING.howToType)}
        </p>
        {calculator && (
          <Button
            label={TOOLS.calculator}
            aria-expanded={isCalculatorOpen}
            onClick={() => setOpen("calculator", !isCalculatorOpen)}
          />
        )}
      </div>
      <AnswersView {...{ solved, workKey, feedback, hints, calculator }} work={useWork(workKey)} />
    </>
  );
}

interface StudentWorkProps {
  id: string;
  record: ReceivedAssignment;
  student: Student;
}

/** One exercise at a time, and at the end the handing in. With the second link, the marked work in their place. */
export function StudentWork({ id, record, student }: StudentWorkProps): ReactNode {
  const { assignment } = record;
  const { exercises, showsSolution, isMockExam } = assignment;
  const { studentNumber } = student;
  const say = useSay();
  const tab = useRoute(({ params }) => params.tab);
  const tasks = useMemo(
    () => attempt(() => mapAll(assignment.exercises, (_, index) => solveForStudent(assignment, index, studentNumber))),
    [assignment, studentNumber],
  );
  const tabs = useRef<HTMLElement>(null);
  useEffect(() => void tabs.current?.scrollIntoView({ block: "nearest" }), [tab]);
  if (!tasks.ok) return <Faults faults={tasks.faults} />;
  const isHandingIn = tab === HAND_IN_TAB && !showsSolution;
  const index = exercises[Number(tab) - 1] ? Number(tab) - 1 : 0;
  const isLast = index === exercises.length - 1;
  const ending = say(isMockExam ? HAND_IN.finish : HAND_IN.title);
  const solved = tasks.value[index];
  return (
    <>
      <Suspense>{showsSolution && <MarkedTotal {...{ assignment, studentNumber }} />}</Suspense>
      <nav ref={tabs} className="stages no-print" aria-label={say(WORKING.sections)}>
        {exercises.map((_, at) => (
          <Link
            key={at}
            to={{ params: { tab: String(at + 1) } }}
            aria-current={!isHandingIn && at === index ? "page" : undefined}
          >
            {say(ASSIGNMENT.exercise, { number: at + 1 })}
          </Link>
        ))}
        {!showsSolution && (
          <Link
            to={{ params: { tab: HAND_IN_TAB } }}
            className="ending"
            aria-current={isHandingIn ? "page" : undefined}
          >
            {ending}
          </Link>
        )}
      </nav>
      {isHandingIn ? (
        <HandInView {...{ record, student }} tasks={tasks.value} />
      ) : (
        <section key={index}>
          <h2 className="exercise-title">
            <span className="number">{index + 1}</span>
            {say(titleOfProblem(exercises[index].problem))}
            <small>{say(EXERCISE.points, { count: pointsOfExercise(exercises[index]) })}</small>
          </h2>
          {showsSolution ? (
            <Suspense>
              <MarkedWork {...{ assignment, index, studentNumber, solved }} />
            </Suspense>
          ) : (
            <Exercise {...{ assignment, solved }} workKey={assignedWorkKey(id, index, studentNumber)} />
          )}
          {!(isLast && showsSolution) && (
            <div className="buttons onward no-print">
              <Link to={{ params: { tab: isLast ? HAND_IN_TAB : String(index + 2) } }} className="button">
                {isLast ? ending : say(WORKING.next)}
              </Link>
            </div>
          )}
        </section>
      )}
    </>
  );
}
