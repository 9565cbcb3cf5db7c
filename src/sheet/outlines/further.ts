import type { Message } from "../../text/message";
import { TITLES } from "../../text/steps/titles";
import type { Step } from "../block";
import type { Task } from "../task";
import { holds } from "./remarks";

/** Nobody has said what a reader's own problem asks. We take it to be the results with their precision, and a network's tests. */
function isUsuallyAsked({ title }: Step, { networkIndex }: Task): boolean {
  const titles: Message[] = [
    TITLES.covariances,
    TITLES.deviations,
    TITLES.ellipses,
    ...(networkIndex ? [TITLES.tests] : []),
  ];
  return titles.includes(title);
}

/** An example's lesson stands in the step that answers its task. */
function holdsLesson({ blocks }: Step, { reasoning }: Task): boolean {
  const lessons = reasoning?.remarks.filter(({ place }) => place === "lesson") ?? [];
  return lessons.some(({ at }) => blocks.some((block) => holds(block, at)));
}

/** Marks the steps that come after the last one that the task asks for. */
export function withFurther(steps: Step[], task: Task): Step[] {
  const isAsked = (step: Step): boolean =>
    step.parts
      ? step.parts.length > 0
      : !step.isOptional || (task.origin ? holdsLesson(step, task) : isUsuallyAsked(step, task));
  const last = steps.findLastIndex((step) => !step.isResult && isAsked(step));
  return steps.map((step, index) => (index > last && !step.isResult ? { ...step, isFurther: true } : step));
}
