import { remember } from "../remember";

const GREEK_NAMES = (
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi chi psi omega " +
  "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
).split(" ");
const GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

/** TeX commands by Greek letter. */
export const GREEK_TEX = new Map([...GREEK_LETTERS].map((letter, index) => [letter, `\\${GREEK_NAMES[index]}`]));

const LETTER_BY_NAME = new Map([
  ...GREEK_NAMES.map((name, index): [string, string] => [name.replace(/^var/, ""), GREEK_LETTERS[index]]),
  ["dh", "Δh"],
]);

interface NameParts {
  base: string;
  subscript: string;
}

const ACCENTS: Record<string, string> = { "\u0302": "hat", "\u0303": "tilde", "\u0304": "bar", "\u0307": "dot" };

/** One spelling for what keyboards and word processors write in several: h₁, A′, x̅, ∆ and an equation editor's italics. */
function plainName(name: string): string {
  if (/^\w*$/.test(name)) return name;
  return name
    .replace(/_?([₀-₉ₐ-ₜᵢ-ᵥⱼ]+)/gu, "_$1")
    .normalize("NFKD")
    .replace(/[′’]/gu, "'")
    .replaceAll("∆", "Δ")
    .replaceAll("\u0305", "\u0304")
    .replace(/(_?\d+)('+)$/, "$2$1");
}

/** `beta_1`, `beta1`, `β₁` and `β_1` are all β with the subscript 1. */
export function nameParts(name: string): NameParts {
  const rest = plainName(name).split("_");
  const first = rest.shift() as string;
  const [, letters = first, digits = ""] = (rest.length === 0 && /^(\D+)(\d+)$/.exec(first)) || [];
  const spelt = (part: string): string => part.replace(/^[A-Za-z]+(?='*$)/, (word) => LETTER_BY_NAME.get(word) ?? word);
  return { base: spelt(letters), subscript: digits || rest.filter(Boolean).map(spelt).join(",") };
}

function letterTex(marked: string): string {
  const [letter, ...marks] = marked;
  const accent = marks.length === 1 ? ACCENTS[marks[0]] : undefined;
  if (accent) return `\\${accent}{${letterTex(letter).trim()}}`;
  const [composed] = marked.normalize("NFC");
  if (/[A-Za-z\d,']/.test(composed)) return composed;
  if (GREEK_TEX.has(composed)) return `${GREEK_TEX.get(composed)} `;
  return /\p{L}/u.test(composed) ? `\\textit{${composed}}` : "";
}

function lettersTex(letters: string): string {
  if (/^[A-Za-z\d,]*$/.test(letters) && !/[A-Za-z]{2}/.test(letters)) return letters;
  const tex = (letters.normalize("NFC").match(/\P{M}\p{M}*/gu) ?? [])
    .map((marked) => letterTex(/^[A-Za-zα-ω]/.test(marked.normalize("NFD")) ? marked.normalize("NFD") : marked))
    .join("");
  if (/[A-Za-z]{2}/.test(letters)) return `\\mathit{${tex}}`;
  // In braces, so that a power after the prime is no double superscript.
  return letters.includes("'") ? `{${tex}}` : tex.trim();
}

/** A name in TeX. Only letters and digits get through, so no name can carry a command. */
export const nameTex = remember(5000, (name): string => {
  const { base, subscript } = nameParts(name);
  return subscript ? `${lettersTex(base)}_{${lettersTex(subscript)}}` : lettersTex(base);
});

/** The marks that TeX would read as commands, or set with spaces around them. */
const MARKS: Record<string, string> = {
  ...Object.fromEntries([..."#$%&_{} "].map((mark) => [mark, `\\${mark}`])),
  ...Object.fromEntries([...".,+/"].map((mark) => [mark, `{${mark}}`])),
  "\\": "{\\backslash}",
  "^": "{\\wedge}",
  "~": "{\\sim}",
};

/** Any text in TeX just as it is written, such as the point 12/3a. */
export function labelTex(text: string): string {
  return text
    .replace(/[\s\p{C}]+/gu, " ")
    .split(/([^\p{L}\p{M}\d])/u)
    .map((part, index) => (index % 2 === 0 ? lettersTex(part) : (MARKS[part] ?? `\\text{${part}}`)))
    .join("");
}

/** A name as plain text, with digits lowered: β₁. */
export function nameText(name: string): string {
  const { base, subscript } = nameParts(name);
  if (/^\d*$/.test(subscript))
    return base.normalize("NFC") + subscript.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
  return `${base}_${subscript}`.normalize("NFC");
}

/** Puts a hat on the letter, not on its subscript. */
export function hatted(tex: string): string {
  // Over both letters of Δh, a hat would sit between them.
  if (/^\\Delta \w/.test(tex)) return `\\Delta ${hatted(tex.slice("\\Delta ".length))}`;
  const cut = tex.search(/[_^]/);
  return cut < 0 ? `\\hat{${tex}}` : `\\hat{${tex.slice(0, cut)}}${tex.slice(cut)}`;
}

/** x becomes x₀, and y_T becomes y_{T,0}. */
export function approximated(tex: string): string {
  if (!/[_^]/.test(tex)) return `${tex}_{0}`;
  return /^[^^]*_\{.*\}$/.test(tex) && !tex.includes("^") ? `${tex.slice(0, -1)},0}` : `(${tex})_{0}`;
}
