import type { Notation, Printed } from "../core/measure/print";
import { type QuantityId, traitsOf } from "../core/worksheet/catalogue";
import type { Quantity } from "../core/worksheet/quantity";
import type { Message, Phrase } from "../text/message";
import type { Drawing } from "./drawing/drawing";
import type { Figure } from "./drawing/figure";
import type { Reveals } from "./reasoning";
import type { SolvedTask } from "./task";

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
  "iterations" | "scaleBy" | "alpha" | "power" | "leaveOut" | "conditions" | "coordinates" | "simulation" | "choice";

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

export type Content =
  | FormulaBlanksContent
  | { kind: "text"; phrases: Phrase[]; tone?: "good" | "warning" | "lesson" }
  | { kind: "formulas"; lines: string[]; isCompact?: boolean }
  /** Side by side, as far as they fit. */
  | { kind: "quantities"; items: Display[] }
  /** One line for each row of a vector, with its formula if there is one. */
  | { kind: "list"; id: QuantityId; formulas?: string[] }
  /** Quantities with the same rows, as the columns of one table. */
  | { kind: "table"; ids: QuantityId[]; flagged?: number[]; band?: Band }
  /** A shaded table; `pairs` are the rows that are the two coordinates of one point. */
  | { kind: "correlations"; id: QuantityId; pairs: [number, number][]; band?: Band }
  | { kind: "grid"; head: Phrase[]; rows: (Phrase | Printed)[][] }
  | { kind: "chart"; drawing: () => Drawing; caption: Phrase }
  | { kind: "figure"; figure: Figure; caption: Phrase }
  | { kind: "prediction"; prediction: Prediction }
  | { kind: "control"; control: Control };

/** The name by which a layout gives a block an equation number or a note. `F2` is the third row's derivatives. */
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

export type Block = Content & {
  anchor?: Anchor;
  tag?: string;
  note?: Message;
  /** A block that gives an answer away is for the solution only. */
  only?: Mode;
  /** On an example's own remark: what it gives away. */
  reveals?: Reveals;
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
  /** Beyond the handout's own steps. */
  isOptional?: boolean;
  /** No chapter's concern: an example folds it unless it keeps one of its blocks, and a handout's paper has none. */
  isAside?: boolean;
  isFolded?: boolean;
}

/** One line of the answer that stays in view. */
export interface AnswerLine {
  symbol: string;
  value: Printed;
  deviation?: Printed;
  /** The same line once converged, where that reads differently. */
  converged?: AnswerLine;
}

/** Why the answer is not the last word. */
export interface AnswerCaution {
  said: Phrase;
  canConverge: boolean;
}

/** A solved task laid out for one reader. It is all that any view is drawn from. */
export interface Sheet extends SolvedTask {
  notation: Notation;
  mode: Mode;
  title: Phrase;
  /** The task's statement, and what to know before starting. */
  opening: Block[];
  figure?: Figure;
  steps: Step[];
  answer: AnswerLine[];
  /** Says that the Answer holds only some of what is asked for. */
  answerIsPart?: Phrase;
  /** Which reference variance its ± comes from, and whether the global test fails. */
  answerBasis?: Phrase;
  answerCaution?: AnswerCaution;
  /** What the answer says first, where the point is not a number. */
  point?: Phrase;
}

/** How a handout departs from the plain outline of its method. */
export interface Layout {
  /** A parametric adjustment in the six steps of the precision chapter, not the usual eleven. */
  inSixSteps?: boolean;
  /** The handout's equation numbers, and notes on its misprints, by anchor. */
  tags?: Partial<Record<Anchor, string>>;
  notes?: Partial<Record<Anchor, Message>>;
  symbols?: Record<string, string>;
  asksZeros?: boolean;
  /** Other usual ways of writing the equations, each a whole set, which practice accepts without being told. */
  otherForms?: string[][];
  showsGrowth?: boolean;
  /** An added step that is the point of this example, and so not optional. */
  isAbout?: Message;
  /** Where the other problem is a different model and not just the other method. */
  comparison?: { title: Message; text: Message; name: Message };
}

const MOST_COLUMNS = 12;
const MOST_ROWS = 64;

/** A matrix too large to read is shown in outline. */
export function isTooLarge({ rows, columns }: Quantity): boolean {
  return columns.length > MOST_COLUMNS || rows.length > (columns.length > 3 ? 2 * MOST_COLUMNS : MOST_ROWS);
}

/** A solution has these angles beside their radians, so it needs no list of them. */
function repeatsAngles(block: Block, blocks: Block[]): boolean {
  const source = block.kind === "list" && traitsOf(block.id).anglesOf;
  return blocks.some((other) =>
    other.kind === "quantities"
      ? other.items.some(({ id }) => id === source)
      : other.kind === "list" && other.id === source,
  );
}

export function blocksFor(blocks: Block[], mode: Mode): Block[] {
  return blocks.filter(
    (block) => (block.only ?? mode) === mode && !(mode === "solution" && repeatsAngles(block, blocks)),
  );
}

/** Paper has no controls and no folds, and leaves out what an exercise does not insist on. */
function onPaper(blocks: Block[]): Block[] {
  return blocks
    .filter(({ kind, isOptional, isScreenOnly }) => kind !== "control" && !isOptional && !isScreenOnly)
    .map((block) => ({ ...block, isFolded: false }));
}

/** The steps that have something to show, with their numbers. */
export function stepsFor({ steps, mode, task }: Sheet, isPaper = false): (Step & { number: number })[] {
  return steps
    .map((step, index) => ({
      ...step,
      number: index + 1,
      isFolded: step.isFolded && !isPaper,
      blocks: isPaper ? onPaper(blocksFor(step.blocks, mode)) : blocksFor(step.blocks, mode),
    }))
    .filter(({ isAside }) => !(isPaper && isAside && task.origin === "course"))
    .filter(({ blocks, isOptional }) => blocks.length > 0 && !(isPaper && isOptional && mode === "practice"));
}
