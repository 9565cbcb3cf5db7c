import { type KeyboardEvent, type ReactNode, useMemo, useState } from "react";
import type { Assignment } from "../../../core/assignments/assignment";
import { titleOfProblem } from "../../../sheet/assignments/titles";
import { type SharedError, type WrongStep, wrongSteps } from "../../../sheet/marks/class-errors";
import type { MarkRow } from "../../../sheet/marks/class-marks";
import type { ComparedFormulas } from "../../../sheet/marks/error-example";
import { CLASS_ERRORS, STUDENT_SHEET } from "../../../text/marks/page";
import { type Message, type Phrase, phrase } from "../../../text/message";
import { APP } from "../../../text/page";
import { localTex } from "../../../text/practice/describe";
import { Button } from "../../shared/elements/Button";
import { Say, useSay } from "../../shared/elements/Say";
import { useModal } from "../../shared/elements/useModal";

/** A slide has room for this many causes. */
const CAUSES_ON_A_SLIDE = 2;

function causeInWords({ kind, cause = phrase(CLASS_ERRORS.unexplained) }: SharedError["example"]): Phrase {
  if (kind === "certain") return cause;
  return phrase(CLASS_ERRORS[kind], { question: cause });
}

function Formulas({ used, right }: ComparedFormulas): ReactNode {
  const say = useSay();
  const formula = (label: Message, tex: string): ReactNode => (
    <div>
      <dt>{say(label)}</dt>
      <dd>
        <Say it={localTex(`\\displaystyle ${tex}`)} />
      </dd>
    </div>
  );
  return (
    <dl className="compared-formulas">
      {used && formula(CLASS_ERRORS.usedFormula, used)}
      {formula(CLASS_ERRORS.rightFormula, right)}
    </dl>
  );
}

function ErrorLine({ students, example }: SharedError): ReactNode {
  const say = useSay();
  const { kind, where, values, formulas } = example;
  const typed = example.typed?.replaceAll("-", "−");
  return (
    <li data-kind={kind}>
      <span className="count">{say(CLASS_ERRORS.students, { count: students })}</span>
      <div>
        <p>
          <Say it={causeInWords(example)} />
        </p>
        {formulas && <Formulas {...formulas} />}
        {values && (
          <p className="example">
            <Say
              it={CLASS_ERRORS.example}
              params={{ where, given: localTex(values.given), right: localTex(values.right) }}
            />
          </p>
        )}
        {typed !== undefined && (
          <p className="example">
            <Say it={CLASS_ERRORS.formulaExample} params={{ where, typed }} />
          </p>
        )}
      </div>
    </li>
  );
}

/** `title` is the exercise's. */
type TitledStep = WrongStep & { title: Phrase };

function StepErrors({ exercise, title, step, students, of, errors }: TitledStep): ReactNode {
  const say = useSay();
  return (
    <article className="wrong-step">
      <p className="in-exercise">
        <Say it={STUDENT_SHEET.exercise} params={{ number: exercise + 1, title }} />
      </p>
      <h3>
        <Say it={step} />
      </h3>
      <p className="how-many">
        <span className="bar" aria-hidden>
          <span style={{ width: `${(100 * students) / of}%` }} />
        </span>
        {say(CLASS_ERRORS.howMany, { students, of })}
      </p>
      <ul>
        {errors.map((error, index) => (
          <ErrorLine key={index} {...error} />
        ))}
      </ul>
    </article>
  );
}

/** It covers the whole window, so that no name is on the projector. */
function Slides({ steps, onClose }: { steps: TitledStep[]; onClose(): void }): ReactNode {
  const say = useSay();
  const dialog = useModal();
  const [shown, setShown] = useState(0);
  const slides = steps.flatMap((step) =>
    step.errors.flatMap((_, start) =>
      start % CAUSES_ON_A_SLIDE === 0 ? [{ ...step, errors: step.errors.slice(start, start + CAUSES_ON_A_SLIDE) }] : [],
    ),
  );
  const move = (by: number): void => setShown(Math.max(0, Math.min(slides.length - 1, shown + by)));
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === "ArrowRight" || key === "PageDown") move(1);
    if (key === "ArrowLeft" || key === "PageUp") move(-1);
  };
  return (
    <dialog
      ref={dialog}
      className="class-slides"
      aria-label={say(CLASS_ERRORS.title)}
      onClose={onClose}
      onKeyDown={onKeyDown}
    >
      <header>
        <h2>{say(CLASS_ERRORS.title)}</h2>
        <span>
          {shown + 1} / {slides.length}
        </span>
        <Button label={CLASS_ERRORS.previous} icon="←" onClick={() => move(-1)} />
        <Button label={CLASS_ERRORS.next} icon="→" onClick={() => move(1)} />
        <Button label={APP.close} icon="×" onClick={() => dialog.current?.close()} />
      </header>
      <div aria-live="polite">
        <StepErrors {...slides[shown]} />
      </div>
    </dialog>
  );
}

export function ClassErrors({ assignment, rows }: { assignment: Assignment; rows: MarkRow[] }): ReactNode {
  const say = useSay();
  const steps = useMemo(
    () =>
      wrongSteps(rows).map((step) => ({ ...step, title: titleOfProblem(assignment.exercises[step.exercise].problem) })),
    [assignment, rows],
  );
  const [isPresenting, setPresenting] = useState(false);
  return (
    <section className="class-errors">
      <h2>{say(CLASS_ERRORS.title)}</h2>
      <p>{say(steps.length > 0 ? CLASS_ERRORS.intro : CLASS_ERRORS.none)}</p>
      {steps.length > 0 && <Button label={CLASS_ERRORS.present} onClick={() => setPresenting(true)} />}
      {steps.map((step) => (
        <StepErrors key={`${step.exercise} ${step.step[0]}`} {...step} />
      ))}
      {isPresenting && <Slides steps={steps} onClose={() => setPresenting(false)} />}
    </section>
  );
}
