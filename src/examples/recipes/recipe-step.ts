import type { Notation } from "../../core/measure/print";
import { isMethod } from "../../core/problem/methods";
import type { Block, Step } from "../../sheet/block";
import { inAngleUnit } from "../../sheet/outlines/angle-unit";
import type { SolvedTask } from "../../sheet/task";
import { RECIPE } from "../../text/chapters/recipes";
import { phrase, plainText, verbatim } from "../../text/message";
import { type Instruction, type RecipeId, RECIPES } from "./recipes";

/** Successive sentences make one paragraph, and successive formulas one row. The first paragraph has the number. */
function instructionBlocks(instruction: Instruction, index: number): Block[] {
  const blocks: Block[] = [{ kind: "text", tone: "instruction", phrases: [verbatim(`${index + 1}.`)] }];
  for (const part of instruction) {
    const last = blocks[blocks.length - 1];
    if (typeof part === "string") {
      if (last.kind === "formulas") last.lines.push(part);
      else blocks.push({ kind: "formulas", lines: [part], isCompact: true });
    } else if (last.kind === "text") last.phrases.push(phrase(part));
    else blocks.push({ kind: "text", phrases: [phrase(part)] });
  }
  return blocks;
}

/** A recipe as a step of a chapter. The page draws a box around any step that has numbered instructions. */
export function recipeStep(id: RecipeId, notation: Notation): Step {
  const { name, instructions } = RECIPES[id];
  const title = phrase(RECIPE.title, { method: phrase(name) });
  return {
    title: [plainText(title, "en"), plainText(title, "sl")],
    blocks: instructions.flatMap(instructionBlocks).map((block) => inAngleUnit(block, notation)),
  };
}

/** The recipe of the task's method, then that of its chapter, of networks or of fits where this is another one. */
export function recipesFor({ solution, task }: SolvedTask, chapterPage?: string): RecipeId[] {
  const topics = (Object.keys(RECIPES) as RecipeId[]).filter(
    (id) =>
      !isMethod(id) &&
      (chapterPage === `chapter-${id}` ||
        id === task.problem.exercise?.chapter ||
        (id === "networks" && task.networkIndex) ||
        (id === "fits" && task.tableIndex)),
  );
  return [solution.model.method, ...topics];
}
