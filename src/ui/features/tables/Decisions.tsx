import { type ReactNode, useId } from "react";
import type { BookReading } from "../../../core/tables/read";
import type { Decision } from "../../../core/tables/trials/settle";
import { wordsFor } from "../../../text/decisions";
import { causeOf } from "../../../text/faults/describe";
import { READING } from "../../../text/tables";
import { useSay } from "../../shared/elements/Say";

export type OnDecision = (key: string, option: string) => void;

interface DecisionProps {
  decision: Decision;
  reading: BookReading;
  onAnswer: OnDecision;
}

function Question({ decision, reading, onAnswer }: DecisionProps): ReactNode {
  const say = useSay();
  const name = useId();
  const { key, options, answer, status, better } = decision;
  const words = wordsFor(decision, reading.tables);
  return (
    <div className="question" role="radiogroup" aria-labelledby={name} data-open={status === "open"}>
      <p id={name}>{say(words.question)}</p>
      {better && <p className="hint">{say(READING.better, { option: words.option(better) })}</p>}
      <div className="answers">
        {[...new Set([...options, answer])].map((option) => (
          <label key={option}>
            <input
              type="radio"
              name={name}
              checked={status !== "open" && option === answer}
              onChange={() => onAnswer(key, option)}
            />
            {say(words.option(option))}
          </label>
        ))}
      </div>
    </div>
  );
}

function Taken({ decision, reading, onAnswer }: DecisionProps): ReactNode {
  const say = useSay();
  const { key, options, answer, status, better } = decision;
  const words = wordsFor(decision, reading.tables);
  return (
    <li>
      <label>
        {say(words.topic)}:{" "}
        <select value={answer} onChange={({ target }) => onAnswer(key, target.value)}>
          {[...new Set([...options, answer])].map((option) => (
            <option key={option} value={option}>
              {say(words.option(option))}
            </option>
          ))}
        </select>
      </label>
      {status === "fits" && <span className="fits"> ✓ {say(READING.fits)}</span>}
      {better && <p className="warning">{say(READING.better, { option: words.option(better) })}</p>}
    </li>
  );
}

interface ListProps {
  reading: BookReading;
  /** The keys of the questions that were put to the reader, which keep their place once they are answered. */
  put: ReadonlySet<string>;
  onAnswer: OnDecision;
}

export function Questions({ reading, put, onAnswer }: ListProps): ReactNode {
  return reading.decisions
    .filter(({ key, status }) => status === "open" || (put.has(key) && status === "answered"))
    .map((decision) => <Question key={decision.key} decision={decision} reading={reading} onAnswer={onAnswer} />);
}

/** What was settled without asking, each with the choice to change it. A column's role is shown over the column. */
export function Findings({ reading, put, onAnswer }: ListProps): ReactNode {
  const say = useSay();
  const taken = reading.decisions.filter(
    ({ key, status, topic }) =>
      status === "fits" || (topic !== "role" && (status === "presumed" || (status === "answered" && !put.has(key)))),
  );
  return (
    <ul className="findings">
      {taken.map((decision) => (
        <Taken key={decision.key} decision={decision} reading={reading} onAnswer={onAnswer} />
      ))}
      {[...reading.tables.flatMap(({ remarks, subject }) => (subject ? remarks : [])), ...reading.remarks].map(
        (remark, i) => (
          <li key={i} className={remark.code === "grossMisfit" ? "warning" : undefined}>
            {say(causeOf(remark))}
          </li>
        ),
      )}
    </ul>
  );
}
