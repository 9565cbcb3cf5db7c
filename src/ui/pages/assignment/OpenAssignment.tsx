import { type ReactNode, useState } from "react";
import { titleOfAssignment } from "../../../sheet/assignments/titles";
import { receive, type ReceivedAssignment, type Student } from "../../../state/received";
import { WORKING } from "../../../text/assignments/work";
import { AssignmentFacts } from "../../features/received/AssignmentLine";
import { Button } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { StudentWork } from "./StudentWork";
import { WhoForm } from "./WhoForm";

/** An assignment's heading, then the question who the student is, and then their work. */
export function OpenAssignment({ id, record }: { id: string; record: ReceivedAssignment }): ReactNode {
  const { assignment, student } = record;
  const say = useSay();
  // Opening a hand-in file stores another student, which ends the change too.
  const [changing, setChanging] = useState<Student>();
  const isAsking = !student || changing === student;
  const start = (given: Student): void => {
    receive(assignment, { student: given });
    setChanging(undefined);
  };
  return (
    <main className="page assignments is-working">
      <Title it={titleOfAssignment(assignment)} />
      <div className="facts">
        <span>
          <AssignmentFacts assignment={assignment} />
        </span>
        {!isAsking && !assignment.isMockExam && (
          <span>
            {student.name}, {student.studentNumber}{" "}
            <Button label={WORKING.change} className="quiet no-print" onClick={() => setChanging(student)} />
          </span>
        )}
      </div>
      {assignment.instructions && <p className="instructions">{assignment.instructions}</p>}
      {assignment.exercises.length === 0 ? (
        <p className="warning">{say(WORKING.noExercises)}</p>
      ) : isAsking ? (
        <WhoForm student={student} isReview={assignment.showsSolution === true} onStart={start} />
      ) : (
        <StudentWork key={student.studentNumber} id={id} record={record} student={student} />
      )}
    </main>
  );
}
