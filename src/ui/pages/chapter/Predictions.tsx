import { type ReactNode, useState } from "react";
import type { Prediction } from "../../../sheet/block";
import { CHAPTER } from "../../../text/chapters/common";
import { Button } from "../../shared/elements/Button";
import { Say, useSay } from "../../shared/elements/Say";
import { ChapterFigure } from "./ChapterFigure";
import { DisplayedResults, Sliders, useChapterFigure } from "./FigureControls";

function bringIntoView(figure: HTMLElement | null): void {
  figure?.scrollIntoView({ block: "nearest" });
}

export function PredictionView({ prediction }: { prediction: Prediction }): ReactNode {
  const { question, options, right, explanation, from, to } = prediction;
  const { glide } = useChapterFigure();
  const say = useSay();
  const [chosen, setChosen] = useState<number>();
  const isAnswered = chosen !== undefined;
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
              glide(from, to);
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
            <Button label={CHAPTER.again} className="quiet" onClick={() => glide(from, to)} />
          </p>
        )}
      </div>
      {isAnswered && (
        <div ref={bringIntoView} className="chapter-figure no-print">
          <ChapterFigure />
          <DisplayedResults />
          <Sliders />
        </div>
      )}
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
