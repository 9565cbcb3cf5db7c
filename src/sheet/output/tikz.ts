import type { Phrase } from "../../text/message";
import type { Drawing, Point, Shape, Stroke } from "../drawing/drawing";
import { latexText } from "./latex-text";

const POINTS_PER_PIXEL = 0.72;

const STROKES: Record<Stroke, string> = {
  measured: "thick",
  known: "",
  guide: "densely dashed",
  flagged: "ultra thick, dashed",
  weakest: "line width=5pt, line cap=round, black!25",
  area: "draw=none, fill=black!6",
  ellipse: "",
  confidence: "dashed",
  relative: "densely dotted",
  pinned: "gray, densely dashed",
  axis: "",
  curve: "thick",
  second: "thick, dashdotted",
  bar: "fill=black!15",
  tail: "fill=black!45",
};

function coordinate([x, y]: Point): string {
  return `(${x.toFixed(1)},${y.toFixed(1)})`;
}

function shapeAsTikz(shape: Shape, say: (said: Phrase) => string): string {
  if (shape.kind === "path")
    return `\\draw[${STROKES[shape.stroke]}] ${shape.points.map(coordinate).join(" -- ")}${shape.isClosed ? " -- cycle" : ""};`;
  const at = coordinate(shape.at);
  if (shape.kind === "dot")
    return shape.style === "fixed"
      ? `\\fill ${at} ++(0,-6) -- ++(5.5,9.5) -- ++(-11,0) -- cycle;`
      : `\\draw[fill=white] ${at} circle[radius=2.4pt];`;
  const text = typeof shape.text === "string" ? latexText(shape.text) : say(shape.text);
  const anchor = { start: "west", end: "east", middle: "center" }[shape.align ?? "middle"];
  const font = shape.style === "tick" ? "\\footnotesize" : "\\itshape";
  return `\\node[anchor=${anchor}, inner sep=0, font=${font}] at ${at} {${text}${shape.subscript ? `\\textsubscript{${latexText(shape.subscript)}}` : ""}};`;
}

export function drawingAsTikz({ shapes }: Drawing, say: (said: Phrase) => string): string {
  const body = shapes.map((shape) => shapeAsTikz(shape, say)).join("\n");
  return `\\begin{center}\\begin{tikzpicture}[x=${POINTS_PER_PIXEL}pt, y=-${POINTS_PER_PIXEL}pt]\n${body}\n\\end{tikzpicture}\\end{center}`;
}
