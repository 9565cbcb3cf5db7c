import type { ReactNode } from "react";
import { newAssignment, storeSetAssignment, useSetAssignment, useSetAssignmentKeys } from "../../../state/assignments";
import { go } from "../../../state/route";
import { ASSIGNMENTS } from "../../../text/assignments/set";
import { ASSIGNMENT } from "../../../text/assignments/work";
import { AssignmentLine } from "../../features/received/AssignmentLine";
import { openAsInstructor } from "../../features/received/open-file";
import { Button, Link } from "../../shared/elements/Button";
import { FileButton } from "../../shared/elements/FileButton";
import { Say, useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";

function create(): void {
  const assignment = newAssignment();
  storeSetAssignment(assignment.id, { assignment });
  go({ params: { id: assignment.id, tab: undefined } });
}

function Line({ id }: { id: string }): ReactNode {
  const record = useSetAssignment(id);
  return (
    record && (
      <AssignmentLine
        assignment={record.assignment}
        to={{ params: { id, tab: undefined } }}
        remove={() => storeSetAssignment(id, undefined)}
        putBack={() => storeSetAssignment(id, record)}
      />
    )
  );
}

export function AssignmentList({ isMissing }: { isMissing: boolean }): ReactNode {
  const say = useSay();
  const keys = useSetAssignmentKeys();
  return (
    <main className="page assignments">
      <Title it={ASSIGNMENTS.title} />
      {isMissing && <p className="fault">{say(ASSIGNMENTS.notHere)}</p>}
      <p className="lede">{say(ASSIGNMENTS.lede)}</p>
      <ol className="how-it-goes">
        {[ASSIGNMENTS.setStep, ASSIGNMENTS.giveStep, ASSIGNMENTS.markStep].map((step) => (
          <li key={step[0]}>
            <Say it={step} />
          </li>
        ))}
      </ol>
      <div className="buttons">
        <Button label={ASSIGNMENTS.create} className="primary" onClick={create} />
        <FileButton label={ASSIGNMENTS.open} onFiles={([file]) => openAsInstructor(file)} />
      </div>
      <p className="hint">
        {say(ASSIGNMENTS.ownExercise)} <Link to={{ page: "editor" }}>{say(ASSIGNMENTS.toEditor)}</Link>
      </p>
      {keys.length > 0 && (
        <section>
          <h2>{say(ASSIGNMENTS.yours)}</h2>
          <ul className="assignment-list">
            {keys.toReversed().map((key) => (
              <Line key={key} id={key} />
            ))}
          </ul>
        </section>
      )}
      <footer>
        <span>{say(ASSIGNMENT.notProof)}</span>
        <span>
          {say(ASSIGNMENTS.forStudents)} <Link to={{ page: "assignment" }}>{say(ASSIGNMENTS.toReceived)}</Link>
        </span>
      </footer>
    </main>
  );
}
