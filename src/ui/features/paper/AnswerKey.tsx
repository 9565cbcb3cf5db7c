import { Fragment, memo, type ReactNode } from "react";
import type { KeyLine } from "../../../sheet/assignments/key";
import { KEY } from "../../../text/assignments/paper";
import { Say, useSay } from "../../shared/elements/Say";
import { Previewed } from "./Previewed";
import { recipientName } from "./TaskSheet";
import type { Copy } from "./useCopies";

const EM_SPACE = "\u2003";

function linesOf({ outcome }: Copy): KeyLine[][] {
  return outcome.ok ? outcome.value.keys : [];
}

const KeyOfCopy = memo(function KeyOfCopy({ copy, first }: { copy: Copy; first: Copy }): ReactNode {
  const say = useSay();
  const tasks = linesOf(copy);
  const isRepeated = (line: KeyLine, task: number): boolean =>
    copy !== first &&
    line.isFormulas === true &&
    linesOf(first)[task]?.some((other) => JSON.stringify(other) === JSON.stringify(line));
  return (
    <section data-key={copy.seed}>
      <h3>{recipientName(copy, say)}</h3>
      {tasks.map((lines, task) => (
        <div key={task} className="key-task">
          {tasks.length > 1 && <b className="number">{task + 1}.</b>}
          {lines
            .filter((line) => !isRepeated(line, task))
            .map(({ label, items }, index) => (
              <p key={index}>
                <b>
                  <Say it={label} />
                </b>
                {items.map((item, position) => (
                  <Fragment key={position}>
                    <Say it={item} />
                    {EM_SPACE}
                  </Fragment>
                ))}
              </p>
            ))}
        </div>
      ))}
    </section>
  );
});

export function AnswerKey({ copies, title }: { copies: Copy[]; title: string }): ReactNode {
  const say = useSay();
  return (
    <article className="answer-key">
      <h2>
        {say(KEY.title)} <span>{title}</span>
      </h2>
      <p className="hint">{say(KEY.howToRead)}</p>
      <Previewed
        items={copies.map((copy) => (
          <KeyOfCopy key={copy.seed} copy={copy} first={copies[0]} />
        ))}
      />
    </article>
  );
}
