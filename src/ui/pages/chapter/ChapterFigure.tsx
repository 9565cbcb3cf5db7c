import "../../styles/played.css";
import { type ReactNode, useMemo } from "react";
import { groupBy } from "../../../core/lists";
import { CHART_SIZE, type ChartMark } from "../../../examples/chapters/chart";
import type { Point } from "../../../sheet/drawing/drawing";
import { Tex, useSay } from "../../shared/elements/Say";
import { pointerAt } from "../../shared/figure/gestures";
import { useChapterFigure } from "./FigureControls";

type Of<Kind> = Extract<ChartMark, { kind: Kind }>;

const [WIDTH, HEIGHT] = CHART_SIZE;
const DOT_SHAPES = { dot: "h0", speck: "h0", pivot: "l6.5 11h-13Z" };

function pair([x, y]: Point): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}

function ofKind<Kind extends ChartMark["kind"]>(marks: ChartMark[], kind: Kind): Of<Kind>[] {
  return marks.filter((mark): mark is Of<Kind> => mark.kind === kind);
}

/** For a pointer only. With a keyboard, the sliders change the same values. */
function Knob({ knob }: { knob: Of<"knob"> }): ReactNode {
  const { turn } = useChapterFigure();
  return (
    <g
      className={`knob is-${knob.tone}`}
      transform={`translate(${pair(knob.at)})`}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && turn(knob.dialsAt(pointerAt(event)))
      }
    >
      <circle r={22} />
      <circle r={9} />
      <circle r={4.2} />
    </g>
  );
}

/** The names are laid over the drawing, so that they are set as the text's formulas are. */
export function ChapterFigure(): ReactNode {
  const { chapter, scene } = useChapterFigure();
  const say = useSay();
  const marks = useMemo(() => chapter.marks(scene), [chapter, scene]);
  const dots = groupBy(ofKind(marks, "dot"), ({ tone, look }) => `is-${tone} as-${look}`);
  return (
    <div className="played" role="img" aria-label={say(chapter.caption)}>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`}>
        {ofKind(marks, "path").map(({ tone, look, points }, index) => (
          <path key={index} className={`is-${tone} as-${look}`} d={`M${points.map(pair).join("L")}`} />
        ))}
        {[...dots].map(([style, alike]) => (
          <path
            key={style}
            className={style}
            d={alike.map(({ at, look }) => `M${pair(at)}${DOT_SHAPES[look]}`).join("")}
          />
        ))}
        {ofKind(marks, "tick").map(({ text, at: [x, y], align }, index) => (
          <text key={index} x={x} y={y} dy="0.32em" textAnchor={align}>
            {text}
          </text>
        ))}
        {ofKind(marks, "knob").map((knob, index) => (
          <Knob key={index} knob={knob} />
        ))}
      </svg>
      {ofKind(marks, "name").map(({ tone, tex, at: [x, y] }, index) => (
        <span
          key={index}
          className={`is-${tone}`}
          style={{ left: `${(100 * x) / WIDTH}%`, top: `${(100 * y) / HEIGHT}%` }}
        >
          <Tex tex={tex} />
        </span>
      ))}
    </div>
  );
}
