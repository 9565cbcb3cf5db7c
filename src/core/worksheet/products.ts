import { invert } from "../algebra/cholesky";
import { add, at, type Matrix, multiply, scale, transpose } from "../algebra/matrix";
import { call, type Expression } from "../formula/expression";
import { times } from "../formula/operators";
import { range, unique } from "../lists";
import type { QuantityId } from "./catalogue";
import { sourceName } from "./entrywise";
import { type Entry, entry, type Factor, type Get, type Rule, type Term, type Working } from "./quantity";

/** A longer sum is written with an ellipsis. */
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
  let formula: Expression | undefined;
  let isCut = false;
  for (const { sign, factors } of terms) {
    const found = factors.length === 1 ? [[factorEntry(factors[0], row, column)]] : chains(factors, row, column, get);
    let count = 0;
    for (const chain of found) {
      if (++count > MOST_TERMS) {
        parts.push(`${sign < 0 ? "-" : "+"} \\cdots`);
        isCut = true;
        break;
      }
      const indices = chain.map((link) => sources.push(link) - 1);
      parts.push(`${sign < 0 ? "-" : "+"} ${indices.map((index) => `⟦${index}⟧`).join(" \\cdot ")}`);
      const product = times(...indices.map(sourceName));
      if (formula) formula = call(sign < 0 ? "subtract" : "add", formula, product);
      else formula = sign < 0 ? call("unaryMinus", product) : product;
    }
  }
  return { template: parts.join(" ").replace(/^\+ /, "") || "0", sources, formula: isCut ? undefined : formula };
}

export function multiplyOut(terms: Term[], get: Get): Matrix {
  return terms
    .map(({ sign, factors }) => {
      const matrices = factors.map(({ id, isTransposed }) => (isTransposed ? transpose(get(id)) : get(id)));
      const product = matrices.reduce((soFar, next) => multiply(soFar, next));
      return sign === 1 ? product : scale(product, sign);
    })
    .reduce((total, term) => add(total, term));
}

export function termsTex(terms: Term[]): string {
  return terms
    .map(({ sign, factors }) => {
      const symbols = factors.map(({ id, isTransposed }) => `«${id}»${isTransposed ? "^{T}" : ""}`);
      return `${sign < 0 ? "-" : "+"} ${symbols.join(" ")}`;
    })
    .join(" ")
    .replace(/^\+ /, "");
}

type Word = QuantityId | `${QuantityId}'` | "+" | "-";

function termsOf(words: Word[]): Term[] {
  const terms: Term[] = [{ sign: 1, factors: [] }];
  for (const word of words) {
    if (word === "+" || word === "-") terms.push({ sign: word === "-" ? -1 : 1, factors: [] });
    else terms.at(-1)?.factors.push({ id: word.replace("'", "") as QuantityId, isTransposed: word.endsWith("'") });
  }
  return terms.filter(({ factors }) => factors.length > 0);
}

/**
 * A rule for a sum of matrix products, such as `products("f", "-", "B", "Delta")`. A prime after an id transposes it.
 */
export function products(...words: Word[]): Rule {
  const terms = termsOf(words);
  return {
    tex: termsTex(terms),
    terms,
    inputs: unique(terms.flatMap(({ factors }) => factors.map(({ id }) => id))),
    compute: ({ get }) => multiplyOut(terms, get),
    working: (row, column, get) => productWorking(terms, row, column, get),
  };
}

/** The working of an inverse is shown with determinants only up to this size. */
const LARGEST_DETERMINANT = 4;

/** An entry of an inverse by Cramer's rule, while the determinants are small enough to write out. */
function inverseWorking(id: QuantityId, row: number, column: number, matrix: Matrix): Working | undefined {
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

export function inverse(id: QuantityId): Rule {
  return {
    tex: `«${id}»^{-1}`,
    inputs: [id],
    inverseOf: id,
    compute: ({ get }) => invert(get(id)),
    working: (row, column, get) => inverseWorking(id, row, column, get(id)),
  };
}
