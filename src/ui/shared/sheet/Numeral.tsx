import katex from "katex";
import { memo, type ReactNode, useLayoutEffect, useRef } from "react";
import { remember } from "../../../core/remember";
import { glow } from "./glow";

// react-katex passes no options, and what has a label to speak for it needs no MathML.
export const typeset = remember(500, (tex) =>
  katex.renderToString(tex, { output: "html", throwOnError: false, strict: false }),
);

function writeDigits(element: HTMLElement, digits: string[]): void {
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let next = 0;
  while (texts.nextNode()) {
    const node = texts.currentNode as Text;
    const written = node.data.replace(/\d/g, () => digits[next++]);
    if (written !== node.data) node.data = written;
  }
}

/**
 * One typeset number, which glows for a moment when it changes. All digits are set alike, so KaTeX typesets each shape
 * of number once, and a keystroke only writes other digits into it.
 */
export const Numeral = memo(function Numeral({ tex }: { tex: string }): ReactNode {
  const holder = useRef<HTMLSpanElement>(null);
  const shownShape = useRef<string>(undefined);
  useLayoutEffect(() => {
    const element = holder.current as HTMLElement;
    // With a subscript the digits are not in the order of the TeX.
    const shape = tex.includes("_") ? tex : tex.replace(/\d/g, "0");
    if (shape !== shownShape.current) element.innerHTML = typeset(shape);
    if (!tex.includes("_")) writeDigits(element, tex.match(/\d/g) ?? []);
    if (shownShape.current !== undefined) glow(element);
    shownShape.current = shape;
  }, [tex]);
  return <span ref={holder} />;
});
