import "../../styles/answers.css";
import { lazy, type ReactNode, Suspense, useMemo } from "react";
import { roundedPoints } from "../../../core/assignments/assignment";
import type { HandedExercise } from "../../../core/assignments/hand-in";
import { entry } from "../../../core/worksheet/quantity";
import type { AnswerPart } from "../../../sheet/assignments/answer-sheet";
import { displaysIn } from "../../../sheet/blanks";
import type { Sheet } from "../../../sheet/sheet";
import type { SolvedTask } from "../../../sheet/task";
import { useIsOpen } from "../../../state/open-parts";
import { savedAnswersOf } from "../../../state/received";
import { answerScope } from "../../../state/work";
import { WORKING } from "../../../text/assignments/work";
import { EXERCISE } from "../../../text/exercise";
import { PRACTICE } from "../../../text/practice/practice";
import { TASK } from "../../../text/steps/task";
import { Say, useSay } from "../../shared/elements/Say";
import { FigureView } from "../../shared/figure/FigureView";
import { entryName } from "../../shared/sheet/Cell";
import { PracticePartsContext } from "../../shared/sheet/contexts";
import { PartText } from "../../shared/sheet/Prose";
import { Blocks } from "../../shared/sheet/SheetView";
import { ModellingContext } from "../modelling/state";
import { Blank } from "../practice/Blank";
import { Feedback } from "../practice/Feedback";
import { ExerciseContext, useExercise } from "../practice/state";
import { BlankDock } from "./BlankDock";
import { FeedbackContext, ToldFormulaBlanks } from "./ToldFormulaBlanks";
import { type AnswersSource, type ToldAnswers, useAnswers } from "./useAnswers";

const Calculator = lazy(() => import("../calculator/Calculator"));

const PARTS = { Blank, Feedback, Conditions: () => null, FormulaBlanks: ToldFormulaBlanks };

interface PartProps {
  sheet: Sheet;
  part: AnswerPart;
  hints: boolean;
  earned?: number;
  isReadOnly: boolean;
}

function Part({
  sheet,
  part: { part, blocks, blocksBeforeRedundancy },
  hints,
  earned,
  isReadOnly,
}: PartProps): ReactNode {
  const { label, points } = part;
  const hasRedundancy = Boolean(useExercise().answerAt(entry("r"))?.text.trim());
  const withoutEquations = isReadOnly || hasRedundancy ? undefined : blocksBeforeRedundancy;
  return (
    <li data-part={label}>
      <PartText part={part} showsHint={hints} />
      {earned === undefined ? (
        <small>
          <Say it={EXERCISE.points} params={{ count: points }} />
        </small>
      ) : (
        <strong className="earned">
          <Say it={WORKING.earned} params={{ earned: roundedPoints(earned), points }} />
        </strong>
      )}
      <div className="step">
        <Blocks sheet={sheet} blocks={withoutEquations ?? blocks} />
        {withoutEquations && (
          <p className="hint">
            <Say it={WORKING.redundancyFirst} />
          </p>
        )}
      </div>
    </li>
  );
}

function Working({
  answers: { sheet, working },
  exercise,
  isReadOnly,
}: ToldAnswers & { isReadOnly: boolean }): ReactNode {
  const ids = working.flatMap(({ blocks }) => blocks.flatMap(displaysIn)).map(({ id }) => id);
  const isBegun = exercise.steps.some(({ blanks }) =>
    blanks.some((place) => ids.includes(place.id) && exercise.answerAt(place)),
  );
  if (working.length === 0 || (isReadOnly && !isBegun)) return null;
  return (
    <details className="fold own-working" open={isReadOnly}>
      <summary>
        <strong>
          <Say it={WORKING.working} />
        </strong>
        <small>
          <Say it={TASK.optional} />
        </small>
      </summary>
      {!isReadOnly && (
        <p className="hint">
          <Say it={WORKING.whyWorking} />
        </p>
      )}
      {working.map(({ title, blocks }) => (
        <section key={title[0]} className="step">
          <h3>
            <Say it={title} />
          </h3>
          <Blocks sheet={sheet} blocks={blocks} />
        </section>
      ))}
    </details>
  );
}

interface AnswersViewProps extends AnswersSource {
  /** The points that each part has earned, once it is marked. */
  earned?: number[];
  calculator?: boolean;
}

/** One exercise of an assignment: its statement and figure, each part with its blanks, and the optional working. */
export function AnswersView({ earned, calculator = false, ...source }: AnswersViewProps): ReactNode {
  const told = useAnswers(source);
  const say = useSay();
  const { answers, exercise, modelling } = told;
  const { sheet, parts } = answers;
  const { marked, active } = exercise;
  const { work, workKey, hints } = source;
  const isReadOnly = workKey === undefined;
  const isCalculatorOpen = useIsOpen("calculator");
  const verdict = marked && exercise.isBlank(marked) ? exercise.saidOf(marked) : undefined;
  return (
    <ExerciseContext value={exercise}>
      <ModellingContext value={modelling}>
        <FeedbackContext value={source.feedback}>
          <PracticePartsContext value={PARTS}>
            <div className="answers steps">
              <div className={sheet.figure ? "statement has-figure" : "statement"}>
                <div>
                  <Blocks sheet={sheet} blocks={sheet.opening} />
                </div>
                {sheet.figure && (
                  <div className="task-figure">
                    <FigureView figure={sheet.figure} />
                  </div>
                )}
              </div>
              <ol className="parts">
                {parts.map((part, index) => (
                  <Part
                    key={index}
                    sheet={sheet}
                    part={part}
                    hints={hints}
                    earned={earned?.[index]}
                    isReadOnly={isReadOnly}
                  />
                ))}
              </ol>
              <Working {...told} isReadOnly={isReadOnly} />
            </div>
          </PracticePartsContext>
        </FeedbackContext>
      </ModellingContext>
      {active && !isReadOnly && (
        <BlankDock answers={answers} active={active} hints={hints} offersCalculator={calculator && !isCalculatorOpen} />
      )}
      {calculator && isCalculatorOpen && !isReadOnly && (
        <Suspense>
          <Calculator
            openTask={{ work, workKey }}
            scope={answerScope(sheet.problem.method, true)}
            {...{ sheet, exercise }}
          />
        </Suspense>
      )}
      <p className="spoken" role="status">
        {marked &&
          verdict &&
          say(PRACTICE.about, {
            entries: entryName(sheet.solution.worksheet.quantity(marked.id), marked, say),
            verdict,
          })}
      </p>
    </ExerciseContext>
  );
}

interface MarkedAnswersProps {
  solved: SolvedTask;
  typed: HandedExercise;
  earned?: number[];
}

/** A student's answers to one exercise with every verdict and cause. They cannot be changed. */
export function MarkedAnswers({ solved, typed, earned }: MarkedAnswersProps): ReactNode {
  const work = useMemo(
    () => ({ inputs: {}, tuning: {}, answers: savedAnswersOf(typed, solved.problem.method) }),
    [typed, solved],
  );
  return (
    <div className="marked-answers">
      <AnswersView solved={solved} work={work} feedback="full" hints={false} earned={earned} />
    </div>
  );
}
