import { mapAll, type Place, refuse, within } from "../fault";
import { call, type Expression, literal } from "../formula/expression";
import { minus, times } from "../formula/operators";
import { isAngle } from "../measure/dimension";
import type { ModelEquation } from "./model";
import type { CorrectionConstraint, Problem } from "./problem";
import { namesBehind, type Scope, uses } from "./scope";

type Read = Omit<ModelEquation, "name" | "tex" | "row">;

/** Builds the sum as a balanced tree, so that a thousand terms nest only ten deep. */
function sumOf(terms: Expression[]): Expression {
  const half = Math.ceil(terms.length / 2);
  return terms.length > 1
    ? call("add", sumOf(terms.slice(0, half)), sumOf(terms.slice(half)))
    : (terms[0] ?? literal(0));
}

function onCorrections({ coefficients }: CorrectionConstraint, scope: Scope): Read {
  const terms = Object.entries(coefficients).map(([name, coefficient]) => {
    const slot = scope.slots.get(name);
    if (slot?.kind !== "unknowns" || scope.unknowns[slot.index].isLeftOut) refuse("notAnUnknown", { name });
    return times(literal(coefficient), minus({ kind: "name", name }, scope.unknowns[slot.index].approx));
  });
  const expression = sumOf(terms);
  return {
    expression,
    left: expression,
    right: literal(0),
    dimension: undefined,
    isAngle: false,
    isOnCorrections: true,
  };
}

function written(text: string, scope: Scope, place: Place): Read {
  const { expression, left, right } = scope.equation(text);
  const { dimension, isCertain } = scope.check(expression, place);
  return { expression, left, right, dimension, isAngle: isCertain && isAngle(dimension) };
}

/** The constraints among the unknowns: those written as equations, then those given by their coefficients. */
export function readConstraints(problem: Problem, scope: Scope): ModelEquation[] {
  const rows = [...(problem.constraints ?? []), ...(problem.correctionConstraints ?? [])];
  return mapAll(rows, (given, row) => {
    const place = { section: "constraints", index: row };
    return within(place, () => {
      const read = typeof given === "string" ? written(given, scope, place) : onCorrections(given, scope);
      const stray = [...namesBehind(scope, read.expression)].find(
        (name) => scope.slots.get(name)?.kind === "observations",
      );
      if (stray) refuse("observationInConstraint", { name: stray });
      if (!uses(scope, read.expression, "unknowns")) refuse("noUnknownIn");
      return { ...read, row, name: `G_${row + 1}`, tex: `G_{${row + 1}}` };
    });
  });
}
