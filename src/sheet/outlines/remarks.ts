import { phrase } from "../../text/message";
import { displaysIn } from "../blanks";
import type { Anchor, Block, Content, Step } from "../block";
import type { Facts } from "../facts";
import type { Remark, RemarkContent } from "../reasoning";

export function holds(block: Block, anchor: Anchor): boolean {
  return block.anchor === anchor || displaysIn(block).some(({ id }) => id === anchor);
}

function contentOf(saying: RemarkContent, facts: Facts): Content | undefined {
  const said = typeof saying === "function" ? saying(facts) : phrase(saying);
  if (!said || "kind" in said) return said;
  const phrases = [said].flat().filter((part) => part !== false);
  return phrases.length > 0 ? { kind: "text", phrases } : undefined;
}

function blockOf({ saying, place, reveals }: Remark, facts: Facts): Block | undefined {
  const content = contentOf(saying, facts);
  return (
    content && {
      ...content,
      ...(place === "lesson" && content.kind === "text" && { tone: "lesson" }),
      ...(reveals === "answer" && { only: "solution" }),
      reveals,
      isAfterword: place === "after" || place === "lesson",
    }
  );
}

function isGeneralSentence(block: Block): boolean {
  return block.kind === "text" && !block.reveals && !block.tone && !block.only;
}

function withRemark(blocks: Block[], remark: Remark, facts: Facts): Block[] {
  const index = blocks.findIndex((block) => holds(block, remark.at));
  const added = index < 0 ? undefined : blockOf(remark, facts);
  if (!added) return blocks;
  if (remark.place === "lesson") return [...blocks, added];
  // What speaks of a block that only the solution has would hang in the air without it.
  const fitted = { ...added, only: added.only ?? blocks[index].only };
  if (remark.place === "after") {
    const next = blocks.findIndex((block, position) => position > index && !block.reveals);
    return blocks.toSpliced(next < 0 ? blocks.length : next, 0, fitted);
  }
  const general = remark.place === "instead" ? blocks.slice(0, index).findLastIndex(isGeneralSentence) : -1;
  if (general < 0) return blocks.toSpliced(index, 0, fitted);
  const kept: Block[] = fitted.only === "solution" ? [{ ...blocks[general], only: "practice" }] : [];
  return blocks.toSpliced(general, 1, ...kept, fitted);
}

/** The steps with an example's own remarks, each beside the block that it is about. */
export function withRemarks(steps: Step[], remarks: Remark[], facts: Facts): Step[] {
  return steps.map((step) => {
    const anchors = new Set(step.blocks.flatMap((block) => [block.anchor, ...displaysIn(block).map(({ id }) => id)]));
    const here = remarks.filter(({ at }) => anchors.has(at));
    return { ...step, blocks: here.reduce((blocks, remark) => withRemark(blocks, remark, facts), step.blocks) };
  });
}
