import { addScaled, type SparseRow } from "../algebra/sparse";
import { listed, mapAll, type Place, refuse } from "../fault";
import { ARITHMETIC, type Arithmetic, evaluate, type ValueOf } from "../formula/evaluate";
import { type Expression, namesIn, positionOf } from "../formula/expression";
import { linearise } from "../formula/gradient";
import { unique } from "../lists";
import { toBearing, toHalfTurn } from "../measure/angle";
import type { Derived, Model, ModelEquation } from "../problem/model";
import { namesBehind } from "../problem/scope";

/** How an approximate value that the problem leaves out was found; `tex` is the equation that gave it. */
export interface ApproximationSource {
  kind: "equation" | "zero" | "fit" | "search" | "positive";
  tex?: string;
}

/** Values for the observations and the unknowns. */
export interface Estimate {
  l: Float64Array;
  x: Float64Array;
  /** In a starting estimate: how each unknown's approximate value was found. */
  origins?: (ApproximationSource | undefined)[];
}

interface LinearForm {
  value: number;
  noise: number;
  byObservation: SparseRow;
  byUnknown: SparseRow;
}

export interface Lineariser {
  valueOf: ValueOf;
  of(expression: Expression): LinearForm;
  derived(row: Derived): LinearForm;
  /** The value of `derived` alone, which is faster because no derivatives are computed. */
  derivedValue(row: Derived): number;
  /** −F. If F is an angle, it is reduced to ±180°. */
  misclosure(equation: ModelEquation, form?: LinearForm): number;
}

/** Evaluates and differentiates a model's formulas at an estimate; `entered` replaces definitions' values by index. */
export function lineariserAt(
  model: Model,
  { l, x }: Estimate,
  arithmetic: Arithmetic = ARITHMETIC,
  entered: (definition: number) => number | undefined = () => undefined,
): Lineariser {
  const forms: LinearForm[] = [];
  const definition = (index: number): LinearForm => {
    // Evaluate the definitions in order, so that a long chain of them cannot overflow the stack.
    for (let next = forms.length; next <= index; next++) forms.push(derived(model.definitions[next]));
    return forms[index];
  };
  const valueOf: ValueOf = (name) => {
    const slot = model.slots.get(name);
    if (!slot) return Math.PI;
    if (slot.kind === "definitions") return entered(slot.index) ?? definition(slot.index).value;
    if (slot.kind === "constants") return model.constants[slot.index].value;
    return (slot.kind === "observations" ? l : x)[slot.index];
  };
  const of = (expression: Expression, isValueOnly = false): LinearForm => {
    const form: LinearForm = { value: 0, noise: 0, byObservation: new Map(), byUnknown: new Map() };
    const onPartial = (name: string, partial: number): void => {
      const slot = model.slots.get(name);
      if (!slot || slot.kind === "constants") return;
      if (slot.kind === "definitions") {
        const inner = definition(slot.index);
        form.noise += Math.abs(partial) * inner.noise || 0;
        if (isValueOnly) return;
        addScaled(form.byObservation, inner.byObservation, partial);
        addScaled(form.byUnknown, inner.byUnknown, partial);
      } else {
        const row = slot.kind === "observations" ? form.byObservation : form.byUnknown;
        row.set(slot.index, (row.get(slot.index) ?? 0) + partial);
      }
    };
    const { value, noise } = linearise(expression, valueOf, onPartial, arithmetic);
    form.value = value;
    form.noise += noise;
    return form;
  };
  const derived = ({ expression, isBearing }: Derived, isValueOnly = false): LinearForm => {
    const form = of(expression, isValueOnly);
    const value = Math.abs(form.value) <= form.noise ? 0 : form.value;
    return { ...form, value: isBearing ? toBearing(value) : value };
  };
  const misclosure = (equation: ModelEquation, { value, noise } = of(equation.expression)): number => {
    const gap = equation.isAngle ? toHalfTurn(-value) : -value;
    return Math.abs(gap) <= noise ? 0 : gap;
  };
  return { valueOf, of, derived, misclosure, derivedValue: (row) => derived(row, true).value };
}

/** The innermost part of a formula that is undefined at these values. */
function undefinedPart(expression: Expression, valueOf: ValueOf): Expression | undefined {
  if (expression.kind === "call")
    for (const arg of expression.args) {
      const part = undefinedPart(arg, valueOf);
      if (part) return part;
    }
  return Number.isFinite(evaluate(expression, valueOf)) ? undefined : expression;
}

function isFinite({ value, byObservation, byUnknown }: LinearForm): boolean {
  let total = value;
  const addUp = (partial: number): number => (total += partial);
  byObservation.forEach(addUp);
  byUnknown.forEach(addUp);
  return Number.isFinite(total);
}

export function refuseUndefined(model: Model, at: Lineariser, expression: Expression, place: Place): never {
  const part = undefinedPart(expression, at.valueOf);
  const names = listed(unique(namesIn(part ?? expression).map(({ name }) => name)));
  const culprit = [...namesBehind(model, expression)]
    .map((name) => model.slots.get(name))
    .flatMap((slot) =>
      slot?.kind === "definitions" && !isFinite(at.derived(model.definitions[slot.index])) ? [slot.index] : [],
    );
  if (culprit.length > 0) {
    const index = Math.min(...culprit);
    const { name, expression: inner } = model.definitions[index];
    refuseUndefined(model, at, inner, { section: "definitions", index, name, field: "formula" });
  }
  if (!part) refuse("undefinedDerivative", { names }, place);
  const isCoincident = part.kind === "call" && part.operation === "bearing";
  refuse(
    isCoincident ? "coincident" : "undefinedValue",
    { names: names || "—" },
    { ...place, position: positionOf(part) },
  );
}

/** Linearises a formula. Refuses it, naming its place, if its value or a derivative is undefined. */
export function checkedForm(model: Model, at: Lineariser, expression: Expression, place: Place): LinearForm {
  const form = at.of(expression);
  return isFinite(form) ? form : refuseUndefined(model, at, expression, place);
}

export function checkDerived(model: Model, estimate: Estimate): void {
  const at = lineariserAt(model, estimate);
  for (const section of ["definitions", "results"] as const)
    mapAll(model[section], ({ name, expression }, index) =>
      checkedForm(model, at, expression, { section, index, name, field: "formula" }),
    );
}
