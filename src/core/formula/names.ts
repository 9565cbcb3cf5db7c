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

/** `beta_1`, `beta1` and `β_1` are all β with the subscript 1. */
export function nameParts(name: string): NameParts {
  const rest = name.split("_");
  const first = rest.shift() as string;
  const [, letters = first, digits = ""] = (rest.length === 0 && /^(\D+)(\d+)$/.exec(first)) || [];
  const spelt = (part: string): string => LETTER_BY_NAME.get(part) ?? part;
  return { base: spelt(letters), subscript: digits || rest.filter(Boolean).map(spelt).join(",") };
}

function lettersTex(letters: string): string {
  if (/^[A-Za-z\d,]*$/.test(letters) && !/[A-Za-z]{2}/.test(letters)) return letters;
  const tex = [...letters.normalize("NFC")].map((letter) => {
    if (/[A-Za-z\d,]/.test(letter)) return letter;
    if (GREEK_TEX.has(letter)) return `${GREEK_TEX.get(letter)} `;
    return /\p{L}/u.test(letter) ? `\\textit{${letter}}` : "";
  });
  return /[A-Za-z]{2}/.test(letters) ? `\\mathit{${tex.join("")}}` : tex.join("").trim();
}

/** A name in TeX. Only letters and digits get through, so no name can carry a command. */
export const nameTex = remember(5000, (name): string => {
  const { base, subscript } = nameParts(name);
  return subscript ? `${lettersTex(base)}_{${lettersTex(subscript)}}` : lettersTex(base);
});

/** Any text as a subscript, such as the point 12/3a. Of its punctuation only the usual marks get through. */
export function labelTex(text: string): string {
  const marks: Record<string, string> = { ".": "{.}", "/": "/", "-": "\\text{-}", "+": "{+}" };
  return text
    .split(/([^\p{L}\p{M}\d])/u)
    .map((part, index) => (index % 2 === 0 ? lettersTex(part) : (marks[part] ?? "\\,")))
    .join("");
}

/** A name as plain text, with digits lowered: β₁. */
export function nameText(name: string): string {
  const { base, subscript } = nameParts(name);
  if (/^\d*$/.test(subscript)) return base + subscript.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
  return `${base}_${subscript}`;
}

/** Puts a hat on the letter, not on its subscript. */
export function hatted(tex: string): string {
  const cut = tex.search(/[_^]/);
  return cut < 0 ? `\\hat{${tex}}` : `\\hat{${tex.slice(0, cut)}}${tex.slice(cut)}`;
}

/** x becomes x₀, and y_T becomes y_{T,0}. */
export function approximated(tex: string): string {
  if (!/[_^]/.test(tex)) return `${tex}_{0}`;
  return /^[^^]*_\{.*\}$/.test(tex) && !tex.includes("^") ? `${tex.slice(0, -1)},0}` : `(${tex})_{0}`;
}
