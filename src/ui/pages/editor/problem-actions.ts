import { attempt } from "../../../core/fault";
import { withMeanWritten } from "../../../core/problem/mean";
import { isMethod, METHODS } from "../../../core/problem/methods";
import type { Problem } from "../../../core/problem/problem";
import { emptyProblem, type ProblemKind } from "../../../examples/starters";
import { isSame } from "../../../state/is-same";
import { dismiss, notify } from "../../../state/notices";
import { problemAsShown, tuningOf } from "../../../state/problem-work";
import { editProblem, newProblemId, readProblem, removeProblem, storeProblem } from "../../../state/problems";
import { go } from "../../../state/route";
import { readWork } from "../../../state/work";
import { problemSubject, workKey } from "../../../state/work-key";
import { EDITOR } from "../../../text/editor";
import { LINKED } from "../../../text/links";
import { phrase } from "../../../text/message";
import { APP } from "../../../text/page";
import { download, fileName } from "../../shared/elements/files";
import { hasRows, trimmed } from "./table-rows";

export function switchTo(id: string): void {
  dismiss("file");
  go({ page: "editor", params: { problem: id } });
}

export function saveAsFile(id: string, draft: Problem, variant: string, copy?: string): void {
  const problem = trimmed(draft);
  const tuning = tuningOf(problem, readWork(workKey(problemSubject(id), variant, copy)));
  download(
    fileName(problem.title ?? "", "problem.json", variant),
    `${JSON.stringify(problemAsShown(problem, variant, tuning), null, 2)}\n`,
    "application/json",
  );
}

export function deleteProblem(id: string, ids: string[]): void {
  const restore = removeProblem(id);
  switchTo(ids.findLast((other) => other !== id) ?? newProblemId());
  const action = { label: APP.undo, run: () => switchTo(restore()) };
  notify({ key: `deleted ${id}`, phrases: [phrase(EDITOR.deleted)], action });
}

/** Tells the reader that a link or a file was opened beside their own version of the same problem. */
export function offerEarlier(id: string | undefined, variant?: string): void {
  if (!id) return;
  const action = { label: LINKED.openOwn, run: () => go({ page: "editor", params: { problem: id, variant } }) };
  notify({ key: "earlier", phrases: [phrase(LINKED.addedBeside)], action });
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
    if (isSame(readProblem(other), emptyProblem(kind))) storeProblem(other, undefined);
    switchTo(id);
  };
  notify({ key: "file", phrases: [phrase(EDITOR.started)], action: { label: EDITOR.goBack, run: goBack } });
}
