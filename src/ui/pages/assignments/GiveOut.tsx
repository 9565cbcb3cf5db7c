import { type ReactNode, useMemo } from "react";
import type { Assignment } from "../../../core/assignments/assignment";
import { attempt } from "../../../core/fault";
import { packLink } from "../../../core/files/link";
import { titleOfAssignment } from "../../../sheet/assignments/titles";
import { setGivenOut } from "../../../state/assignments";
import { baseAddress } from "../../../state/links";
import { hashOf } from "../../../state/route";
import { useSettings } from "../../../state/settings";
import { GIVING } from "../../../text/assignments/set";
import { ASSIGNMENT } from "../../../text/assignments/work";
import type { Message } from "../../../text/message";
import { PublicAddress } from "../../features/share/address";
import { Button } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { download, fileName } from "../../shared/elements/files";
import { useSay } from "../../shared/elements/Say";
import { useCopy } from "../../shared/elements/useCopy";

/** The title is cut to this many characters, which leaves room for the words that tell the two files apart. */
const TITLE_IN_FILE_NAME = 40;

function studentHash(assignment: Assignment): string {
  return hashOf({ page: "assignment", view: "solution", params: { data: packLink(assignment) } });
}

export function GiveOut({ id, assignment }: { id: string; assignment: Assignment }): ReactNode {
  const say = useSay();
  const base = baseAddress(useSettings().publicAddress);
  const [copyFirst, firstStatus] = useCopy();
  const [copySecond, secondStatus] = useCopy();
  const withSolution = useMemo(() => ({ ...assignment, showsSolution: true }), [assignment]);
  const hashes = useMemo(() => attempt(() => [assignment, withSolution].map(studentHash)), [assignment, withSolution]);
  // A file has the same limit on its size as a link.
  if (!hashes.ok) return <Faults faults={hashes.faults} />;
  const [first, second] = hashes.value;
  const giveOut = (): void => setGivenOut(id, true);
  const save = (saved: Assignment, name: Message): void => {
    giveOut();
    const title = say(titleOfAssignment(assignment)).slice(0, TITLE_IN_FILE_NAME);
    download(fileName(say(name, { title }), "json"), `${JSON.stringify(saved)}\n`, "application/json");
  };
  return (
    <>
      <section>
        <h2>{say(GIVING.first)}</h2>
        <p>{say(GIVING.firstHow)}</p>
        <div className="buttons">
          <input
            readOnly
            className="grow"
            aria-label={say(GIVING.first)}
            value={base + first}
            onFocus={({ target }) => target.select()}
            onCopy={giveOut}
          />
          <Button
            label={GIVING.copy}
            className="primary"
            onClick={() => {
              giveOut();
              copyFirst(base + first);
            }}
          />
          <a href={first} target="_blank" className="button">
            {say(GIVING.tryIt)}
          </a>
          {firstStatus}
        </div>
        <PublicAddress />
        <p className="hint">{say(ASSIGNMENT.notProof)}</p>
      </section>
      <section>
        <h2>{say(GIVING.file)}</h2>
        <p>{say(GIVING.fileHow)}</p>
        <Button label={GIVING.save} onClick={() => save(assignment, GIVING.assignmentFile)} />
      </section>
      <section>
        <h2>{say(GIVING.second)}</h2>
        <p>{say(GIVING.secondHow)}</p>
        <div className="buttons">
          <Button label={GIVING.copySecond} onClick={() => copySecond(base + second)} />
          <Button label={GIVING.saveSecond} onClick={() => save(withSolution, GIVING.solutionFile)} />
          {secondStatus}
        </div>
      </section>
    </>
  );
}
