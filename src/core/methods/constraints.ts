import { invertIndefinite } from "../algebra/elimination";
import { at, build, vector } from "../algebra/matrix";
import { toDense } from "../algebra/sparse";
import { literal } from "../formula/expression";
import type { Variable } from "../problem/model";
import { column, indexed, label, matrix, symmetric } from "../worksheet/declare";
import { copied, entrywise, withSymbols } from "../worksheet/entrywise";
import { inverse, products } from "../worksheet/products";
import { type Entry, entry, type Quantity, type Rule } from "../worksheet/quantity";
import {
  formulaWorking,
  inputsOf,
  jacobian,
  lineariserOf,
  negated,
  partialSymbol,
  type ValueSources,
} from "./formulas";
import type { IterationContext } from "./iteration-context";

/** C and g of C Δ = g: the constraints, linearised at the same values as the equations. */
export function linearisedConstraints({ model, iteration }: IterationContext, valueSources: ValueSources): Quantity[] {
  const { constraints, unknowns } = model;
  if (constraints.length === 0) return [];
  const misclosures: Rule = {
    inputs: inputsOf(valueSources),
    compute: (context) => {
      const lineariser = lineariserOf(model, valueSources, context);
      return vector(constraints.map((constraint) => lineariser.misclosure(constraint)));
    },
    working: (i) => formulaWorking(model, valueSources, negated(constraints[i])),
  };
  const rows = constraints.map(({ name, dimension }, i) => label(name, `g_{${i + 1}}`, dimension));
  return [
    matrix("C", "\\mathbf{C}", constraints, unknowns, jacobian(model, valueSources, constraints, ["unknowns"]), {
      exact: () => toDense(iteration().C, unknowns.length),
      entrySymbol: (i, j) => partialSymbol(constraints[i], unknowns[j]),
    }),
    column("g", "\\mathbf{g}", rows, "small", misclosures, { exact: () => vector(iteration().g) }),
  ];
}

/**
 * The rule for the bordered system's solution from row `first` on. The corrections come first, then the multipliers.
 */
export function borderedSolution(first: number): Rule {
  const { inputs, compute, working } = products("NBorderedInv", "tBordered");
  return {
    inputs,
    compute: (context) => vector(compute(context).data.subarray(first, first + context.rows)),
    working: (i, _, get) => working?.(first + i, 0, get),
  };
}

/** The normal equations with the constraints as their border. N alone may have no inverse. */
export function borderedEquations({ model, iteration }: IterationContext): Quantity[] {
  const u = model.unknowns.length;
  const axis: Variable[] = [...model.unknowns, ...model.constraints];
  const parts = (i: number, j: number): Entry[] => {
    const [low, high] = [Math.min(i, j), Math.max(i, j)];
    return high < u ? [entry("N", i, j)] : low < u ? [entry("C", high - u, low)] : [];
  };
  const bordered: Rule = {
    ...entrywise({ inputs: ["N", "C"], sources: parts, formula: ([part = literal(0)]) => part }),
    tex: withSymbols`\\begin{bmatrix}${"N"} & ${"C"}^{T} \\\\ ${"C"} & \\mathbf{0}\\end{bmatrix}`,
    compute: ({ get, rows }) =>
      build(rows, rows, (i, j) => {
        const [part] = parts(i, j);
        return part ? at(get(part.id), part.row, part.column) : 0;
      }),
  };
  const right: Rule = {
    ...copied(["t", "g"], (i) => (i < u ? entry("t", i) : entry("g", i - u))),
    tex: withSymbols`\\begin{bmatrix}${"t"} \\\\ ${"g"}\\end{bmatrix}`,
  };
  const inverted: Rule = {
    ...inverse("NBordered"),
    tex: undefined,
    compute: ({ get }) => invertIndefinite(get("NBordered")),
  };
  return [
    symmetric("NBordered", "\\mathbf{M}", axis, bordered, { entrySymbol: indexed("m") }),
    column("tBordered", "\\mathbf{h}", axis, "general", right, {
      dimension: undefined,
      entrySymbol: (i) => `h_{${i + 1}}`,
    }),
    symmetric("NBorderedInv", "\\mathbf{M}^{-1}", axis, inverted, {
      exact: () => iteration().system.borderedInverse(),
    }),
    column("kC", "\\mathbf{k}_{c}", model.constraints, "general", borderedSolution(u), {
      exact: () => vector(iteration().system.multipliers),
      dimension: undefined,
      entrySymbol: (i) => `k_{c,${i + 1}}`,
    }),
  ];
}

/** The cofactors of constrained unknowns are the upper left block of the bordered inverse. */
export function borderedCofactors(): Rule {
  return {
    ...copied(["NBorderedInv"], (i, j) => entry("NBorderedInv", i, j)),
    tex: withSymbols`\\left(${"NBorderedInv"}\\right)_{u \\times u}`,
  };
}
