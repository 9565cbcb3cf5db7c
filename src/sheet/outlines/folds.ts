import { sum } from "../../core/lists";
import type { Solution } from "../../core/methods/solve";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { blanksOf, displaysIn } from "../blanks";
import type { Block, Mode, Step } from "../block";
import type { Task } from "../task";
import { withFurther } from "./further";
import { holds } from "./remarks";

/** About what a student works through in one sitting. */
const MOST_REQUIRED = 80;
/** Up to this many observations, an n × n matrix is taken in at a glance. */
const GLANCE = 4;

/** What an exercise stops insisting on first: copies and scalings of other blanks, then the purely mechanical products. */
const DISPENSABLE: QuantityId[] = [
  ...(["covJoint", "QDeltaLHat", "covLHat", "covV", "corrLHat", "QLHat", "corrV", "QV", "stdV", "stdLHat"] as const),
  ...(["stdVAngles", "stdLHatAngles", "covY", "Q", "cov", "l", "lHat", "lHatAngles", "covDelta", "corrDelta"] as const),
  ...(["QDelta", "corrY", "J", "P", "Pe", "NInv", "k", "Qe", "N", "t"] as const),
];

function isSquareOfObservations({ model, worksheet }: Solution, block: Block): boolean {
  const count = model.observations.length;
  return (
    count > GLANCE &&
    displaysIn(block).some(({ id }) => {
      const { rows, columns, isSymmetric } = worksheet.quantity(id);
      return (isSymmetric === true && rows.length >= count) || (id === "QDeltaLHat" && columns.length >= count);
    })
  );
}

/** The blocks that an exercise makes optional, to come down to its limit. */
function spared({ worksheet }: Solution, steps: Step[], isKept: (block: Block) => boolean): Set<Block> {
  const counted = steps
    .flatMap((step) => (step.isOptional ? [] : step.blocks))
    .map((block) => {
      const rank = DISPENSABLE.findIndex((id) => holds(block, id));
      const count = blanksOf(worksheet, { blocks: [block] }).length;
      return { block, count, rank: rank < 0 ? DISPENSABLE.length : rank };
    });
  let left = sum(counted.map(({ count }) => count));
  const blocks = new Set<Block>();
  const ordered = counted.toSorted((a, b) => a.rank - b.rank || b.count - a.count);
  for (const { block, count } of ordered) {
    if (left <= MOST_REQUIRED || count === 0 || isKept(block)) continue;
    blocks.add(block);
    left -= count;
  }
  // The last to go may have been large, and left room for some that went before it.
  for (const { block, count } of ordered.toReversed())
    if (left + count <= MOST_REQUIRED && blocks.delete(block)) left += count;
  return blocks;
}

/**
 * The steps with what is beside the task's point folded, and in an exercise made optional. What the task does not ask
 * goes under "Further analysis". Of the other steps, a handout's and those of a reader's own problem are never folded.
 * Folds do not nest, so opening one shows all that is in it.
 */
export function withFolds(plain: Step[], task: Task, solution: Solution, mode: Mode): Step[] {
  const { origin, reasoning: { folds = [], keeps = [] } = {} } = task;
  const steps = withFurther(plain, task);
  if (!origin) return steps;
  const isKept = (block: Block): boolean => keeps.some((anchor) => holds(block, anchor));
  const optional = mode === "practice" ? spared(solution, steps, isKept) : new Set<Block>();
  // An exercise opens on its first blank, so a step of theory before it is folded.
  const firstAsking =
    mode === "practice" ? steps.findIndex((step) => blanksOf(solution.worksheet, step).length > 0) : 0;
  return steps.map((step, index) => {
    if (step.isFurther) return step;
    const isHandouts = origin === "course" && (!step.isOptional || step.blocks.some(({ tag }) => tag));
    const isFolded =
      !isHandouts && (mode === "practice" ? step.isOptional || index < firstAsking : folds.includes(step.title));
    const foldsBlocks = origin !== "course" && !isFolded;
    const isBeside = (block: Block): boolean =>
      mode === "practice" ? optional.has(block) : !isKept(block) && isSquareOfObservations(solution, block);
    return {
      ...step,
      isFolded,
      blocks: step.blocks.map((block) =>
        isBeside(block) ? { ...block, isOptional: optional.has(block), isFolded: foldsBlocks } : block,
      ),
    };
  });
}
