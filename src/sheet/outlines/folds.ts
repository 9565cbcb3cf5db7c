import { sum } from "../../core/lists";
import type { Solution } from "../../core/methods/solve";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { blanksOf, displaysIn } from "../blanks";
import type { Block, Mode, Step } from "../block";
import type { Task } from "../task";
import { holds } from "./remarks";

/** About what a student works through in one sitting. */
export const MOST_REQUIRED = 80;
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
 * An example's steps with what is beside its point folded, and in an exercise made optional. A handout's own steps are
 * never folded, and neither is a reader's own problem. Folds do not nest, so opening one shows all that is in it.
 */
export function withFolds(steps: Step[], task: Task, solution: Solution, mode: Mode): Step[] {
  const { origin, reasoning: { folds = [], keeps = [] } = {} } = task;
  if (!origin) return steps;
  const isKept = (block: Block): boolean => keeps.some((anchor) => holds(block, anchor));
  const optional = mode === "practice" ? spared(solution, steps, isKept) : new Set<Block>();
  return steps.map((step) => {
    const isHandouts = origin === "course" && (!step.isOptional || step.blocks.some(({ tag }) => tag));
    const isElsewhere = folds.includes(step.title) || (step.isAside === true && !step.blocks.some(isKept));
    const isFolded = !isHandouts && (mode === "practice" ? step.isOptional : isElsewhere);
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
