/** TeX in which `#B` is the bold letter of a matrix or a vector, and `#\Delta` a bold Greek one. */
export function tex(parts: TemplateStringsArray, ...inserted: (string | { tex: string })[]): string {
  return String.raw(parts, ...inserted.map((part) => (typeof part === "string" ? part : part.tex)))
    .replace(/#([A-Za-z0])/g, "\\mathbf{$1}")
    .replace(/#(\\[A-Za-z]+)/g, "\\boldsymbol{$1}");
}
