// The values that an exercise's text can quote, and the data that remain to be shown because it does not quote them.
import { refuse } from "../../core/fault";
import { vocabularyOf } from "../../core/formula/vocabulary";
import { type Notation, printGiven, printShort } from "../../core/measure/print";
import { baseUnit, unitNamed } from "../../core/measure/units";
import type { Model, Observation, Unknown } from "../../core/problem/model";
import type { Param } from "../../text/message";
import { type Givens, givensOf, printedPrecision, printedValue } from "../givens";

/** Each quotes a whole list of the data, with names and precisions. */
export const VALUE_LISTS = [
  "observations",
  "constants",
  "trueErrors",
  "covariances",
  "correlations",
  "approximations",
  "target",
] as const;

function precisionTex(observation: Observation, notation: Notation): string | undefined {
  const { precision, precisionAs } = observation;
  if (typeof precisionAs === "object") return precisionAs.rule;
  return Number.isFinite(precision) ? printedPrecision(observation, notation).tex : undefined;
}

function approximationTex({ approx, dimension, isLeftOut }: Unknown, notation: Notation): string | undefined {
  const unit = dimension?.angle ? unitNamed("°") : baseUnit(dimension);
  return approx.kind === "number" && !isLeftOut ? printGiven(approx.value, unit, notation).tex : undefined;
}

/** Every single value by the name that quotes it: `a`, `a.sigma`, `a.error` or `a.rho.b`. */
export function valueTexts(model: Model, notation: Notation): Map<string, string> {
  const { constants, observations, unknowns, trueErrors, stochastic, target, results } = model;
  const given = [...constants, ...observations].filter(({ value }) => Number.isFinite(value));
  const texts = [
    ...given.map((row) => [row.name, printedValue(row, notation).tex]),
    ...(stochastic.kind === "equal" ? [] : observations).map((row) => [
      `${row.name}.sigma`,
      precisionTex(row, notation),
    ]),
    ...trueErrors.map((row, i) => [`${observations[i].name}.error`, printedValue(row, notation).tex]),
    ...unknowns.map((row) => [row.name, approximationTex(row, notation)]),
    ...(target ? [[`${results[target.result].name}.sigma`, printGiven(target.sigma, target.unit, notation).tex]] : []),
    ...stochastic.correlations.flatMap(({ first, second, rho }) =>
      [
        [first, second],
        [second, first],
      ].map((pair) => [pair.map((index) => observations[index].name).join(".rho."), printShort(rho, 6, notation).tex]),
    ),
  ];
  return new Map(texts.filter((pair): pair is [string, string] => pair[1] !== undefined));
}

export interface QuotedValues {
  /** Refuses a name that is no value of the problem, and notes every other as quoted. */
  lookUp(name: string): { tex: string } | Param[];
  /** The model with only those constants and observations that have not been quoted in full. */
  unquotedModel(): Model;
  /** Whether every item of a list of the data has been quoted. */
  isQuoted(list: keyof Givens): boolean;
}

export function quotedValues(model: Model, notation: Notation): QuotedValues {
  const texts = valueTexts(model, notation);
  const names = vocabularyOf([...model.slots.keys(), ...model.results.map(({ name }) => name)]);
  const quoted = new Set<string>();
  const isMissing = (key: string): boolean => texts.has(key) && !quoted.has(key);
  // One quoted precision stands for all that are equal to it: "each angle has σ = {{alpha.sigma}}".
  const isPrecisionMissing = (key: string): boolean =>
    isMissing(key) && ![...quoted].some((other) => other.endsWith(".sigma") && texts.get(other) === texts.get(key));
  const isObservationMissing = ({ name }: Observation): boolean =>
    isMissing(name) || isPrecisionMissing(`${name}.sigma`);
  const { observations, stochastic, target } = model;
  const isMissingFrom: Record<(typeof VALUE_LISTS)[number], () => boolean> = {
    observations: () => observations.some(isObservationMissing),
    constants: () => model.constants.some(({ name }) => isMissing(name)),
    trueErrors: () => observations.some(({ name }) => isMissing(`${name}.error`)),
    covariances: () => true,
    correlations: () =>
      stochastic.correlations.some(({ first, second }) => {
        const [a, b] = [observations[first].name, observations[second].name];
        return isMissing(`${a}.rho.${b}`) && isMissing(`${b}.rho.${a}`);
      }),
    approximations: () =>
      model.unknowns.some(({ name, approx }) => isMissing(name) && approx.kind === "number" && approx.value !== 0),
    target: () => target !== undefined && isMissing(`${model.results[target.result].name}.sigma`),
  };
  return {
    lookUp(typed) {
      // beta_1 and β_1 are the same name.
      const key = typed
        .split(".")
        .map((part, i) => (i % 2 === 0 && names.find(part)) || part)
        .join(".");
      const list = VALUE_LISTS.find((name) => name === typed);
      const tex = texts.get(key);
      quoted.add(tex === undefined ? typed : key);
      if (tex !== undefined) return { tex };
      return list ? givensOf(model, notation)[list] : refuse("noSuchValue", { name: typed });
    },
    unquotedModel: () => ({
      ...model,
      constants: quoted.has("constants") ? [] : model.constants.filter(({ name }) => isMissing(name)),
      // A table of only some observations would hide their order, which the matrices follow.
      observations: quoted.has("observations") || !isMissingFrom.observations() ? [] : observations,
    }),
    isQuoted: (list) => list === "count" || quoted.has(list) || !isMissingFrom[list](),
  };
}
