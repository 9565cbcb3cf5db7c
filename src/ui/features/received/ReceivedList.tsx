import type { ReactNode } from "react";
import { storeReceived, useReceived, useReceivedKeys } from "../../../state/received";
import { RECEIVED } from "../../../text/assignments/student";
import { useSay } from "../../shared/elements/Say";
import { AssignmentLine } from "./AssignmentLine";

function Line({ id }: { id: string }): ReactNode {
  const record = useReceived(id);
  if (!record) return null;
  const { assignment, handedIn } = record;
  return (
    <AssignmentLine
      assignment={assignment}
      to={{ page: "assignment", params: { id } }}
      standing={assignment.showsSolution ? RECEIVED.marked : handedIn && RECEIVED.handedIn}
      remove={() => storeReceived(id, undefined)}
      putBack={() => storeReceived(id, record)}
    />
  );
}

/** The homework and the mock exams that were opened in this browser. It says nothing of what is right. */
export function ReceivedList({ hasHeading }: { hasHeading?: boolean }): ReactNode {
  const say = useSay();
  const keys = useReceivedKeys();
  if (keys.length === 0) return null;
  return (
    <section>
      {hasHeading && <h2>{say(RECEIVED.title)}</h2>}
      <ul className="assignment-list">
        {keys.toReversed().map((key) => (
          <Line key={key} id={key} />
        ))}
      </ul>
    </section>
  );
}
