import { type ReactNode, useCallback, useEffect, useState } from "react";
import { type Assignment, pointsOfAssignment } from "../../../core/assignments/assignment";
import { studentNumberIn } from "../../../sheet/assignments/class-list";
import { solveForStudent } from "../../../sheet/assignments/student-task";
import { dueOf, titleOfAssignment } from "../../../sheet/assignments/titles";
import { setGivenOut } from "../../../state/assignments";
import { PAPER } from "../../../text/assignments/paper";
import { EXERCISE } from "../../../text/exercise";
import { phrase } from "../../../text/message";
import { TaskSheets } from "../../features/paper/TaskSheets";
import { useSay } from "../../shared/elements/Say";
import { VERBATIM } from "../../shared/form/ValueInput";

/** The assignment's own link is too long for a QR code, so the code leads to the page where that link is posted. */
export default function Paper({ id, assignment }: { id: string; assignment: Assignment }): ReactNode {
  const say = useSay();
  const [address, setAddress] = useState("");
  const linkFor = useCallback(() => address.trim() || undefined, [address]);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("afterprint", () => setGivenOut(id, true), listening);
    return () => listening.abort();
  }, [id]);
  const facts = [dueOf(assignment), phrase(EXERCISE.points, { count: pointsOfAssignment(assignment) })];
  return (
    <TaskSheets
      title={say(titleOfAssignment(assignment))}
      facts={facts.flatMap((fact) => (fact ? [say(fact)] : [])).join(" · ")}
      instructions={assignment.instructions}
      identity={assignment}
      solve={(number) => assignment.exercises.map((_, index) => solveForStudent(assignment, index, number))}
      seedOf={studentNumberIn}
      linkFor={linkFor}
      aboutNames={<p className="hint">{say(PAPER.numberDecides)}</p>}
      whyNoCode={address.trim() ? undefined : PAPER.noAddress}
      codeOptions={
        <label className="stacked">
          {say(PAPER.codeAddress)}
          <input
            {...VERBATIM}
            inputMode="url"
            placeholder="https://"
            maxLength={300}
            value={address}
            onChange={({ target }) => setAddress(target.value)}
          />
        </label>
      }
    />
  );
}
