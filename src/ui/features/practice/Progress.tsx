import { type ReactNode, useEffect } from "react";
import type { Entry } from "../../../core/worksheet/quantity";
import { dismiss, notify } from "../../../state/notices";
import { phrase } from "../../../text/message";
import { PRACTICE } from "../../../text/practice/practice";
import { Button } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { Reset } from "../../shared/form/Reset";
import type { OpenTask } from "../../shared/sheet/open-task";
import { blankInput, type Exercise, useExercise } from "./state";

type Standing = "right" | "followed" | "mistakes" | "revealed" | "open";

function standingOf(exercise: Exercise, place: Entry): Standing {
  const verdict = exercise.verdictAt(place);
  if (!verdict || verdict.kind === "unreadable") return "open";
  if (exercise.answerAt(place)?.isRevealed) return "revealed";
  if (verdict.kind === "follows") return verdict.reason === "mistake" ? "followed" : "right";
  return verdict.kind === "right" ? "right" : "mistakes";
}

export function Progress({ openTask }: { openTask: OpenTask }): ReactNode {
  const exercise = useExercise();
  const say = useSay();
  const having = (blanks: Entry[], ...standings: Standing[]): Entry[] =>
    blanks.filter((place) => standings.includes(standingOf(exercise, place)));
  const all = exercise.steps.flatMap(({ blanks }) => blanks);
  const required = exercise.steps.flatMap(({ blanks, isOptional }) => (isOptional ? [] : blanks));
  const [firstMistake] = having(all, "mistakes");
  const others = (["mistakes", "followed", "revealed"] as const).map((standing) => ({
    standing,
    count: having(all, standing).length,
  }));
  const isComplete = having(required, "right", "revealed").length === required.length;
  // On a phone the summary is out of sight while a blank is in focus.
  const { marked } = exercise;
  const isLastRequired = isComplete && required.some(({ id }) => id === marked?.id);
  useEffect(() => {
    if (isLastRequired) notify({ key: "complete", phrases: [phrase(PRACTICE.complete)] });
    return () => dismiss("complete");
  }, [isLastRequired]);
  return (
    <section className="answer progress no-print" aria-label={say(PRACTICE.progress)}>
      <div className="panel-head">
        <h2>{say(PRACTICE.total, { done: having(required, "right").length, count: required.length })}</h2>
        <Reset
          workKey={openTask.workKey}
          work={openTask.work}
          parts={["answers"]}
          labels={[PRACTICE.clear, PRACTICE.restore]}
        />
      </div>
      <ol>
        {exercise.steps
          .filter(({ blanks }) => blanks.length > 0)
          .map(({ number, blanks, isOptional }) => {
            const done = having(blanks, "right", "revealed", "followed").length;
            const state = having(blanks, "mistakes").length > 0 ? "wrong" : done === blanks.length ? "right" : "";
            return (
              <li key={number}>
                <Button
                  label={PRACTICE.step}
                  params={{ number, done, count: blanks.length }}
                  icon={`${number}${{ wrong: "✗", right: "✓", "": "" }[state]}`}
                  className={`${state}${isOptional ? " optional" : ""}`}
                  style={{ backgroundSize: `${(100 * done) / blanks.length}% 3px` }}
                  onClick={() => blankInput(having(blanks, "mistakes", "open")[0] ?? blanks[0])?.focus()}
                />
              </li>
            );
          })}
      </ol>
      <p className="label">
        {[
          isComplete && say(PRACTICE.complete),
          ...others.map(({ standing, count }) => count > 0 && say(PRACTICE[standing], { count })),
        ]
          .filter(Boolean)
          .join(" · ")}{" "}
        {firstMistake && (
          <Button label={PRACTICE.firstMistake} className="quiet" onClick={() => blankInput(firstMistake)?.focus()} />
        )}
      </p>
    </section>
  );
}
