import type { ReactNode } from "react";

const RAISED = /([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)/;

/** Text that has no TeX, such as what a student typed, for an element of the class `figures`, which has KaTeX's fonts. */
export function figures(text: string): ReactNode {
  const parts = text.replaceAll("\u202f", " ").split(RAISED);
  if (parts.length === 1) return parts[0];
  return parts.map((part, index) => (index % 2 === 0 ? part : <sup key={index}>{part.normalize("NFKC")}</sup>));
}
