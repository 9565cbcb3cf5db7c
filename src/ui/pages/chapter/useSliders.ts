import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import { type Chapter, type Scene, sceneAt, snappedValues, valuesBetween } from "../../../examples/chapters/chapter";
import { type SliderValues } from "../../../examples/chapters/chart";
import { useNotation } from "../../../state/settings";

/** In milliseconds: long enough to see where the figure starts, and then to follow it. */
const [PAUSE, GLIDE] = [600, 1200];

interface SliderControls {
  turn(change: SliderValues): void;
  /** Jumps to one setting and moves on to the other. */
  glide(from: SliderValues, to: SliderValues): void;
}

/** One figure of a chapter: its problem solved at its sliders' values, and the ways to move them. */
export interface ChapterFigureState extends SliderControls {
  chapter: Chapter;
  scene: Scene;
}

function eased(share: number): number {
  return (1 - Math.cos(Math.PI * Math.max(0, Math.min(1, share)))) / 2;
}

/** A figure whose sliders stand at `start`, and return to it whenever it changes. */
export function useSliders(chapter: Chapter, start: SliderValues): ChapterFigureState {
  const notation = useNotation();
  const [sliders, setSliders] = useState(start);
  const [shownStart, setShownStart] = useState(start);
  if (shownStart !== start) {
    setShownStart(start);
    setSliders(start);
  }
  const frame = useRef(0);
  const stop = useCallback(() => cancelAnimationFrame(frame.current), []);
  useEffect(() => stop, [stop]);
  const controls = useMemo((): SliderControls => {
    const change = (next: SliderValues): void =>
      setSliders((now) => (Object.keys(next).every((key) => next[key] === now[key]) ? now : { ...now, ...next }));
    return {
      turn: (asked) => {
        stop();
        change(snappedValues(chapter, asked));
      },
      glide: (from, to) => {
        stop();
        if (matchMedia("(prefers-reduced-motion: reduce)").matches) return change(to);
        const begins = performance.now() + PAUSE;
        const move = (now: number): void => {
          change(valuesBetween(chapter, from, to, eased((now - begins) / GLIDE)));
          if (now < begins + GLIDE) frame.current = requestAnimationFrame(move);
        };
        move(0);
      },
    };
  }, [chapter, stop]);
  const scene = useMemo(() => sceneAt(chapter, sliders, notation), [chapter, sliders, notation]);
  return useMemo(() => ({ ...controls, chapter, scene }), [controls, chapter, scene]);
}
