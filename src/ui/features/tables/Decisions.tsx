import { type ReactNode, useId } from "react";
import type { BookReading } from "../../../core/tables/read";
import type { Decision } from "../../../core/tables/trials/settle";
import { wordsFor } from "../../../text/decisions";
import { PREVIEW } from "../../../text/table-preview";
import { READING } from "../../../text/tables";
import { useSay } from "../../shared/elements/Say";
import { Remarks } from "./Remarks";

export type OnDecision = (key: string, option: string) => void;

interface DecisionProps {
  decision: Decision;
  reading: BookReading;
  onAnswer: OnDecision;
}

/** Says which table a decision is about, where several hold the same subject. */
function TableName({ decision: { table }, reading: { tables } }: Omit<DecisionProps, "onAnswer">): ReactNode {
  if (table === undefined) return null;
  const { name, subject } = tables[table];
  const isAmbiguous = tables.some((other) => other.subject === subject && other.name !== name);
  return isAmbiguous && <span className="table-name">{name}</span>;
}

function Question({ decision, reading, onAnswer }: DecisionProps): ReactNode {
  const say = useSay();
  const name = useId();
  const { key, options, answer, status, better } = decision;
  const words = wordsFor(decision, reading.tables);
  return (
    <div className="question" role="radiogroup" aria-labelledby={name} data-open={status === "open"}>
      <p id={name}>
        <TableName decision={decision} reading={reading} />
        {say(words.question)}
      </p>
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
      {decision.topic === "role" && status === "open" && <p className="hint">{say(PREVIEW.otherRole)}</p>}
    </div>
  );
}

function Taken({ decision, reading, onAnswer }: DecisionProps): ReactNode {
  const say = useSay();
  const { key, options, answer, status, better } = decision;
  const words = wordsFor(decision, reading.tables);
  return (
    <li>
      <TableName decision={decision} reading={reading} />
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

/** What was settled without asking, each with the choice to change it, and the remarks on the whole field book. */
export function Findings({ reading, put, onAnswer }: ListProps): ReactNode {
  const taken = reading.decisions.filter(
    ({ key, status }) => status === "fits" || status === "presumed" || (status === "answered" && !put.has(key)),
  );
  return (
    <ul className="findings">
      {taken.map((decision) => (
        <Taken key={decision.key} decision={decision} reading={reading} onAnswer={onAnswer} />
      ))}
      <Remarks remarks={reading.remarks} />
    </ul>
  );
}
