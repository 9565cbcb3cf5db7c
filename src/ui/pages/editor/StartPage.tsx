import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import type { Problem } from "../../../core/problem/problem";
import { FIT_STARTERS } from "../../../examples/fit-starters";
import { emptyProblem, KINDS, type Starter, starterProblem, STARTERS } from "../../../examples/starters";
import { newProblemId, storeProblem, useProblemIds } from "../../../state/problems";
import { go } from "../../../state/route";
import { CHAPTER_LINKS } from "../../../text/chapters/links";
import { DATA_EDITOR } from "../../../text/data-editor";
import { EDITOR, METHOD_LINES } from "../../../text/editor";
import type { Message } from "../../../text/message";
import { APP } from "../../../text/page";
import { START } from "../../../text/starters";
import { KIND_NAMES } from "../../../text/steps/mean";
import { Button } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { EMPTY_TABLE } from "./data-tables";
import { FilePicker } from "./FilePicker";
import { ProblemList } from "./Toolbar";

/** The button that was pressed is gone, so the focus goes on to the first field, at the top of the page. */
function start(problem: Problem): void {
  // The id in the address may be that of a deleted problem, which can still be brought back.
  const id = newProblemId();
  flushSync(() => {
    storeProblem(id, problem);
    go({ params: { problem: id } }, true);
  });
  // On a phone that would raise the keyboard over the problem.
  if (!matchMedia("(pointer: coarse)").matches)
    document.querySelector<HTMLElement>(".editor .line input")?.focus({ preventScroll: true });
  scrollTo(0, 0);
}

interface KindProps {
  name: Message;
  line: Message;
  starters: Starter[];
  empty: Problem;
}

function Kind({ name, line, starters, empty }: KindProps): ReactNode {
  const say = useSay();
  return (
    <section>
      <h2>{say(name)}</h2>
      <p className="hint">{say(line)}</p>
      <div className="buttons">
        {starters.map((starter) => (
          <Button
            key={starter.title[0]}
            label={starter.title}
            onClick={() => start(starterProblem(starter, say(starter.title)))}
          />
        ))}
        <Button
          label={START.empty}
          className="quiet"
          aria-label={say(START.emptyOf, { kind: say(name) })}
          onClick={() => start(empty)}
        />
      </div>
    </section>
  );
}

/** The editor before anything is chosen: each kind of task, with small problems to type over. */
export function StartPage({ id }: { id: string }): ReactNode {
  const say = useSay();
  const hasProblems = useProblemIds().length > 0;
  return (
    <main className="start">
      <Title it={APP.editor} />
      <p className="lede">{say(START.lede)}</p>
      <div className="buttons">
        <FilePicker label={EDITOR.open} />
        {hasProblems && <ProblemList id={id} />}
      </div>
      <div className="kinds">
        {KINDS.map((kind) => (
          <Kind
            key={kind}
            name={KIND_NAMES[kind]}
            line={METHOD_LINES[kind]}
            starters={STARTERS.filter((starter) => starter.kind === kind)}
            empty={emptyProblem(kind)}
          />
        ))}
        <Kind
          name={CHAPTER_LINKS.fits}
          line={DATA_EDITOR.line}
          starters={FIT_STARTERS}
          empty={{ ...emptyProblem("parametric"), iterations: "converge", table: EMPTY_TABLE }}
        />
      </div>
    </main>
  );
}
