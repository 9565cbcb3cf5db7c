import { GREEK_TEX } from "../../core/formula/names";
import { CYRILLIC_WORD, transliterated } from "./latex-cyrillic";

const SPECIAL: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  '"': "\\textquotedbl{}",
  "[": "{[}",
  "]": "{]}",
  "′": "$'$",
  "″": "$''$",
  "°": "$^\\circ$",
  "±": "$\\pm$",
  "×": "$\\times$",
  "−": "$-$",
  "→": "$\\to$",
  "≈": "$\\approx$",
  "≤": "$\\leq$",
  "≥": "$\\geq$",
  "≠": "$\\neq$",
  "√": "$\\surd$",
  "·": "$\\cdot$",
  "∞": "$\\infty$",
  µ: "$\\mu$",
  "…": "\\dots{}",
  "\u202f": "\\,",
  "\u00a0": "~",
};
/** The letters and marks that pdflatex sets in T1 without further packages. */
const SETTABLE = /[ -~À-ÖØ-öø-ÿĂ-ćČ-đĘ-ěĞğİıĹĺĽľŁ-ńŇňŐ-ŕŘ-śŞ-ťŮ-űŸ-ž–—‘’“”„«»§]/u;

function settable(character: string): string {
  if (SETTABLE.test(character)) return character;
  const base = character.normalize("NFKD").replace(/\p{M}/gu, "");
  if (/^[A-Za-z\d]*$/.test(base))
    return /\d/.test(base) ? `$${"⁰¹²³⁴⁵⁶⁷⁸⁹".includes(character) ? "^" : "_"}{${base}}$` : base;
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase()} `;
}

function latinText(text: string): string {
  return [...text]
    .map((character) => {
      if ("#$%&_{}".includes(character)) return `\\${character}`;
      return SPECIAL[character] ?? (GREEK_TEX.has(character) ? `$${GREEK_TEX.get(character)}$` : settable(character));
    })
    .join("")
    .replaceAll("$$", "${}$");
}

/** Any text as LaTeX that prints it, and can do nothing else. */
export function latexText(text: string): string {
  return text
    .normalize("NFC")
    .replace(/[\p{Cc}\p{Cf}]+/gu, " ")
    .split(CYRILLIC_WORD)
    .map((part, index) =>
      index % 2 === 0 ? latinText(part) : `\\incyrillic{${part}}{${latinText(transliterated(part))}}`,
    )
    .join("");
}

/** The project's TeX holds users' names only inside \textit and \text, where a letter may be one that T1 lacks. */
export function latexMath(tex: string): string {
  return tex.replace(
    /\\(textit|text)\{([^{}]*)\}/g,
    (_, command: string, text: string) => `\\${command}{${latexText(text)}}`,
  );
}
