import { withAngleUnit } from "../../core/formula/typeset";
import type { Notation } from "../../core/measure/print";
import type { Block } from "../block";

/** The block with the 90° and 180° of its formulas in the reader's unit of angles. */
export function inAngleUnit(block: Block, { angles }: Notation): Block {
  if (angles === "degrees") return block;
  const converted = (formulas: string[]): string[] => formulas.map((tex) => withAngleUnit(tex, angles));
  if (block.kind === "formulas") return { ...block, lines: converted(block.lines) };
  if (block.kind === "list") return { ...block, formulas: block.formulas && converted(block.formulas) };
  if (block.kind !== "quantities") return block;
  return { ...block, items: block.items.map((item) => ({ ...item, lead: converted(item.lead) })) };
}
