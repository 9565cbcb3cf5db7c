import { remember } from "../remember";
import { GREEK_TEX } from "./names";

const COMMANDS: Record<string, string> = {
  ...Object.fromEntries([...GREEK_TEX].map(([letter, tex]) => [tex.slice(1), letter])),
  colon: ":",
  cdot: "·",
  times: "×",
  pm: "±",
  partial: "∂",
  nabla: "∇",
  equiv: "≡",
  approx: "≈",
  circ: "°",
  sum: "Σ",
  cdots: "…",
  dots: "…",
  ldots: "…",
  vdots: "⋮",
  ddots: "⋱",
  to: "→",
  Rightarrow: "⇒",
  le: "≤",
  leq: "≤",
  ge: "≥",
  geq: "≥",
  ne: "≠",
  neq: "≠",
  infty: "∞",
  angle: "∠",
  top: "T",
  backslash: "\\",
  wedge: "^",
  sim: "~",
  quad: "  ",
  qquad: "  ",
  left: "",
  right: "",
  displaystyle: "",
  textstyle: "",
  "\\": "; ",
  ",": " ",
  ";": " ",
  " ": " ",
};
const ACCENTS: Record<string, string> = {
  hat: "\u0302",
  bar: "\u0304",
  overline: "\u0304",
  tilde: "\u0303",
  dot: "\u0307",
};
const WRAPPERS = ["mathbf", "boldsymbol", "mathrm", "mathit", "textit", "operatorname", "underbrace"];
const SCRIPTS: Record<string, [string, string]> = {
  "^": ["0123456789-T°", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵀ°"],
  _: ["0123456789,", "₀₁₂₃₄₅₆₇₈₉,"],
};

function grouped(text: string): string {
  return /[\s+−-]/.test(text.trim()) && !/^√\([^()]*\)$/.test(text.trim()) ? `(${text.trim()})` : text.trim();
}

function scripted(mark: string, text: string): string {
  const [plain, small] = SCRIPTS[mark];
  const characters = [...text.replaceAll("−", "-")];
  return characters.every((one) => plain.includes(one))
    ? characters.map((one) => small[plain.indexOf(one)]).join("")
    : mark + grouped(text);
}

/** The project's own TeX as plain text, for the terminal and for screen readers. */
export const plainTex = remember(2000, (tex): string => {
  const tokens =
    tex
      .replace(/\[\d+ex\]/g, "")
      .replace(/(\\(?:partial|delta|Delta|hat\{l\})) +/g, "$1{}")
      .match(/\\[a-zA-Z]+|\\.|./gsu) ?? [];
  let next = 0;
  const argument = (): string => {
    while (tokens[next] === " ") next++;
    return read();
  };
  const read = (): string => {
    const token = tokens[next++] ?? "";
    if (token === "{") {
      let text = "";
      while (next < tokens.length && tokens[next] !== "}") text += read();
      next++;
      return text;
    }
    if (token in SCRIPTS) return scripted(token, argument());
    if (!token.startsWith("\\")) return { "&": ", ", "-": "−" }[token] ?? token;
    const name = token.slice(1);
    if (name.endsWith("frac")) return ` ${grouped(argument())}/${grouped(argument())} `;
    if (name === "sqrt") return `√${grouped(argument())}`;
    if (name === "begin" || name === "end") return argument() === "vmatrix" ? "|" : name === "begin" ? "[" : "]";
    if (name in ACCENTS) return argument() + ACCENTS[name];
    if (name === "text") return argument().replaceAll("−", "-");
    if (WRAPPERS.includes(name)) return argument();
    return COMMANDS[name] ?? (/^(sin|cos|tan|cot)$/.test(name) ? ` ${name}` : name);
  };
  let text = "";
  while (next < tokens.length) text += read();
  return text
    .replace(/ +/g, " ")
    .replace(/ ,/g, ",")
    .replace(/([([]|(?:^|= )−) /g, "$1")
    .replace(/ ([;)\]])/g, "$1")
    .replaceAll("''", "″")
    .replace(/(?<=\d)'/g, "′")
    .trim();
});
