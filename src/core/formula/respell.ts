import type { Vocabulary } from "./vocabulary";

/** The F₁ of `F₁ ≡ … = 0`, `F₁: …` or `F₁ = … = 0`. */
const CAPTION = /^\s*(\p{L}_?\{?[\d₀-₉]*\}?)\s*(≡|[:=](?=.*=))/u;
const SPACED_ARC = /(?<![\p{L}_])(arc)(\s+)(?=sin|cos|tan|tg|cot|ctg)/giu;
/** An equation with none of these, as each of a large network's is. */
const UNADORNED = /^(?!.*(?:arc|\d ?x))\w+ = [\w +\-(),^]*[\w)]$/i;
const X_FOR_TIMES = /(?<=\d\s?)x(?=\s?10\s?[⁻^¹²³⁴-⁹])/gu;

/** A formula as it is copied from a page, without what is no part of its arithmetic. Its length stays, and so do all positions. */
export function respelt(typed: string, vocabulary: Vocabulary): string {
  if (UNADORNED.test(typed)) return typed;
  const isFree = (word: string): boolean => vocabulary.find(word) === undefined;
  return (
    typed
      // Word's equation editor leaves these behind.
      .replace(/[\u2061-\u2064]/g, " ")
      .replace(/[〖（]/g, "(")
      .replace(/[〗）]/g, ")")
      .replace(CAPTION, (caption, name: string, sign: string) =>
        sign === "≡" || (/^[FG]/i.test(name) && isFree(name)) ? " ".repeat(caption.length) : caption,
      )
      .replace(/(?<=[^\s,;.]\s*)[,;.](?=\s*$)/, " ")
      .replace(SPACED_ARC, (whole, arc: string, gap: string) => (isFree(arc) ? gap + arc : whole))
      .replace(X_FOR_TIMES, (x) => (isFree("x10") ? "*" : x))
  );
}
