import "../../styles/assignments.css";
import { type ReactNode, useEffect, useMemo } from "react";
import { parseAssignment } from "../../../core/assignments/read";
import { attempt } from "../../../core/fault";
import { unpackLink } from "../../../core/files/link";
import { keyOfAssignment, receive, useReceived } from "../../../state/received";
import { useRoute } from "../../../state/route";
import { MOCK_EXAM, RECEIVED } from "../../../text/assignments/student";
import { WORKING } from "../../../text/assignments/work";
import { openAsStudent } from "../../features/received/open-file";
import { ReceivedList } from "../../features/received/ReceivedList";
import { Link } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { FileButton } from "../../shared/elements/FileButton";
import { useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { OpenAssignment } from "./OpenAssignment";

function Start({ children }: { children: ReactNode }): ReactNode {
  const say = useSay();
  return (
    <main className="page assignments">
      <Title it={RECEIVED.title} />
      {children}
      <p className="lede">{say(RECEIVED.lede)}</p>
      <div className="buttons">
        <FileButton label={RECEIVED.open} onFiles={([file]) => openAsStudent(file)} />
        <Link to={{ page: "mock-exam" }} className="button quiet">
          {say(MOCK_EXAM.offer)}
        </Link>
      </div>
      <ReceivedList />
    </main>
  );
}

/** The student's side: the assignment in the address, or one that was opened here before. */
export default function AssignmentPage(): ReactNode {
  const say = useSay();
  const { data, id } = useRoute(({ params }) => params);
  const linked = useMemo(() => (data ? attempt(() => parseAssignment(unpackLink(data))) : undefined), [data]);
  const fromLink = linked?.ok ? linked.value : undefined;
  const key = useMemo(() => (fromLink ? keyOfAssignment(fromLink) : (id ?? "")), [fromLink, id]);
  const record = useReceived(key);
  useEffect(() => void (fromLink && receive(fromLink)), [fromLink]);
  const assignment = fromLink ?? record?.assignment;
  if (linked && !linked.ok)
    return (
      <Start>
        <Faults faults={linked.faults} />
      </Start>
    );
  if (!assignment) return <Start>{id && <p className="fault">{say(WORKING.notHere)}</p>}</Start>;
  return <OpenAssignment key={key} id={key} record={{ ...record, assignment }} />;
}
