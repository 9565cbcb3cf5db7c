import { withDecimalMark } from "../core/formula/typeset";
import { type Notation, type Printed, printGiven, printShort, withUnit } from "../core/measure/print";
import { baseUnit, NO_UNIT, raised, unitNamed } from "../core/measure/units";
import type { Given, Model, Observation } from "../core/problem/model";
import { type Param, type Phrase, phrase, verbatim } from "../text/message";
import { TASK } from "../text/steps/task";

export const MOST_LISTED = 130;
const MOST_DECIMALS = 4;
/** A larger covariance matrix is quoted by its σs and correlations, which can wrap. */
const LARGEST_QUOTED = 6;

export type Givens = Record<
  "observations" | "trueErrors" | "constants" | "covariances" | "correlations" | "approximations" | "target",
  Param[]
> & {
  /** Of the observations, whose list may be cut short. */
  count: number;
};

/** A bare value whose σ is a length counts in metres, and says so: 300.02 ± 1 cm would read as centimetres. */
export function printedValue(
  { value, unit, dimension, decimals }: Omit<Given, "name" | "tex">,
  notation: Notation,
): Printed {
  return printGiven(value, unit.symbol || !dimension?.length ? unit : baseUnit(dimension), notation, decimals);
}

function valueTex(given: Given, notation: Notation): string {
  return Number.isFinite(given.value) ? `${given.tex} = ${printedValue(given, notation).tex}` : given.tex;
}

function quotedMatrices({ stochastic }: Model): number[][] {
  return stochastic.matrices.filter((members) => members.length <= LARGEST_QUOTED);
}

/** In the unit that it was given in, or in metres and radians where its observations have different ones. */
function matrixTex({ observations, stochastic }: Model, members: number[], notation: Notation): string {
  const [{ precisionUnit }] = members.map((index) => observations[index]);
  const unit = members.every((index) => observations[index].precisionUnit.symbol === precisionUnit.symbol)
    ? raised(precisionUnit, 2)
    : NO_UNIT;
  const entry = (i: number, j: number): string =>
    printShort(((stochastic.Q[i].get(j) ?? 0) * stochastic.reference.value) / unit.factor, 8, notation).tex;
  const rows = members.map((i) => members.map((j) => entry(i, j)).join(" & "));
  const names = members.map((index) => observations[index].tex).join(",\\,");
  return `\\boldsymbol{\\Sigma}_{${names}} = \\begin{bmatrix}${rows.join(" \\\\ ")}\\end{bmatrix}${unit.tex}`;
}

export function printedPrecision(observation: Observation, notation: Notation): Printed {
  const { precision, precisionUnit, precisionAs, precisionDecimals: decimals = 0 } = observation;
  // A σ that a rule gave, such as mm per √km, has more digits than anyone needs.
  return decimals > MOST_DECIMALS || precisionAs
    ? withUnit(printShort(precision / precisionUnit.factor, 5, notation), precisionUnit)
    : printGiven(precision, precisionUnit, notation, decimals);
}

function observationTex(model: Model, observation: Observation, index: number, notation: Notation): string {
  const { kind } = model.stochastic;
  const { tex, precision, precisionUnit, precisionAs, value } = observation;
  const measured = valueTex(observation, notation);
  if (kind === "equal" || !Number.isFinite(precision)) return measured;
  if (quotedMatrices(model).some((members) => members.includes(index))) return measured;
  const beside = (stated: string): string => (Number.isFinite(value) ? `${measured}\\ (${stated})` : stated);
  if (typeof precisionAs === "object")
    return beside(`\\sigma_{${tex}}\\colon ${withDecimalMark(precisionAs.rule, notation.decimalMark)}`);
  if (precisionAs === "variance") {
    const unit = raised(precisionUnit, 2);
    return beside(`\\sigma_{${tex}}^2 = ${withUnit(printShort(precision ** 2 / unit.factor, 8, notation), unit).tex}`);
  }
  const size = printedPrecision(observation, notation).tex;
  if (kind === "sigma" && Number.isFinite(value)) return `${measured} \\pm ${size}`;
  const stated = {
    sigma: `\\sigma_{${tex}} = ${size}`,
    ratio: `\\sigma_{${tex}} = ${precision === 1 ? "" : size}\\sigma`,
    weight: `p_{${index + 1}} = ${size}`,
    lineLength: `d_{${index + 1}} = ${size}`,
  }[kind];
  return beside(stated);
}

/** The problem's data, each item in TeX, for a statement to quote. */
export function givensOf(model: Model, notation: Notation): Givens {
  const listOf = <T>(items: readonly T[], tex: (item: T, index: number) => string): Param[] => [
    ...items
      .slice(0, items.length > MOST_LISTED ? 8 : MOST_LISTED)
      .map((item, index) => ({ tex: `{${tex(item, index)}}` })),
    ...(items.length > MOST_LISTED ? ["…"] : []),
  ];
  const { observations, target } = model;
  const quoted = quotedMatrices(model);
  const guessed = model.unknowns.flatMap(({ approx, isLeftOut, ...unknown }) =>
    approx.kind === "number" && !isLeftOut
      ? [
          {
            ...unknown,
            value: approx.value,
            unit: unknown.dimension?.angle ? unitNamed("°") : baseUnit(unknown.dimension),
          },
        ]
      : [],
  );
  return {
    count: observations.length,
    observations: listOf(observations, (observation, index) => observationTex(model, observation, index, notation)),
    trueErrors: listOf(model.trueErrors, (error) => valueTex(error, notation)),
    constants: listOf(model.constants, (constant) => valueTex(constant, notation)),
    covariances: listOf(quoted, (members) => matrixTex(model, members, notation)),
    correlations: listOf(
      model.stochastic.correlations.filter(
        ({ first, second }) => !quoted.some((members) => members.includes(first) && members.includes(second)),
      ),
      ({ first, second, rho }) =>
        `\\rho_{${observations[first].tex}\\,${observations[second].tex}} = ${printShort(rho, 6, notation).tex}`,
    ),
    approximations: listOf(guessed, (unknown) => valueTex(unknown, notation).replace(" = ", " \\approx ")),
    target: listOf(
      target ? [target] : [],
      ({ result, sigma, unit }) => `\\sigma_{${model.results[result].tex}} = ${printGiven(sigma, unit, notation).tex}`,
    ),
  };
}

/** The statement of a problem that has none of its own: its description, then its data. */
export function plainStatement(description: string | undefined, givens?: Givens): Phrase[] {
  const parts = (
    ["constants", "observations", "trueErrors", "covariances", "correlations", "approximations", "target"] as const
  ).filter((part) => givens?.[part].length);
  return [
    ...(description ? [verbatim(description)] : []),
    ...parts.map((part) => phrase(TASK[part], { list: givens?.[part] ?? [] })),
  ];
}
