import type { ReactNode } from "react";
import { answerSheet } from "../../../sheet/assignments/answer-sheet";
import { type BlankCounts, countBlanks } from "../../../sheet/assignments/unanswered";
import type { SolvedTask } from "../../../sheet/task";
import { isSame } from "../../../state/is-same";
import { handInOf, receive, type ReceivedAssignment, type Student, useHandedAnswers } from "../../../state/received";
import { useNotation } from "../../../state/settings";
import { HAND_IN } from "../../../text/assignments/work";
import { type Phrase, phrase } from "../../../text/message";
import { Button, Link } from "../../shared/elements/Button";
import { download, fileName } from "../../shared/elements/files";
import { Say, useSay } from "../../shared/elements/Say";

/** A student's name is cut to this many characters, which leaves room for the title in the file's name. */
const NAME_IN_FILE_NAME = 24;

function whatIsMissing({ count, empty, unreadable }: BlankCounts): Phrase[] {
  return [
    ...(empty > 0 ? [empty === count ? phrase(HAND_IN.allEmpty) : phrase(HAND_IN.empty, { empty, count })] : []),
    ...(unreadable > 0 ? [phrase(HAND_IN.unreadable, { count: unreadable })] : []),
  ];
}

interface HandInProps {
  record: ReceivedAssignment;
  student: Student;
  tasks: SolvedTask[];
}

/** Says what is still empty, and saves the file. A mock exam is finished here instead. */
export function HandInView({ record: { assignment, handedIn }, student, tasks }: HandInProps): ReactNode {
  const say = useSay();
  const notation = useNotation();
  const { studentNumber } = student;
  const exercises = useHandedAnswers(assignment, studentNumber);
  const incomplete = tasks.flatMap((solved, index) => {
    const answers = answerSheet(solved, exercises[index].formulas, notation);
    return answers.parts
      .map((part) => ({
        number: index + 1,
        label: part.part.label,
        missing: whatIsMissing(countBlanks(answers, part, exercises[index])),
      }))
      .filter(({ missing }) => missing.length > 0);
  });
  const name = fileName(`${studentNumber} ${student.name.slice(0, NAME_IN_FILE_NAME)} ${assignment.title}`, "json");
  const save = (): void => {
    download(name, `${JSON.stringify(handInOf(assignment, student), null, 1)}\n`, "application/json");
    receive(assignment, { handedIn: { studentNumber, exercises } });
  };
  const isSaved = isSame(handedIn?.exercises, exercises);
  return (
    <section className="handing-in">
      <h2>{say(assignment.isMockExam ? HAND_IN.finish : HAND_IN.title)}</h2>
      {incomplete.length === 0 ? (
        <p className="good">{say(HAND_IN.complete)}</p>
      ) : (
        <div className="warning">
          <p>{say(HAND_IN.incomplete)}</p>
          <ul>
            {incomplete.map(({ number, label, missing }) => (
              <li key={`${number}${label}`}>
                <Link to={{ params: { tab: String(number) } }}>{say(HAND_IN.part, { number, label })}</Link>:{" "}
                {missing.map((said) => say(said)).join(", ")}
              </li>
            ))}
          </ul>
        </div>
      )}
      <p>
        <Say it={assignment.isMockExam ? HAND_IN.finishHow : HAND_IN.how} />
      </p>
      <div className="buttons">
        {assignment.isMockExam ? (
          <Button
            label={HAND_IN.finishNow}
            className="primary"
            onClick={() => receive({ ...assignment, showsSolution: true })}
          />
        ) : (
          <Button label={HAND_IN.save} className="primary" onClick={save} />
        )}
      </div>
      <div role="status">
        {handedIn?.studentNumber === studentNumber && (
          <p className={isSaved ? "good" : "warning"}>
            {isSaved ? say(HAND_IN.saved, { name }) : say(HAND_IN.changedSince)}
          </p>
        )}
      </div>
    </section>
  );
}
