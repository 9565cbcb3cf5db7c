import { listed, refuse } from "../fault";
import { call, isLiteral, namesIn } from "../formula/expression";
import { isolate } from "../formula/isolate";
import type { Equation } from "../formula/parse";
import { unique } from "../lists";
import type { Variables } from "./model";
import { namesBehind } from "./scope";

/** Rearranges an equation to the form l = f(x), whichever side its observation was written on. */
export function asObservationEquation(equation: Equation, variables: Variables): Equation {
  const { slots, observations, constants } = variables;
  const isObservation = (name: string): boolean => slots.get(name)?.kind === "observations";
  const observed = equation.names.filter(({ name }) => isObservation(name));
  if (observed.length === 1 && equation.left === observed[0] && variables.definitions.length === 0) return equation;
  const behind = equation.names.flatMap((node) =>
    slots.get(node.name)?.kind === "definitions" ? [...namesBehind(variables, node)].filter(isObservation) : [],
  );
  const names = unique([...observed.map(({ name }) => name), ...behind]);
  if (names.length === 0) refuse("noObservationIn");
  if (names.length > 1) refuse("severalObservations", { names: listed(names) }, { position: observed[1]?.position });
  const [left] = observed;
  const isOnce = observed.length === 1 && behind.length === 0;
  if (isOnce && equation.left === left) return equation;
  const valueOf = (name: string): number => {
    const { kind, index = 0 } = slots.get(name) ?? {};
    return kind === "observations"
      ? observations[index].value
      : kind === "constants"
        ? constants[index].value
        : kind
          ? NaN
          : Math.PI;
  };
  const right = isOnce ? isolate(equation.left, equation.right, left.name, valueOf) : undefined;
  if (!right) refuse("cannotIsolate", { name: names[0] }, { position: observed.at(-1)?.position });
  const expression = isLiteral(right, 0) ? left : call("subtract", left, right);
  return { ...equation, left, right, expression, names: namesIn(expression) };
}
