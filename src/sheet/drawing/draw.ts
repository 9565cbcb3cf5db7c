import { range } from "../../core/lists";
import { toHalfTurn } from "../../core/measure/angle";
import { angleAt, bearingBetween, distanceBetween, type Position } from "../../core/measure/plane";
import { type Notation, printShort } from "../../core/measure/print";
import { phrase } from "../../text/message";
import { TASK } from "../../text/steps/task";
import { type Drawing, ellipsePoints, nameLabel, path, type Point, roundDown, type Shape, tickLabel } from "./drawing";
import type { AngleMark, EllipseMark, Figure, FigureMark, LineMark, PointMark } from "./figure";
import { type Box, withLabelsApart } from "./labels";
import { fittedView, magnification, type Size, type Viewport } from "./view";

const ARC_RADIUS = 17;
/** Between the arcs of overlapping angles, with room for a label. */
const ARC_SPACING = 23;
const HALO_RADIUS = 6;
const CROWDED = 14;
const THUMBNAIL: Size = [190, 130];

/** A lone ellipse has room for its semi-axes. */
function drawAxes(centre: Point, { a, b, theta }: EllipseMark, pixels: number): Shape[] {
  const axes = [
    { name: "a", length: a, bearing: Math.PI / 2 - theta },
    { name: "b", length: b, bearing: -theta },
  ];
  return axes.flatMap(({ name, length, bearing }) => [
    path("ellipse", centre, step(centre, bearing, length * pixels)),
    nameLabel(name, step(centre, bearing, length * pixels + 9), "point"),
  ]);
}

function step([x, y]: Point, bearing: number, length: number): Point {
  return [x + length * Math.sin(bearing), y - length * Math.cos(bearing)];
}

/** The middle of the widest gap between a point's lines and angles. */
function freeBearing(marks: FigureMark[], at: Position, otherwise: number): number {
  const isHere = (position: Position): boolean => position.y === at.y && position.x === at.x;
  const taken = marks
    .flatMap((mark) => {
      if (mark.kind === "angle" && isHere(mark.at))
        return [0.25, 0.5, 0.75].map(
          (part) => bearingBetween(at, mark.back) + part * angleAt(at, mark.back, mark.fore),
        );
      if (mark.kind !== "line" || isHere(mark.from) === isHere(mark.to)) return [];
      return [bearingBetween(at, isHere(mark.from) ? mark.to : mark.from)];
    })
    .map(toHalfTurn)
    .sort((a, b) => a - b);
  if (taken.length === 0) return otherwise;
  const gaps = taken.map((bearing, i) => (taken[i + 1] ?? taken[0] + 2 * Math.PI) - bearing);
  const widest = gaps.indexOf(Math.max(...gaps));
  return taken[widest] + gaps[widest] / 2;
}

interface Canvas {
  figure: Figure;
  view: Viewport;
  project(position: Position): Point;
  isCrowded: boolean;
}

function drawLine({ figure, view, project, isCrowded }: Canvas, mark: LineMark): Shape[] {
  const { observation } = mark;
  const [from, to] = [project(mark.from), project(mark.to)];
  const stroke = observation && figure.flagged?.includes(observation) ? "flagged" : mark.stroke;
  const bearing = bearingBetween(mark.from, mark.to);
  const length = distanceBetween(mark.from, mark.to) * view.scale;
  const shapes: Shape[] = [{ ...path(stroke, from, to), observation }];
  const tip = step(from, bearing, length * 0.68);
  if (mark.hasArrow)
    shapes.push({ ...path(stroke, step(tip, bearing + 2.7, 7), tip, step(tip, bearing - 2.7, 7)), observation });
  if (!observation || mark.isUnlabelled || isCrowded || length < 24) return shapes;
  const middle = { y: (mark.from.y + mark.to.y) / 2, x: (mark.from.x + mark.to.x) / 2 };
  const isOutwardRight =
    distanceBetween(view.centre, middle) * view.scale > 2 &&
    Math.sin(bearingBetween(view.centre, middle) - bearing) > 0.05;
  const reach = 10 + 2.2 * Math.min(4, observation.length - 1) * Math.abs(Math.cos(bearing));
  return [
    ...shapes,
    nameLabel(
      observation,
      step(
        step(from, bearing, length * (mark.labelAt ?? (mark.hasArrow ? 0.45 : 0.5))),
        bearing + ((mark.labelSide ? mark.labelSide === "right" : isOutwardRight) ? 1 : -1) * (Math.PI / 2),
        reach,
      ),
    ),
  ];
}

function drawAngle(
  { figure, project, isCrowded }: Canvas,
  { at, back, fore, observation, arc: ring = 1, isUnlabelled }: AngleMark,
): Shape[] {
  const [start, sweep] = [bearingBetween(at, back), angleAt(at, back, fore)];
  const innermost = isCrowded ? 6 : sweep < 1.2 ? ARC_RADIUS * 1.5 : ARC_RADIUS;
  const radius = ring > 1 ? ARC_RADIUS * 1.5 + (ring - 1) * ARC_SPACING : innermost;
  const arc = range(17).map((k) => step(project(at), start + (sweep * k) / 16, radius));
  const label =
    isUnlabelled || isCrowded ? [] : [nameLabel(observation, step(project(at), start + sweep / 2, radius + 11))];
  return [{ ...path(figure.flagged?.includes(observation) ? "flagged" : "measured", ...arc), observation }, ...label];
}

