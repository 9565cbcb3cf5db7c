import { remember } from "../remember";
import { ARITHMETIC, type Arithmetic, type ValueOf } from "./evaluate";
import type { Expression, Operation } from "./expression";
import { PARTIALS, SLOTS } from "./partials.precomputed";

interface Linearised {
  value: number;
  /** A bound on what rounding may have added to the value. */
  noise: number;
}

type Compiled = (a: number, b: number, c: number, d: number, arithmetic: Arithmetic) => number;

const SLOT_VALUES: Compiled[] = [(a) => a, (_, b) => b, (_, __, c) => c, (_, __, ___, d) => d];

function compiled(partial: Expression): Compiled {
  if (partial.kind === "number") return () => partial.value;
  if (partial.kind === "name") return SLOT_VALUES[SLOTS.indexOf(partial.name)];
  const { operation } = partial;
  const [first, second = first] = partial.args.map(compiled);
  return (a, b, c, d, arithmetic) =>
    arithmetic[operation](first(a, b, c, d, arithmetic), second(a, b, c, d, arithmetic), NaN, NaN);
}

const compiledPartials = remember(32, (operation) => PARTIALS[operation as Operation].map(compiled));

/** A node's value with those of its arguments, kept for the backward sweep. */
interface Traced {
  value: number;
  args: Traced[];
}

const LEAF: Traced[] = [];

function trace(expression: Expression, valueOf: ValueOf, arithmetic: Arithmetic): Traced {
  if (expression.kind !== "call")
    return { value: expression.kind === "number" ? expression.value : valueOf(expression.name), args: LEAF };
  const args: Traced[] = [];
  for (let i = 0; i < expression.args.length; i++) args.push(trace(expression.args[i], valueOf, arithmetic));
  return {
    value: arithmetic[expression.operation](args[0].value, args[1]?.value, args[2]?.value, args[3]?.value),
    args,
  };
}

/**
 * The value and all derivatives in one backward sweep, at a cost that does not grow with the number of names.
 * `onPartial` is called for each place where a name stands; a name's derivative is the sum.
 */
export function linearise(
  formula: Expression,
  valueOf: ValueOf,
  onPartial: (name: string, partial: number) => void,
  arithmetic: Arithmetic = ARITHMETIC,
): Linearised {
  const sweep = (expression: Expression, { value, args }: Traced, weight: number): number => {
    let noise = Number.isFinite(weight * value) ? Number.EPSILON * Math.abs(weight * value) : 0;
    if (expression.kind === "name") onPartial(expression.name, weight);
    if (expression.kind !== "call") return noise;
    const partials = compiledPartials(expression.operation);
    for (let i = 0; i < args.length; i++) {
      if (expression.args[i].kind === "number") continue;
      const partial = partials[i](args[0].value, args[1]?.value, args[2]?.value, args[3]?.value, arithmetic);
      noise += sweep(expression.args[i], args[i], weight * partial);
    }
    return noise;
  };
  const root = trace(formula, valueOf, arithmetic);
  return { value: root.value, noise: sweep(formula, root, 1) };
}
