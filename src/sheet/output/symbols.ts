/** A matrix of symbols that ends a formula, with what stands before it. It undoes the outlines' `bracketed`. */
export function endingMatrix(tex: string): { before: string; rows: string[][] } | undefined {
  const [, before, body] = /^((?:.* = )?)\\begin\{bmatrix\}(.*)\\end\{bmatrix\}$/s.exec(tex) ?? [];
  if (body === undefined || /\\(begin|end)/.test(before + body)) return undefined;
  return { before, rows: body.split(/ \\\\(?:\[2ex\])? /).map((row) => row.split(" & ")) };
}

/** What sets the height of a line's rows. The numbers take it too, so that the eye can go across. */
export function tallestIn(parts: string[]): "fraction" | "root" | undefined {
  const symbols = parts.filter(endingMatrix).join();
  return symbols.includes("frac") ? "fraction" : symbols.includes("\\sqrt") ? "root" : undefined;
}
