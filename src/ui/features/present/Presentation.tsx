import { type ReactNode, type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import { type Block } from "../../../sheet/block";
import { type Sheet, stepsFor } from "../../../sheet/sheet";
import { go, useRoute } from "../../../state/route";
import { PRESENT } from "../../../text/lecture";
import { FORM } from "../../../text/page";
import { Button } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { BlockView } from "../../shared/sheet/BlockView";
import type { OpenSheet, ViewProps } from "../../shared/sheet/open-task";
import { blockClass, keyed } from "../../shared/sheet/SheetView";
import { StepHeading } from "../../shared/sheet/Steps";
import { POINTING, useTrail } from "../explain/focus";
import Share from "../share/Share";
import { Answer } from "../spread/Answer";
import { OutOfDate, TaskFigure } from "../spread/Spread";
import { inBands } from "./bands";
import { showSlide } from "./fit";
import { enterFullScreen } from "./full-screen";

const LAST = Infinity;
/** From these widths on the side starts open: for data, and for a figure that the steps speak of. */
const [WIDE_SCREEN, NARROW_SCREEN] = [1400, 800];

/** The title slide comes before the step of index 0. */
const TITLE = -1;
const START = { step: TITLE, slide: 0, isRevealed: false };

/** Where an unfinished presentation was left, so that a stray Escape does not lose the place. */
let left: { workKey: string; at: typeof START } | undefined;

function leave(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
  go({ view: "solution" });
}

/** The task's sentences share the title slide with the figure; its tables need a slide of their own, in the first step. */
function blocksAt(sheet: Sheet, index: number): Block[] {
  if (index === TITLE) return sheet.opening.filter(({ kind }) => kind === "text");
  const tables = index === 0 ? sheet.opening.filter(({ kind }) => kind !== "text") : [];
  return [...tables, ...stepsFor(sheet)[index].blocks].flatMap((block) => inBands(sheet, block));
}

/** Where the presentation is. It follows the address's `step`, and otherwise starts where it was left. */
function usePlace(sheet: Sheet, workKey: string): [typeof START, (at: typeof START) => void] {
  const asked = useRoute(({ params }) => params.step);
  const [at, setAt] = useState(left?.workKey === workKey ? left.at : START);
  const [followed, setFollowed] = useState<string>();
  if (asked !== followed) {
    const step = stepsFor(sheet).findIndex(({ number }) => String(number) === asked);
    setFollowed(asked);
    if (step >= 0) setAt({ ...START, step });
  }
  return [at, setAt];
}

/** Lays the step out as slides whenever it, the window or a font changes. Returns the number of slides. */
function useSlides(stage: RefObject<HTMLDivElement | null>, slide: number): number {
  const [count, setCount] = useState(1);
  const lay = (): void => void (stage.current && setCount(showSlide(stage.current, slide)));
  const onChange = useEffectEvent(lay);
  useLayoutEffect(lay);
  useEffect(() => {
    const watchers = [new ResizeObserver(() => onChange()), new MutationObserver(() => onChange())] as const;
    const listening = new AbortController();
    watchers[0].observe(stage.current as HTMLElement);
    watchers[1].observe(stage.current as HTMLElement, { childList: true, subtree: true });
    document.fonts.addEventListener("loadingdone", () => onChange(), listening);
    return () => {
      watchers.forEach((watcher) => watcher.disconnect());
      listening.abort();
    };
  }, [stage]);
  return count;
}

export default function Presentation({ openTask, sheet }: ViewProps<OpenSheet>): ReactNode {
  const say = useSay();
  const stage = useRef<HTMLDivElement>(null);
  const steps = stepsFor(sheet);
  const [at, setAt] = usePlace(sheet, openTask.workKey);
  const [showsData, setShowsData] = useState(innerWidth >= (openTask.customFigure ? NARROW_SCREEN : WIDE_SCREEN));
  const [holdsBack, setHoldsBack] = useState(false);
  const [showsCode, setShowsCode] = useState(false);
  const index = Math.min(at.step, steps.length - 1);
  const isTitle = index === TITLE;
  const step = steps[Math.max(0, index)];
  const slides = useSlides(stage, at.slide);
  const slide = Math.min(at.slide, slides - 1);
  const isHeld = holdsBack && !at.isRevealed;
  const isUnfinished = index < steps.length - 1;
  useEffect(
    () => void (left = isUnfinished ? { workKey: openTask.workKey, at } : undefined),
    [at, isUnfinished, openTask.workKey],
  );

  const move = (by: 1 | -1): void => {
    if (by === 1 && isHeld && stage.current?.querySelector(":scope > :not([hidden]) :is(.cell, figure, .grid)"))
      return setAt({ ...at, isRevealed: true });
    useTrail.setState({ trail: [] });
    if (slide + by >= 0 && slide + by < slides) setAt({ step: index, slide: slide + by, isRevealed: by < 0 });
    else if (steps[index + by] || index + by === TITLE)
      setAt({ step: index + by, slide: by > 0 ? 0 : LAST, isRevealed: by < 0 });
  };
  const toggles = {
    d: () => setShowsData(!showsData),
    h: () => {
      setHoldsBack(!holdsBack);
      setAt({ ...at, isRevealed: false });
    },
    q: () => setShowsCode(!showsCode),
    f: enterFullScreen,
  };
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || showsCode) return;
    const target = event.target as HTMLElement;
    const always = { PageDown: () => move(1), PageUp: () => move(-1), Escape: leave };
    const otherwise = {
      ...toggles,
      ArrowRight: always.PageDown,
      ArrowDown: always.PageDown,
      ArrowLeft: always.PageUp,
      ArrowUp: always.PageUp,
      Home: () => setAt(START),
      End: () => setAt({ step: LAST, slide: LAST, isRevealed: false }),
      ...(!target.matches("button, summary") && { " ": () => move(event.shiftKey ? -1 : 1) }),
    };
    const actions: Partial<Record<string, () => void>> = target.matches("input, textarea, select")
      ? { ...always, Enter: () => target.blur() }
      : { ...always, ...otherwise };
    const action = actions[event.key] ?? actions[event.key.toLowerCase()];
    if (action) event.preventDefault();
    action?.();
  });
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("keydown", (event) => onKey(event), listening);
    // In full screen the browser keeps Escape to itself.
    document.addEventListener(
      "fullscreenchange",
      () => !document.fullscreenElement && go({ view: "solution" }),
      listening,
    );
    return () => listening.abort();
  }, []);

  return (
    <main className={`presentation${isHeld ? " is-held" : ""}${openTask.isOutOfDate ? " is-stale" : ""}`} {...POINTING}>
      <OutOfDate openTask={openTask} />
      <div className="side" hidden={!showsData}>
        {!isTitle && <TaskFigure openTask={openTask} sheet={sheet} />}
        <section className="form" aria-label={say(FORM.data)}>
          {openTask.form}
        </section>
        {!holdsBack && sheet.answer.length > 0 && <Answer sheet={sheet} />}
      </div>
      <section className={isTitle ? "slide steps is-title" : "slide steps"} data-step={step.number} aria-current="step">
        <header aria-live="polite">
          {isTitle ? <h2>{say(sheet.title)}</h2> : <StepHeading number={step.number} title={step.title} />}
          <span className="label" data-slide={`${slide + 1}/${slides}`}>
            {slides > 1 && `${slide + 1} / ${slides}`}
          </span>
        </header>
        <div ref={stage} className="stage">
          {keyed(blocksAt(sheet, index)).map(([key, block]) => (
            <div key={`${index} ${key}`} className={blockClass(block)}>
              <BlockView sheet={sheet} block={block} />
            </div>
          ))}
        </div>
        {isTitle && (openTask.customFigure ?? sheet.figure) && <TaskFigure openTask={openTask} sheet={sheet} />}
      </section>
      <nav className="remote" aria-label={say(PRESENT.controls)} onMouseDown={(event) => event.preventDefault()}>
        <Title it={sheet.title} />
        <Button label={PRESENT.previous} icon="←" onClick={() => move(-1)} />
        <span className="dots">
          <Button label={PRESENT.task} icon="•" aria-pressed={isTitle} onClick={() => setAt(START)} />
          {steps.map(({ number }, position) => (
            <Button
              key={number}
              label={PRESENT.step}
              params={{ number }}
              icon={String(number)}
              aria-pressed={position === index}
              onClick={() => setAt({ step: position, slide: 0, isRevealed: false })}
            />
          ))}
        </span>
        <Button label={PRESENT.next} icon="→" onClick={() => move(1)} />
        <span className="buttons">
          <Button label={PRESENT.data} aria-pressed={showsData} onClick={toggles.d} />
          <Button label={PRESENT.hold} aria-pressed={holdsBack} onClick={toggles.h} />
          <Button label={PRESENT.code} onClick={toggles.q} />
          <Button label={PRESENT.fullScreen} onClick={toggles.f} />
          <Button label={PRESENT.leave} onClick={leave} />
        </span>
      </nav>
      {showsCode && <Share openTask={openTask} sheet={sheet} isForClass onClose={() => setShowsCode(false)} />}
    </main>
  );
}
