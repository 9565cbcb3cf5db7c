import { type ReactNode, type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import type { Block } from "../../../sheet/block";
import type { PlacedStep, Sheet } from "../../../sheet/sheet";
import { setOpen } from "../../../state/open-parts";
import { go, useRoute } from "../../../state/route";
import { FORM } from "../../../text/page";
import { useSay } from "../../shared/elements/Say";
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
import { exitFullScreen, onFullScreenEscape, toggleFullScreen } from "./full-screen";
import { useSlideKeys } from "./keys";
import { LAST, TITLE, usePlace } from "./place";
import { Remote, type Switches } from "./Remote";

/** From these widths on the side starts open: for data, and for a figure that the steps speak of. */
const [WIDE_SCREEN, NARROW_SCREEN] = [1400, 800];

function leave(): void {
  exitFullScreen();
  go({ view: "solution" });
}

/** The task's sentences share the title slide with the figure; its tables need a slide of their own, in the first step. */
function blocksAt(sheet: Sheet, steps: PlacedStep[], index: number): Block[] {
  // A sentence about the solution, as in the comparison of two fits, stays with its table.
  const isSentence = ({ kind, only }: Block): boolean => (kind === "text" && !only) || kind === "warning";
  if (index === TITLE) return sheet.opening.filter(isSentence);
  const tables = index === 0 ? sheet.opening.filter((block) => !isSentence(block)) : [];
  return [...tables, ...steps[index].blocks];
}

/** What an exercise leaves out, and every chart of results. Single entries are hidden by the styles. */
function givesAnswers({ only, kind, reveals }: Block): boolean {
  return only === "solution" || ((kind === "chart" || kind === "figure") && !reveals);
}

function slideClass(block: Block): string {
  return [blockClass(block), givesAnswers(block) && "gives-answers", block.isAfterword && "is-afterword"]
    .filter(Boolean)
    .join(" ");
}

/** Lays the step out as slides whenever it, the window or a font changes. Returns their number and their width. */
function useSlides(stage: RefObject<HTMLDivElement | null>, slide: number): { count: number; width: number } {
  const [count, setCount] = useState(1);
  const [width, setWidth] = useState(innerWidth);
  const lay = (): void => {
    if (!stage.current) return;
    setWidth(stage.current.clientWidth);
    setCount(showSlide(stage.current, slide));
  };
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
  return { count, width };
}

export default function Presentation({ openTask, sheet }: ViewProps<OpenSheet>): ReactNode {
  const say = useSay();
  const stage = useRef<HTMLDivElement>(null);
  const { steps, index, slide: asked, moveTo } = usePlace(sheet, openTask.workKey);
  // Beside a reader's own problem stands the whole editor, which the audience should see only when it is asked for.
  const isOwn = sheet.task.isCustom === true;
  const [showsData, setShowsData] = useState(
    !isOwn && innerWidth >= (openTask.customFigure ? NARROW_SCREEN : WIDE_SCREEN),
  );
  const [showsCode, setShowsCode] = useState(false);
  const holdsBack = useRoute(({ params }) => params.hold === "1");
  const [isRevealed, setRevealed] = useState(false);
  const isHeld = holdsBack && !isRevealed;
  const isTitle = index === TITLE;
  const step = steps[Math.max(0, index)];
  const { count, width } = useSlides(stage, asked);
  const slide = Math.min(asked, count - 1);

  const show = (to: number, part = 0, isSeen = false): void => {
    useTrail.setState({ trail: [] });
    setRevealed(isSeen);
    moveTo(to, part);
  };
  const move = (by: 1 | -1): void => {
    const hasHidden = isHeld && stage.current?.querySelector(":scope > :not([hidden]):is(.gives-answers, :has(.cell))");
    if (by === 1 && hasHidden) setRevealed(true);
    else if (slide + by >= 0 && slide + by < count) show(index, slide + by, by < 0);
    else if (index + by >= TITLE && index + by < steps.length) show(index + by, by > 0 ? 0 : LAST, by < 0);
  };
  const showsFurther = steps.some(({ isFurther }) => isFurther);
  const switches: Switches = {
    data: { isOn: showsData, toggle: () => setShowsData(!showsData) },
    hold: {
      isOn: holdsBack,
      toggle: () => {
        setRevealed(false);
        go({ params: { hold: holdsBack ? undefined : "1" } }, true);
      },
    },
    further: {
      isOn: showsFurther,
      toggle: () => {
        if (step.isFurther)
          show(
            steps.findLastIndex(({ isFurther }) => !isFurther),
            LAST,
            true,
          );
        setOpen("further", !showsFurther);
      },
    },
    code: { isOn: showsCode, toggle: () => setShowsCode(!showsCode) },
    fullScreen: { toggle: toggleFullScreen },
  };
  const [next, previous] = [() => move(1), () => move(-1)];
  useSlideKeys(
    showsCode
      ? { q: switches.code.toggle, f: toggleFullScreen }
      : {
          PageDown: next,
          ArrowRight: next,
          ArrowDown: next,
          PageUp: previous,
          ArrowLeft: previous,
          ArrowUp: previous,
          " ": ({ shiftKey }) => move(shiftKey ? -1 : 1),
          Home: () => show(TITLE),
          End: () => show(steps.length - 1, LAST),
          Escape: leave,
          d: switches.data.toggle,
          h: switches.hold.toggle,
          a: switches.further.toggle,
          q: switches.code.toggle,
          f: toggleFullScreen,
        },
  );
  useEffect(() => {
    const listening = new AbortController();
    onFullScreenEscape(leave, listening.signal);
    return () => listening.abort();
  }, []);

  const hidesAnswers = holdsBack || (isTitle && isOwn);
  const figure = <TaskFigure openTask={openTask} sheet={sheet} hidesAnswers={hidesAnswers} />;
  const blocks = blocksAt(sheet, steps, index).flatMap((block) => inBands(sheet, block, width));
  return (
    <main className={`presentation${isHeld ? " is-held" : ""}${openTask.isOutOfDate ? " is-stale" : ""}`} {...POINTING}>
      <OutOfDate openTask={openTask} />
      <div className="side" hidden={!showsData}>
        {!isTitle && figure}
        <section className="form" aria-label={say(FORM.data)}>
          {openTask.form}
        </section>
        {!hidesAnswers && sheet.answer.length > 0 && <Answer sheet={sheet} />}
      </div>
      <section className={isTitle ? "slide steps is-title" : "slide steps"} data-step={step.number} aria-current="step">
        <header aria-live="polite">
          {isTitle ? (
            <h2>{say(sheet.title)}</h2>
          ) : (
            <StepHeading number={step.isNumbered ? step.number : undefined} title={step.title} />
          )}
          <span className="label" data-slide={`${slide + 1}/${count}`}>
            {count > 1 && `${slide + 1} / ${count}`}
          </span>
        </header>
        <div ref={stage} className="stage">
          {keyed(blocks).map(([key, block]) => (
            <div key={`${index} ${key}`} className={slideClass(block)}>
              <BlockView sheet={sheet} block={block} />
            </div>
          ))}
        </div>
        {isTitle && (openTask.customFigure ?? sheet.figure) && figure}
      </section>
      <Remote
        sheet={sheet}
        steps={steps}
        index={index}
        switches={switches}
        onShow={show}
        onMove={move}
        onLeave={leave}
      />
      {showsCode && <Share openTask={openTask} sheet={sheet} isForClass onClose={() => setShowsCode(false)} />}
    </main>
  );
}
