// The `exercise` section of a problem file. docs/exercise-format.md describes each field.
import type { Value } from "./value";

/** One text for every reader, or one for each language. A reader whose language is missing gets the other. */
export type Wording = string | { en?: string; sl?: string };

export const CHAPTER_IDS = [
  "weights",
  "propagation",
  "design",
  "parametric",
  "condition",
  "precision",
  "general",
  "ellipses",
  "tests",
  "networks",
  "fits",
] as const;
export type ChapterId = (typeof CHAPTER_IDS)[number];

export const LEVELS = [1, 2, 3] as const;
export type ExerciseLevel = (typeof LEVELS)[number];

/** The formulas that a part can ask the student to write. In a propagation the equations are the functions. */
export const ASKED_FORMULAS = ["equations", "derivatives"] as const;
export type AskedFormulas = (typeof ASKED_FORMULAS)[number];

/** What a part is worth if it states no points. */
export const USUAL_POINTS = 1;
/** In σ: large enough for the test of residuals to find nearly always. */
export const USUAL_BLUNDER = { from: 8, to: 12 };

export interface ExercisePart {
  /** Markdown, like the statement and the hint. */
  text: Wording;
  points?: number;
  hint?: Wording;
  /** Quantity ids. */
  asks?: string[];
  formulas?: AskedFormulas[];
}

/** `y` (east) and `x` (north) are values or formulas. They may use the problem's names and earlier points' y_A and x_A. */
export interface FigurePoint {
  name: string;
  y: Value;
  x: Value;
  /** A `new` point is the default. A `hidden` one is not drawn, and only serves as the end of a line or an angle. */
  style?: "new" | "fixed" | "hidden";
}

export interface FigureLine {
  from: string;
  to: string;
  /** The name written beside it. An observation's name draws the line as a measured one. */
  label?: string;
  style?: "known" | "guide";
  arrow?: boolean;
  /** The label's side, looking from `from` to `to`. */
  side?: "left" | "right";
  /** How far along the line the label stands, from 0 to 1. */
  labelAt?: number;
}

/** Clockwise at `at`, from the direction to `from` to the direction to `to`. */
export interface FigureAngle {
  at: string;
  from: string;
  to: string;
  label: string;
  /** 1 is the innermost arc and the default. Angles that overlap need different ones. */
  arc?: number;
}

export interface ExerciseFigure {
  /** For a reader who cannot see it. */
  description?: Wording;
  /** A sketch is not to scale, and has no scale bar. */
  sketch?: boolean;
  points: FigurePoint[];
  lines?: FigureLine[];
  angles?: FigureAngle[];
  /** Shaded polygons, each a list of points. */
  areas?: string[][];
  circles?: { at: string; radius: Value }[];
}

export interface ExercisePicture {
  /** A data URL of a PNG or JPEG image. */
  data: string;
  description?: Wording;
}

/**
 * The true value of a constant, an observation or an unknown, or a helper with a name of its own. It is drawn between
 * `from` and `to`, or computed by `formula`. All three may use the names of earlier rows, and constants.
 */
export interface DrawnValue {
  name: string;
  from?: Value;
  to?: Value;
  formula?: string;
}

/** One of `choices` replaces the precision, of whatever kind, of every name in `of`; with `each`, one is drawn for each. */
export interface DrawnPrecision {
  of: string[];
  choices: Value[];
  each?: boolean;
}

export interface ExerciseDraws {
  values?: DrawnValue[];
  precisions?: DrawnPrecision[];
  /** For a problem without σs: the σ of an observation of weight 1, or of a levelling line of 1 km. */
  noise?: Value;
  /** One of these observations gets a blunder of `from` to `to` times its σ, with either sign. */
  blunder?: { of: string[]; from: number; to: number };
}

/** What the student reads and is asked for, which may differ between the exercise's two methods. */
export interface ExerciseTasks {
  parts?: ExercisePart[];
  /** A sentence on the idea of the solution, shown above the worked solution. */
  idea?: Wording;
}

/** `Formulas` are the fields of a Problem that another method writes in its own way. */
export interface ExerciseSection<Formulas> extends ExerciseTasks {
  /** In place of the problem's title. */
  title?: Wording;
  statement?: Wording;
  chapter?: ChapterId;
  level?: ExerciseLevel;
  figure?: ExerciseFigure;
  picture?: ExercisePicture;
  draws?: ExerciseDraws;
  /** The same data by a second method. */
  otherMethod?: Formulas & ExerciseTasks;
}
