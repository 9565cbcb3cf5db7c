// Formulas from MATLAB or Excel convert units with factors such as pi/180 or 1000. Here every value that has a unit is
// converted automatically, so such a factor converts it twice. To find one in a product:
//
// 1. List the factors that would convert what the rest of the product is: angles, or lengths and areas.
// 2. Look for numbers in the product that multiply to one of those factors.
// 3. Warn, and offer the product without those numbers.

import { type Fault, fault, type Place } from "../fault";
import { carriesAngle } from "../formula/degrees";
import { evaluate } from "../formula/evaluate";
import { type Expression, namesIn } from "../formula/expression";
import { productsIn, productText, type WrittenFactor, type WrittenProduct } from "../formula/factors";
import type { Formula } from "../formula/parse";
import { range } from "../lists";
import { ARC_MINUTE, ARC_SECOND, DEGREE, GON } from "../measure/angle";
import { type Dimension, isAngle } from "../measure/dimension";
import { NO_UNIT, type Unit } from "../measure/units";
import type { Variables } from "./model";

/** A formula in its field, with the unit that its row states. An equation has the dimension of its sides instead. */
export interface TypedFormula {
  text: string;
  formula: Formula;
  place: Place;
  unit: Unit;
}

/** The rounded factors that people type, such as 57.3 or 3.14/180, are this close to the exact ones. */
const SAME_FACTOR = 1e-3;
/** Every subset of a product's numbers is tried, so only this many are looked at. */
const MOST_NUMBERS = 6;
/** 10 converts centimetres to millimetres, but is far more often just a number. */
const LEAST_METRIC_FACTOR = 100;

const RADIANS_IN_UNIT = [DEGREE, ARC_MINUTE, ARC_SECOND, GON, GON / 100, GON / 1000, GON / 10000];
const FROM_RADIANS = RADIANS_IN_UNIT.map((radians) => 1 / radians);
/** Between degrees and gon, minutes or seconds; between gon and mgon or cc. */
const BETWEEN_ANGLE_UNITS = [0.9, 60, 3600];
const WITHIN_GON = [1000, 10000];
/** A full and a half circle, as in the area of a sector, πr²α/360. */
const CIRCLES = new Map([
  [360, "°"],
  [180, "°"],
  [400, " gon"],
  [200, " gon"],
]);

function withReciprocals(factors: number[]): number[] {
  return factors.flatMap((factor) => [factor, 1 / factor]);
}

function dimensionOf(variables: Variables, name: string): Dimension | undefined {
  const slot = variables.slots.get(name);
  return slot && variables[slot.kind][slot.index].dimension;
}

function isUnknown({ slots }: Variables, { expression }: WrittenFactor): boolean {
  return expression.kind === "name" && slots.get(expression.name)?.kind === "unknowns";
}

/** The units that the constants and observations among these factors were typed in. */
function typedUnits(variables: Variables, factors: WrittenFactor[]): Unit[] {
  return factors
    .flatMap(({ expression }) => namesIn(expression))
    .flatMap(({ name }) => {
      const slot = variables.slots.get(name);
      return slot?.kind === "constants" || slot?.kind === "observations" ? [variables[slot.kind][slot.index].unit] : [];
    });
}

/** The value of a formula made of numbers, π, and constants or definitions without a unit, such as ρ = 206265; else NaN. */
function plainValue(variables: Variables, expression: Expression, depth = 0): number {
  if (carriesAngle(expression, () => false) || (expression.kind === "number" && expression.unit)) return NaN;
  return evaluate(expression, (name) => {
    const slot = variables.slots.get(name);
    if (!slot) return name === "pi" ? Math.PI : NaN;
    if (slot.kind === "definitions" && depth === 0)
      return plainValue(variables, variables.definitions[slot.index].expression, depth + 1);
    return slot.kind === "constants" && !dimensionOf(variables, name) ? variables.constants[slot.index].value : NaN;
  });
}

/** Step 1 for angles. `rest` are the factors that are no plain numbers. */
function angleFactors(variables: Variables, product: WrittenProduct, rest: WrittenFactor[], unit: Unit): number[] {
  const isAngleName = (name: string): boolean => isAngle(dimensionOf(variables, name));
  const angles = rest.filter(({ expression }) => carriesAngle(expression, isAngleName));
  const above = angles.filter(({ isDivisor }) => !isDivisor).length;
  // A ratio such as s/R is in radians. Where the result is an angle, its unit converts it already.
  if (2 * above === angles.length) return product.isTerm && isAngle(unit.dimension) ? FROM_RADIANS : [];
  // Beside a length or an unknown, 60 or 0.9 is more likely a data value than a conversion.
  const isOnlyAngle =
    rest.length === 1 &&
    !isUnknown(variables, rest[0]) &&
    (!product.isTerm || !unit.dimension || isAngle(unit.dimension));
  const isInGon = [unit, ...typedUnits(variables, angles)].some(({ symbol }) => /gon|cc/.test(symbol));
  const between = isOnlyAngle ? [...BETWEEN_ANGLE_UNITS, ...(isInGon ? WITHIN_GON : [])] : [];
  const toResult = product.isTerm && isAngle(unit.dimension) && unit.factor !== 1 ? [1 / unit.factor] : [];
  return [...withReciprocals([...RADIANS_IN_UNIT, ...between]), ...toResult];
}

