import { memo, type ReactNode } from "react";
import { roundedPoints } from "../../../core/assignments/assignment";
import { sum } from "../../../core/lists";
import type { PaperTask } from "../../../sheet/assignments/paper-task";
import type { Block } from "../../../sheet/block";
import type { Sheet } from "../../../sheet/sheet";
import { PAPER } from "../../../text/assignments/paper";
import { ASSIGNMENT } from "../../../text/assignments/work";
import { EXERCISE } from "../../../text/exercise";
import { Faults } from "../../shared/elements/Faults";
import { type SayText, useSay } from "../../shared/elements/Say";
import { FigureView } from "../../shared/figure/FigureView";
import { BlockView } from "../../shared/sheet/BlockView";
import { ProseView } from "../../shared/sheet/Prose";
import { blockClass } from "../../shared/sheet/SheetView";
import { PrintedSteps } from "../../shared/sheet/Steps";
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

/** Paper does not change, so its blocks need not watch whether they are in view. */
function StillBlocks({ sheet, blocks }: { sheet: Sheet; blocks: Block[] }): ReactNode {
  return blocks.map((block, index) => (
    <div key={index} className={blockClass(block)}>
      <BlockView sheet={sheet} block={block} />
    </div>
  ));
}

function Task({
  task: { sheet, parts },
  number,
  hasBlanks,
}: {
  task: PaperTask;
  number?: number;
  hasBlanks: boolean;
}): ReactNode {
  const say = useSay();
  const total = roundedPoints(sum(parts.map(({ part }) => part.points)));
  return (
    <section className="paper-task">
      {number && (
        <h3>
          {number}. {say(sheet.title)} <small>{say(EXERCISE.points, { count: total })}</small>
        </h3>
      )}
      {sheet.figure && (
        <div className="paper-figure">
          <FigureView figure={sheet.figure} />
        </div>
      )}
      <StillBlocks sheet={sheet} blocks={sheet.opening} />
      {parts.map(({ part, blocks }) => (
        <div key={part.label} className="paper-part">
          <div className="asked">
            <b>{part.label})</b>
            <div>
              <ProseView prose={part.text} /> <small>({say(EXERCISE.points, { count: part.points })})</small>
            </div>
          </div>
          {hasBlanks && (
            <div className="steps">
              <StillBlocks sheet={sheet} blocks={blocks} />
            </div>
          )}
        </div>
      ))}
      {hasBlanks && parts.length === 0 && (
        <div className="steps">
          <PrintedSteps sheet={sheet} />
        </div>
      )}
    </section>
  );
}

interface TaskSheetProps extends SheetHeading {
  copy: Copy;
  hasBlanks: boolean;
  /** Whether each task has a heading. A class set's one task is named by the sheet's title. */
  numbersTasks: boolean;
  /** The address in its QR code. */
  link?: string;
}

export const TaskSheet = memo(function TaskSheet(props: TaskSheetProps): ReactNode {
  const { copy, title, facts, instructions, hasBlanks, numbersTasks, link } = props;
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
          copy.outcome.value.map((task, index) => (
            <Task key={index} task={task} number={numbersTasks ? index + 1 : undefined} hasBlanks={hasBlanks} />
          ))
        ) : (
          <Faults faults={copy.outcome.faults} />
        )}
      </div>
    </article>
  );
});