function drawPoint(
  { figure, view, project }: Canvas,
  { at, name, isFixed, isDraggable, isAsWritten, isUnlabelled, observations }: PointMark,
  size: Size,
): Shape[] {
  const [x, y] = project(at);
  const dot: Shape = {
    kind: "dot",
    at: [x, y],
    style: isFixed ? "fixed" : "new",
    handle: isDraggable ? name : undefined,
    observation: observations?.join(" "),
  };
  if (isUnlabelled || x < 0 || y < 0 || x > size[0] || y > size[1]) return [dot];
  const bearing = figure.marks.length > 400 ? 0.8 : freeBearing(figure.marks, at, bearingBetween(view.centre, at));
  const place = step([x, y], bearing, 14 + 2 * Math.min(4, name.length - 1) * Math.abs(Math.sin(bearing)));
  return [
    dot,
    !isAsWritten && /^\p{L}_?\d*$/u.test(name)
      ? nameLabel(name, place, "point")
      : { kind: "label", at: place, text: name, style: "point" },
  ];
}

/** A broad stroke under what is drawn for the least well checked observations. */
function underWeakest({ weakest = [] }: Figure, shapes: Shape[]): Shape[] {
  return shapes.flatMap((shape) => {
    if (shape.kind === "label" || !shape.observation?.split(" ").some((name) => weakest.includes(name))) return [];
    return path(
      "weakest",
      ...(shape.kind === "path" ? shape.points : ellipsePoints(shape.at, HALO_RADIUS, HALO_RADIUS, 0)),
    );
  });
}

/** The bar with its label, and the box round the bar that names must keep out of. */
function scaleBar({ scale }: Viewport, [width, height]: Size, notation: Notation): { shapes: Shape[]; box: Box } {
  const length = roundDown(width / 4 / scale);
  const [end, y] = [8 + length * scale, height - 7];
  const shapes = [
    path("axis", [8, y - 4], [8, y], [end, y], [end, y - 4]),
    tickLabel(`${printShort(length, 1, notation).text} m`, [end + 5, y - 2], "start"),
  ];
  return { shapes, box: { left: 6, right: end + 2, top: y - 7, bottom: height } };
}

/** Lays a figure out to scale. Ellipses are magnified by one round factor, which the drawing states. */
export function draw(
  figure: Figure,
  size: Size,
  notation: Notation,
  view: Viewport = fittedView(figure, size),
): Drawing {
  const [width, height] = size;
  const project = ({ y, x }: Position): Point => [
    width / 2 + (y - view.centre.y) * view.scale,
    height / 2 - (x - view.centre.x) * view.scale,
  ];
  const points = figure.marks.filter((mark) => mark.kind === "point");
  const fitted = fittedView(figure, size).scale;
  const canvas: Canvas = { figure, view, project, isCrowded: points.length > (CROWDED * view.scale) / fitted };
  const factor = magnification(figure, size);
  const isLone = figure.marks.filter((mark) => mark.kind === "ellipse" && mark.stroke === "confidence").length === 1;
  const order = ["area", "circle", "line", "angle", "ellipse", "point"];
  // A flagged observation often shares its line with sound ones, and must lie on top.
  const layer = (mark: FigureMark): number =>
    order.indexOf(mark.kind) + ("observation" in mark && figure.flagged?.includes(mark.observation ?? "") ? 0.5 : 0);
  const shapes = figure.marks
    .toSorted((a, b) => layer(a) - layer(b))
    .flatMap((mark): Shape[] => {
      if (mark.kind === "line") return drawLine(canvas, mark);
      if (mark.kind === "angle") return drawAngle(canvas, mark);
      if (mark.kind === "point")
        return drawPoint(
          canvas,
          {
            ...mark,
            isUnlabelled:
              mark.isUnlabelled || (!mark.isFixed && points.length > (width / 16) * (view.scale / fitted) ** 2),
          },
          size,
        );
      if (mark.kind === "area") return [{ ...path("area", ...mark.corners.map(project)), isClosed: true }];
      if (mark.kind === "circle")
        return [
          {
            ...path(
              "known",
              ...ellipsePoints(project(mark.at), mark.radius * view.scale, mark.radius * view.scale, 0, 96),
            ),
            isClosed: true,
          },
        ];
      const pixels = factor * view.scale;
      return [
        {
          ...path(mark.stroke, ...ellipsePoints(project(mark.at), mark.a * pixels, mark.b * pixels, mark.theta || 0)),
          isClosed: true,
        },
        ...(isLone && mark.stroke === "ellipse" && !Number.isNaN(mark.theta)
          ? drawAxes(project(mark.at), mark, pixels)
          : []),
      ];
    });
  const areas = figure.marks.filter(({ kind }) => kind === "area").length;
  shapes.splice(areas, 0, ...underWeakest(figure, shapes));
  const bar = figure.isSketch ? undefined : scaleBar(view, size, notation);
  if (bar) shapes.push(...bar.shapes);
  if (factor > 0 && size !== THUMBNAIL)
    shapes.push(
      tickLabel(
        phrase(TASK.magnified, { factor: printShort(factor, 1, notation).text }),
        [width - 6, height - 9],
        "end",
      ),
    );
  return withLabelsApart({ width, height, shapes }, bar && [bar.box]);
}

/** A thumbnail with more marks than this has room for its points' names only. */
const MOST_NAMED_MARKS = 12;

/** The figure as the contents show it. */
export function drawThumbnail(figure: Figure, notation: Notation): Drawing {
  const isBusy = figure.marks.length > MOST_NAMED_MARKS;
  const marks = figure.marks.map((mark) =>
    isBusy && (mark.kind === "line" || mark.kind === "angle") ? { ...mark, isUnlabelled: true } : mark,
  );
  return draw({ ...figure, marks, isSketch: true, flagged: [] }, THUMBNAIL, notation);
}
