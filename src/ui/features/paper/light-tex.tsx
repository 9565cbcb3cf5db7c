// KaTeX's HTML takes dozens of elements for one symbol, which is too heavy for the sheets of a whole class. So a formula
// that has only letters, signs and scripts is turned from KaTeX's MathML into plain HTML, in the same fonts.
// Printing takes memory for every element, so even an italic letter has none: the face "Light Formula" slants it.
import katex from "katex";
import type { ReactNode } from "react";
import { remember } from "../../../core/remember";
import { typeset } from "../../shared/sheet/Typeset";

const REMEMBERED = 2000;
const RELATIONS = "=≡≈<>≤≥";
const OPERATORS = "+−±×⋅";
const AFTER_FUNCTION_NAME = "\u2061";
/** The letters that are italic in the face "Light Formula" of task-sheets.css. All its other characters are upright. */
const SLANTED_LETTER = /[A-Za-zα-ω]/;

function letters({ localName, innerHTML: html, textContent: text, attributes }: Element): string {
  const usual = localName === "mi" && text.length === 1 ? "italic" : "normal";
  const variant = attributes.getNamedItem("mathvariant")?.value ?? usual;
  if (variant.startsWith("bold")) return `<b>${html}</b>`;
  if (variant === "italic") return text.length === 1 && SLANTED_LETTER.test(text) ? html : `<i>${html}</i>`;
  return SLANTED_LETTER.test(text) ? `<span>${html}</span>` : html;
}

function sign(element: Element): string {
  const { innerHTML: html, textContent: text, previousElementSibling: before } = element;
  const isUnary = !before || (before.localName === "mo" && !")]".includes(before.textContent));
  if (text === AFTER_FUNCTION_NAME) return "\u202f";
  if (SLANTED_LETTER.test(text)) return letters(element);
  if (element.hasAttribute("lspace")) return html;
  // An ordinary space at the end of a formula would be dropped.
  if (RELATIONS.includes(text)) return `\u00a0${html}${element.nextElementSibling?.textContent ? " " : "\u00a0"}`;
  if (OPERATORS.includes(text) && !isUnary) return `\u202f${html}\u202f`;
  return text === "," ? ", " : html;
}

/** Throws at anything that needs KaTeX's own layout, such as a fraction, a root or an accent. */
function plainHtml(element: Element): string {
  const { localName, children } = element;
  if (localName === "mo") return sign(element);
  if (localName === "mspace") return "\u202f";
  if (["mi", "mn", "mtext"].includes(localName)) return letters(element);
  const parts = [...children].map(plainHtml);
  if (localName === "mrow" || localName === "mstyle") return parts.join("");
  if (localName === "msub") return `${parts[0]}<sub>${parts[1]}</sub>`;
  if (localName === "msup") return `${parts[0]}<sup>${parts[1]}</sup>`;
  // A power of one digit takes no room of its own, and so stands over the subscript.
  if (localName === "msubsup" && /^\d$/.test(parts[2]))
    return `${parts[0]}<sup class="stacked-power">${parts[2]}</sup><sub>${parts[1]}</sub>`;
  throw new RangeError(localName);
}

export const lightTypeset = remember(REMEMBERED, (tex): ReactNode => {
  const holder = document.createElement("template");
  try {
    holder.innerHTML = katex.renderToString(tex, { output: "mathml", strict: false });
    const html = plainHtml(holder.content.querySelector("semantics > *") as Element);
    return <span className="light-tex" dangerouslySetInnerHTML={{ __html: html }} />;
  } catch {
    return <span dangerouslySetInnerHTML={{ __html: typeset(tex) }} />;
  }
});
