// What a header says about a column of coordinates, in a table that has two systems.
import { headerWordsOf, headingOf } from "./headings";

export type MapAxis = "east" | "north" | "up";

const SOURCE_WORD = /^(?:local|old|source|from|lok(?:aln[aei]?)?|star[aei]?|izvorn[aei]?|1)$/;
const TARGET_WORD = /^(?:grid|national|global|new|target|to|drz(?:avn[aei]?)?|nov[aei]?|ciljn[aei]?|2)$/;
/** These name a system that may be either. */
const SYSTEM_NAME = /^(?:gk|u?tm|d48|d96)$/;
const AXES: Record<string, MapAxis | undefined> = { y: "east", x: "north", z: "up" };

function wordsOf(header: string): string[] {
  return headerWordsOf(header.replace(/(?<=^\p{L})(?=[12]\b)/u, " "));
}

/** The axis of a header such as “y local” or “E D96”. As in the course, y is east and x is north. */
export function axisOf(header: string): MapAxis | undefined {
  const withoutSystem = wordsOf(header)
    .filter((word) => ![SOURCE_WORD, TARGET_WORD, SYSTEM_NAME].some((pattern) => pattern.test(word)))
    .join(" ");
  const axes = [header, withoutSystem].map((text) => AXES[(text && headingOf(text, "networkPoints").role) ?? ""]);
  return axes.find(Boolean);
}

export function systemOf(header: string): "source" | "target" | undefined {
  const words = wordsOf(header);
  if (words.some((word) => SOURCE_WORD.test(word))) return "source";
  return words.some((word) => TARGET_WORD.test(word)) ? "target" : undefined;
}
