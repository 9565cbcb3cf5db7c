import type { Position } from "../../core/measure/plane";
import type { Phrase } from "../../text/message";

export interface PointMark {
  kind: "point";
  at: Position;
  name: string;
  isFixed?: boolean;
  isDraggable?: boolean;
  /** The observations that are its coordinates. */
  observations?: string[];
  isUnlabelled?: boolean;
  /** Its name is a field book's, and gets no subscript. */
  isAsWritten?: boolean;
}

export interface LineMark {
  kind: "line";
  from: Position;
  to: Position;
  stroke: "measured" | "known" | "guide";
  observation?: string;
  hasArrow?: boolean;
  /** Seen along the line; by default the side away from the middle of the figure. */
  labelSide?: "left" | "right";
  /** How far along it the label stands, where the middle is taken. */
  labelAt?: number;
  isAnswer?: boolean;
  isUnlabelled?: boolean;
}

/** Clockwise from `back` to `fore`. */
export interface AngleMark {
  kind: "angle";
  at: Position;
  back: Position;
  fore: Position;
  observation: string;
  /** 1 is the innermost arc and the default. */
  arc?: number;
  isUnlabelled?: boolean;
}

export interface EllipseMark {
  kind: "ellipse";
  at: Position;
  a: number;
  b: number;
  theta: number;
  stroke: "ellipse" | "confidence" | "relative" | "pinned";
}

export type FigureMark =
  | PointMark
  | LineMark
  | AngleMark
  | EllipseMark
  | { kind: "area"; corners: Position[] }
  | { kind: "circle"; at: Position; radius: number };

/** A figure on the ground, in metres with y east and x north. */
export interface Figure {
  marks: FigureMark[];
  description: Phrase;
  /** A sketch has no scale bar. */
  isSketch?: boolean;
  /** The observations that failed their test. */
  flagged?: string[];
  /** The observations that are least well checked. */
  weakest?: string[];
}

/** The observations that a mark stands for. */
export function observationsOf(mark: FigureMark): string[] {
  if (mark.kind === "point") return mark.observations ?? [];
  return "observation" in mark && mark.observation ? [mark.observation] : [];
}

export function point(name: string, at: Position, traits: Partial<PointMark> = {}): FigureMark {
  return { kind: "point", name, at, ...traits };
}

export function measured(
  observation: string,
  from: Position,
  to: Position,
  traits: Partial<LineMark> = {},
): FigureMark {
  return { kind: "line", from, to, observation, stroke: "measured", ...traits };
}

export function line(stroke: "known" | "guide", from: Position, to: Position): FigureMark {
  return { kind: "line", from, to, stroke };
}

export function angle(
  observation: string,
  at: Position,
  back: Position,
  fore: Position,
  traits: Partial<AngleMark> = {},
): FigureMark {
  return { kind: "angle", observation, at, back, fore, ...traits };
}

/** The figure for an exercise: nothing in it that the student has to find. */
export function withoutAnswers(figure: Figure): Figure {
  return {
    ...figure,
    flagged: [],
    marks: figure.marks.filter((mark) => mark.kind !== "ellipse" && !(mark.kind === "line" && mark.isAnswer)),
  };
}

/** The figure over the ellipses of an earlier one, all at one magnification. */
export function withPinned(figure: Figure, earlier: Figure | undefined): Figure {
  const ellipses = earlier?.marks.filter((mark) => mark.kind === "ellipse") ?? [];
  return {
    ...figure,
    marks: [...ellipses.map((mark): FigureMark => ({ ...mark, stroke: "pinned" })), ...figure.marks],
  };
}
