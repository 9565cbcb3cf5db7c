import type { ReactNode } from "react";
import { digitsOf } from "../../../core/worksheet/digits";
import { symbolOf } from "../../../core/worksheet/working";
import type { AnswerSheet } from "../../../sheet/assignments/answer-sheet";
import { hintFor } from "../../../sheet/assignments/told";
import { setOpen } from "../../../state/open-parts";
import { APP } from "../../../text/page";
import { PRACTICE } from "../../../text/practice/practice";
import { TOOLS } from "../../../text/practice/tools";
import { QUANTITY_NAMES } from "../../../text/quantities";
import { Button } from "../../shared/elements/Button";
import { Say, Tex, useSay } from "../../shared/elements/Say";
import { SignKeys } from "../practice/SignKeys";
import { type ActiveBlank, useExercise } from "../practice/state";
import { useUncovered } from "../practice/useUncovered";

interface BlankDockProps {
  answers: AnswerSheet;
  active: ActiveBlank;
  hints: boolean;
  offersCalculator: boolean;
}

/** Names the blank in focus. Unlike the dock of Practice, it never puts numbers in or shows the answer. */
export function BlankDock({ answers, active: { place, help }, hints, offersCalculator }: BlankDockProps): ReactNode {
  const exercise = useExercise();
  const say = useSay();
  const dock = useUncovered(place, help);
  const { solution, notation } = answers.sheet;
  if (!exercise.isBlank(place)) return null;
  const hint = hints ? hintFor(answers, place) : undefined;
  const isInDegrees = digitsOf(solution.worksheet, place).isSexagesimal && notation.angles === "degrees";
  const about = isInDegrees ? PRACTICE.sexagesimal : QUANTITY_NAMES[place.id];
  return (
    // Pressing a button here must not take the focus, and with it the keyboard, from the blank.
    <section
      ref={dock}
      className="dock help"
      aria-label={say(PRACTICE.help)}
      onMouseDown={(event) => event.preventDefault()}
    >
      <div className="dock-head">
        <Tex tex={symbolOf(solution.worksheet, place)} />
        <span className="label">{about && <Say it={about} />}</span>
        <SignKeys place={place} />
        {hint && help === 0 && (
          <Button label={PRACTICE.hint} data-help onClick={() => exercise.setActive({ place, help: 1 })} />
        )}
        {offersCalculator && <Button label={TOOLS.calculate} icon="ƒx" onClick={() => setOpen("calculator", true)} />}
        <Button label={APP.close} icon="×" onClick={() => exercise.setActive(undefined)} />
      </div>
      <div aria-live="polite">
        {hint && help > 0 && (
          <div className="working" tabIndex={0}>
            <Tex tex={hint} isDisplay />
          </div>
        )}
      </div>
    </section>
  );
}
