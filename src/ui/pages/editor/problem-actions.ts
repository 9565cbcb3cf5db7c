import { attempt } from "../../../core/fault";
import { withMeanWritten } from "../../../core/problem/mean";
import { isMethod, METHODS } from "../../../core/problem/methods";
import type { Problem } from "../../../core/problem/problem";
import { emptyProblem, type ProblemKind } from "../../../examples/starters";
import { dismiss, notify } from "../../../state/notices";
import { editProblem, newProblemId, storeProblem } from "../../../state/problems";
import { go } from "../../../state/route";
import { EDITOR } from "../../../text/editor";
import { phrase } from "../../../text/message";
import { APP } from "../../../text/page";
import { download, fileName } from "../../shared/elements/files";
import { hasRows, trimmed } from "./table-rows";

export function switchTo(id: string): void {
  dismiss("file");
  go({ page: "editor", params: { problem: id } });
}

export function saveAsFile(problem: Problem): void {
  download(
    fileName(problem.title ?? "", "problem.json"),
    `${JSON.stringify(trimmed(problem), null, 2)}\n`,
    "application/json",
  );
}

export function deleteProblem(id: string, problem: Problem, ids: string[]): void {
  storeProblem(id, undefined);
  switchTo(ids.findLast((other) => other !== id) ?? newProblemId());
  const restore = (): void => {
    storeProblem(id, problem);
    switchTo(id);
  };
  notify({ key: "deleted", phrases: [phrase(EDITOR.deleted)], action: { label: APP.undo, run: restore } });
}

/** The same rows under another method. A mean keeps its equations where it goes on as a parametric problem. */
function asKind(problem: Problem, kind: ProblemKind): Problem {
  const written =
    isMethod(kind) && METHODS[kind].hasObservationEquations && problem.observations?.length
      ? attempt(() => withMeanWritten(trimmed(problem)))
      : undefined;
  const { mean: _, ...rest } = written?.ok ? written.value : problem;
  return { ...rest, ...emptyProblem(kind) };
}

export function chooseKind(id: string, problem: Problem, kind: ProblemKind): void {
  if (kind !== "network" && !problem.network) return editProblem(id, (latest) => asKind(latest, kind));
  const { title, description } = problem;
  if (!hasRows(problem)) return editProblem(id, () => ({ ...emptyProblem(kind), title, description }));
  const other = newProblemId();
  storeProblem(other, emptyProblem(kind));
  switchTo(other);
  const goBack = (): void => {
    storeProblem(other, undefined);
    switchTo(id);
  };
  notify({ key: "file", phrases: [phrase(EDITOR.started)], action: { label: APP.undo, run: goBack } });
}
