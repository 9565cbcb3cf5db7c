import type { ReactNode } from "react";
import type { AnswerSheet } from "../../../sheet/assignments/answer-sheet";
import { hintFor } from "../../../sheet/assignments/told";
import { PRACTICE } from "../../../text/practice/practice";
import { Button } from "../../shared/elements/Button";
import { Tex } from "../../shared/elements/Say";
import { HelpDock } from "../practice/HelpDock";
import { type ActiveBlank, useExercise } from "../practice/state";

interface BlankDockProps {
  answers: AnswerSheet;
  active: ActiveBlank;
  hints: boolean;
  offersCalculator: boolean;
}

/** Names the blank in focus. Unlike the dock of Practice, it never puts numbers in or shows the answer. */
export function BlankDock({ answers, active, hints, offersCalculator }: BlankDockProps): ReactNode {
  const exercise = useExercise();
  const { place, help } = active;
  if (!exercise.isBlank(place)) return null;
  const hint = hints ? hintFor(answers, place) : undefined;
  const helpButton = hint && help === 0 && (
    <Button label={PRACTICE.hint} data-help onClick={() => exercise.setActive({ place, help: 1 })} />
  );
  return (
    <HelpDock sheet={answers.sheet} {...{ active, helpButton, offersCalculator }}>
      <div aria-live="polite">
        {hint && help > 0 && (
          <div className="working" tabIndex={0}>
            <Tex tex={hint} isDisplay />
          </div>
        )}
      </div>
    </HelpDock>
  );
}
