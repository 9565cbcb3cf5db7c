import type { Notation, Printed } from "../core/measure/print";
import { traitsOf } from "../core/worksheet/catalogue";
import type { Quantity } from "../core/worksheet/quantity";
import type { Phrase } from "../text/message";
import type { Block, Mode, Step } from "./block";
import type { Figure } from "./drawing/figure";
import type { SolvedTask } from "./task";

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