/** Step 1 for lengths: from the unit that a value was typed in, or from metres, to the stated unit or to metres. */
function lengthFactors(variables: Variables, { isTerm }: WrittenProduct, rest: WrittenFactor[], unit: Unit): number[] {
  const metresIn = ({ factor, dimension }: Unit): number => (dimension?.length ? factor ** (1 / dimension.length) : 1);
  const typed = typedUnits(variables, rest);
  // In 1000·α, and in 1000·b with a fitted coefficient b, the 1000 is itself the length.
  const isCoefficient = (factor: WrittenFactor): boolean =>
    isUnknown(variables, factor) && !dimensionOf(variables, namesIn(factor.expression)[0].name);
  if (rest.every(isCoefficient)) return [];
  if (typed.length > 0 && typed.every(({ dimension }) => isAngle(dimension))) return [];
  const hasLengths = typed.some(({ dimension }) => dimension?.length);
  const target = isTerm || hasLengths ? unit : NO_UNIT;
  const powers = [1, target.dimension?.length || 2];
  return [1, ...typed.map(metresIn)]
    .flatMap((from) => [from, from / metresIn(target)])
    .flatMap((factor) => powers.map((power) => factor ** power))
    .filter((factor) => {
      const tens = Math.log10(factor);
      const isMetric = Math.abs(tens - Math.round(tens)) < SAME_FACTOR;
      return !isMetric || Math.abs(Math.round(tens)) >= Math.log10(LEAST_METRIC_FACTOR);
    });
}

/** Step 2: the largest set of the numbers whose product is one of the factors. */
function numbersGiving(numbers: Map<WrittenFactor, number>, factors: number[]): WrittenFactor[] | undefined {
  const all = [...numbers].slice(0, MOST_NUMBERS);
  const subsets = range(2 ** all.length)
    .map((bits) => all.filter((_, i) => bits & (1 << i)))
    .sort((a, b) => b.length - a.length);
  const found = subsets.find((subset) => {
    const product = subset.reduce((total, [{ isDivisor }, value]) => (isDivisor ? total / value : total * value), 1);
    return subset.length > 0 && factors.some((factor) => Math.abs(Math.abs(product) / factor - 1) < SAME_FACTOR);
  });
  return found?.map(([factor]) => factor);
}

/** An angle divided by a bare 360 or 200, which then counts as radians. */
function bareCircle(variables: Variables, { factors }: WrittenProduct, { text, place }: TypedFormula): Fault[] {
  const isAngleName = (name: string): boolean => isAngle(dimensionOf(variables, name));
  const angles = factors.filter(({ expression }) => carriesAngle(expression, isAngleName));
  if (angles.length !== 1 || angles[0].isDivisor) return [];
  return factors.flatMap(({ expression, isDivisor, start, end }) => {
    const typed = text.slice(start, end);
    const mark = isDivisor && expression.kind === "number" ? CIRCLES.get(Number(typed)) : undefined;
    const likely = mark === "°" ? typed + mark : `(${typed}${mark})`;
    return mark ? [fault("bareCircle", { text: typed, likely }, { ...place, position: start })] : [];
  });
}

/** Warnings about factors in a formula that convert a unit by hand. */
export function handConversions(variables: Variables, typed: TypedFormula): Fault[] {
  const { text, formula, place, unit } = typed;
  return productsIn(formula).flatMap((product) => {
    const values = product.factors.map((factor) => [factor, plainValue(variables, factor.expression)] as const);
    const numbers = new Map(values.filter(([, value]) => Number.isFinite(value)));
    const rest = product.factors.filter((factor) => !numbers.has(factor));
    if (numbers.size === 0 || rest.length === 0) return [];
    const ofAngle = numbersGiving(numbers, angleFactors(variables, product, rest, unit));
    const converting = ofAngle ?? numbersGiving(numbers, lengthFactors(variables, product, rest, unit));
    if (!converting) return bareCircle(variables, product, typed);
    const isNegative = converting.filter((factor) => (numbers.get(factor) as number) < 0).length % 2 === 1;
    const kept = product.factors.filter((factor) => !converting.includes(factor));
    const details = {
      text: text.slice(product.start, product.end),
      likely: (isNegative ? "-" : "") + productText(kept, text),
    };
    return [
      fault(ofAngle ? "angleConvertedTwice" : "lengthConvertedTwice", details, { ...place, position: product.start }),
    ];
  });
}
