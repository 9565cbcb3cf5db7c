import { type ReactNode, useCallback, useEffect, useLayoutEffect, useMemo } from "react";
import { attempt } from "../../../core/fault";
import { parseProblem } from "../../../core/files/schema";
import { lacksDatum } from "../../../core/network/datum";
import { draftFaults, isUnfinished, questionsSigma } from "../../../core/problem/draft";
import type { Problem } from "../../../core/problem/problem";
import { withPointMoved } from "../../../core/restate/remeasure";
import { withEstimate } from "../../../core/restate/with-estimate";
import { variantName } from "../../../core/variant-name";
import { fitStarterNamed } from "../../../examples/fit-starters";
import { starterProblem } from "../../../examples/starters";
import { solveCustomTask } from "../../../sheet/custom/custom-variant";
import { withTitle } from "../../../sheet/exercise/wording";
import type { Tuning } from "../../../sheet/task";
import { clearingsOf } from "../../../state/clearing";
import { readLink } from "../../../state/links";
import { notify } from "../../../state/notices";
import {
  addProblem,
  copyProblemForDragging,
  moveLeftOutToRows,
  tuneProblem,
  tuningOf,
} from "../../../state/problem-work";
import { editProblem, newProblemId, useProblem, useProblemIds } from "../../../state/problems";
import { go, useRoute } from "../../../state/route";
import { useLanguage } from "../../../state/settings";
import { DATA_SCOPE, useWork } from "../../../state/work";
import { copyName, problemSubject, workKey } from "../../../state/work-key";
import { EDITOR } from "../../../text/editor";
import { describeFault } from "../../../text/faults/describe";
import { type Language, phrase, plainText } from "../../../text/message";
import { APP, FORM } from "../../../text/page";
import { TASK } from "../../../text/steps/task";
import { Button, Link } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { Say, useSay } from "../../shared/elements/Say";
import type { Drag } from "../../shared/figure/FigureView";
import { MethodChoice } from "../../shared/form/MethodChoice";
import { Reset } from "../../shared/form/Reset";
import { Variant } from "../../shared/form/Variant";
import { MethodChoiceContext } from "../../shared/sheet/contexts";
import { type OpenTask, useLastGood } from "../../shared/sheet/open-task";
import { Workbook } from "../workbook/Workbook";
import { OwnTableOffer } from "./DataParts";
import { DatumOffer } from "./DatumOffer";
import { EditorForm } from "./EditorForm";
import { ExerciseLink, SetAside } from "./ExerciseEntry";
import { IncomingTables } from "./IncomingTables";
import { MisreadingOffer } from "./MisreadingOffer";
import { offerEarlier } from "./problem-actions";
import { NextNeeded, SoFar } from "./SoFar";
import { StartPage } from "./StartPage";
import { trimmed } from "./table-rows";
import { useFaultInView } from "./useFaultInView";
import { type Solving, useSolvedTask } from "./useSolvedTask";

const MOST_FAULTS = 2;

function Progress({ iteration, isCancelled, toggleCancelled }: Solving): ReactNode {
  const say = useSay();
  return (
    <div className="buttons" role="status">
      {!isCancelled && <progress aria-label={say(EDITOR.solve)} />}
      <span className="label">{say(isCancelled ? EDITOR.cancelled : EDITOR.solving, { number: iteration })}</span>
      <Button label={isCancelled ? EDITOR.solve : APP.cancel} onClick={toggleCancelled} />
    </div>
  );
}

interface EditorProps {
  id: string;
  variant: string;
  workKey: string;
  draft: Problem;
}

