// KaTeX's HTML takes dozens of elements for one symbol, which is too heavy for the sheets of a whole class. So a formula
// that has only letters, signs and scripts is turned from KaTeX's MathML into plain HTML, in the same fonts.
import katex from "katex";
import { remember } from "../../../core/remember";
import { typeset } from "../../shared/sheet/Typeset";

const REMEMBERED = 2000;
const RELATIONS = "=≡≈<>≤≥";
const OPERATORS = "+−±×⋅";
const AFTER_FUNCTION_NAME = "\u2061";
const LETTER_TAGS: Record<string, string> = { italic: "i", bold: "b", "bold-italic": "b" };

function sign(element: Element): string {
  const { innerHTML: html, textContent: text, previousElementSibling: before } = element;
  const isUnary = !before || (before.localName === "mo" && !")]".includes(before.textContent));
  if (text === AFTER_FUNCTION_NAME) return "\u202f";
  if (element.hasAttribute("lspace")) return html;
  if (RELATIONS.includes(text)) return `\u00a0${html} `;
  if (OPERATORS.includes(text) && !isUnary) return `\u202f${html}\u202f`;
  return text === "," ? ", " : html;
}

/** Throws at anything that needs KaTeX's own layout, such as a fraction, a root or an accent. */
function plainHtml(element: Element): string {
  const { localName, innerHTML: html, textContent: text, children } = element;
  if (localName === "mo") return sign(element);
  if (localName === "mspace") return "\u202f";
  if (["mi", "mn", "mtext"].includes(localName)) {
    const usual = localName === "mi" && text.length === 1 ? "italic" : "normal";
    const tag = LETTER_TAGS[element.getAttribute("mathvariant") ?? usual];
    return tag ? `<${tag}>${html}</${tag}>` : html;
  }
  const parts = [...children].map(plainHtml);
  if (localName === "mrow" || localName === "mstyle") return parts.join("");
  if (localName === "msub") return `${parts[0]}<sub>${parts[1]}</sub>`;
  if (localName === "msup") return `${parts[0]}<sup>${parts[1]}</sup>`;
  throw new RangeError(localName);
}

export const lightTypeset = remember(REMEMBERED, (tex): string => {
  const holder = document.createElement("template");
  try {
    holder.innerHTML = katex.renderToString(tex, { output: "mathml", strict: false });
    return `<span class="light-tex">${plainHtml(holder.content.querySelector("semantics > *") as Element)}</span>`;
  } catch {
    return typeset(tex);
  }
});
