import { createContext, type ReactNode, use, useId } from "react";
import { plainTex } from "../../../core/formula/plain";
import { roundAngle } from "../../../examples/chapters/parts";
import { Say, useSay } from "../../shared/elements/Say";
import { Numeral } from "../../shared/sheet/Numeral";
import type { ChapterFigureState } from "./useSliders";

export const ChapterFigureContext = createContext<ChapterFigureState | undefined>(undefined);

export function useChapterFigure(): ChapterFigureState {
  return use(ChapterFigureContext) as ChapterFigureState;
}

export function Caption(): ReactNode {
  return (
    <p className="caption">
      <Say it={useChapterFigure().chapter.caption} />
    </p>
  );
}

export function DisplayedResults(): ReactNode {
  const { chapter, scene } = useChapterFigure();
  return (
    <ul className="readings">
      {chapter.readings(scene).map(({ symbol, value }) => (
        <li key={symbol}>
          <span role="img" aria-label={`${plainTex(symbol)} = ${value.text}`}>
            <Numeral tex={`${symbol} = {}`} />
            <Numeral tex={value.tex} />
          </span>
        </li>
      ))}
    </ul>
  );
}

export function Sliders(): ReactNode {
  const { chapter, scene, turn } = useChapterFigure();
  const say = useSay();
  const id = useId();
  return (
    <div className="sliders">
      {Object.entries(chapter.sliders).map(([key, { label, range, step, unit, isAngle }]) => {
        const decimals = String(step).split(".")[1]?.length ?? 0;
        const value = scene.sliders[key];
        const shown = isAngle ? roundAngle(scene, value).text : scene.fixed(value, decimals).text + unit;
        return (
          <div key={key}>
            <label htmlFor={id + key}>
              <Say it={label} />
            </label>
            <input
              id={id + key}
              type="range"
              name={key}
              min={range[0]}
              max={range[1]}
              step={step}
              value={value}
              aria-label={say(label)}
              aria-valuetext={shown}
              onChange={({ target }) => turn({ [key]: Number(target.value) })}
            />
            <span>{shown}</span>
          </div>
        );
      })}
    </div>
  );
}
