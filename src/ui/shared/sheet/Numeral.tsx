import katex from "katex";
import { memo, type ReactNode, useLayoutEffect, useRef } from "react";
import { remember } from "../../../core/remember";

// react-katex passes no options, and a cell needs no MathML: its label speaks for it.
const typeset = remember(500, (tex) =>
  katex.renderToString(tex, { output: "html", throwOnError: false, strict: false }),
);

const GLOW = 700;
const glowing = new Set<HTMLElement>();
let fading: ReturnType<typeof setTimeout> | undefined;

/** On and off, not faded: an animation would repaint the sheet at every frame while someone types. */
function glow(element: HTMLElement): void {
  if (!glowing.has(element)) element.className = "changed";
  glowing.add(element);
  clearTimeout(fading);
  fading = setTimeout(() => {
    for (const lit of glowing) lit.className = "";
    glowing.clear();
  }, GLOW);
}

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
