import { type ReactNode, useState } from "react";
import { kindOf, KINDS, type ProblemKind } from "../../../examples/starters";
import { editProblem, newProblemId, readProblem, travel, useHistory, useProblemIds } from "../../../state/problems";
import { EDITOR } from "../../../text/editor";
import { APP } from "../../../text/page";
import { KIND_NAMES } from "../../../text/steps/mean";
import { TASK } from "../../../text/steps/task";
import { Button } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { VERBATIM } from "../../shared/form/ValueInput";
import { FilePicker } from "./FilePicker";
import { chooseKind, deleteProblem, saveAsFile, switchTo } from "./problem-actions";
import type { PartProps } from "./Settings";

export function ProblemList({ id }: { id: string }): ReactNode {
  const say = useSay();
  const ids = useProblemIds();
  return (
    <select aria-label={say(EDITOR.problems)} value={id} onChange={({ target }) => switchTo(target.value)}>
      {!ids.includes(id) && <option value={id}>{say(EDITOR.problems)} …</option>}
      {ids.map((savedId) => (
        <option key={savedId} value={savedId}>
          {readProblem(savedId)?.title?.trim().slice(0, 80) || say(TASK.untitled)}
        </option>
      ))}
    </select>
  );
}

/** What is needed now and then: the other problems, the files, and the description. */
function Drawer({ id, problem }: PartProps): ReactNode {
  const say = useSay();
  const ids = useProblemIds();
  return (
    <div className="drawer">
      <div className="buttons">
        <ProblemList id={id} />
        <Button label={EDITOR.delete} className="quiet" onClick={() => deleteProblem(id, problem, ids)} />
      </div>
      <label className="stacked">
        {say(EDITOR.description)}
        <textarea
          rows={2}
          value={problem.description ?? ""}
          onChange={({ target }) =>
            editProblem(id, (latest) => ({ ...latest, description: target.value || undefined }), "description")
          }
        />
      </label>
    </div>
  );
}

/** The method, the title and the file buttons, in one line. */
export function Toolbar(part: PartProps): ReactNode {
  const { id, problem } = part;
  const say = useSay();
  const history = useHistory();
  const [isOpen, setOpen] = useState(false);
  const canTravel = (to: "past" | "future"): boolean => history.id === id && history[to].length > 0;
  return (
    <>
      <div className="toolbar">
        <select
          aria-label={say(EDITOR.method)}
          value={kindOf(problem)}
          onChange={({ target }) => chooseKind(id, problem, target.value as ProblemKind)}
        >
          {KINDS.map((kind) => (
            <option key={kind} value={kind}>
              {say(KIND_NAMES[kind])}
            </option>
          ))}
        </select>
        <input
          {...VERBATIM}
          aria-label={say(EDITOR.title)}
          placeholder={say(EDITOR.title)}
          value={problem.title ?? ""}
          onChange={({ target }) =>
            editProblem(id, (latest) => ({ ...latest, title: target.value || undefined }), "title")
          }
        />
        <span className="tools">
          <Button label={APP.undo} icon="↶" disabled={!canTravel("past")} onClick={() => travel(id, "past")} />
          <Button label={EDITOR.redo} icon="↷" disabled={!canTravel("future")} onClick={() => travel(id, "future")} />
          <Button label={EDITOR.new} icon="+" className="icon drawn is-new" onClick={() => switchTo(newProblemId())} />
          <span className="drawn is-open" title={say(EDITOR.open)}>
            <FilePicker label={EDITOR.open} />
          </span>
          <Button label={EDITOR.save} icon="↓" className="icon drawn is-save" onClick={() => saveAsFile(problem)} />
          <Button label={EDITOR.drawer} icon="⋯" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} />
        </span>
      </div>
      {isOpen && <Drawer {...part} />}
    </>
  );
}
