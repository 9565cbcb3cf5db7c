import type { ReactNode } from "react";

const RAISED = /([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)/;

/**
 * A printed number or unit as plain text, for an element of the class `figures`. That sets it in KaTeX's faces, so it
 * matches the formulas around it with one element where KaTeX needs a dozen.
 */
export function figures(text: string): ReactNode {
  const parts = text.replaceAll("\u202f", " ").split(RAISED);
  if (parts.length === 1) return parts[0];
  return parts.map((part, index) => (index % 2 === 0 ? part : <sup key={index}>{part.normalize("NFKC")}</sup>));
}
