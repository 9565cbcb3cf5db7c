import { add, at, build, mapEntries, type Matrix, multiply, transpose } from "../algebra/matrix";
import { multiplyOut, termsTex } from "../worksheet/products";
import type { Factor, Get, Quantity, Term } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";
import type { MistakeCode } from "./codes";
import { inverseMistakes } from "./inverses";
import { changingOperand, diagonalOnly, type Mistake, mistakeAt } from "./mistake";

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
    const ofTerm: Rewriting[] = [
      { code: "termLeftOut", terms: terms.toSpliced(index, 1), part },
      { code: "termSign", terms: terms.with(index, { sign: -sign, factors }), part },
    ];
    return [
      ...(terms.length > 1 ? ofTerm : []),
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

/** In J Σ Jᵀ and its like, summed by hand, each coefficient taken once: with its sign, or without. */
function unsquared({ id }: Quantity, [{ factors }, ...otherTerms]: Term[]): Mistake[] {
  if (otherTerms.length > 0 || factors.length !== 3 || factors[0].id !== factors[2].id) return [];
  return [(value: number) => Number(value !== 0), Math.sign].map((second) =>
    mistakeAt(id, "coefficientsNotSquared", ({ get }) => {
      const [left, middle, right] = factors.map((factor) => multiplyOut([{ sign: 1, factors: [factor] }], get));
      return multiply(multiply(left, middle), mapEntries(right, second));
    }),
  );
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
  const spread = terms
    .filter(({ factors }) => factors.length === 1 && terms.length > 1 && quantity.isSymmetric)
    .map(({ factors: [added] }) =>
      mistakeAt(
        id,
        "diagonalSpread",
        changingOperand(added.id, (matrix) => mapEntries(matrix, (_, __, j) => at(matrix, j, j))),
        { quotes: () => ({ part: worksheet.quantity(added.id).symbol }) },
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
  return [
    ...rewritten,
    ...diagonals,
    ...spread,
    ...unsquared(quantity, terms),
    ...(terms.every(({ factors }) => factors.every(reaches)) ? [entryByEntry] : []),
  ];
}

/** The mistakes in a sum of matrix products or in an inverse; none for any other rule. */
export function matrixMistakes(worksheet: Worksheet, quantity: Quantity): Mistake[] {
  const { terms, inverseOf } = quantity.rule;
  if (terms) return productMistakes(worksheet, quantity, terms);
  return inverseOf ? inverseMistakes(worksheet, quantity, inverseOf) : [];
}
