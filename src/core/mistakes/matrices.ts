import { invert } from "../algebra/cholesky";
import { add, at, build, mapEntries, type Matrix, scale, transpose } from "../algebra/matrix";
import { range } from "../lists";
import type { QuantityId } from "../worksheet/catalogue";
import { multiplyOut, termsTex } from "../worksheet/products";
import type { Factor, Get, Quantity, Term } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";
import type { MistakeCode } from "./codes";
import { changingOperand, diagonalOnly, type Mistake, mistakeAt, RARITY, type WrongRule } from "./mistake";

type Shape = [rows: number, columns: number];

function shapeOf(worksheet: Worksheet, { id, isTransposed }: Factor): Shape {
  const { rows, columns } = worksheet.quantity(id);
  return isTransposed ? [columns.length, rows.length] : [rows.length, columns.length];
}

/** Whether the terms can be multiplied out at all, and to a matrix of this quantity's size. */
function conforms(worksheet: Worksheet, { rows, columns }: Quantity, terms: Term[]): boolean {
  return (
    terms.length > 0 &&
    terms.every(({ factors }) => {
      const shapes = factors.map((factor) => shapeOf(worksheet, factor));
      const isChain = shapes.slice(1).every(([height], index) => height === shapes[index][1]);
      return isChain && shapes[0]?.[0] === rows.length && shapes.at(-1)?.[1] === columns.length;
    })
  );
}

interface Rewriting {
  code: MistakeCode;
  terms: Term[];
  part?: string;
}

function rewritings(terms: Term[]): Rewriting[] {
  const turned = (factor: Factor): Factor => ({ ...factor, isTransposed: !factor.isTransposed });
  return terms.flatMap((term, index): Rewriting[] => {
    const { sign, factors } = term;
    const part = termsTex([{ sign: 1, factors }]);
    const withFactors = (changed: Factor[]): Term[] => terms.with(index, { sign, factors: changed });
    const ids = [...new Set(factors.map(({ id }) => id))];
    return [
      { code: "termLeftOut", terms: terms.toSpliced(index, 1), part },
      { code: "termSign", terms: terms.with(index, { sign: -sign, factors }), part },
      ...ids.flatMap((id): Rewriting[] => [
        { code: "factorLeftOut", terms: withFactors(factors.filter((factor) => factor.id !== id)), part: `«${id}»` },
        {
          code: "transposeMisplaced",
          terms: withFactors(factors.map((factor) => (factor.id === id ? turned(factor) : factor))),
        },
      ]),
      ...factors.flatMap((factor, k): Rewriting[] => [
        { code: "factorLeftOut", terms: withFactors(factors.toSpliced(k, 1)), part: `«${factor.id}»` },
        { code: "transposeMisplaced", terms: withFactors(factors.with(k, turned(factor))) },
        ...(k > 0
          ? [{ code: "factorOrder" as const, terms: withFactors(factors.toSpliced(k - 1, 2, factor, factors[k - 1])) }]
          : []),
      ]),
    ];
  });
}

/** What `.*` in MATLAB and `*` in NumPy give: the product entry by entry, with a single row or column repeated. */
function byEntry(terms: Term[], get: Get, [rows, columns]: Shape): Matrix {
  return terms
    .map(({ sign, factors }) => {
      const matrices = factors.map(({ id, isTransposed }) => (isTransposed ? transpose(get(id)) : get(id)));
      return build(rows, columns, (i, j) =>
        matrices.reduce((product, next) => product * at(next, next.rows > 1 ? i : 0, next.columns > 1 ? j : 0), sign),
      );
    })
    .reduce((total, term) => add(total, term));
}

function productMistakes(worksheet: Worksheet, quantity: Quantity, terms: Term[]): Mistake[] {
  const { id, rows, columns } = quantity;
  const showing = (used: string, part = ""): Partial<Mistake> => ({
    quotes: () => ({ part: worksheet.withSymbols(part) }),
    contrast: () => ({ used: worksheet.withSymbols(used), right: worksheet.withSymbols(termsTex(terms)) }),
  });
  const rewritten = rewritings(terms)
    .filter((rewriting) => conforms(worksheet, quantity, rewriting.terms))
    .map(({ code, terms: wrong, part }) =>
      mistakeAt(id, code, ({ get }) => multiplyOut(wrong, get), showing(termsTex(wrong), part)),
    );
  const diagonals = quantity.rule.inputs
    .filter((input) => worksheet.quantity(input).isSymmetric)
    .map((input) =>
      mistakeAt(
        id,
        "onlyDiagonal",
        changingOperand(input, diagonalOnly),
        showing(termsTex(terms).replaceAll(`«${input}»`, `\\operatorname{diag}(«${input}»)`), `«${input}»`),
      ),
    );
  const reaches = (factor: Factor): boolean => {
    const [height, width] = shapeOf(worksheet, factor);
    return (height === 1 || height >= rows.length) && (width === 1 || width >= columns.length);
  };
  const entryByEntry = mistakeAt(
    id,
    "productByEntry",
    ({ get }) => byEntry(terms, get, [rows.length, columns.length]),
    showing(termsTex(terms).replace(/(?<![+-]) (?=«)/g, " \\circ ")),
  );
  return [...rewritten, ...diagonals, ...(terms.every(({ factors }) => factors.every(reaches)) ? [entryByEntry] : [])];
}

