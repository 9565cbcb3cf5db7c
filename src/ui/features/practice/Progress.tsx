import { type ReactNode, useEffect } from "react";
import { progressOf, standingOf } from "../../../sheet/practice/progress";
import { chosenSteps } from "../../../sheet/sheet";
import { dismiss, notify } from "../../../state/notices";
import { useIsOpen } from "../../../state/open-parts";
import { answerScope } from "../../../state/work";
import { phrase } from "../../../text/message";
import { MODELLING } from "../../../text/practice/modelling";
import { PRACTICE } from "../../../text/practice/practice";
import { Button } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { Reset } from "../../shared/form/Reset";
import type { ViewProps } from "../../shared/sheet/open-task";
import { goTo } from "./focus";
import { useExercise } from "./state";

const STATE_ICONS = { wrong: "✗", follows: "↳", right: "✓", "": "" };

export function Progress({ openTask: { workKey, work }, sheet }: ViewProps): ReactNode {
  const exercise = useExercise();
  const say = useSay();
  const { steps, right, settled, count, others, firstMistake } = progressOf(exercise.steps, (place) =>
    standingOf(exercise.verdictAt(place), exercise.answerAt(place)?.isRevealed === true),
  );
  const { modelLevel } = exercise;
  const isComplete = settled === count && modelLevel?.isDone !== false;
  // On a phone the summary is out of sight while a blank is in focus.
  const isLastRequired =
    isComplete && steps.some(({ required }) => required.some(({ id }) => id === exercise.marked?.id));
  useEffect(() => {
    if (isLastRequired) notify({ key: "complete", phrases: [phrase(PRACTICE.complete)] });
    return () => dismiss("complete");
  }, [isLastRequired]);
  const scope = answerScope(sheet.solution.model.method, modelLevel !== undefined);
  const notes = (["mistakes", "followed", "revealed"] as const)
    .filter((standing) => others[standing] > 0)
    .map((standing) => say(PRACTICE[standing], { count: others[standing] }));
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
                label={state === "follows" ? PRACTICE.stepFollows : PRACTICE.step}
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
          ...(isComplete ? [say(PRACTICE.complete)] : []),
          ...(modelLevel
            ? [modelLevel.isDone ? say(MODELLING.done) : say(MODELLING.progress, { done: modelLevel.right })]
            : []),
          ...notes,
        ].join(" · ")}{" "}
        {firstMistake && (
          <Button label={PRACTICE.firstMistake} className="quiet" onClick={() => goTo(exercise, firstMistake)} />
        )}
      </p>
    </section>
  );
}
