import type { Notation } from "../core/measure/print";
import type { Block, Mode } from "../sheet/block";
import { buildSheet } from "../sheet/outlines/build";
import { blocksFor, type Sheet } from "../sheet/sheet";
import { solveTask } from "../sheet/task";
import { plainText } from "../text/message";
import { exampleTask } from "./form";
import cases from "./weights";

/** The cases of weights, to be read one after another. A general sentence that an earlier case has is left out. */
export function weightCaseSheets(notation: Notation, mode: Mode): { id: string; sheet: Sheet }[] {
  const said = new Set<string>();
  const withoutRepeats = (block: Block): Block[] => {
    // Remarks, and sentences with values in them, are about one case.
    if (block.kind !== "text" || block.reveals || block.phrases.some(({ params }) => params)) return [block];
    const phrases = block.phrases.filter((sentence) => !said.has(plainText(sentence, "en")));
    for (const sentence of phrases) said.add(plainText(sentence, "en"));
    return phrases.length > 0 ? [{ ...block, phrases }] : [];
  };
  return cases.map((example) => {
    const sheet = buildSheet(solveTask(exampleTask(example, {})), notation, mode);
    const steps = sheet.steps.map((step) => ({
      ...step,
      blocks: blocksFor(step.blocks, mode).flatMap(withoutRepeats),
    }));
    return { id: example.id, sheet: { ...sheet, steps } };
  });
}
