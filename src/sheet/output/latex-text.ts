import { GREEK_TEX } from "../../core/formula/names";
import { CYRILLIC_WORD, transliterated } from "./latex-cyrillic";

const SPECIAL: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  '"': "\\textquotedbl{}",
  "`": "\\textasciigrave{}",
  "€": "\\texteuro{}",
  "№": "\\textnumero{}",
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

/** The Greek letters that have no command in GREEK_TEX. Most look like a Latin letter. */
const OTHER_GREEK = new Map([
  ..."ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX"
    .split(" ")
    .map((pair): [string, string] => [pair[0], `\\mathrm{${pair[1]}}`]),
  ["ο", "o"],
  ["ς", "\\varsigma"],
]);
const GREEK_ACCENTS: Record<string, string> = { "\u0301": "\\acute", "\u0308": "\\ddot" };

/** Greek is set with the letters of mathematics, which every installation has. A letter keeps its first accent. */
function greekLetter(character: string): string | undefined {
  const [letter, accent] = character.normalize("NFD");
  const tex = GREEK_TEX.get(letter) ?? OTHER_GREEK.get(letter);
  return tex && (GREEK_ACCENTS[accent] ? `$${GREEK_ACCENTS[accent]}{${tex}}$` : `$${tex}$`);
}

function settable(character: string): string {
  if (SETTABLE.test(character)) return character;
  const base = character.normalize("NFKD").replace(/\p{M}/gu, "");
  if (/^[A-Za-z\d]*$/.test(base))
    return /\d/.test(base) ? `$${"⁰¹²³⁴⁵⁶⁷⁸⁹".includes(character) ? "^" : "_"}{${base}}$` : base;
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase()} `;
}

/** TeX would join two of these into a dash or a quotation mark. */
const LIGATURE_START = /(?<!\\)([-,])(?=\1)/g;

function latinText(text: string): string {
  return [...text]
    .map((character) => {
      if ("#$%&_{}".includes(character)) return `\\${character}`;
      return SPECIAL[character] ?? greekLetter(character) ?? settable(character);
    })
    .join("")
    .replaceAll("$$", "${}$")
    .replace(LIGATURE_START, "$&{}");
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
