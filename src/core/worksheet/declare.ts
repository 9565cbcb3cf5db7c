import { scalar as scalarMatrix } from "../algebra/matrix";
import { type Dimension, isAngle, product } from "../measure/dimension";
import type { Variable } from "../problem/model";
import { entry, type Quantity, type Role, type Rule } from "./quantity";
import { entrywise, stated } from "./rules";

export type Traits = Partial<Quantity>;

const SINGLE: readonly Variable[] = [{ name: "", tex: "", dimension: undefined }];

export function label(name: string, tex = name, dimension?: Dimension): Variable {
  return { name, tex, dimension };
}

export function scalar(id: string, symbol: string, role: Role, rule: Rule, traits: Traits = {}): Quantity {
  return { id, symbol, role, rule, rows: SINGLE, columns: SINGLE, entrySymbol: () => symbol, ...traits };
}

export function count(id: string, symbol: string, value: number, traits: Traits = {}): Quantity {
  return scalar(
    id,
    symbol,
    "count",
    stated(() => scalarMatrix(value)),
    traits,
  );
}

/** A column whose entries are named and measured as its rows are. */
export function column(
  id: string,
  symbol: string,
  rows: readonly Variable[],
  role: Role,
  rule: Rule,
  traits: Traits = {},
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
    ...traits,
  };
}

export function indexed(letter: string): Quantity["entrySymbol"] {
  return (i, j) => `${letter}_{${i + 1}${Math.max(i, j) > 8 ? "," : ""}${j + 1}}`;
}

export function matrix(
  id: string,
  symbol: string,
  rows: readonly Variable[],
  columns: readonly Variable[],
  rule: Rule,
  traits: Traits = {},
): Quantity {
  const letter = /^\\mathbf\{\w\}$/.test(symbol) ? symbol.at(-2) : `(${symbol})`;
  return { id, symbol, role: "general", rule, rows, columns, entrySymbol: indexed(letter as string), ...traits };
}

export function symmetric(
  id: string,
  symbol: string,
  axis: readonly Variable[],
  rule: Rule,
  traits: Traits = {},
): Quantity {
  return matrix(id, symbol, axis, axis, rule, { isSymmetric: true, ...traits });
}

export function covarianceTraits(axis: readonly Variable[]): Traits {
  return {
    dimension: (i, j) => product(axis[i].dimension, axis[j].dimension),
    entrySymbol: (i, j) =>
      i === j ? `\\sigma_{${axis[i].tex}}^{2}` : `\\sigma_{${axis[i].tex}${axis[j].tex.replace(/^(?=\w)/, " ")}}`,
  };
}

export function renamed(axis: readonly Variable[], rename: (tex: string) => string): Variable[] {
  return axis.map(({ name, tex, dimension }) => label(name, rename(tex), dimension));
}

/** A vector's angles once more, in degrees or gon, as the handouts give them after the radians. */
function anglesOf(source: Quantity): Quantity[] {
  const picked = [...source.rows.keys()].filter((i) => isAngle(source.dimension?.(i, 0)));
  if (picked.length === 0 || source.sigmaPower) return [];
  const rule = entrywise({
    inputs: [source.id],
    sources: (i) => [entry(source.id, picked[i])],
    template: "⟦0⟧\\,\\mathrm{rad}",
    value: ([value]) => value,
  });
  const rows = picked.map((i) => label(source.rows[i].name, source.entrySymbol(i, 0), source.rows[i].dimension));
  const isBearing = (i: number): boolean => source.isBearing?.(picked[i]) ?? false;
  return [
    column(`${source.id}Angles`, source.symbol, rows, source.role, rule, {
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
export function sizeQuantity(source: Quantity, rows: string, columns?: string): Quantity {
  const sides = columns ? [rows, columns] : [rows];
  const rule = entrywise({
    inputs: sides,
    sources: (_, j) => (j < sides.length ? [entry(sides[j])] : []),
    template: (_, j) => (j < sides.length ? "⟦0⟧" : "1"),
    value: ([size = 1]) => size,
  });
  return matrix(`${source.id}Size`, source.symbol, SINGLE, [label("1"), label("2")], rule, {
    role: "count",
    isAuxiliary: true,
    entrySymbol: (_, j) => `\\dim_{${j + 1}}${source.symbol}`,
  });
}
