import { GREEK_TEX } from "../formula/names";

const ACCENTS: Record<string, string> = { "\u0302": "hat", "\u0303": "tilde", "\u0304": "bar", "\u0305": "bar" };

/** A name as any keyboard can type it: Σ is Sigma, l̂ is lhat, x₀ is x0, σ₀² is sigma0^2 and N⁻¹ is N^-1. */
export function keyboardSpelling(name: string): string {
  return name
    .replace(/²$/, "^2")
    .replace(/⁻¹$/, "^-1")
    .replaceAll("∆", "Δ")
    .normalize("NFKD")
    .replace(/[Α-ω]/g, (letter) => GREEK_TEX.get(letter)?.replace(/^\\(var)?/, "") ?? letter)
    .replace(/[\u0302-\u0305]/g, (accent) => ACCENTS[accent])
    .normalize("NFC")
    .replaceAll("Hat", "hat")
    .replace(/['′]/g, "prime")
    .replace(/(\^(?:2|-1)$)|[^\p{L}\d]+/gu, (_, power?: string) => power ?? "_")
    .replace(/^_|_(?=$|\^)/g, "");
}

/** Underscores may be left out or added, so Q_vv is Qvv and x_0 is x0. */
export function withoutUnderscores(spelling: string): string {
  return spelling.replaceAll("_", "");
}
