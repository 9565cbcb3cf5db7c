import { memo, type ReactNode } from "react";
import {
  isOptionalWorking,
  opensFurther,
  type PlacedStep,
  printedSteps,
  type Sheet,
  stepsFor,
} from "../../../sheet/sheet";
import { useIsOpen } from "../../../state/open-parts";
import { FURTHER } from "../../../text/further";
import type { Message } from "../../../text/message";
import { TASK } from "../../../text/steps/task";
import { PartDetails } from "../elements/PartDetails";
import { Say, useSay } from "../elements/Say";
import { Fold } from "./Fold";
import { Blocks } from "./SheetView";

interface HeadingProps {
  number?: number;
  title: Message;
  isOptional?: boolean;
  /** The parts of an exercise that the step serves, such as "a), b)". */
  parts?: string;
}

export const StepHeading = memo(function StepHeading({ number, title, isOptional, parts }: HeadingProps): ReactNode {
  return (
    <h2>
      {number && <span className="number">{number}</span>}
      <Say it={title} />
      {parts && <small className="for-parts">{parts}</small>}
      {isOptional && (
        <small>
          <Say it={TASK.optional} />
        </small>
      )}
    </h2>
  );
});

interface StepProps {
  sheet: Sheet;
  step: PlacedStep;
  /** Only its heading is in the page, so that a link can find it without anything being computed. */
  isClosed?: boolean;
}

function StepView({ sheet, step, isClosed }: StepProps): ReactNode {
  const { number, isNumbered, title, isOptional, isFurther, isFolded, blocks } = step;
  const heading = (
    <StepHeading
      number={isNumbered ? number : undefined}
      title={title}
      parts={step.parts?.map((label) => `${label})`).join(", ")}
      isOptional={isOptional && !isFurther && sheet.mode === "practice"}
    />
  );
  const content = !isClosed && <Blocks sheet={sheet} blocks={blocks} />;
  const printing = blocks.every(({ kind }) => kind === "control") ? "step no-print" : "step";
  return (
    <section className={isOptionalWorking(step) ? "step is-working no-print" : printing} data-step={number}>
      {isFolded ? (
        <Fold summary={heading}>{content}</Fold>
      ) : (
        <>
          {heading}
          {content}
        </>
      )}
    </section>
  );
}

function FurtherAnalysis({ sheet, steps }: { sheet: Sheet; steps: PlacedStep[] }): ReactNode {
  const isOpen = useIsOpen("further");
  const say = useSay();
  return (
    <PartDetails part="further" className="further" data-step="further">
      <summary>
        <h2>{say(FURTHER.title)}</h2>
        <span className="hint no-print">
          {say(FURTHER.about)} {steps.map(({ title }) => say(title)).join(" · ")}
        </span>
      </summary>
      {steps.map((step) => (
        <StepView key={step.title[0]} sheet={sheet} step={step} isClosed={!isOpen} />
      ))}
    </PartDetails>
  );
}

/** The task's own steps, then one closed "Further analysis" with the rest. */
export const Steps = memo(function Steps({ sheet }: { sheet: Sheet }): ReactNode {
  const steps = stepsFor(sheet);
  const further = steps.filter(({ isFurther }) => isFurther);
  return (
    <>
      {steps.map((step) => !step.isFurther && <StepView key={step.title[0]} sheet={sheet} step={step} />)}
      {further.length > 0 && <FurtherAnalysis sheet={sheet} steps={further} />}
    </>
  );
});

/** The steps as they are printed, for a page that holds several sheets. */
export function PrintedSteps({ sheet }: { sheet: Sheet }): ReactNode {
  const say = useSay();
  return printedSteps(sheet, useIsOpen("further")).flatMap((step, _, steps) => [
    opensFurther(step, steps) && (
      <h2 key="further" className="further">
        {say(FURTHER.title)}
      </h2>
    ),
    <StepView key={step.number} sheet={sheet} step={step} />,
  ]);
}
