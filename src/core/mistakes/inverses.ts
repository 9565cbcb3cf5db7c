import { invert } from "../algebra/cholesky";
import { at, build, mapEntries, type Matrix, scale, zeros } from "../algebra/matrix";
import { range, sum } from "../lists";
import type { QuantityId } from "../worksheet/catalogue";
import type { Quantity } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";
import type { MistakeCode } from "./codes";
import { diagonalOnly, type Mistake, mistakeAt, RARITY, type WrongRule } from "./mistake";

/** Students invert a matrix by determinants only up to this size. */
const LARGEST_BY_HAND = 3;

function determinant(matrix: Matrix): number {
  if (matrix.rows === 1) return at(matrix, 0);
  const minor = (column: number): Matrix =>
    build(matrix.rows - 1, matrix.rows - 1, (i, j) => at(matrix, i + 1, j < column ? j : j + 1));
  return range(matrix.rows).reduce((total, j) => total + (-1) ** j * at(matrix, 0, j) * determinant(minor(j)), 0);
}

/** The inverse of the matrix with zeros below its diagonal, by back substitution. */
function invertUpperTriangle(matrix: Matrix): Matrix {
  const size = matrix.rows;
  const inverse = zeros(size, size);
  for (const i of range(size).reverse())
    for (let j = i; j < size; j++) {
      const known = sum(range(size).map((k) => (k > i ? at(matrix, i, k) * at(inverse, k, j) : 0)));
      inverse.data[i * size + j] = (Number(i === j) - known) / at(matrix, i, i);
    }
  return inverse;
}

/** The mistakes in inverting `source`. */
export function inverseMistakes(worksheet: Worksheet, { id, rows }: Quantity, source: QuantityId): Mistake[] {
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
    wrongly("onlyTriangle", invertUpperTriangle),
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
    {
      ...wrongly(
        "determinantWrong",
        withDeterminant((matrix) => 2 * diagonalProduct(matrix) - determinant(matrix)),
      ),
      rarity: RARITY.familiar,
    },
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
