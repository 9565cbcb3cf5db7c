import { isLiteral } from "../../core/formula/expression";
import { CONSTRAINTS } from "../../text/steps/constraints";
import type { Block } from "../block";
import { equation, formulas, modelTex, MOST_FORMULAS, type Outline, say } from "./blocks";
import { derivativeBlocks } from "./derivatives";

export const BORDERED_SYSTEM =
  "\\begin{bmatrix}\\mathbf{N} & \\mathbf{C}^{T} \\\\ \\mathbf{C} & \\mathbf{0}\\end{bmatrix}" +
  "\\begin{bmatrix}\\boldsymbol{\\Delta} \\\\ \\mathbf{k}_{c}\\end{bmatrix} = " +
  "\\begin{bmatrix}\\mathbf{t} \\\\ \\mathbf{g}\\end{bmatrix}";

export function isConstrained({ model }: Outline): boolean {
  return model.constraints.length > 0;
}

/** Those that the problem gives as equations. The others are known by their coefficients, which C shows. */
function writtenConstraints({ model }: Outline): Outline["model"]["constraints"] {
  return model.constraints.filter(({ isOnCorrections }) => !isOnCorrections);
}

export function constraintBlocks(outline: Outline): Block[] {
  const lines = writtenConstraints(outline)
    .slice(0, MOST_FORMULAS)
    .map(
      ({ tex, expression, left, right }) =>
        `${tex} \\equiv ${modelTex(outline.model, isLiteral(right, 0) ? left : expression, true)} = 0`,
    );
  return lines.length > 0 ? [say(CONSTRAINTS.stated), ...formulas("constraints", lines)] : [];
}

export function constraintMatrixBlocks(outline: Outline): Block[] {
  if (!isConstrained(outline)) return [];
  return [
    say(CONSTRAINTS.linearised),
    ...derivativeBlocks(outline, "G", writtenConstraints(outline), outline.model.unknowns, false),
    ...equation(outline, "C"),
  ];
}

export function borderedBlocks(outline: Outline): Block[] {
  if (!isConstrained(outline)) return [];
  return [
    say(CONSTRAINTS.bordered),
    ...formulas("bordered", [BORDERED_SYSTEM]),
    ...equation(outline, { id: "NBordered", lead: [outline.worksheet.quantity("NBordered").symbol] }),
  ];
}

export function borderedInverseBlocks(outline: Outline): Block[] {
  return isConstrained(outline) ? [...equation(outline, "NBorderedInv"), say(CONSTRAINTS.solved)] : [];
}

export function multiplierBlocks(outline: Outline): Block[] {
  return isConstrained(outline) ? [...equation(outline, "kC"), say(CONSTRAINTS.multipliers)] : [];
}
