import type { ReactNode } from "react";
import { unique } from "../../../core/lists";
import { traitsOf } from "../../../core/worksheet/catalogue";
import { digitsOf } from "../../../core/worksheet/digits";
import type { Entry } from "../../../core/worksheet/quantity";
import { symbolOf, workingInNumbers, workingInSymbols } from "../../../core/worksheet/working";
import { rightAnswer } from "../../../sheet/practice/reveal";
import type { Sheet } from "../../../sheet/sheet";
import type { Message } from "../../../text/message";
import { APP } from "../../../text/page";
import { howToCount } from "../../../text/practice/counting";
import { PRACTICE } from "../../../text/practice/practice";
import { Button } from "../../shared/elements/Button";
import { Say, Tex, useSay } from "../../shared/elements/Say";
import { HelpDock } from "./HelpDock";
import { Operands } from "./Operands";
import { type ActiveBlank, useExercise } from "./state";

function hintInWords(sheet: Sheet, { id }: Entry): Message {
  const { role, rule } = sheet.solution.worksheet.quantity(id);
  if (role === "count") return howToCount(id);
  if (traitsOf(id).isChosen) return PRACTICE.choice;
  const isOfTask = rule.inputs.every((input) => sheet.solution.worksheet.quantity(input).isStated);
  return isOfTask ? PRACTICE.stated : PRACTICE.whole;
}

/** The dock for the blank in focus: its verdict, then on request its formula, the numbers put in, and the answer. */
export function Help({
  sheet,
  active,
  offersCalculator,
}: {
  sheet: Sheet;
  active: ActiveBlank;
  offersCalculator: boolean;
}): ReactNode {
  const exercise = useExercise();
  const say = useSay();
  const { place, help } = active;
  const { worksheet } = sheet.solution;
  const quantity = worksheet.has(place.id) ? worksheet.quantity(place.id) : undefined;
  if (!quantity || !exercise.isBlank(place)) return null;
  const digits = digitsOf(worksheet, place);
  // Where the student writes the derivatives, a number's hint must not show ours.
  const isTheirs = exercise.modelLevel !== undefined && traitsOf(place.id).isJacobian;
  const working = help > 0 && !isTheirs ? worksheet.working(place) : undefined;
  const hasNumbers = working !== undefined && working.sources.length > 0;
  const parts = working
    ? [
        workingInSymbols(worksheet, working, sheet.notation),
        ...(help > 1 ? [workingInNumbers(worksheet, working, sheet.notation)] : []),
      ]
    : [];
  const sides = unique([symbolOf(worksheet, place), ...parts]);
  const isAngleOfTask =
    Boolean(digits.unit.dimension?.angle) &&
    digits.unit.factor === 1 &&
    quantity.rule.inputs.every((input) => worksheet.quantity(input).isStated);
  const formula = help > 0 ? worksheet.formula(place.id) : undefined;
  const next = help === 0 ? PRACTICE.hint : help === 1 && hasNumbers ? PRACTICE.numbers : PRACTICE.reveal;
  const answer = exercise.answerAt(place);
  const askOn = (): void => {
    if (next !== PRACTICE.reveal) return exercise.setActive({ place, help: help + 1 });
    const replaced = answer?.isRevealed ? answer.replaced : answer;
    exercise.commit([[place, { text: rightAnswer(sheet, place), isRevealed: true, replaced }]]);
  };
  const takeBack = (): void => exercise.commit([[place, { angles: undefined, text: "", ...answer?.replaced }]]);
  const helpButton = answer?.isRevealed ? (
    <Button label={APP.undo} data-help onClick={takeBack} />
  ) : (
    <Button label={next} data-help onClick={askOn} />
  );
  return (
    <HelpDock {...{ sheet, active, helpButton, offersCalculator }} verdict={exercise.saidOf(place, true)}>
      <Operands sheet={sheet} place={place} />
      <div aria-live="polite">
        {answer?.replaced && <p className="label">{say(PRACTICE.hadTyped, { text: answer.replaced.text })}</p>}
        {help > 0 && (
          <div className="working" tabIndex={0}>
            {formula && quantity.rows.length > 1 && (
              <p>
                <Tex tex={`${quantity.symbol} = ${formula}`} />
              </p>
            )}
            {sides.length > 1 ? (
              <Tex tex={sides.join(" = ")} isDisplay />
            ) : (
              <Say it={isTheirs ? PRACTICE.fromYourDerivative : hintInWords(sheet, place)} />
            )}
            {isAngleOfTask && (
              <p>
                <Say it={PRACTICE.inRadians} />
              </p>
            )}
          </div>
        )}
      </div>
    </HelpDock>
  );
}
