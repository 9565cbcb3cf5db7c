import type { Notation, Printed } from "../core/measure/print";
import type { Solution } from "../core/methods/solve";
import { isQuantityId, traitsOf } from "../core/worksheet/catalogue";
import type { Quantity } from "../core/worksheet/quantity";
import { type Phrase, phrase } from "../text/message";
import { TASK } from "../text/steps/task";
import type { AnswerOffer, Block, Mode, SheetPart, Step } from "./block";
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
  /** Those of an exercise. */
  parts?: SheetPart[];
  answer: AnswerLine[];
  /** Says that the Answer holds only some of what is asked for. */
  answerIsPart?: Phrase;
  /** Which reference variance its ± comes from, and whether the global test fails. */
  answerBasis?: Phrase;
  answerCaution?: AnswerCaution;
  answerOffers?: AnswerOffer[];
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

/** Names the quantities of the blocks that paper leaves out, each with its formula, since the sentences speak of them. */
function leftOutNotice(blocks: Block[], { worksheet }: Solution): Block[] {
  const list = blocks.flatMap(({ anchor }) => {
    if (!anchor || !isQuantityId(anchor) || !worksheet.has(anchor) || traitsOf(anchor).anglesOf) return [];
    return [{ tex: [worksheet.quantity(anchor).symbol, worksheet.formula(anchor)].filter(Boolean).join(" = ") }];
  });
  return list.length > 0 ? [{ kind: "text", phrases: [phrase(TASK.noBlanks, { list })] }] : [];
}

/** Paper has no controls and no folds. Of the blanks that an exercise does not insist on, it prints only a notice. */
function onPaper(blocks: Block[], solution: Solution): Block[] {
  const printable = blocks.filter(({ kind, isScreenOnly }) => kind !== "control" && !isScreenOnly);
  return [
    ...printable.filter(({ isOptional }) => !isOptional).map((block) => ({ ...block, isFolded: false })),
    ...leftOutNotice(
      printable.filter(({ isOptional }) => isOptional),
      solution,
    ),
  ];
}

export interface PlacedStep extends Step {
  /** Its place in the outline, from 1, by which links and `data-step` name it. */
  number: number;
  /** Whether its heading shows that number. A result that is moved up has none, so that those shown leave no gap. */
  isNumbered: boolean;
}

/** The steps that have something to show, in the order shown: the task's own, then those of "Further analysis". */
export function stepsFor({ steps, mode }: Sheet): PlacedStep[] {
  const result = steps.findIndex(({ isResult }) => isResult);
  const placed = steps
    .map((step, index) => ({
      ...step,
      number: index + 1,
      isNumbered: result < 0 || index < result,
      blocks: blocksFor(step.blocks, mode),
    }))
    .filter(({ blocks }) => blocks.length > 0);
  return [...placed.filter(({ isFurther }) => !isFurther), ...placed.filter(({ isFurther }) => isFurther)];
}

/** The steps of the slides: the task's own, and "Further analysis" only if the reader has chosen it. */
export function chosenSteps(sheet: Sheet, includesFurther: boolean): PlacedStep[] {
  return stepsFor(sheet).filter(({ isFurther }) => includesFurther || !isFurther);
}

/** A step that an exercise offers only on the screen, so that a wrong answer can be traced. */
export function isOptionalWorking({ parts, isFolded, isFurther }: Step): boolean {
  return parts?.length === 0 && isFolded === true && !isFurther;
}

/** The same steps for paper, LaTeX and the terminal, unfolded. A step that is only a control has nothing to print. */
export function printedSteps(sheet: Sheet, includesFurther: boolean): PlacedStep[] {
  return chosenSteps(sheet, includesFurther)
    .filter((step) => !isOptionalWorking(step))
    .map((step) => ({ ...step, isFolded: false, blocks: onPaper(step.blocks, sheet.solution) }))
    .filter(({ blocks }) => blocks.length > 0);
}

/** Whether "Further analysis" begins with this step. */
export function opensFurther(step: PlacedStep, steps: PlacedStep[]): boolean {
  return step === steps.find(({ isFurther }) => isFurther);
}
