import { type Printed, printPower } from "../../core/measure/print";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { digitsOf } from "../../core/worksheet/digits";
import { shownUnit, suffixOf } from "../../core/worksheet/print-digits";
import { type Entry, entry } from "../../core/worksheet/quantity";
import type { ShownMatrix } from "../../core/worksheet/shown-matrix";
import { isBlank } from "../blanks";
import type { Display } from "../block";
import type { Sheet } from "../sheet";
import { asidesOf } from "./asides";
import { columnHeads, formOf, matrixOn, takenOut } from "./cells";
import { atMarks } from "./columns";
import { tallestIn } from "./symbols";

/** Rows that are set together; a longer list or table is cut, so that it can break across pages. */
const MOST_ROWS = 24;
/** Each column of numbers is two of LaTeX's, which meet at the decimal mark. */
const ON_THE_MARK = "r@{}l";

export function inParts<T>(rows: T[]): T[][] {
  return Array.from({ length: Math.ceil(rows.length / MOST_ROWS) }, (_, part) =>
    rows.slice(part * MOST_ROWS, (part + 1) * MOST_ROWS),
  );
}

function array(columns: string, rows: string[][], { head, gap = "" }: { head?: string[]; gap?: string } = {}): string {
  const body = rows.map((row) => row.join(" & ")).join(` \\\\${gap}\n`);
  return `\\begin{array}{${columns}}\n${head ? `${head.join(" & ")} \\\\ \\hline\n` : ""}${body}\n\\end{array}`;
}

function centred(tex: string): string {
  return `\\multicolumn{2}{c}{${tex}}`;
}

/** A number, or the TeX of a blank. */
type Cell = Printed | string;

function whole(cell: Cell): string {
  return typeof cell === "string" ? cell : cell.tex;
}

function onTheMarks(rows: Cell[][]): string[][] {
  const cut = atMarks(
    rows.map((row) => row.map((cell) => (typeof cell === "string" ? { text: "", tex: "" } : cell))),
    "tex",
  );
  return rows.map((row, i) =>
    row.map((cell, j) => {
      const [before, after] = cut[i][j];
      // At the start of a column, × would lose the space of an operator.
      return typeof cell === "string"
        ? centred(cell)
        : `${before} & ${/^(\\times|\^|')/.test(after) ? "{}" : ""}${after}`;
    }),
  );
}

interface LatexQuantities {
  equation(item: Display): string;
  /** A table, in as many parts as it needs. */
  labelled(ids: QuantityId[]): string[];
  listed(id: QuantityId, formulas?: string[]): string[];
}

export function latexQuantities(sheet: Sheet): LatexQuantities {
  const { notation, mode } = sheet;
  const { worksheet } = sheet.solution;
  const blank = (place: Entry): string => {
    const [quantity, digits] = [worksheet.quantity(place.id), digitsOf(worksheet, place)];
    if (digits.isSexagesimal && notation.angles === "degrees")
      return "\\blank{2em}{}^\\circ\\blank{2em}{}'\\blank{2em}{}''";
    return `\\blank{${quantity.role === "count" ? 2 : 5}em}${suffixOf(quantity, shownUnit(digits, notation)).tex}`;
  };
  const cells = (id: QuantityId, { rows }: ShownMatrix, asksZeros?: boolean): Cell[][] =>
    rows.map((row, i) =>
      row.map((printed, j) =>
        mode === "practice" && isBlank(worksheet, entry(id, i, j), asksZeros) ? blank(entry(id, i, j)) : printed,
      ),
    );
  const asides = (id: QuantityId): string[] => asidesOf(sheet, id).map((aside) => aside?.printed.tex ?? "");
  return {
    equation: ({ id, lead, asksZeros }) => {
      const shown = matrixOn(sheet, id);
      const [rows, angles] = [cells(id, shown, asksZeros), asides(id)];
      if (formOf(worksheet.quantity(id)) !== "matrix")
        return [...lead, rows[0].map(whole).join(" \\times "), ...angles].join(" = ");
      const gap = tallestIn(lead) === "fraction" ? "[2ex]" : "";
      const numbers = array(`@{}${ON_THE_MARK.repeat(rows[0].length)}@{}`, onTheMarks(rows), { gap });
      const beside =
        angles.length > 0
          ? array(
              "@{}l",
              angles.map((tex) => [`\\;${tex}`]),
              { gap },
            )
          : "";
      const factor = shown.power === 0 ? "" : printPower(shown.power).tex;
      return [...lead, `${factor}\\left[${numbers}\\right]${shown.unit?.tex ?? ""}${beside}`].join(" = ");
    },
    labelled: (ids) => {
      const shown = ids.map((id) => matrixOn(sheet, id, ids.length === 1));
      const heads = ids.flatMap((id) => columnHeads(worksheet.quantity(id))).map(centred);
      const columns = ids.map((id, index) => onTheMarks(cells(id, shown[index])));
      const rows = worksheet
        .quantity(ids[0])
        .rows.map(({ tex }, row) => [tex, ...columns.flatMap((column) => column[row])]);
      const head = [takenOut(shown[0]).tex, ...heads];
      return inParts(rows).map((part) => array(`l|${ON_THE_MARK.repeat(heads.length)}`, part, { head }));
    },
    listed: (id, formulas) => {
      const angles = asides(id);
      return cells(id, matrixOn(sheet, id, false)).map(([value], row) =>
        [worksheet.quantity(id).entrySymbol(row, 0), formulas?.[row], whole(value), angles[row]]
          .filter(Boolean)
          .join(" = "),
      );
    },
  };
}
