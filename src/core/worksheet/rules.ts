import { invert } from "../algebra/cholesky";
import { add, at, build, type Matrix, multiply, scale, transpose } from "../algebra/matrix";
import { range, unique } from "../lists";
import { type Entry, entry, type Get, type Rule, type Working } from "./quantity";

/** A value that the problem states. */
export function stated(value: () => Matrix): Rule {
  return { inputs: [], compute: value };
}

interface EntryRule {
  tex?: string;
  inputs: string[];
  sources(row: number, column: number): Entry[];
  template: string | ((row: number, column: number) => string);
  value(sources: number[], row: number, column: number): number;
}

/** Each entry is a function of a few other entries. */
export function entrywise({ tex, inputs, sources, template, value }: EntryRule): Rule {
  return {
    tex,
    inputs,
    compute: ({ get, rows, columns }) =>
      build(rows, columns, (i, j) =>
        value(
          sources(i, j).map(({ id, row, column }) => at(get(id), row, column)),
          i,
          j,
        ),
      ),
    working: (i, j) => ({ template: typeof template === "string" ? template : template(i, j), sources: sources(i, j) }),
  };
}

/** A function of scalars, or of the same entry of matrices: `pick` is the ids that are read at that entry. */
export function ofEntries(
  template: string,
  inputs: string[],
  value: (...values: number[]) => number,
  pick: string[] = [],
): Rule {
  return entrywise({
    tex: template.replace(/⟦(\d)⟧/g, (_, index: string) => `«${inputs[Number(index)]}»`),
    inputs,
    template,
    sources: (i, j) => inputs.map((id) => (pick.includes(id) ? entry(id, i, j) : entry(id))),
    value: (values) => value(...values),
  });
}

interface Factor {
  id: string;
  isTransposed: boolean;
}

interface Term {
  sign: number;
  factors: Factor[];
}

const MOST_TERMS = 12;

function factorEntry({ id, isTransposed }: Factor, row: number, column: number): Entry {
  return isTransposed ? entry(id, column, row) : entry(id, row, column);
}

/** The non-zero products that add up to one entry of a matrix product. */
function* chains([first, ...rest]: Factor[], row: number, column: number, get: Get): Generator<Entry[]> {
  const matrix = get(first.id);
  for (const k of rest.length === 0 ? [column] : range(first.isTransposed ? matrix.rows : matrix.columns)) {
    const link = factorEntry(first, row, k);
    if (at(matrix, link.row, link.column) === 0) continue;
    if (rest.length === 0) yield [link];
    else for (const tail of chains(rest, k, column, get)) yield [link, ...tail];
  }
}

function productWorking(terms: Term[], row: number, column: number, get: Get): Working {
  const sources: Entry[] = [];
  const parts: string[] = [];
  for (const { sign, factors } of terms) {
    const found = factors.length === 1 ? [[factorEntry(factors[0], row, column)]] : chains(factors, row, column, get);
    let count = 0;
    for (const chain of found) {
      const body =
        ++count > MOST_TERMS ? "\\cdots" : chain.map((link) => `⟦${sources.push(link) - 1}⟧`).join(" \\cdot ");
      parts.push(`${sign < 0 ? "-" : "+"} ${body}`);
      if (count > MOST_TERMS) break;
    }
  }
  return { template: parts.join(" ").replace(/^\+ /, "") || "0", sources };
}

/** A sum of matrix products, written as in `f - B Delta` or `B' P B`. */
export function products(text: string, tex?: string): Rule {
  const terms = text.split(/ (?=[+-] )/).map((term): Term => ({
    sign: term.startsWith("-") ? -1 : 1,
    factors: term
      .replace(/^[+-] /, "")
      .split(" ")
      .map((factor) => ({ id: factor.replace("'", ""), isTransposed: factor.endsWith("'") })),
  }));
  return {
    tex: tex ?? text.replace(/(\w+)('?)/g, (_, id: string, prime: string) => `«${id}»${prime ? "^{T}" : ""}`),
    inputs: unique(terms.flatMap(({ factors }) => factors.map(({ id }) => id))),
    compute: ({ get }) =>
      terms
        .map(({ sign, factors }) => {
          const matrices = factors.map(({ id, isTransposed }) => (isTransposed ? transpose(get(id)) : get(id)));
          return scale(
            matrices.reduce((product, next) => multiply(product, next)),
            sign,
          );
        })
        .reduce((total, term) => add(total, term)),
    working: (row, column, get) => productWorking(terms, row, column, get),
  };
}

const LARGEST_DETERMINANT = 4;

/** An entry of an inverse by Cramer's rule, while the determinants are small enough to write out. */
function inverseWorking(id: string, row: number, column: number, matrix: Matrix): Working | undefined {
  const all = range(matrix.rows);
  const isAlone = all.every((k) => k === row || at(matrix, row, k) === 0);
  if (isAlone)
    return row === column
      ? { template: "\\frac{1}{⟦0⟧}", sources: [entry(id, row, row)] }
      : { template: "0", sources: [] };
  if (matrix.rows > LARGEST_DETERMINANT) return undefined;
  const determinant = (rows: number[], columns: number[]): string => {
    const body = rows.map((i) => columns.map((j) => `⟦${i * matrix.rows + j}⟧`).join(" & ")).join(" \\\\ ");
    return rows.length === 1 ? body : `\\begin{vmatrix}${body}\\end{vmatrix}`;
  };
  const minor = determinant(
    all.filter((i) => i !== column),
    all.filter((j) => j !== row),
  );
  return {
    template: `${(row + column) % 2 === 1 ? "-" : ""}\\frac{${minor}}{${determinant(all, all)}}`,
    sources: all.flatMap((i) => all.map((j) => entry(id, i, j))),
  };
}

export function inverse(id: string): Rule {
  return {
    tex: `«${id}»^{-1}`,
    inputs: [id],
    compute: ({ get }) => invert(get(id)),
    working: (row, column, get) => inverseWorking(id, row, column, get(id)),
  };
}
