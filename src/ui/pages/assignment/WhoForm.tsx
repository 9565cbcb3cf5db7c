import { type ReactNode, useState } from "react";
import { studentNumberOf } from "../../../core/assignments/assignment";
import { LIMITS } from "../../../core/limits";
import type { Student } from "../../../state/received";
import { ASSIGNMENT, WORKING } from "../../../text/assignments/work";
import { openAsStudent } from "../../features/received/open-file";
import { Button } from "../../shared/elements/Button";
import { FileButton } from "../../shared/elements/FileButton";
import { useSay } from "../../shared/elements/Say";
import { VERBATIM } from "../../shared/form/ValueInput";

interface WhoProps {
  student?: Student;
  isReview: boolean;
  onStart(student: Student): void;
}

export function WhoForm({ student, isReview, onStart }: WhoProps): ReactNode {
  const say = useSay();
  const [name, setName] = useState(student?.name ?? "");
  const [number, setNumber] = useState(student?.studentNumber ?? "");
  const openFile = <FileButton label={WORKING.openHandIn} onFiles={([file]) => openAsStudent(file)} />;
  const filled = { required: true, pattern: ".*\\S.*", maxLength: LIMITS.studentName };
  return (
    <form
      className="who"
      onSubmit={(event) => {
        event.preventDefault();
        onStart({ name: name.trim(), studentNumber: studentNumberOf(number) });
      }}
    >
      <p>{say(isReview ? WORKING.whoForReview : WORKING.who)}</p>
      {isReview && <div className="buttons">{openFile}</div>}
      <div className="fields">
        <label className="stacked">
          {say(ASSIGNMENT.name)}
          <input {...filled} autoComplete="name" value={name} onChange={({ target }) => setName(target.value)} />
        </label>
        <label className="stacked">
          {say(ASSIGNMENT.studentNumber)}
          <input {...VERBATIM} {...filled} value={number} onChange={({ target }) => setNumber(target.value)} />
        </label>
      </div>
      <div className="buttons">
        <Button type="submit" label={isReview ? WORKING.show : WORKING.start} className="primary" />
      </div>
      {!isReview && (
        <div className="buttons elsewhere">
          <span className="label">{say(WORKING.begunElsewhere)}</span>
          {openFile}
        </div>
      )}
      <p className="hint">{say(ASSIGNMENT.notProof)}</p>
    </form>
  );
}
