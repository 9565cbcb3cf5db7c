// The tasks of one sheet as finished HTML. For a class of 200, the solved tasks and React's records of their elements
// would take more than 100 MB, and the HTML takes about 3 MB.
import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { roundedPoints } from "../../../core/assignments/assignment";
import { sum } from "../../../core/lists";
import type { PaperTask } from "../../../sheet/assignments/paper-task";
import type { Block } from "../../../sheet/block";
import type { Sheet } from "../../../sheet/sheet";
import { EXERCISE } from "../../../text/exercise";
import type { Language } from "../../../text/message";
import { LanguageContext, TypesetterContext, useSay } from "../../shared/elements/Say";
import { FigureView } from "../../shared/figure/FigureView";
import { BlockView } from "../../shared/sheet/BlockView";
import { ProseView } from "../../shared/sheet/Prose";
import { blockClass } from "../../shared/sheet/SheetView";
import { PrintedSteps } from "../../shared/sheet/Steps";
import { lightTypeset } from "./light-tex";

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

interface TaskOptions {
  language: Language;
  hasBlanks: boolean;
  /** Whether each task has a heading. A class set's one task is named by the sheet's title. */
  numbersTasks: boolean;
}

/** It renders at once, so it must not be called while React is rendering. */
export function tasksHtml(tasks: PaperTask[], { language, hasBlanks, numbersTasks }: TaskOptions): string {
  const holder = document.createElement("div");
  const root = createRoot(holder);
  flushSync(() =>
    root.render(
      <LanguageContext value={language}>
        <TypesetterContext value={lightTypeset}>
          {tasks.map((task, index) => (
            <Task key={index} task={task} number={numbersTasks ? index + 1 : undefined} hasBlanks={hasBlanks} />
          ))}
        </TypesetterContext>
      </LanguageContext>,
    ),
  );
  const html = holder.innerHTML;
  root.unmount();
  return html;
}
