import { EXERCISE } from "../../text/exercise";
import { type Language, type Phrase, phrase } from "../../text/message";
import type { Block } from "../block";
import type { ProseItem } from "../prose";

/** How an output without HTML writes the pieces of an author's text. */
export interface ProseWriter {
  say(said: Phrase): string;
  formula(tex: string): string;
  list(items: [label: string, text: string][]): string;
}

function written(items: ProseItem[], writer: ProseWriter): string {
  const write = (item: ProseItem): string => {
    if (item.kind === "paragraph") return writer.say(item.said);
    if (item.kind === "formula") return writer.formula(item.tex);
    return writer.list(item.items.map((said, i) => [item.isNumbered ? `${i + 1}.` : "–", writer.say(said)]));
  };
  return items.map(write).join("\n\n");
}

/** An exercise's text, parts or picture for LaTeX or the terminal. Undefined for any other block. */
export function exerciseBlockText(block: Block, language: Language, writer: ProseWriter): string | undefined {
  if (block.kind === "prose") return written(block.prose[language], writer);
  if (block.kind === "picture") return writer.say(phrase(EXERCISE.pictureLeftOut, { description: block.description }));
  if (block.kind !== "parts") return undefined;
  return writer.list(
    block.parts.map(({ label, text, points }) => [
      `${label})`,
      `${written(text[language], writer)} (${writer.say(phrase(EXERCISE.points, { count: points }))})`,
    ]),
  );
}
