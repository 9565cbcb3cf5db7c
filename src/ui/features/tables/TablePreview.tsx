import type { ReactNode } from "react";
import { unique } from "../../../core/lists";
import type { BookReading } from "../../../core/tables/read";
import { keyOf } from "../../../core/tables/vocabulary/question";
import { isAmong, isRead, type Subject, unitsFor } from "../../../core/tables/vocabulary/roles";
import { describeSkipped } from "../../../text/decisions";
import { SECTION_NAMES } from "../../../text/faults/places";
import { PREVIEW } from "../../../text/table-preview";
import { Button } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { useSay } from "../../shared/elements/Say";
import { ColumnHead } from "./ColumnHead";
import type { OnDecision } from "./Decisions";
import { Remarks } from "./Remarks";

const FIRST_ROWS = 5;
const MOST_FAULTS = 3;
const COUNTED = { networkPoints: PREVIEW.points, networkObservations: PREVIEW.observations };

interface TableProps {
  reading: BookReading;
  index: number;
  subjects: Subject[];
  onAnswer: OnDecision;
}

function FirstRows({ reading, index, onAnswer, subject }: TableProps & { subject: Subject }): ReactNode {
  const say = useSay();
  const { columns, lines, faults, remarks, hasHeader, name } = reading.tables[index];
  const faulty = new Set(faults.slice(0, MOST_FAULTS).map(({ place }) => place.line));
  const remarked = new Set(remarks.map(({ place }) => place.line));
  const shown = lines.filter(
    ({ number }, i) => i < FIRST_ROWS || lines.length === FIRST_ROWS + 1 || faulty.has(number) || remarked.has(number),
  );
  const classOf = ({ role }: (typeof columns)[number]): string => {
    const isNumber = unitsFor(role).length > 0 || isAmong(["minutes", "seconds", "weight"], role);
    return [isRead(role) ? "" : "unread", isNumber ? "number" : ""].join(" ").trim();
  };
  return (
    <div className="first-rows">
      <table aria-label={name || say(PREVIEW.pasted)}>
        <thead>
          <tr>
            <td />
            {columns.map((column) => (
              <th key={column.index} scope="col" className={classOf(column)}>
                <ColumnHead reading={reading} table={index} subject={subject} column={column} onAnswer={onAnswer} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {hasHeader && (
            <tr className="header">
              <td />
              {columns.map((column) => (
                <td key={column.index} className={classOf(column)}>
                  {column.text}
                </td>
              ))}
            </tr>
          )}
          {shown.map(({ number, cells }) => (
            <tr key={number} className={faulty.has(number) ? "faulty" : undefined}>
              <td title={say(PREVIEW.line)}>{number}</td>
              {columns.map((column) => (
                <td key={column.index} className={classOf(column)}>
                  {cells[column.index]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {shown.length < lines.length && (
        <p className="hint">{say(PREVIEW.more, { count: lines.length - shown.length })}</p>
      )}
    </div>
  );
}

/** One table: what it is taken for, its first rows under their roles, the lines that are not read, and its remarks. */
export function TablePreview(props: TableProps): ReactNode {
  const { reading, index, subjects, onAnswer } = props;
  const say = useSay();
  const { subject, count, skipped, faults, remarks } = reading.tables[index];
  const name = reading.tables[index].name || say(PREVIEW.pasted);
  const faultyLines = unique(faults.flatMap(({ code, place }) => (code === "noColumn" ? [] : (place.line ?? []))));
  const leftOut = skipped.filter(({ reason }) => reason === "faulty").map(({ line }) => line);
  const skips = skipped.map((line) => <li key={line.line}>{say(describeSkipped(line))}</li>);
  return (
    <section className="table-preview">
      <header>
        <select
          aria-label={say(PREVIEW.subject, { name })}
          value={subject ?? "none"}
          onChange={({ target }) => onAnswer(keyOf("table", index), target.value)}
        >
          {subjects.map((one) => (
            <option key={one} value={one}>
              {say(
                one === "networkObservations" && subjects.includes("observations")
                  ? PREVIEW.measured
                  : SECTION_NAMES[one],
              )}
            </option>
          ))}
          <option value="none">{say(PREVIEW.none)}</option>
        </select>
        <h3>{name}</h3>
        {subject && (
          <span className="label">{say(COUNTED[subject as keyof typeof COUNTED] ?? PREVIEW.rows, { count })}</span>
        )}
      </header>
      {subject && <FirstRows {...props} subject={subject} />}
      {skipped.length > 2 ? (
        <details>
          <summary>{say(PREVIEW.skipped, { count: skipped.length })}</summary>
          <ul className="skipped hint">{skips}</ul>
        </details>
      ) : (
        <ul className="skipped hint">{skips}</ul>
      )}
      <ul className="findings remarks">
        <Remarks remarks={remarks} />
      </ul>
      <Faults faults={faults.slice(0, MOST_FAULTS)} />
      {subject && count > 0 && faultyLines.length > 0 && (
        <Button
          label={PREVIEW.leaveOut}
          params={{ count: faultyLines.length }}
          onClick={() => onAnswer(keyOf("skip", index), [...leftOut, ...faultyLines].join())}
        />
      )}
    </section>
  );
}
