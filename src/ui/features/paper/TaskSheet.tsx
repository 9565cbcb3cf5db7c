import { memo, type ReactNode } from "react";
import { PAPER } from "../../../text/assignments/paper";
import { ASSIGNMENT } from "../../../text/assignments/work";
import { Faults } from "../../shared/elements/Faults";
import { type SayText, useSay } from "../../shared/elements/Say";
import { QrCode } from "../share/address";
import type { Copy, Recipient } from "./useCopies";

/** What stands at the top of every sheet, in the reader's language. */
export interface SheetHeading {
  title: string;
  facts?: string;
  instructions?: string;
}

export function recipientName({ name, isGroup }: Recipient, say: SayText): string {
  return isGroup ? say(PAPER.group, { name }) : name;
}

interface TaskSheetProps extends SheetHeading {
  copy: Copy;
  /** The address in its QR code. */
  link?: string;
}

export const TaskSheet = memo(function TaskSheet(props: TaskSheetProps): ReactNode {
  const { copy, title, facts, instructions, link } = props;
  const say = useSay();
  return (
    <article className="task-sheet" data-variant={copy.seed}>
      <header>
        <h2>
          {title} <span>{recipientName(copy, say)}</span>
        </h2>
      </header>
      <div>
        {(facts || instructions || link || copy.isGroup) && (
          <div className="sheet-head">
            <div>
              {copy.isGroup && (
                <p className="to-fill">
                  <span>{say(ASSIGNMENT.name)}</span>
                  <span>{say(ASSIGNMENT.studentNumber)}</span>
                </p>
              )}
              {facts && <p>{facts}</p>}
              {instructions && <p className="instructions">{instructions}</p>}
            </div>
            {link && (
              <div className="paper-code" data-link={link}>
                <small>{say(PAPER.scan)}</small>
                <QrCode link={link} />
              </div>
            )}
          </div>
        )}
        {copy.outcome.ok ? (
          <div dangerouslySetInnerHTML={{ __html: copy.outcome.value.html }} />
        ) : (
          <Faults faults={copy.outcome.faults} />
        )}
      </div>
    </article>
  );
});
