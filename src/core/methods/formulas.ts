import { build, type Matrix, vector, zeros } from "../algebra/matrix";
import { differentiate } from "../formula/derivative";
import { call, type Expression, isLiteral, literal, substitute } from "../formula/expression";
import { nameTex } from "../formula/names";
import { typeset } from "../formula/typeset";
import type { Derived, Model, ModelEquation, SlotKind, Variable } from "../problem/model";
import { namesBehind } from "../problem/scope";
import type { QuantityId } from "../worksheet/catalogue";
import { column, type QuantityOptions } from "../worksheet/declare";
import { sourceName, stated } from "../worksheet/entrywise";
import { type Entry, entry, type Quantity, type Rule, type RuleContext, type Working } from "../worksheet/quantity";
import { type Lineariser, lineariserAt } from "./linearise";

/** Which quantities hold the values that a formula is evaluated at. */
export type ValueSources = Partial<Record<SlotKind, QuantityId>>;

export function inputsOf(valueSources: ValueSources): QuantityId[] {
  return Object.values(valueSources);
}

export function lineariserOf(
  model: Model,
  valueSources: ValueSources,
  { get, arithmetic }: RuleContext,
  entered?: ReadonlyMap<number, number>,
): Lineariser {
  const values = (id: QuantityId | undefined): Float64Array => (id ? get(id).data : new Float64Array());
  const definition = (index: number): number | undefined =>
    entered ? entered.get(index) : values(valueSources.definitions)[index];
  return lineariserAt(
    model,
    { l: values(valueSources.observations), x: values(valueSources.unknowns) },
    arithmetic,
    definition,
  );
}

export function formulaWorking(model: Model, valueSources: ValueSources, expression: Expression): Working {
  const sources: Entry[] = [];
  const formula = substitute(expression, (leaf) => {
    const slot = model.slots.get(leaf.name);
    const result = slot || leaf.name === "pi" ? -1 : model.results.findIndex(({ name }) => name === leaf.name);
    if (result >= 0) return sourceName(sources.push(entry("y", result)) - 1);
    const id = slot?.kind === "constants" ? "constants" : slot && valueSources[slot.kind];
    return slot && id ? sourceName(sources.push(entry(id, slot.index)) - 1) : leaf;
  });
  const template = typeset(formula, (name) => {
    if (Number(name) in sources) return `⟦${name}⟧`;
    const slot = model.slots.get(name);
    return slot ? model[slot.kind][slot.index].tex : nameTex(name);
  });
  return { template, formula, sources, isProblemFormula: true };
}

/** The symbolic derivative of an expression. The chain rule is applied to the definitions that it uses. */
export function derivativeOf(model: Model, expression: Expression, variable: string): Expression {
  const behind = namesBehind(model, expression);
  if (!behind.has(variable)) return literal(0);
  const known = new Map<string, Expression>([[variable, literal(1)]]);
  const ofName = (name: string): Expression => known.get(name) ?? literal(0);
  for (const definition of model.definitions) {
    const derivative = behind.has(definition.name) ? differentiate(definition.expression, ofName) : literal(0);
    if (!isLiteral(derivative, 0)) known.set(definition.name, derivative);
  }
  return differentiate(expression, ofName);
}

/** −F, written as the equation's right side minus its left side. */
export function negated({ left, right }: ModelEquation): Expression {
  return isLiteral(right, 0) ? call("unaryMinus", left) : call("subtract", right, left);
}

export function partialSymbol(of: Variable, by: Variable): string {
  return `\\frac{\\partial ${of.tex}}{\\partial ${by.tex}}`;
}

/** The derivatives of `rows` by the unknowns, the observations, or both in that order. */
export function jacobian(
  model: Model,
  valueSources: ValueSources,
  rows: readonly { expression: Expression }[],
  by: ("unknowns" | "observations")[],
): Rule {
  const variables = by.flatMap((kind): Variable[] => model[kind]);
  const shift = by.length > 1 ? model.unknowns.length : 0;
  return {
    inputs: inputsOf(valueSources),
    compute: (context) => {
      const lineariser = lineariserOf(model, valueSources, context);
      const matrix = zeros(rows.length, variables.length);
      rows.forEach(({ expression }, i) => {
        const { byObservation, byUnknown } = lineariser.of(expression);
        const start = i * variables.length;
        if (by.includes("unknowns")) byUnknown.forEach((value, j) => (matrix.data[start + j] = value));
        if (by.includes("observations")) byObservation.forEach((value, j) => (matrix.data[start + shift + j] = value));
      });
      return matrix;
    },
    working: (i, j) => formulaWorking(model, valueSources, derivativeOf(model, rows[i].expression, variables[j].name)),
  };
}

export function constantsQuantity(model: Model): Quantity {
  const values = (): Matrix => vector(model.constants.map(({ value }) => value));
  return column("constants", "\\mathbf{c}", model.constants, "value", stated(values), {
    isStated: true,
    isAuxiliary: true,
    inAngleUnits: true,
  });
}

/**
 * Declares the definitions or the results as a column. A definition uses the rows above it, including overridden ones.
 */
export function derivedQuantity(
  model: Model,
  id: QuantityId,
  symbol: string,
  rows: Derived[],
  valueSources: ValueSources,
  particulars: QuantityOptions = {},
): Quantity {
  const buildsOnItself = valueSources.definitions === id;
  const rule: Rule = {
    inputs: inputsOf(valueSources).filter((input) => input !== id),
    compute: (context) => {
      const lineariser = lineariserOf(model, valueSources, context, buildsOnItself ? context.entered : undefined);
      return build(rows.length, 1, (i) => lineariser.derivedValue(rows[i]));
    },
    working: (i) => formulaWorking(model, valueSources, rows[i].written ?? rows[i].expression),
  };
  return column(id, symbol, rows, "value", rule, {
    inAngleUnits: true,
    isBearing: (i) => rows[i].isBearing,
    ...particulars,
  });
}

/** If the problem has definitions, declares their quantity and adds it to the sources of values. */
export function withDefinitions(
  model: Model,
  id: QuantityId,
  valueSources: ValueSources,
  particulars: QuantityOptions = {},
): [ValueSources, Quantity[]] {
  if (model.definitions.length === 0) return [valueSources, []];
  const full = { ...valueSources, definitions: id };
  return [full, [derivedQuantity(model, id, "\\mathbf{d}", model.definitions, full, particulars)]];
}
