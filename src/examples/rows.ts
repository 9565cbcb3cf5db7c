import type { Field, Row } from "./example";

const POSITIVE = [0, Infinity] as const;

export function precision(name: string, initial: string, unit: string, part: Field["part"] = "sigma"): Field {
  return { key: `${name}.${part}`, part, unit, initial, range: POSITIVE };
}

function valueField(key: string, initial: string, unit: string, range?: Field["range"]): Field {
  return { key, part: "value", unit, initial, range };
}

/** A measured value that may have any sign, such as a height difference or a coordinate. */
export function signed(name: string, value: string, sigma: string, sigmaUnit: string): Row {
  return { section: "observations", name, fields: [valueField(name, value, "m"), precision(name, sigma, sigmaUnit)] };
}

export function distance(name: string, value: string, sigma: string, sigmaUnit = "cm"): Row {
  return {
    section: "observations",
    name,
    fields: [valueField(name, value, "m", POSITIVE), precision(name, sigma, sigmaUnit)],
  };
}

export const INTERIOR = [0, 180] as const;

export function measuredAngle(
  name: string,
  value: string,
  sigma: string,
  sigmaUnit: string,
  range?: Field["range"],
): Row {
  return {
    section: "observations",
    name,
    fields: [valueField(name, value, "°", range), precision(name, sigma, sigmaUnit)],
  };
}

export function withEmptySigma(row: Row, whenEmpty: Field["whenEmpty"]): Row {
  return { ...row, fields: row.fields.map((field) => (field.part === "sigma" ? { ...field, whenEmpty } : field)) };
}

export function constant(name: string, value: string): Row {
  return { section: "constants", name, fields: [valueField(name, value, "m")] };
}

export function knownPoint(name: string, y: string, x: string): Row[] {
  return [constant(`y_${name}`, y), constant(`x_${name}`, x)];
}

export function approximate(name: string, value: string, unit = "m"): Row {
  return { section: "unknowns", name, fields: [valueField(name, value, unit)] };
}

export function correlation(first: string, second: string, rho: string): Row {
  return {
    section: "correlations",
    name: "rho",
    between: [first, second],
    fields: [{ key: "rho", part: "rho", unit: "", initial: rho }],
  };
}

export function reference(initial: string, unit: string): Row {
  return {
    section: "referenceVariance",
    name: "sigma_0",
    tex: "\\sigma_0^2",
    fields: [{ key: "referenceVariance", part: "reference", unit, initial }],
  };
}
