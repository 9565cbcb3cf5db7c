import { type Notation, printGiven, printShort, withUnit } from "../core/measure/print";
import { baseUnit, unitNamed } from "../core/measure/units";
import type { Given, Model, Observation } from "../core/problem/model";
import { type Param, type Phrase, phrase, verbatim } from "../text/message";
import { TASK } from "../text/steps/task";

const MOST_LISTED = 130;
const MOST_DECIMALS = 4;

export type Givens = Record<
  "observations" | "trueErrors" | "constants" | "correlations" | "approximations" | "target",
  Param[]
>;

function valueTex({ tex, value, unit, decimals }: Given, notation: Notation): string {
  return Number.isFinite(value) ? `${tex} = ${printGiven(value, unit, notation, decimals).tex}` : tex;
}

function observationTex(model: Model, observation: Observation, index: number, notation: Notation): string {
  const { kind } = model.stochastic;
  const { tex, precision, precisionUnit, value } = observation;
  const measured = valueTex(observation, notation);
  if (kind === "equal" || !Number.isFinite(precision)) return measured;
  // A σ that a rule gave, such as mm per √km, has more digits than anyone needs.
  const { precisionDecimals: decimals = 0 } = observation;
  const size = (
    decimals > MOST_DECIMALS
      ? withUnit(printShort(precision / precisionUnit.factor, 5, notation), precisionUnit)
      : printGiven(precision, precisionUnit, notation, decimals)
  ).tex;
  if (kind === "sigma" && Number.isFinite(value)) return `${measured} \\pm ${size}`;
  const stated = {
    sigma: `\\sigma_{${tex}} = ${size}`,
    ratio: `\\sigma_{${tex}} = ${precision === 1 ? "" : size}\\sigma`,
    weight: `p_{${index + 1}} = ${size}`,
    lineLength: `d_{${index + 1}} = ${size}`,
  }[kind];
  return Number.isFinite(value) ? `${measured}\\ (${stated})` : stated;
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
    observations: listOf(observations, (observation, index) => observationTex(model, observation, index, notation)),
    trueErrors: listOf(model.trueErrors, (error) => valueTex(error, notation)),
    constants: listOf(model.constants, (constant) => valueTex(constant, notation)),
    correlations: listOf(
      model.stochastic.correlations,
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
export function plainStatement(description: string | undefined, givens: Givens): Phrase[] {
  const parts = (
    ["constants", "observations", "trueErrors", "correlations", "approximations", "target"] as const
  ).filter((part) => givens[part].length > 0);
  return [
    ...(description ? [verbatim(description)] : []),
    ...parts.map((part) => phrase(TASK[part], { list: givens[part] })),
  ];
}
