import type { Printed } from "../core/measure/print";
import type { Quantity } from "../core/worksheet/quantity";
import type { Message, Phrase } from "../text/message";
import type { Drawing } from "./drawing/drawing";
import type { Figure } from "./drawing/figure";

/** A quantity with what is written before its numbers: each part of `lead` is followed by "=". */
export interface Shown {
  id: string;
  lead: string[];
  /** Structural zeros are blanks too. */
  asksZeros?: boolean;
  /** Where only some of the columns are shown. */
  columns?: number[];
}

export type Control = "iterations" | "scaleBy" | "alpha" | "leaveOut" | "conditions" | "coordinates" | "simulation";

export type Content =
  | { kind: "text"; phrases: Phrase[]; tone?: "good" | "warning" }
  | { kind: "formulas"; lines: string[]; isCompact?: boolean }
  /** Side by side, as far as they fit. */
  | { kind: "quantities"; items: Shown[] }
  /** One line for each row of a vector, with its formula if there is one. */
  | { kind: "list"; id: string; formulas?: string[] }
  /** Quantities with the same rows, as the columns of one table. */
  | { kind: "table"; ids: string[]; flagged?: number[] }
  /** A shaded table; `pairs` are the rows that are the two coordinates of one point. */
  | { kind: "correlations"; id: string; pairs: [number, number][] }
  | { kind: "grid"; head: Phrase[]; rows: (Phrase | Printed)[][] }
  | { kind: "chart"; drawing: () => Drawing; caption: Phrase }
  | { kind: "figure"; figure: Figure; caption: Phrase }
  | { kind: "control"; control: Control };

export type Block = Content & {
  /** The name by which a layout gives it an equation number or a margin note. */
  anchor?: string;
  tag?: string;
  note?: Message;
  /** A block that gives an answer away is for the solution only. */
  only?: Mode;
};

export type Mode = "solution" | "practice";

export interface Step {
  title: Message;
  blocks: Block[];
  /** Beyond the handout's own steps. */
  isOptional?: boolean;
}

/** One line of the answer that stays in view. */
export interface AnswerLine {
  symbol: string;
  value: Printed;
  deviation?: Printed;
}

export interface Sheet {
  title: Phrase;
  task: Block[];
  figure?: Figure;
  steps: Step[];
  answer: AnswerLine[];
}

/** How a handout departs from the plain outline of its method. */
export interface Layout {
  /** A parametric adjustment in the six steps of the precision chapter, not the usual eleven. */
  inSixSteps?: boolean;
  /** The handout's equation numbers, and notes on its misprints, by anchor. */
  tags?: Record<string, string>;
  notes?: Record<string, Message>;
  symbols?: Record<string, string>;
  asksZeros?: boolean;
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

export function blocksFor(blocks: Block[], mode: Mode): Block[] {
  return blocks.filter(({ only }) => only === undefined || only === mode);
}

/** The steps that have something to show, with their numbers. Controls do not count on paper. */
export function stepsFor({ steps }: Sheet, mode: Mode, isPaper = false): (Step & { number: number })[] {
  return steps
    .map((step, index) => ({
      ...step,
      number: index + 1,
      blocks: blocksFor(step.blocks, mode).filter(({ kind }) => !isPaper || kind !== "control"),
    }))
    .filter(({ blocks, isOptional }) => blocks.length > 0 && !(isPaper && isOptional && mode === "practice"));
}
