import { type QuantityId, traitsOf } from "../core/worksheet/catalogue";
import type { Worksheet } from "../core/worksheet/worksheet";
import { blanksOf, displaysIn } from "./blanks";
import type { Block, Mode, SheetPart, Step } from "./block";

/** A block that holds both asked and other quantities, as two blocks. */
function splitBlock(block: Block, isAsked: (id: QuantityId) => boolean): Block[] {
  const ids = displaysIn(block).map(({ id }) => id);
  if (ids.every(isAsked) || !ids.some(isAsked)) return [block];
  const only = (wanted: boolean): Block => {
    if (block.kind === "quantities") return { ...block, items: block.items.filter(({ id }) => isAsked(id) === wanted) };
    return block.kind === "table" ? { ...block, ids: block.ids.filter((id) => isAsked(id) === wanted) } : block;
  };
  return isAsked(ids[0]) ? [only(true), only(false)] : [only(false), only(true)];
}

/** The unknowns and the equations fix the order and the signs of the matrices, so the student must see them. */
function statesModel({ anchor }: Block): boolean {
  return anchor === "unknowns" || anchor === "equations";
}

/** Without an adjustment, the equations are the functions that are sought. */
function equationBlocks(steps: Step[]): Block[] {
  const blocks = steps.flatMap((step) => step.blocks);
  return blocks.some(statesModel)
    ? blocks.filter(statesModel)
    : blocks.filter((block) => block.kind === "list" && block.id === "y");
}

function asksIn({ asks, formulas }: SheetPart, { blocks }: Step, equations: Block[]): boolean {
  const shown = blocks.flatMap(displaysIn).map(({ id }) => id);
  // After an adjustment, J holds the derivatives of the results and not of the equations.
  const isOfEquations = (id: QuantityId): boolean =>
    traitsOf(id).isJacobian === true && (id !== "J" || !equations.some(statesModel));
  const holdsEquations = blocks.some((block) => equations.includes(block));
  return (
    shown.some((id) => asks.includes(id)) ||
    (formulas.includes("equations") && holdsEquations) ||
    (formulas.includes("derivatives") && shown.some(isOfEquations))
  );
}

/** An exercise's steps. What its parts ask for is required, and the rest is optional working, folded in Practice. */
export function withParts(steps: Step[], parts: SheetPart[], worksheet: Worksheet, mode: Mode): Step[] {
  const isAsked = (id: QuantityId): boolean => parts.some(({ asks }) => asks.includes(id));
  const isWorking = (block: Block): boolean =>
    !displaysIn(block).some(({ id }) => isAsked(id)) && blanksOf(worksheet, { blocks: [block] }).length > 0;
  const equations = equationBlocks(steps);
  return steps.map((step) => {
    const labels = parts.filter((part) => asksIn(part, step, equations)).map(({ label }) => label);
    const labelled = { ...step, parts: labels, isOptional: labels.length === 0, isResult: false };
    if (mode === "solution") return labelled;
    if (labels.length === 0 && !step.blocks.some(statesModel)) return { ...labelled, isFolded: true };
    const blocks = step.blocks.flatMap((block) => splitBlock(block, isAsked));
    return {
      ...labelled,
      blocks: blocks.map((block) => (isWorking(block) ? { ...block, isOptional: true, isFolded: true } : block)),
    };
  });
}
