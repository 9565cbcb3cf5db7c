import { createContext, type ReactNode, use, useId } from "react";
import { plainTex } from "../../../core/formula/plain";
import type { Chapter, Scene } from "../../../examples/chapters/chapter";
import { Say, useSay } from "../../shared/elements/Say";
import { Numeral } from "../../shared/sheet/Numeral";
import type { Turning } from "./useDials";

/** The chapter's figure as it stands, which is shown beside the text, on slides and under an answered question. */
export interface Apparatus extends Turning {
  chapter: Chapter;
  scene: Scene;
}

export const ApparatusContext = createContext<Apparatus | undefined>(undefined);

export function useApparatus(): Apparatus {
  return use(ApparatusContext) as Apparatus;
}

export function Caption(): ReactNode {
  return (
    <p className="caption">
      <Say it={useApparatus().chapter.caption} />
    </p>
  );
}

export function Readings(): ReactNode {
  const { chapter, scene } = useApparatus();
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
  const { chapter, scene, turn } = useApparatus();
  const say = useSay();
  const id = useId();
  return (
    <div className="dials">
      {Object.entries(chapter.dials).map(([key, { label, range, step, unit }]) => {
        const decimals = String(step).split(".")[1]?.length ?? 0;
        const shown = scene.fixed(scene.dials[key], decimals).text + unit;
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
              value={scene.dials[key]}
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
