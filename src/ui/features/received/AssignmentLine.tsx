import "../../styles/assignments.css";
import type { ReactNode } from "react";
import { type Assignment, pointsOfAssignment } from "../../../core/assignments/assignment";
import { dueOf, titleOfAssignment } from "../../../sheet/assignments/titles";
import { notify } from "../../../state/notices";
import type { RouteChange } from "../../../state/route";
import { ASSIGNMENTS } from "../../../text/assignments/set";
import { ASSIGNMENT } from "../../../text/assignments/work";
import { EXERCISE } from "../../../text/exercise";
import { type Message, phrase } from "../../../text/message";
import { APP } from "../../../text/page";
import { Button, Link } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";

/** Its date, its size and its points, in one line. */
export function AssignmentFacts({ assignment }: { assignment: Assignment }): ReactNode {
  const say = useSay();
  const facts = [
    dueOf(assignment),
    phrase(ASSIGNMENT.exercises, { count: assignment.exercises.length }),
    phrase(EXERCISE.points, { count: pointsOfAssignment(assignment) }),
  ];
  return facts.flatMap((fact) => (fact ? [say(fact)] : [])).join(" · ");
}

interface LineProps {
  assignment: Assignment;
  to: RouteChange;
  standing?: Message;
  remove(): void;
  putBack(): void;
}

export function AssignmentLine({ assignment, to, standing, remove, putBack }: LineProps): ReactNode {
  const say = useSay();
  const title = titleOfAssignment(assignment);
  const removeUndoably = (): void => {
    remove();
    notify({
      key: "removed",
      phrases: [phrase(ASSIGNMENTS.removed, { title })],
      action: { label: APP.undo, run: putBack },
    });
  };
  return (
    <li>
      <Link to={to}>{say(title)}</Link>
      <span className="label">
        <AssignmentFacts assignment={assignment} />
        {standing && ` · ${say(standing)}`}
      </span>
      <Button label={ASSIGNMENTS.remove} params={{ title }} icon="×" onClick={removeUndoably} />
    </li>
  );
}
