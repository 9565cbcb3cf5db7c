import "../../styles/my-work.css";
import type { ReactNode } from "react";
import { groupBy } from "../../../core/lists";
import { type BegunWork, useBegun } from "../../../state/begun";
import { useProblem, useProblemIds } from "../../../state/problems";
import { DATA_SCOPE } from "../../../state/work";
import { placeOfWork, problemOfWork, problemSubject, workKey } from "../../../state/work-key";
import { MY_WORK } from "../../../text/my-work";
import { APP } from "../../../text/page";
import { METHOD_NAMES } from "../../../text/steps/methods";
import { TASK } from "../../../text/steps/task";
import { PractiseNext } from "../../features/learning/PractiseNext";
import { SkillRecord } from "../../features/learning/SkillRecord";
import { ReceivedList } from "../../features/received/ReceivedList";
import { Link } from "../../shared/elements/Button";
import { Say, useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { Backup } from "./Backup";
import { WorkLine } from "./WorkLine";

/** In characters: about two lines of a heading. */
const LONGEST_TITLE = 120;

function linesOf(begun: BegunWork[]): ReactNode {
  return begun.map((one) => <WorkLine key={`${one.key} ${one.scope}`} begun={one} />);
}

/** All work that is not on an own problem, under the title of what it was done on. */
function Examples({ begun }: { begun: BegunWork[] }): ReactNode {
  const say = useSay();
  const bySubject = groupBy(
    begun.filter(({ key }) => !problemOfWork(key)),
    ({ key }) => placeOfWork(key).subject,
  );
  return (
    <section>
      <h2>{say(MY_WORK.examples)}</h2>
      {bySubject.size === 0 && <p className="hint">{say(MY_WORK.noExamples)}</p>}
      {[...bySubject].map(([subject, lines]) => (
        <div key={subject} className="subject">
          <h3>
            <Say it={lines[0].subject.title} />
          </h3>
          <ul>{linesOf(lines)}</ul>
        </div>
      ))}
    </section>
  );
}

function OwnProblem({ id, begun }: { id: string; begun: BegunWork[] }): ReactNode {
  const say = useSay();
  const problem = useProblem(id);
  // The choices on the problem's own sheet are part of the first line.
  const lines = begun.filter(
    ({ key, scope }) => problemOfWork(key) === id && !(scope === DATA_SCOPE && key === workKey(problemSubject(id), "")),
  );
  const kind = problem?.network ? "network" : (problem?.method ?? "parametric");
  // Only a merge makes an id with an underscore.
  const origin = id.includes("_") ? ` · ${say(MY_WORK.fromBackup)}` : "";
  return (
    <div className="subject">
      <h3>{problem?.title?.trim().slice(0, LONGEST_TITLE) || `${say(TASK.untitled)} (${say(METHOD_NAMES[kind])})`}</h3>
      <ul>
        <li>
          <span>
            <Link to={{ page: "editor", params: { problem: id } }}>{say(MY_WORK.problem) + origin}</Link>
          </span>
        </li>
        {linesOf(lines)}
      </ul>
    </div>
  );
}

function OwnProblems({ begun }: { begun: BegunWork[] }): ReactNode {
  const say = useSay();
  const ids = useProblemIds();
  return (
    <section>
      <h2>{say(MY_WORK.problems)}</h2>
      {ids.length === 0 && <p className="hint">{say(MY_WORK.noProblems)}</p>}
      {ids.toReversed().map((id) => (
        <OwnProblem key={id} id={id} begun={begun} />
      ))}
    </section>
  );
}

export default function MyWorkPage(): ReactNode {
  const begun = useBegun();
  return (
    <main className="page my-work">
      <Title it={APP.myWork} />
      <p className="lede">
        <Say it={MY_WORK.lede} />
      </p>
      {begun && (
        <>
          <ReceivedList hasHeading />
          <PractiseNext />
          <Examples begun={begun} />
          <OwnProblems begun={begun} />
          <SkillRecord />
          <Backup />
        </>
      )}
    </main>
  );
}
