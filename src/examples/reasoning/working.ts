import { isAngle } from "../../core/measure/dimension";
import { printGiven, withUnit } from "../../core/measure/print";
import { baseUnit, unitNamed } from "../../core/measure/units";
import { answerOf } from "../../sheet/answer";
import type { Content } from "../../sheet/block";
import { type Facts, type Tex } from "../../sheet/facts";

/** A line of the Answer with its deviation, so that a sentence quotes the very same digits. */
export function answered(facts: Facts, line = 0): Tex {
  const { value, deviation } = answerOf(facts, facts.notation)[line];
  return { tex: deviation ? `${value.tex} \\pm ${deviation.tex}` : value.tex };
}

export function sigmasOf({ model }: Facts): number[] {
  return model.observations.map(({ precision }) => precision);
}

/** The size of the largest residual, with each counted in its observation's σ. */
export function largestInSigmas(facts: Facts): number {
  return Math.max(...sigmasOf(facts).map((sigma, row) => Math.abs(facts.value("v", row)) / sigma));
}

/** A small angle that is round in the reader's unit: one minute, or a hundredth of a gon. */
export function smallAngleStep({ notation, number }: Facts): { size: number; step: Tex } {
  const [count, unit] = notation.angles === "gon" ? [0.01, unitNamed("gon")] : [1, unitNamed("′")];
  return { size: count * unit.factor, step: withUnit(number(count), unit) };
}

/** How an observation's σ gets from the unit it was given in to metres or radians, and is then squared. */
export function conversionOf(facts: Facts, row: number): string {
  const { tex, precision, precisionUnit, precisionDecimals } = facts.model.observations[row];
  const { notation } = facts;
  const given = printGiven(precision, precisionUnit, notation, precisionDecimals).tex;
  const squared = `\\sigma_{${tex}}^2 = ${facts.shown("cov", row, row).tex}`;
  if (!isAngle(precisionUnit.dimension)) {
    const inMetres = withUnit(facts.number(precision, 5), baseUnit(precisionUnit.dimension)).tex;
    return `\\sigma_{${tex}} = ${given}${precisionUnit.factor === 1 ? "" : ` = ${inMetres}`},\\quad ${squared}`;
  }
  const unit = notation.angles === "gon" ? unitNamed("gon") : precisionUnit;
  const [size, halfTurn] = [precision, Math.PI].map(
    (radians) => withUnit(facts.number(radians / unit.factor, 7), unit).tex,
  );
  const working =
    unit.factor === 1 ? given : `${size} \\cdot \\frac{\\pi}{${halfTurn}} = ${facts.number(precision, 5).tex}`;
  return `\\sigma_{${tex}} = ${working},\\quad ${squared}`;
}

export function workedLines(...lines: string[]): Content {
  return { kind: "formulas", lines };
}
