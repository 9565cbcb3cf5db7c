import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import { type Chapter, snappedValues, valuesBetween } from "../../../examples/chapters/chapter";
import { type SliderValues } from "../../../examples/chapters/chart";
import { useRoute } from "../../../state/route";
import { linkedSliders } from "./linked-sliders";

/** In milliseconds: long enough to see where the figure starts, and then to follow it. */
const [PAUSE, GLIDE] = [600, 1200];

export interface SliderControls {
  turn(change: SliderValues): void;
  /** Jumps to one setting and moves on to the other. */
  glide(from: SliderValues, to: SliderValues): void;
}

function eased(share: number): number {
  return (1 - Math.cos(Math.PI * Math.max(0, Math.min(1, share)))) / 2;
}

export function useSliders(chapter: Chapter): [SliderValues, SliderControls] {
  const data = useRoute(({ params }) => params.data);
  const linked = useMemo(() => linkedSliders(chapter, data), [chapter, data]);
  const [sliders, setDials] = useState(linked);
  const [shownLink, setShownLink] = useState(linked);
  if (shownLink !== linked) {
    setShownLink(linked);
    setDials(linked);
  }
  const frame = useRef(0);
  const stop = useCallback(() => cancelAnimationFrame(frame.current), []);
  useEffect(() => stop, [stop]);
  const controls = useMemo((): SliderControls => {
    const change = (next: SliderValues): void =>
      setDials((now) => (Object.keys(next).every((key) => next[key] === now[key]) ? now : { ...now, ...next }));
    return {
      turn: (asked) => {
        stop();
        change(snappedValues(chapter, asked));
      },
      glide: (from, to) => {
        stop();
        if (matchMedia("(prefers-reduced-motion: reduce)").matches) return change(to);
        const start = performance.now() + PAUSE;
        const move = (now: number): void => {
          change(valuesBetween(chapter, from, to, eased((now - start) / GLIDE)));
          if (now < start + GLIDE) frame.current = requestAnimationFrame(move);
        };
        move(0);
      },
    };
  }, [chapter, stop]);
  return [sliders, controls];
}
