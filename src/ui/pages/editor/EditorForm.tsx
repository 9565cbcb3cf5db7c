import { type KeyboardEvent, type ReactNode } from "react";
import { FORMAT, METHODS, type Problem } from "../../../core/problem/problem";
import { dismiss, notify } from "../../../state/notices";
import {
  BLANK_PROBLEM,
  editProblem,
  newProblemId,
  readProblem,
  storeProblem,
  travel,
  useHistory,
  useProblemIds,
} from "../../../state/problems";
import { go } from "../../../state/route";
import { EDITOR, METHOD_LINES } from "../../../text/editor";
import { phrase } from "../../../text/message";
import { APP } from "../../../text/page";
import { METHOD_NAMES } from "../../../text/steps/methods";
import { TASK } from "../../../text/steps/task";
import { Button } from "../../shared/elements/Button";
import { download, fileName } from "../../shared/elements/files";
import { useSay } from "../../shared/elements/Say";
import { Slider } from "../../shared/form/Slider";
import { EquationParts } from "./EquationParts";
import { FilePicker } from "./FilePicker";
import { NetworkParts } from "./NetworkParts";
import { Setting } from "./Setting";
import type { PartProps } from "./Settings";
import { trimmed } from "./tables";

const KINDS = [...METHODS, "network"] as const;

function switchTo(id: string): void {
  dismiss("file");
  go({ page: "editor", params: { problem: id } });
}

function Toolbar({ id, problem }: PartProps): ReactNode {
  const say = useSay();
  const ids = useProblemIds();
  const history = useHistory();
  const titleOf = (savedId: string): string => readProblem(savedId)?.title?.trim().slice(0, 80) || say(TASK.untitled);
  const remove = (): void => {
    storeProblem(id, undefined);
    switchTo(ids.findLast((other) => other !== id) ?? newProblemId());
    notify({
      key: "deleted",
      phrases: [phrase(EDITOR.deleted)],
      action: {
        label: APP.undo,
        run: () => {
          storeProblem(id, problem);
          switchTo(id);
        },
      },
    });
  };
  const save = (): void =>
    download(
      fileName(problem.title ?? "", "problem.json"),
      `${JSON.stringify(trimmed(problem), null, 2)}\n`,
      "application/json",
    );
  return (
    <>
      <div className="buttons">
        <select
          className="grow"
          aria-label={say(EDITOR.problems)}
          value={id}
          onChange={({ target }) => switchTo(target.value)}
        >
          {(ids.includes(id) ? ids : [...ids, id]).map((savedId) => (
            <option key={savedId} value={savedId}>
              {titleOf(savedId)}
            </option>
          ))}
        </select>
        <Button label={EDITOR.new} onClick={() => switchTo(newProblemId())} />
        <Button
          label={APP.undo}
          icon="↶"
          disabled={history.id !== id || history.past.length === 0}
          onClick={() => travel(id, "past")}
        />
        <Button
          label={EDITOR.redo}
          icon="↷"
          disabled={history.id !== id || history.future.length === 0}
          onClick={() => travel(id, "future")}
        />
      </div>
      <div className="buttons">
        <FilePicker label={EDITOR.open} />
        <Button label={EDITOR.save} onClick={save} />
        <Button label={EDITOR.delete} className="quiet" disabled={!ids.includes(id)} onClick={remove} />
      </div>
    </>
  );
}

function chooseKind(id: string, problem: Problem, kind: (typeof KINDS)[number]): void {
  if (kind !== "network" && !problem.network) return editProblem(id, (latest) => ({ ...latest, method: kind }));
  const fresh: Problem =
    kind === "network"
      ? { ...BLANK_PROBLEM, network: { points: [], observations: [] } }
      : { format: FORMAT, method: kind };
  const { title, description, network, ...rest } = trimmed(problem);
  const hasRows = Object.values({ ...rest, ...network }).some((part) => Array.isArray(part) && part.length > 0);
  if (!hasRows) return editProblem(id, () => ({ ...fresh, title, description }));
  const other = newProblemId();
  storeProblem(other, fresh);
  switchTo(other);
  notify({
    key: "file",
    phrases: [phrase(EDITOR.started)],
    action: {
      label: APP.undo,
      run: () => {
        storeProblem(other, undefined);
        switchTo(id);
      },
    },
  });
}

function onUndoKey(event: KeyboardEvent, id: string): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  travel(id, key === "y" || event.shiftKey ? "future" : "past");
}

export function EditorForm(part: PartProps): ReactNode {
  const { id, problem } = part;
  const say = useSay();
  const current = problem.network ? "network" : problem.method;
  return (
    <div className="editor" onKeyDown={(event) => onUndoKey(event, id)}>
      <Toolbar {...part} />
      <Setting
        label={EDITOR.title}
        value={problem.title}
        onChange={(title) => editProblem(id, (latest) => ({ ...latest, title }), "title")}
      />
      <label className="stacked">
        {say(EDITOR.description)}
        <textarea
          rows={1}
          value={problem.description ?? ""}
          onChange={({ target }) =>
            editProblem(id, (latest) => ({ ...latest, description: target.value || undefined }), "description")
          }
        />
      </label>
      <fieldset className="methods">
        <legend>{say(EDITOR.method)}</legend>
        {KINDS.map((kind) => (
          <label key={kind}>
            <input
              type="radio"
              name="method"
              checked={kind === current}
              onChange={() => chooseKind(id, problem, kind)}
            />
            <span>
              <b>{say(METHOD_NAMES[kind])}</b> <span className="hint">{say(METHOD_LINES[kind])}</span>
            </span>
          </label>
        ))}
      </fieldset>
      {problem.network ? <NetworkParts {...part} network={problem.network} /> : <EquationParts {...part} />}
      <Slider />
    </div>
  );
}
