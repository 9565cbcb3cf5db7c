// The parts that a sheet is made of: steps, and the blocks in them.
import type { Fault, Place } from "../core/fault";
import type { Printed } from "../core/measure/print";
import type { AskedFormulas } from "../core/problem/exercise";
import type { QuantityId } from "../core/worksheet/catalogue";
import type { Message, Phrase } from "../text/message";
import type { Drawing } from "./drawing/drawing";
import type { Figure } from "./drawing/figure";
import type { Prose } from "./prose";

/** The part of a quantity that is shown, where a slide has no room for all of it. */
export interface Band {
  rows?: number[];
  columns?: number[];
}

/** A quantity with what is written before its numbers: each part of `lead` is followed by "=". */
export interface Display extends Band {
  id: QuantityId;
  lead: string[];
  /** Structural zeros are blanks too. */
  asksZeros?: boolean;
}

export type Control =
  | "iterations"
  | "scaleBy"
  | "alpha"
  | "power"
  | "leaveOut"
  | "conditions"
  | "coordinates"
  | "points"
  | "simulation"
  | "choice";

/** A sentence in the Answer. Its button makes `leftOut` the observations that are left out. */
export interface AnswerOffer {
  said: Phrase;
  button?: { label: Phrase; leftOut: string[] };
}

/** A question to answer before looking. Choosing an option moves a chapter's sliders `from` one setting `to` another. */
export interface Prediction {
  question: Phrase;
  options: Phrase[];
  right: number;
  explanation: Phrase;
  from: Readonly<Record<string, number>>;
  to: Readonly<Record<string, number>>;
}

export interface FormulaBlank {
  key: string;
  lead: string;
}

/** Formulas for the student to write: named ones, or as many equations as they choose. Paper adds `lines` to write on. */
export interface FormulaBlanksContent {
  kind: "formulaBlanks";
  blanks: FormulaBlank[] | "equations";
  lines: number;
}

/** One part of an exercise: what it says, what it is worth, and what it asks for. */
export interface SheetPart {
  label: string;
  text: Prose;
  hint?: Prose;
  points: number;
  asks: QuantityId[];
  formulas: AskedFormulas[];
}

export type Content =
  | { kind: "prose"; prose: Prose; tone?: "lesson" }
  | { kind: "parts"; parts: SheetPart[] }
  /** `data` is a data URL. */
  | { kind: "picture"; data: string; description: Phrase }
  | FormulaBlanksContent
  /** An `instruction` belongs to a recipe, and its first phrase is its number. */
  | { kind: "text"; phrases: Phrase[]; tone?: "good" | "warning" | "lesson" | "instruction" }
  /** Each view words the fault itself, so that the page can fetch those sentences on demand. */
  | { kind: "warning"; fault: Fault }
  | { kind: "formulas"; lines: string[]; isCompact?: boolean }
  /** Side by side, as far as they fit. */
  | { kind: "quantities"; items: Display[] }
  /** One line for each row of a vector, with its formula if there is one. */
  | { kind: "list"; id: QuantityId; formulas?: string[] }
  /** Quantities with the same rows, as the columns of one table. */
  | { kind: "table"; ids: QuantityId[]; flagged?: number[]; band?: Band }
  /** A shaded table; `pairs` are the rows that are the two coordinates of one point. */
  | { kind: "correlations"; id: QuantityId; pairs: [number, number][]; band?: Band }
  /** On a phone a row goes on in a new line after every `wrapsAfter` of its numbers. */
  | { kind: "grid"; head: Phrase[]; rows: (Phrase | Printed)[][]; wrapsAfter?: number }
  | { kind: "chart"; drawing: () => Drawing; caption: Phrase }
  | { kind: "figure"; figure: Figure; caption: Phrase }
  | { kind: "prediction"; prediction: Prediction }
  | { kind: "control"; control: Control };

/** The name by which a layout gives a block an equation number. `F2` is the third row's derivatives. */
export type Anchor =
  | QuantityId
  | `${"F" | "G" | "J"}${number}`
  | "unknowns"
  | "equations"
  | "constraints"
  | "bordered"
  | "reliability"
  | "fullTest"
  | "effects"
  | `${"x" | "y"}Interval`
  | "BInSymbols"
  | "sought"
  | "eigenvalues"
  | "axes"
  | "statistics"
  | "comparison"
  | "growth"
  | "limits"
  | "datum"
  | "sides"
  | "sights"
  | "vectors"
  | "coordinates";

/**
 * What a remark gives away, which decides where it is shown. `model` spells out a formula or the choice of unknowns, so
 * Practice shows it unless the student is to write those. `answer` tells a blank's value, and stays in the solution.
 */
export type Reveals = "nothing" | "model" | "answer";

export type Block = Content & {
  anchor?: Anchor;
  tag?: string;
  /** A block that gives an answer away is for the solution only. */
  only?: Mode;
  /** On an example's own remark: what it gives away. */
  reveals?: Reveals;
  /** It explains the block before it, and so stays on that block's slide. */
  isAfterword?: boolean;
  /** Its blanks are not insisted on. */
  isOptional?: boolean;
  isFolded?: boolean;
  /** It gives or introduces derivatives in symbols, which the student may be asked to write. */
  isDerivatives?: boolean;
  isScreenOnly?: boolean;
};

export type Mode = "solution" | "practice";

export interface Step {
  title: Message;
  blocks: Block[];
  /** In an exercise, the labels of the parts that ask for something in it. */
  parts?: string[];
  /** Beyond the handout's own steps. */
  isOptional?: boolean;
  /** It states the result, so it ends the task's own steps even where the outline has further steps before it. */
  isResult?: boolean;
  /** The task does not ask for it, so it stands under "Further analysis". */
  isFurther?: boolean;
  isFolded?: boolean;
}

/** An exercise's texts, with the numbers of one variant in them. */
export interface ExerciseContent {
  opening: Block[];
  parts: SheetPart[];
  idea?: Prose;
  /** Every formula of the texts with its position there, for the editor to try typesetting. */
  formulas: { tex: string; position: number; place: Place }[];
}
