import { evaluate } from "../formula/evaluate";
import type { Expression } from "../formula/expression";
import type { Variables } from "./model";

/** A formula at the measured values, before anything is solved. It is NaN where it needs an unknown. */
export function givenValue({ slots, constants, observations, definitions }: Variables, expression: Expression): number {
  const defined: number[] = [];
  const valueOf = (name: string): number => {
    const slot = slots.get(name);
    if (!slot) return Math.PI;
    const { kind, index } = slot;
    if (kind === "definitions") return defined[index];
    return kind === "unknowns" ? NaN : (kind === "constants" ? constants : observations)[index].value;
  };
  for (const definition of definitions) defined.push(evaluate(definition.expression, valueOf));
  return evaluate(expression, valueOf);
}
