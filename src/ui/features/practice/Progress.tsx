import { type ReactNode, useEffect, useMemo } from "react";
import { flushSync } from "react-dom";
import { hasHiddenBlanks } from "../../../sheet/exercise/asked";
import { chosenSteps } from "../../../sheet/sheet";
import { dismiss, notify } from "../../../state/notices";
import { useIsOpen } from "../../../state/open-parts";
import { answerScope } from "../../../state/work";
import { type Message, phrase } from "../../../text/message";
import { MODELLING } from "../../../text/practice/modelling";
import { PRACTICE } from "../../../text/practice/practice";
import { RECAP } from "../../../text/practice/recap";
import { Button } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { Reset } from "../../shared/form/Reset";
import type { ViewProps } from "../../shared/sheet/open-task";
import { goTo } from "./focus";
import { type Exercise, useExercise } from "./state";
import { useExerciseHistory } from "./useHistory";

const STATE_ICONS = { wrong: "✗", follows: "↳", revealed: "◌", right: "✓", "": "" };
const STATE_LABELS: Partial<Record<keyof typeof STATE_ICONS, Message>> = {
  follows: PRACTICE.stepFollows,
  revealed: PRACTICE.stepRevealed,
};

/** Closes the dock and the notice first, since both would cover it. */
function goToRecap(setActive: Exercise["setActive"]): void {
  flushSync(() => setActive(undefined));
  dismiss("complete");
  const recap = document.getElementById("recap");
  recap?.focus({ preventScroll: true });
  recap?.scrollIntoView();
}

export function Progress({ openTask: { workKey, work }, sheet }: ViewProps): ReactNode {
  const exercise = useExercise();
  const say = useSay();
  const { progress, isFinished, isSolved, revealedFormulas } = useExerciseHistory();
  const { steps, right, count, firstMistake } = progress;
  const others = { ...progress.others, revealed: progress.others.revealed + revealedFormulas.length };
  const { modelLevel, setActive } = exercise;
  const ending = isSolved ? PRACTICE.complete : PRACTICE.completeByRevealing;
  // On a phone the summary is out of sight while a blank is in focus.
  const isLastRequired =
    isFinished && steps.some(({ required }) => required.some(({ id }) => id === exercise.marked?.id));
  useEffect(() => {
    if (isLastRequired)
      notify({
        key: "complete",
        phrases: [phrase(ending)],
        action: { label: PRACTICE.toRecap, run: () => goToRecap(setActive) },
      });
    return () => dismiss("complete");
  }, [isLastRequired, ending, setActive]);
  const scope = answerScope(sheet.solution.model.method, modelLevel !== undefined);
  const notes = (["mistakes", "followed", "revealed"] as const)
    .filter((standing) => others[standing] > 0)
    .map((standing) => say(PRACTICE[standing], { count: others[standing] }));
  // Where a part asks for formulas, the later parts get their blanks only once those are right.
  const isPartHidden = useMemo(() => hasHiddenBlanks(sheet), [sheet]);
  const hasMoreBlanks = modelLevel?.isDone === false && (isPartHidden || !modelLevel.done.equations);
  const shown = new Set(chosenSteps(sheet, useIsOpen("further")).map(({ number }) => number));
  return (
    <section className="answer progress no-print" aria-label={say(PRACTICE.progress)}>
      <div className="panel-head">
        <h2>{count > 0 ? say(PRACTICE.total, { done: right, count }) : say(PRACTICE.progress)}</h2>
        <Reset workKey={workKey} work={work} scope={scope} labels={[PRACTICE.clear, PRACTICE.restore]} />
      </div>
      <ol>
        {steps
          .filter(({ number, blanks }) => shown.has(number) || blanks.some(exercise.answerAt))
          .map(({ number, blanks, isOptional, done, state, next }) => (
            <li key={number}>
              <Button
                label={STATE_LABELS[state] ?? PRACTICE.step}
                params={{ number, done, count: blanks.length }}
                icon={`${number}${STATE_ICONS[state]}`}
                className={`${state}${isOptional ? " optional" : ""}`}
                style={{ backgroundSize: `${(100 * done) / blanks.length}% 3px` }}
                onClick={() => goTo(exercise, next)}
              />
            </li>
          ))}
      </ol>
      <p className="label">
        {[
          ...(isSolved ? [say(PRACTICE.complete)] : isFinished ? [say(RECAP.notSolvedYet)] : []),
          ...(modelLevel
            ? [modelLevel.isDone ? say(MODELLING.done) : say(MODELLING.progress, { done: modelLevel.right })]
            : []),
          ...(hasMoreBlanks ? [say(PRACTICE.moreBlanks)] : []),
          ...notes,
        ].join(" · ")}{" "}
        {firstMistake && (
          <Button label={PRACTICE.firstMistake} className="quiet" onClick={() => goTo(exercise, firstMistake)} />
        )}
        {isFinished && <Button label={PRACTICE.toRecap} className="quiet" onClick={() => goToRecap(setActive)} />}
      </p>
    </section>
  );
}
