import { memo, type ReactNode, useEffect, useRef, useState } from "react";
import { opensFurther, type Sheet, stepsFor } from "../../../sheet/sheet";
import { useIsOpen } from "../../../state/open-parts";
import { useRoute } from "../../../state/route";
import { FURTHER } from "../../../text/further";
import type { Message } from "../../../text/message";
import { STEP_LIST } from "../../../text/page";
import { Link } from "../../shared/elements/Button";
import { Say, useSay } from "../../shared/elements/Say";

/** The step that crosses a line near the top of the window is the one being read. */
const READING_LINE = "-25% 0px -74%";

function stepElements(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>("[data-step]")];
}

function jumpTo(number: string | undefined): void {
  const step = stepElements().find(({ dataset }) => dataset.step === number);
  if (!step) return;
  const fold = step.closest("details") ?? step.querySelector(":scope > details:only-child");
  if (fold instanceof HTMLDetailsElement) fold.open = true;
  // A fold draws its content in a microtask, and until then the page is too short to scroll to it.
  queueMicrotask(() => {
    step.scrollIntoView();
    // The keyboard goes on from here too.
    step.tabIndex = -1;
    step.focus({ preventScroll: true });
  });
}

function useStepInView(outline: string): [string | undefined, (number: string) => void] {
  const [current, setCurrent] = useState<string>();
  useEffect(() => {
    const observer = new IntersectionObserver(
      (changes) => {
        const crossing = changes.find(({ isIntersecting }) => isIntersecting)?.target as HTMLElement | undefined;
        if (crossing) setCurrent(crossing.dataset.step);
        else if (scrollY < innerHeight / 4) setCurrent(undefined);
      },
      { rootMargin: READING_LINE },
    );
    for (const step of stepElements()) if (step.matches("section")) observer.observe(step);
    return () => observer.disconnect();
  }, [outline]);
  return [current, setCurrent];
}

interface ListedStep {
  /** As in `?step=`. */
  number: string;
  title: Message;
  /** What stands for it while the list is one line: its number, a word, or nothing. */
  sign: string | Message;
}

interface ListProps {
  steps: ListedStep[];
  /** Changes whenever the page has other steps. */
  outline: string;
}

function List({ steps, outline }: ListProps): ReactNode {
  const say = useSay();
  const asked = useRoute(({ params }) => params.step);
  const [isOpen, setOpen] = useState(false);
  const [current, setCurrent] = useStepInView(outline);
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => jumpTo(asked), [asked]);
  useEffect(() => {
    const item = list.current?.querySelector<HTMLElement>("[aria-current]");
    if (item) list.current?.scrollTo({ left: item.offsetLeft - list.current.clientWidth / 2 });
  }, [current]);
  const reading = steps.find(({ number }) => number === current);
  if (steps.length < 2) return null;
  return (
    <nav
      className={isOpen ? "step-list is-open no-print" : "step-list no-print"}
      aria-label={say(STEP_LIST.title)}
      onKeyDown={({ key }) => key === "Escape" && setOpen(false)}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || setOpen(false)}
    >
      <button type="button" className="quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <Say it={reading && !isOpen ? reading.title : STEP_LIST.title} />
      </button>
      {/* Safari gives a pressed link no focus, and the list would close under the finger. */}
      <ol ref={list} onMouseDown={(event) => event.preventDefault()}>
        {steps
          .filter(({ sign }) => isOpen || sign)
          .map(({ number, title, sign }) => (
            <li key={number}>
              <Link
                to={{ params: { step: number } }}
                title={say(title)}
                aria-label={sign === number ? `${number} ${say(title)}` : say(title)}
                aria-current={number === current ? "location" : undefined}
                onClick={() => {
                  setOpen(false);
                  setCurrent(number);
                  if (number === asked) jumpTo(number);
                }}
              >
                {typeof sign === "string" || isOpen ? <b>{sign === number && number}</b> : <i>{say(sign)}</i>}
                {isOpen && <Say it={title} />}
              </Link>
            </li>
          ))}
      </ol>
    </nav>
  );
}

const HeldList = memo(List, (before, next) => before.outline === next.outline);

/** The steps' numbers, kept in view; opened, it is the page's outline with their titles. */
export function StepList({ sheet }: { sheet: Sheet }): ReactNode {
  const showsFurther = useIsOpen("further");
  const steps = stepsFor(sheet).flatMap((step, _, all): ListedStep[] => {
    const number = String(step.number);
    const sign = step.isNumbered ? number : step.isResult ? FURTHER.result : "";
    const further = { number: "further", title: FURTHER.title, sign: showsFurther ? "" : FURTHER.title };
    return [
      ...(opensFurther(step, all) ? [further] : []),
      ...(step.isFurther && !showsFurther ? [] : [{ number, title: step.title, sign }]),
    ];
  });
  return (
    <HeldList steps={steps} outline={`${sheet.mode} ${steps.map(({ number, title }) => [number, title]).join()}`} />
  );
}
