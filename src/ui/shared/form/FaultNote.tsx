import type { ReactNode } from "react";
import type { Fault } from "../../../core/fault";
import { repliesTo } from "../../../core/reading/replies";
import { FaultText } from "../elements/FaultText";

function Excerpt({ text, position, asked }: { text: string; position: number; asked?: string }): ReactNode {
  const rest = text.slice(position);
  const [marked = " "] =
    asked && rest.startsWith(asked) && !/^[\d.]+$/.test(asked) ? [asked] : (/^[\p{L}\p{M}\d_.]+|^./u.exec(rest) ?? []);
  return (
    <code>
      {text.slice(Math.max(0, position - 30), position)}
      <mark>{marked}</mark>
      {rest.slice(marked.length, marked.length + 30)}
    </code>
  );
}

interface FaultNoteProps {
  fault: Fault;
  /** The text of the field that it is about. */
  text: string;
  isWarning?: boolean;
  role?: "alert" | "status";
  onText(text: string): void;
  /** More buttons that would mend it. */
  children?: ReactNode;
}

/** A fault under its field: where it is, what it is, and a button for each text that may have been meant. */
export function FaultNote({ fault, text, isWarning, role, onText, children }: FaultNoteProps): ReactNode {
  const { position } = fault.place;
  return (
    <p className={isWarning ? "warning" : "fault"} role={role}>
      {position !== undefined && <Excerpt text={text} position={position} asked={fault.details.text?.toString()} />}
      <FaultText fault={fault} isCauseOnly />
      <span className="replies">
        {repliesTo(fault, text).map((reply) => (
          <button key={reply.offered} type="button" onClick={() => onText(reply.text)}>
            {reply.offered}
          </button>
        ))}
        {children}
      </span>
    </p>
  );
}
