import type { Vocabulary } from "./vocabulary";

/** The F₁ of `F₁ ≡ … = 0`, `F₁: …` or `F₁ = … = 0`. */
const CAPTION = /^\s*(\p{L}_?\{?[\d₀-₉]*\}?)\s*(≡|[:=](?=.*=))/u;
const SPACED_ARC = /(?<![\p{L}_])(arc)(\s+)(?=sin|cos|tan|tg|cot|ctg)/giu;
/** An equation that needs no respelling. A large network has thousands of them, so they skip the replacements. */
const PLAIN_EQUATION = /^(?!.*(?:arc|\d ?x|\(\)))\w+ = [\w +\-(),^]*[\w)]$/i;
/** The np. of np.sin(x). */
const MODULE = /(?<![\p{L}\d_])(?:np|numpy|math|Math|sp|sympy)\.(?=[a-zP])/gu;
/** The point of MATLAB's .* ./ and .^ */
const ELEMENTWISE = /\.(?=[*/^])/g;
const PI_CALLED = /(?<![\p{L}_])pi\(\)/giu;
const X_FOR_TIMES = /(?<=\d\s?)x(?=\s?10\s?[⁻^¹²³⁴-⁹])/gu;

/** Blanks out what is copied with a formula but is not arithmetic, such as a caption. Every character keeps its position. */
export function respelt(typed: string, vocabulary: Vocabulary): string {
  if (PLAIN_EQUATION.test(typed)) return typed;
  const isUndeclared = (word: string): boolean => vocabulary.find(word) === undefined;
  return (
    typed
      // Invisible operators and special brackets from Word's equation editor.
      .replace(/[\u2061-\u2064]/g, " ")
      .replace(/[〖（]/g, "(")
      .replace(/[〗）]/g, ")")
      .replace(MODULE, (prefix) => " ".repeat(prefix.length))
      .replace(ELEMENTWISE, " ")
      .replace(PI_CALLED, "pi  ")
      .replace(CAPTION, (caption, name: string, sign: string) =>
        sign === "≡" || (/^[FG]/i.test(name) && isUndeclared(name)) ? " ".repeat(caption.length) : caption,
      )
      .replace(/(?<=[^\s,;.]\s*)[,;.](?=\s*$)/, " ")
      .replace(SPACED_ARC, (whole, arc: string, gap: string) => (isUndeclared(arc) ? gap + arc : whole))
      .replace(X_FOR_TIMES, (x) => (isUndeclared("x10") ? "*" : x))
  );
}