/** Nobody inverts a larger matrix by determinants. */
const LARGEST_BY_HAND = 3;

function determinant(matrix: Matrix): number {
  if (matrix.rows === 1) return at(matrix, 0);
  const minor = (column: number): Matrix =>
    build(matrix.rows - 1, matrix.rows - 1, (i, j) => at(matrix, i + 1, j < column ? j : j + 1));
  return range(matrix.rows).reduce((total, j) => total + (-1) ** j * at(matrix, 0, j) * determinant(minor(j)), 0);
}

function inverseMistakes(worksheet: Worksheet, { id, rows }: Quantity, source: QuantityId): Mistake[] {
  const { symbol } = worksheet.quantity(source);
  const wrongly = (code: MistakeCode, invertSo: (matrix: Matrix) => Matrix, used?: string): Mistake => {
    const rule: WrongRule = ({ get }) => invertSo(get(source));
    return mistakeAt(id, code, rule, {
      rarity: used ? RARITY.familiar : RARITY.generated,
      quotes: () => ({ part: symbol }),
      contrast: () => (used ? { used, right: `{${symbol}}^{-1}` } : undefined),
    });
  };
  const withDeterminant = (wrong: (matrix: Matrix) => number) => (matrix: Matrix) =>
    scale(invert(matrix), determinant(matrix) / wrong(matrix));
  const diagonalProduct = (matrix: Matrix): number => range(matrix.rows).reduce((all, i) => all * at(matrix, i, i), 1);
  const unswapped = (matrix: Matrix): Matrix =>
    mapEntries(matrix, (value, i, j) => (i === j ? value : -value) / determinant(matrix));
  const ofAnySize = [
    wrongly("notInverted", (matrix) => matrix, symbol),
    wrongly(
      "inverseByEntry",
      (matrix) => mapEntries(matrix, (value) => value && 1 / value),
      `\\left[1/({${symbol}})_{ij}\\right]`,
    ),
    wrongly("onlyDiagonalInverted", (matrix) => invert(diagonalOnly(matrix)), `\\operatorname{diag}(${symbol})^{-1}`),
    wrongly("onlyDiagonalInverted", (matrix) => mapEntries(matrix, (value, i, j) => (i === j ? 1 / value : value))),
  ];
  const byDeterminants = [
    {
      ...wrongly("inverseSigns", (matrix) => mapEntries(invert(matrix), (value, i, j) => value * (-1) ** (i + j))),
      rarity: RARITY.familiar,
    },
    wrongly(
      "determinantLeftOut",
      withDeterminant(() => 1),
    ),
    wrongly(
      "determinantLeftOut",
      withDeterminant((matrix) => 1 / determinant(matrix)),
    ),
    wrongly("determinantWrong", withDeterminant(diagonalProduct)),
  ];
  const ofTwoByTwo = [
    wrongly("inverseNotSwapped", unswapped),
    wrongly(
      "determinantWrong",
      withDeterminant((matrix) => 2 * diagonalProduct(matrix) - determinant(matrix)),
    ),
    wrongly(
      "determinantWrong",
      withDeterminant((matrix) => diagonalProduct(matrix) - at(matrix, 0, 1)),
    ),
  ];
  return [
    ...ofAnySize,
    ...(rows.length > 1 && rows.length <= LARGEST_BY_HAND ? byDeterminants : []),
    ...(rows.length === 2 ? ofTwoByTwo : []),
  ];
}

/** The mistakes in a sum of matrix products or in an inverse; none for any other rule. */
export function matrixMistakes(worksheet: Worksheet, quantity: Quantity): Mistake[] {
  const { terms, inverseOf } = quantity.rule;
  if (terms) return productMistakes(worksheet, quantity, terms);
  return inverseOf ? inverseMistakes(worksheet, quantity, inverseOf) : [];
}
