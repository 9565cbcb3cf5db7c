import type { ReactNode, SVGAttributes } from "react";
import { groupBy } from "../../../core/lists";
import type { Dot, Drawing, Label, Path } from "../../../sheet/drawing/drawing";
import { useSay } from "../elements/Say";

function pathData({ points, isClosed }: Path): string {
  return `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}${isClosed ? "Z" : ""}`;
}

function dotData({ at: [x, y], style }: Dot): string {
  const start = (dx: number, dy: number): string => `M${(x + dx).toFixed(1)} ${(y + dy).toFixed(1)}`;
  if (style === "sample") return `${start(0, 0)}h0`;
  return style === "fixed"
    ? `${start(0, -6)}l5.5 9.5h-11Z`
    : `${start(-3.6, 0)}a3.6 3.6 0 1 0 7.2 0a3.6 3.6 0 1 0-7.2 0`;
}

function LabelView({ label: { at, text, subscript, style, align } }: { label: Label }): ReactNode {
  const say = useSay();
  return (
    <text x={at[0].toFixed(1)} y={at[1].toFixed(1)} dy="0.32em" className={style} textAnchor={align ?? "middle"}>
      {typeof text === "string" ? text : say(text)}
      {subscript && <tspan dy="0.3em">{subscript}</tspan>}
    </text>
  );
}

interface DrawingProps extends SVGAttributes<SVGSVGElement> {
  drawing: Drawing;
  /** Without one the drawing is decoration. */
  description?: string;
}

/** A crowded drawing is one element for each style, at the cost of lighting up single observations. */
const CROWD = 400;

export function DrawingView({
  drawing: { width, height, shapes },
  description,
  children,
  ...rest
}: DrawingProps): ReactNode {
  const paths = shapes.flatMap((shape) => {
    if (shape.kind === "label") return [];
    return [
      {
        style: shape.kind === "path" ? shape.stroke : shape.style,
        data: shape.kind === "path" ? pathData(shape) : dotData(shape),
        observation: shape.observation,
      },
    ];
  });
  const joined = (): typeof paths =>
    [...groupBy(paths, ({ style }) => style)].map(([style, alike]) => ({
      style,
      data: alike.map(({ data }) => data).join(""),
      observation: undefined,
    }));
  return (
    <svg
      className={paths.length > CROWD ? "drawing crowded" : "drawing"}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={description}
      aria-hidden={description ? undefined : true}
      {...rest}
    >
      {(paths.length > CROWD ? joined() : paths).map(({ style, data, observation }, index) => (
        <path key={index} className={style} d={data} data-observation={observation} />
      ))}
      {shapes.map((shape, index) => shape.kind === "label" && <LabelView key={index} label={shape} />)}
      {children}
    </svg>
  );
}
