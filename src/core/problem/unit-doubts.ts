import { type Fault, fault } from "../fault";
import { type Expression, namesIn } from "../formula/expression";
import { isAngle, sameDimension } from "../measure/dimension";
import { findUnit, type Unit, unitNamed } from "../measure/units";
import { sharedLengthUnit } from "./bare-terms";
import type { Derived, Given, Variables } from "./model";
import type { Problem } from "./problem";

type Formula = Pick<Derived, "expression" | "dimension">;

const CIRCULAR = ["sin", "cos", "tan", "cot"];
/** Whether a number is a power of ten that only scales, such as the 100 of a percentage or the 10 of 10⁻⁶. */
const isScale = (value: number): boolean => Number.isInteger(Math.log10(value)) && value !== 1;

function holds(expression: Expression, test: (part: Expression) => boolean): boolean {
  return test(expression) || (expression.kind === "call" && expression.args.some((arg) => holds(arg, test)));
}

/** Whether a labelled unit, such as N/mm² or ft/s, contains a length unit other than the metre. */
function containsOtherLength({ dimension }: Unit): boolean {
  return (dimension?.label?.text.split(/[/*]/) ?? []).some((part) => {
    const unit = findUnit(part.replace(/\^.*/, ""));
    return /^(psi|ksi|mph)$/.test(part) || (!!unit?.dimension?.length && unit.factor !== 1);
  });
}

/** Warns of units that are read correctly by the format's rules, but probably not as the user meant them. */
export function unitDoubts(problem: Problem, variables: Variables, equations: Formula[], results: Derived[]): Fault[] {
  const formulas = [...variables.definitions, ...equations, ...results];
  const givens = (["constants", "observations"] as const).flatMap((section) =>
    variables[section].map((given: Given, index) => ({
      given,
      text: String(problem[section]?.[index].value),
      place: { section, index, name: given.name, field: "value" },
    })),
  );
  const asked = (problem.results ?? []).map(({ name, formula, unit = "" }, index) => ({
    // A formula with a factor such as 3.6 is assumed to convert the unit itself.
    unit: unitNamed(/\d[.,]?\d/.test(formula) && unit.includes("/") ? "" : unit),
    place: { section: "results", index, name, field: "unit" },
  }));
  const units = [...givens.map(({ given, place }) => ({ unit: given.unit, place })), ...asked];
  const label = units.find(({ unit }) => containsOtherLength(unit));
  const doubts =
    label && units.some(({ unit }) => unit.dimension?.length)
      ? [fault("labelWithLength", { unit: label.unit.symbol }, label.place)]
      : [];

  const lengthUnit = sharedLengthUnit(variables.observations);
  const nameless = results.findIndex(({ dimension }) => !dimension);
  if (lengthUnit && lengthUnit.factor !== 1 && nameless >= 0)
    doubts.push(fault("resultWithoutUnit", { unit: lengthUnit.symbol }, asked[nameless].place));

  /** The formulas that use this value and have a different dimension from it. */
  const using = ({ name, dimension }: Given): Expression[] =>
    formulas
      .filter((formula) => !sameDimension(formula.dimension, dimension))
      .flatMap(({ expression }) => (namesIn(expression).some((used) => used.name === name) ? [expression] : []));
  const share = givens.find(
    ({ given }) =>
      /^(ppm|%)/.test(given.unit.symbol) &&
      using(given).some((formula) => !holds(formula, (part) => part.kind === "number" && isScale(part.value))),
  );
  if (share) {
    const { value, unit } = share.given;
    doubts.push(fault("shareAsLabel", { unit: unit.symbol, value }, share.place));
  }
  const spelt = givens.find(
    ({ given, text }) => isAngle(given.dimension) && /^[^°]*\d ?(g|min|sec|['′])\)?$/.test(text.trim()),
  );
  const isCircular = (part: Expression): boolean => part.kind === "call" && CIRCULAR.includes(part.operation);
  if (spelt && using(spelt.given).length > 0 && !formulas.some(({ expression }) => holds(expression, isCircular)))
    doubts.push(fault("readAsAngle", { value: spelt.text }, spelt.place));
  return doubts;
}
