import "../../styles/assignments.css";
import { lazy, type ReactNode, Suspense } from "react";
import { titleOfAssignment } from "../../../sheet/assignments/titles";
import { type SetAssignment, useSetAssignment } from "../../../state/assignments";
import { useRoute } from "../../../state/route";
import { ASSIGNMENTS } from "../../../text/assignments/set";
import { APP } from "../../../text/page";
import { AssignmentFacts } from "../../features/received/AssignmentLine";
import { Link } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { AssignmentList } from "./AssignmentList";
import { GiveOut } from "./GiveOut";
import { SetForm } from "./SetForm";

const Paper = lazy(() => import("./Paper"));
const MarkingPage = lazy(() => import("../marking/MarkingPage"));

const STAGES = ["set", "give", "paper", "mark"] as const;

function Stage({
  id,
  record,
  stage,
}: {
  id: string;
  record: SetAssignment;
  stage: (typeof STAGES)[number];
}): ReactNode {
  const say = useSay();
  const { assignment } = record;
  if (stage === "set") return <SetForm id={id} record={record} />;
  if (assignment.exercises.length === 0) return <p className="warning">{say(ASSIGNMENTS.addFirst)}</p>;
  if (stage === "give") return <GiveOut id={id} assignment={assignment} />;
  return stage === "paper" ? <Paper id={id} assignment={assignment} /> : <MarkingPage assignment={assignment} />;
}

/** The instructor's side: the list of assignments, or one of them at one stage. */
export default function AssignmentsPage(): ReactNode {
  const say = useSay();
  const { id = "", tab } = useRoute(({ params }) => params);
  const record = useSetAssignment(id);
  if (!record) return <AssignmentList isMissing={id !== ""} />;
  const stage = STAGES.find((name) => name === tab) ?? "set";
  return (
    <main className={`page assignments is-${stage}`}>
      <div className="no-print">
        <Link to={{ page: "assignments" }} className="back">
          {say(ASSIGNMENTS.all)}
        </Link>
        <Title it={titleOfAssignment(record.assignment)} />
        <p className="facts">
          <AssignmentFacts assignment={record.assignment} />
        </p>
        <nav className="stages" aria-label={say(ASSIGNMENTS.stages)}>
          {STAGES.map((name) => (
            <Link key={name} to={{ params: { tab: name } }} aria-current={name === stage ? "page" : undefined}>
              {say(ASSIGNMENTS[name])}
            </Link>
          ))}
        </nav>
      </div>
      <Suspense fallback={<p>{say(APP.loading)}</p>}>
        <Stage key={id} {...{ id, record, stage }} />
      </Suspense>
    </main>
  );
}
