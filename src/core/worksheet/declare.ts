import { scalar as scalarMatrix } from "../algebra/matrix";
import { literal } from "../formula/expression";
import { type Dimension, isAngle, product } from "../measure/dimension";
import type { Variable } from "../problem/model";
import { companionOf, type QuantityId } from "./catalogue";
import { copied, entrywise, stated } from "./entrywise";
import { type DigitsRule, type Entry, entry, type Quantity, type Rule } from "./quantity";

/** Fields that override the defaults of a declaration. */
export type QuantityOptions = Partial<Quantity>;

const SINGLE: readonly Variable[] = [{ name: "", tex: "", dimension: undefined }];

export function label(name: string, tex = name, dimension?: Dimension): Variable {
  return { name, tex, dimension };
}

export function scalar(
  id: QuantityId,
  symbol: string,
  role: DigitsRule,
  rule: Rule,
  particulars: QuantityOptions = {},
): Quantity {
  return { id, symbol, role, rule, rows: SINGLE, columns: SINGLE, entrySymbol: () => symbol, ...particulars };
}

export function count(id: QuantityId, symbol: string, value: number, particulars: QuantityOptions = {}): Quantity {
  return scalar(
    id,
    symbol,
    "count",
    stated(() => scalarMatrix(value)),
    particulars,
  );
}

/** Declares a column vector. Each entry takes its symbol and dimension from its row. */
export function column(
  id: QuantityId,
  symbol: string,
  rows: readonly Variable[],
  role: DigitsRule,
  rule: Rule,
  particulars: QuantityOptions = {},
): Quantity {
  return {
    id,
    symbol,
    role,
    rule,
    rows,
    columns: SINGLE,
    entrySymbol: (i) => rows[i].tex,
    dimension: (i) => rows[i].dimension,
    ...particulars,
  };
}

export function indexed(letter: string): Quantity["entrySymbol"] {
  return (i, j) => `${letter}_{${i + 1}${Math.max(i, j) > 8 ? "," : ""}${j + 1}}`;
}

export function matrix(
  id: QuantityId,
  symbol: string,
  rows: readonly Variable[],
  columns: readonly Variable[],
  rule: Rule,
  particulars: QuantityOptions = {},
): Quantity {
  const letter = /^\\mathbf\{\w\}$/.test(symbol) ? symbol.at(-2) : `(${symbol})`;
  return { id, symbol, role: "general", rule, rows, columns, entrySymbol: indexed(letter as string), ...particulars };
}

export function symmetric(
  id: QuantityId,
  symbol: string,
  axis: readonly Variable[],
  rule: Rule,
  particulars: QuantityOptions = {},
): Quantity {
  return matrix(id, symbol, axis, axis, rule, { isSymmetric: true, ...particulars });
}

export function covarianceParticulars(axis: readonly Variable[]): QuantityOptions {
  return {
    dimension: (i, j) => product(axis[i].dimension, axis[j].dimension),
    entrySymbol: (i, j) =>
      i === j ? `\\sigma_{${axis[i].tex}}^{2}` : `\\sigma_{${axis[i].tex}${axis[j].tex.replace(/^(?=\w)/, " ")}}`,
  };
}

export function renamed(axis: readonly Variable[], rename: (tex: string) => string): Variable[] {
  return axis.map(({ name, tex, dimension }) => label(name, rename(tex), dimension));
}

/** Declares a vector's angles a second time, in degrees or gon, because the handouts show them after the radians. */
function anglesOf(source: Quantity): Quantity[] {
  const picked = [...source.rows.keys()].filter((i) => isAngle(source.dimension?.(i, 0)));
  const id = companionOf(source.id, "anglesOf");
  if (!id || picked.length === 0 || source.sigmaPower) return [];
  const inRadians = (i: number): Entry => entry(source.id, picked[i]);
  const rule: Rule = {
    ...copied([source.id], inRadians),
    working: (i) => ({ template: "⟦0⟧\\,\\mathrm{rad}", sources: [inRadians(i)] }),
  };
  const rows = picked.map((i) => label(source.rows[i].name, source.entrySymbol(i, 0), source.rows[i].dimension));
  const isBearing = (i: number): boolean => source.isBearing?.(picked[i]) ?? false;
  return [
    column(id, source.symbol, rows, source.role, rule, {
      inAngleUnits: true,
      isAuxiliary: true,
      isBearing,
    }),
  ];
}

export function withAngles(source: Quantity): Quantity[] {
  return [source, ...anglesOf(source)];
}

/** The numbers of rows and columns of a matrix, which an exercise asks for. */
export function sizeQuantity(id: QuantityId, source: Quantity, rows: QuantityId, columns?: QuantityId): Quantity {
  const sides = columns ? [rows, columns] : [rows];
  const rule = entrywise({
    inputs: sides,
    sources: (_, j) => (j < sides.length ? [entry(sides[j])] : []),
    formula: ([size = literal(1)]) => size,
  });
  return matrix(id, source.symbol, SINGLE, [label("1"), label("2")], rule, {
    role: "count",
    isAuxiliary: true,
    entrySymbol: (_, j) => `\\dim_{${j + 1}}${source.symbol}`,
  });
}
