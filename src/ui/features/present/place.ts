import { useEffect, useEffectEvent, useLayoutEffect } from "react";
import { chosenSteps, type PlacedStep, type Sheet, stepsFor } from "../../../sheet/sheet";
import { setOpen, useIsOpen } from "../../../state/open-parts";
import { go, useRoute } from "../../../state/route";

/** The index of the title slide, which comes before the step of index 0. */
export const TITLE = -1;
/** A step's last slide, however many it turns out to have. */
export const LAST = Infinity;

interface Place {
  steps: PlacedStep[];
  index: number;
  /** From 0. */
  slide: number;
  moveTo(index: number, slide?: number): void;
}

/** Where an unfinished presentation was left, so that a stray Escape does not lose the place. */
let left: { workKey: string; step?: string; slide?: string } | undefined;

function readSlide(text: string | undefined): number {
  if (text === "last") return LAST;
  return /^[1-9]\d*$/.test(text ?? "") ? Number(text) - 1 : 0;
}

function writeSlide(slide: number): string | undefined {
  if (slide === LAST) return "last";
  return slide > 0 ? String(slide + 1) : undefined;
}

/** The steps presented and the slide shown. The place is kept in the address, so that a reload stays on it. */
export function usePlace(sheet: Sheet, workKey: string): Place {
  const { step, slide } = useRoute(({ params }) => params);
  const asked = stepsFor(sheet).find(({ number, isFurther }) =>
    step === "further" ? isFurther : String(number) === step,
  );
  const isInFurther = asked?.isFurther === true;
  const steps = chosenSteps(sheet, useIsOpen("further") || isInFurther);
  const index = steps.findIndex(({ number }) => number === asked?.number);
  useEffect(() => void (isInFurther && setOpen("further", true)), [isInFurther]);

  const resume = useEffectEvent(() => {
    if (!step && left?.workKey === workKey) go({ params: { step: left.step, slide: left.slide } }, true);
  });
  useLayoutEffect(() => resume(), []);
  const isUnfinished = index < steps.length - 1;
  useEffect(
    () => void (left = isUnfinished ? { workKey, step, slide } : undefined),
    [isUnfinished, workKey, step, slide],
  );

  return {
    steps,
    index,
    slide: readSlide(slide),
    moveTo: (to, part = 0) => go({ params: { step: steps[to]?.number.toString(), slide: writeSlide(part) } }, true),
  };
}
