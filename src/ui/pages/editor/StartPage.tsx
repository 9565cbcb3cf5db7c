import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import type { Problem } from "../../../core/problem/problem";
import { emptyProblem, KINDS, starterProblem, STARTERS } from "../../../examples/starters";
import { newProblemId, storeProblem, useProblemIds } from "../../../state/problems";
import { go } from "../../../state/route";
import { EDITOR, METHOD_LINES } from "../../../text/editor";
import { APP } from "../../../text/page";
import { START } from "../../../text/starters";
import { KIND_NAMES } from "../../../text/steps/mean";
import { Button } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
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
          <section key={kind}>
            <h2>{say(KIND_NAMES[kind])}</h2>
            <p className="hint">{say(METHOD_LINES[kind])}</p>
            <div className="buttons">
              {STARTERS.filter((starter) => starter.kind === kind).map((starter) => (
                <Button
                  key={starter.title[0]}
                  label={starter.title}
                  onClick={() => start(starterProblem(starter, say(starter.title)))}
                />
              ))}
              <Button
                label={START.empty}
                className="quiet"
                aria-label={say(START.emptyOf, { kind: say(KIND_NAMES[kind]) })}
                onClick={() => start(emptyProblem(kind))}
              />
            </div>
          </section>
        ))}
      </div>
    </main>
  );
}
