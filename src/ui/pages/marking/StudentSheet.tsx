import { type ReactNode, use, useMemo, useState } from "react";
import { type Assignment, pointsOfAssignment, readPoints } from "../../../core/assignments/assignment";
import { solveForStudent } from "../../../sheet/assignments/student-task";
import { type MarkRow, type PartColumn, partColumns } from "../../../sheet/marks/class-marks";
import { explanationFor, notesOn, pointsText, studentLabel } from "../../../sheet/marks/wording";
import { setComment, setPartPoints } from "../../../state/marking-choices";
import { MARKING, STUDENT_SHEET } from "../../../text/marks/page";
import { APP } from "../../../text/page";
import { MarkedAnswers } from "../../features/answers/AnswersView";
import { Button } from "../../shared/elements/Button";
import { Rescue } from "../../shared/elements/Rescue";
import { LanguageContext, Say, useSay } from "../../shared/elements/Say";
import { useModal } from "../../shared/elements/useModal";
import type { MarksProps } from "./marks-props";

interface RowProps {
  assignment: Assignment;
  row: MarkRow;
}

function PartPoints({ assignment, row, column, index }: RowProps & { column: PartColumn; index: number }): ReactNode {
  const say = useSay();
  const language = use(LanguageContext);
  const { key, label, points: most } = column;
  const [points, computed] = [row.points[index], row.computed[index]];
  // On the way to a refused 12 comes an accepted 1, so a refusal puts back the mark from before the typing began.
  const [typing, setTyping] = useState<{ text: string; before: number }>();
  const isRefused = typing !== undefined && readPoints(typing.text, most) === undefined;
  const save = (value: number): void =>
    setPartPoints(assignment.id, row.key, key, value === computed ? undefined : value);
  const type = (text: string): void => {
    const before = typing?.before ?? points;
    setTyping({ text, before });
    save(readPoints(text, most) ?? before);
  };
  return (
    <li>
      <span aria-hidden>{label}</span>
      <input
        inputMode="decimal"
        aria-label={say(STUDENT_SHEET.pointsOf, { label, most })}
        aria-invalid={isRefused}
        value={typing?.text ?? pointsText(points, language)}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => type(target.value)}
        onBlur={() => setTyping(undefined)}
      />
      <span className="hint" aria-hidden>
        / {pointsText(most, language)}
      </span>
      {points !== computed && (
        <Button
          label={STUDENT_SHEET.restore}
          params={{ points: computed }}
          className="quiet"
          onClick={() => save(computed)}
        />
      )}
      {isRefused && typing.text.trim() !== "" && (
        <p className="fault" role="alert">
          {say(STUDENT_SHEET.badPoints, { label, most, points })}
        </p>
      )}
    </li>
  );
}

function Marks({ assignment, row }: RowProps): ReactNode {
  const say = useSay();
  return (
    <div className="student-marks">
      <ul>
        {partColumns(assignment).map((column, index) => (
          <PartPoints key={column.key} assignment={assignment} row={row} column={column} index={index} />
        ))}
      </ul>
      <label className="stacked">
        {say(STUDENT_SHEET.comment)}
        <textarea
          rows={4}
          value={row.comment}
          onChange={({ target }) => setComment(assignment.id, row.key, target.value)}
        />
      </label>
      <p className="hint">{say(STUDENT_SHEET.saved)}</p>
    </div>
  );
}

function MarkedExerciseView({ assignment, row, index }: RowProps & { index: number }): ReactNode {
  const { studentNumber, exercises } = row.handIn;
  const solved = useMemo(() => solveForStudent(assignment, index, studentNumber), [assignment, index, studentNumber]);
  const earned = partColumns(assignment).flatMap(({ exercise }, column) =>
    exercise === index ? [row.points[column]] : [],
  );
  return (
    <section>
      <h3>
        <Say
          it={STUDENT_SHEET.exercise}
          params={{ number: index + 1, title: solved.task.title ?? solved.problem.title ?? "" }}
        />
      </h3>
      <MarkedAnswers solved={solved} typed={exercises[index]} earned={earned} />
    </section>
  );
}

function Sheets({ assignment, row, rows }: RowProps & Pick<MarksProps, "rows">): ReactNode {
  const say = useSay();
  const explanation = explanationFor(assignment, row);
  return (
    <div className="student-sheets">
      {notesOn(assignment, row, rows).map(({ said }, index) => (
        <p key={index} className="warning">
          {say(said)}
        </p>
      ))}
      {explanation.length > 0 && (
        <section className="explanation">
          <h3>{say(STUDENT_SHEET.explanation)}</h3>
          {explanation.map((said, index) => (
            <p key={index}>
              <Say it={said} />
            </p>
          ))}
        </section>
      )}
      {assignment.exercises.map((_, index) => (
        <Rescue key={index}>
          <MarkedExerciseView assignment={assignment} row={row} index={index} />
        </Rescue>
      ))}
    </div>
  );
}

/** One student's sheet with its verdicts and causes, over the table, so that closing it leads back to the same row. */
export function StudentSheet({ assignment, row, rows, onSelect }: RowProps & MarksProps): ReactNode {
  const say = useSay();
  const dialog = useModal();
  const [previous, next] = [-1, 1].map((step): MarkRow | undefined => rows[rows.indexOf(row) + step]);
  return (
    <dialog ref={dialog} className="student-sheet" aria-label={studentLabel(row)} onClose={() => onSelect(undefined)}>
      <header>
        <h2>{studentLabel(row)}</h2>
        <strong data-total>{say(MARKING.outOf, { points: row.total, most: pointsOfAssignment(assignment) })}</strong>
        <Button label={STUDENT_SHEET.previous} icon="←" disabled={!previous} onClick={() => onSelect(previous?.key)} />
        <Button label={STUDENT_SHEET.next} icon="→" disabled={!next} onClick={() => onSelect(next?.key)} />
        <Button label={APP.close} icon="×" onClick={() => dialog.current?.close()} />
      </header>
      <div key={row.key} className="student-body">
        <Marks assignment={assignment} row={row} />
        <Sheets assignment={assignment} row={row} rows={rows} />
      </div>
    </dialog>
  );
}
