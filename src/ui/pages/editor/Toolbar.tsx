import { type ReactNode, useState } from "react";
import type { Problem } from "../../../core/problem/problem";
import { variantName } from "../../../core/variant-name";
import { kindOf, KINDS, type ProblemKind } from "../../../examples/starters";
import { withTitle } from "../../../sheet/exercise/wording";
import { travel, useHistory } from "../../../state/history";
import { editProblem, newProblemId, readProblem, useProblemIds } from "../../../state/problems";
import { useRoute } from "../../../state/route";
import { useLanguage } from "../../../state/settings";
import { copyName, PROBLEM_FOLDER } from "../../../state/work-key";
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
        <Button label={EDITOR.delete} className="quiet" onClick={() => deleteProblem(id, ids)} />
      </div>
      <label className="stacked" hidden={problem.exercise?.statement !== undefined}>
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

export function UndoButtons({ id }: { id: string }): ReactNode {
  const history = useHistory(PROBLEM_FOLDER + id);
  const canTravel = (to: "past" | "future"): boolean => history[to].length > 0;
  return (
    <>
      {" "}
      <Button
        label={APP.undo}
        icon="↶"
        disabled={!canTravel("past")}
        onClick={() => travel(PROBLEM_FOLDER + id, "past")}
      />
      <Button
        label={EDITOR.redo}
        icon="↷"
        disabled={!canTravel("future")}
        onClick={() => travel(PROBLEM_FOLDER + id, "future")}
      />
    </>
  );
}

export function SaveButton({
  id,
  problem,
  variant,
  copy,
}: {
  id: string;
  problem: Problem;
  variant: string;
  copy?: string;
}): ReactNode {
  return (
    <Button
      label={EDITOR.save}
      icon="↓"
      className="icon drawn is-save"
      onClick={() => saveAsFile(id, problem, variant, copy)}
    />
  );
}

/** The method, the title and the file buttons, in one line. */
export function Toolbar(part: PartProps): ReactNode {
  const { id, problem } = part;
  const say = useSay();
  const language = useLanguage();
  const { variant, copy } = useRoute(({ params }) => params);
  const [isOpen, setOpen] = useState(false);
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
          onChange={({ target }) => editProblem(id, (latest) => withTitle(latest, language, target.value), "title")}
        />
        <span className="tools">
          <UndoButtons id={id} />
          <Button label={EDITOR.new} icon="+" className="icon drawn is-new" onClick={() => switchTo(newProblemId())} />
          <span className="drawn is-open" title={say(EDITOR.open)}>
            <FilePicker label={EDITOR.open} />
          </span>
          <SaveButton id={id} problem={problem} variant={variantName(variant)} copy={copyName(copy)} />
          <Button label={EDITOR.drawer} icon="⋯" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} />
        </span>
      </div>
      {isOpen && <Drawer {...part} />}
    </>
  );
}
