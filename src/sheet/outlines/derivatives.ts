import { type Expression, namesIn } from "../../core/formula/expression";
import { derivativeOf, partialSymbol } from "../../core/methods/formulas";
import { isAdjustment } from "../../core/problem/methods";
import type { Variable } from "../../core/problem/model";
import { namesBehind } from "../../core/problem/scope";
import { PROPAGATION } from "../../text/steps/propagation";
import type { Block } from "../block";
import { formulas, modelTex, type Outline, say } from "./blocks";

const MOST_ROWS = 8;
const MOST_LINES = 48;

export function asDerivatives(blocks: Block[]): Block[] {
  return blocks.map((block) => ({ ...block, isDerivatives: true }));
}

/**
 * The partial derivatives in symbols, a block for each row, anchored as `<anchor>0`, `<anchor>1` and so on. Unless
 * `showsAll`, the constant ones are left out: they can be read from the matrix.
 */
export function derivativeBlocks(
  outline: Outline,
  anchor: "F" | "G" | "J",
  rows: readonly (Variable & { expression: Expression })[],
  by: readonly Variable[],
  showsAll: boolean,
): Block[] {
  const { model } = outline;
  return outline.symbolic(anchor, () => {
    const blocks: Block[] = [];
    let lines = 0;
    for (const [index, row] of rows.slice(0, 60).entries()) {
      if (blocks.length >= (showsAll ? MOST_ROWS : 3) || lines >= MOST_LINES)
        return asDerivatives([...blocks, say(PROPAGATION.moreDerivatives)]);
      const behind = namesBehind(model, row.expression);
      const partials = by
        .filter(({ name }) => behind.has(name) || (showsAll && by.length <= MOST_ROWS))
        .slice(0, 12)
        .map((variable) => ({ variable, derivative: derivativeOf(model, row.expression, variable.name) }))
        .filter(({ derivative }) => showsAll || namesIn(derivative).length > 0);
      const isAdjusted = isAdjustment(model.method) && anchor === "J";
      const texts = partials.map(
        ({ variable, derivative }) => `${partialSymbol(row, variable)} = ${modelTex(model, derivative, isAdjusted)}`,
      );
      lines += texts.length;
      blocks.push(...formulas(`${anchor}${index}`, texts, true));
    }
    return asDerivatives(blocks);
  });
}
