import { type Matrix, toRows } from "../../core/algebra/matrix";
import { withDecimalMark } from "../../core/formula/typeset";

export type MatrixFormat = "cells" | "LaTeX" | "MATLAB/Octave" | "NumPy";

/** A matrix for another program, unrounded, in metres and radians. Only spreadsheets and LaTeX take the decimal comma. */
export function matrixAs(format: MatrixFormat, matrix: Matrix, name: string, mark: "." | ","): string {
  const rows = (missing: string, write: (digits: string) => string = String): string[][] =>
    toRows(matrix).map((row) => row.map((value) => (Number.isFinite(value) ? write(String(value)) : missing)));
  switch (format) {
    case "cells":
      return rows("", (digits) => digits.replace(".", mark))
        .map((row) => row.join("\t"))
        .join("\n");
    case "LaTeX": {
      const body = rows("\\text{---}", (digits) => withDecimalMark(digits.replace(/e\+?(.*)/, "\\times10^{$1}"), mark));
      return `\\left[\\begin{array}{${"r".repeat(matrix.columns)}}\n${body.map((row) => row.join(" & ")).join(" \\\\\n")}\n\\end{array}\\right]`;
    }
    case "MATLAB/Octave":
      return `${name} = [${rows("NaN")
        .map((row) => row.join(", "))
        .join(";\n")}];`;
    case "NumPy":
      return `${name} = np.array([${rows("np.nan")
        .map((row) => `[${row.join(", ")}]`)
        .join(",\n")}])`;
  }
}
