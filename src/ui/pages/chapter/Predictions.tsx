import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Prediction } from "../../../sheet/block";
import { CHAPTER } from "../../../text/chapters/common";
import { Button } from "../../shared/elements/Button";
import { Say, useSay } from "../../shared/elements/Say";
import { ChapterFigure } from "./ChapterFigure";
import { ChapterFigureContext, DisplayedResults, Sliders, useChapterFigure } from "./FigureControls";
import { useSliders } from "./useSliders";

function bringIntoView(figure: HTMLElement | null): void {
  figure?.scrollIntoView({ block: "nearest" });
}

/** A figure with sliders of its own, so that it still shows this question's answer after the next one is answered. */
function AnswerFigure({ prediction: { from, to } }: { prediction: Prediction }): ReactNode {
  const figure = useSliders(useChapterFigure().chapter, from);
  const { glide } = figure;
  useEffect(() => glide(from, to), [glide, from, to]);
  return (
    <ChapterFigureContext value={figure}>
      <div ref={bringIntoView} className="chapter-figure">
        <ChapterFigure />
        <DisplayedResults />
        <Sliders />
      </div>
    </ChapterFigureContext>
  );
}

export function PredictionView({ prediction }: { prediction: Prediction }): ReactNode {
  const { question, options, right, explanation, from, to } = prediction;
  const { glide } = useChapterFigure();
  const say = useSay();
  const [chosen, setChosen] = useState<number>();
  const [showings, setShowings] = useState(0);
  const ownFigure = useRef<HTMLDivElement>(null);
  const isAnswered = chosen !== undefined;
  const show = (): void => {
    // The style sheet hides the place for a question's own figure wherever the chapter's figure stays in view.
    if (ownFigure.current?.offsetParent) setShowings(showings + 1);
    else glide(from, to);
  };
  return (
    <div className="prediction" role="group" aria-label={say(question)}>
      <p>
        <Say it={question} />
      </p>
      <div className="buttons">
        {options.map((option, index) => (
          <button
            key={index}
            type="button"
            className={isAnswered && index === right ? "is-right" : undefined}
            aria-pressed={index === chosen}
            onClick={() => {
              setChosen(index);
              show();
            }}
          >
            <Say it={option} />
          </button>
        ))}
      </div>
      <div className="no-print" aria-live="polite">
        {isAnswered && (
          <p className={chosen === right ? "good" : "warning"}>
            <b>{say(chosen === right ? CHAPTER.right : CHAPTER.wrong)}</b> <Say it={explanation} />{" "}
            <Button label={CHAPTER.again} className="quiet" onClick={show} />
          </p>
        )}
      </div>
      <div ref={ownFigure} className="answer-figure no-print">
        {showings > 0 && <AnswerFigure key={showings} prediction={prediction} />}
      </div>
    </div>
  );
}

/** On paper the figure cannot answer, so the answers follow the questions. */
export function PrintedKey({ predictions }: { predictions: Prediction[] }): ReactNode {
  const say = useSay();
  return (
    <aside className="printed-key">
      <b>{say(CHAPTER.key)}</b>
      <ol>
        {predictions.map(({ options, right, explanation }, index) => (
          <li key={index}>
            <i>
              <Say it={options[right]} />.
            </i>{" "}
            <Say it={explanation} />
          </li>
        ))}
      </ol>
    </aside>
  );
}