function Editor({ id, variant, workKey: key, draft }: EditorProps): ReactNode {
  const say = useSay();
  const view = useRoute((route) => route.view);
  const method = useRoute(({ params }) => params.method);
  const language = useLanguage();
  const problem = useMemo(() => trimmed(draft), [draft]);
  const work = useWork(key);
  const { tuning: saved, leftOutFor, movedFrom } = work;
  const tuning = useMemo(() => tuningOf(problem, { tuning: saved, leftOutFor }), [problem, saved, leftOutFor]);
  const tune = useCallback((change: Tuning) => tuneProblem(key, problem, change), [key, problem]);
  useLayoutEffect(() => moveLeftOutToRows(key, problem), [key, problem]);
  const solving = useSolvedTask(problem, variant, tuning, method);
  const { outcome } = solving;
  const solved = useLastGood(outcome);
  const faults = useMemo(
    () => (!outcome ? [] : outcome.ok ? outcome.value.warnings : draftFaults(problem, outcome.faults)),
    [outcome, problem],
  );
  const refusals = outcome?.ok ? [] : faults.filter((found) => !questionsSigma(found));
  const mistakes = refusals.filter((found) => !isUnfinished(found));
  const missing = mistakes.length === 0 ? refusals[0] : undefined;
  const status = outcome ? <Faults faults={mistakes.slice(0, MOST_FAULTS)} /> : <Progress {...solving} />;
  const isFaultInView = useFaultInView(faults);
  const isEditing = view !== "practice" || !solved;
  const form = (
    <>
      {isEditing ? (
        <EditorForm id={id} problem={draft} faults={faults} areWarnings={outcome?.ok === true} />
      ) : (
        <Link to={{ view: "solution" }}>
          <Say it={EDITOR.editProblem} />
        </Link>
      )}
      {variant && !solved && <Variant />}
      {variant && isEditing && (
        <p className="hint">
          <Say it={EDITOR.variantShown} />
        </p>
      )}
      <div className={isFaultInView ? "status is-unpinned" : "status"}>
        {status}
        {solved && <DatumOffer id={id} faults={mistakes} />}
        {isEditing && !variant && <MisreadingOffer id={id} network={problem.network} outcome={outcome} />}
        {solved && missing && <NextNeeded problem={problem} fault={missing} />}
      </div>
    </>
  );
  const drag: Drag = (name, to) => {
    const point = solved?.solution.model.points.find((candidate) => candidate.name === name);
    const moved = solved && point && outcome?.ok && withPointMoved(solved.solution, point, to);
    if (moved)
      editProblem(
        id,
        (latest) => withEstimate(latest, solved.solution, moved, solved.task.networkIndex, solved.task.tableIndex),
        `drag ${name}`,
      );
  };
  const startDragging = (): void => {
    const title = say(EDITOR.movedTitle, { title: draft.title ?? say(TASK.untitled) });
    go({ params: { problem: copyProblemForDragging(id, withTitle(draft, language, title), tuning), copy: undefined } });
  };
  const forVariants = { ...tuning, ...(solved?.leftOut.length && { leftOut: solved.leftOut.join("\n") }) };
  const openTask: OpenTask = {
    workKey: key,
    work,
    tuning,
    tune,
    solved,
    form,
    isEditor: true,
    isOutOfDate: !outcome?.ok,
    underTitle: isEditing && <OwnTableOffer table={draft.table} />,
    before: solved ? (
      <SetAside faults={solving.setAside} />
    ) : (
      outcome && (
        <>
          <DatumOffer id={id} faults={mistakes} explains />
          {!lacksDatum(mistakes) && <SoFar problem={problem} fault={missing} />}
        </>
      )
    ),
    actions: (
      <>
        {isEditing && <ExerciseLink isExercise={draft.exercise !== undefined} />}
        {(Object.keys(tuning).length > 0 || clearingsOf(work).some(({ scope }) => scope === DATA_SCOPE)) && (
          <Reset workKey={key} work={work} scope={DATA_SCOPE} labels={[FORM.reset, FORM.undoReset]} />
        )}
      </>
    ),
    drag: movedFrom === undefined ? undefined : drag,
    startDragging: variant ? undefined : startDragging,
    measured: movedFrom === undefined ? undefined : { params: { problem: movedFrom } },
    carried: { problem, tuning },
    carriedForVariants: { problem, tuning: forVariants },
    solveVariant: (other) => attempt(() => solveCustomTask(problem, other, forVariants, { method })),
  };
  return (
    <MethodChoiceContext value={<MethodChoice problem={problem} />}>
      <Workbook openTask={openTask} />
    </MethodChoiceContext>
  );
}

/** The problem that a link carries is added to the reader's own. */
function adopt(data: string, variant: string): string | undefined {
  const read = attempt(() => {
    const link = readLink(data);
    return { link, problem: parseProblem(link.problem) };
  });
  if (!read.ok) return void notify({ key: "file", phrases: read.faults.map(describeFault) });
  const { id, earlier } = addProblem(read.value.problem, variant, read.value.link);
  offerEarlier(earlier, variant);
  return id;
}

/** The starter that a link names is added to the reader's problems, unless it is there unchanged. */
function started(name: string | undefined, language: Language): string | undefined {
  const starter = fitStarterNamed(name);
  return starter && addProblem(starterProblem(starter, plainText(phrase(starter.title), language))).id;
}

export default function EditorPage(): ReactNode {
  const { problem: asked, data, variant: typed, copy, step, start } = useRoute(({ params }) => params);
  const variant = variantName(typed);
  const language = useLanguage();
  const newest = useProblemIds().at(-1);
  const id = !data && asked && /^\w+$/.test(asked) ? asked : undefined;
  const draft = useProblem(id ?? "");
  useEffect(() => {
    if (id) return;
    const problem = (data && adopt(data, variant)) || started(start, language) || newest || newProblemId();
    go({ params: { step, data: undefined, start: undefined, problem } }, true);
  }, [id, data, variant, newest, step, start, language]);
  if (!id) return null;
  const key = workKey(problemSubject(id), variant, copyName(copy));
  return (
    <>
      {draft ? <Editor key={key} workKey={key} id={id} variant={variant} draft={draft} /> : <StartPage id={id} />}
      <IncomingTables id={id} problem={draft} />
    </>
  );
}
