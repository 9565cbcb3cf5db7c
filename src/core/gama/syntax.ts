import { refuse } from "../fault";
import { remember } from "../remember";
import type { Element } from "./xml";

/** Attributes that any observation may have. The heights are used only by slope distances and zenith angles. */
const OPTIONAL = "extern from_dh to_dh bs_dh fs_dh";

/** Each tag of gama-local's input: its attributes, then the tags it may hold. */
const GRAMMAR: Record<string, [string, string]> = {
  "gama-local": ["xmlns version", "network"],
  "gama-xml": ["xmlns version", "network"],
  network: ["axes-xy angles epoch", "description parameters points-observations"],
  description: ["", ""],
  parameters: [
    "sigma-apr sigma-act conf-pr tol-abs algorithm cov-band angular angles update-constrained-coordinates language encoding",
    "",
  ],
  "points-observations": [
    "distance-stdev direction-stdev angle-stdev azimuth-stdev zenith-angle-stdev",
    "point obs height-differences vectors coordinates",
  ],
  point: ["id x y z fix adj", ""],
  obs: [`from orientation ${OPTIONAL}`, "direction distance angle azimuth s-distance z-angle dh cov-mat"],
  direction: [`to val stdev ${OPTIONAL}`, ""],
  distance: [`from to val stdev ${OPTIONAL}`, ""],
  angle: [`from bs fs to rs val stdev ${OPTIONAL}`, ""],
  azimuth: [`from to val stdev ${OPTIONAL}`, ""],
  "s-distance": [`from to val stdev ${OPTIONAL}`, ""],
  "z-angle": [`from to val stdev ${OPTIONAL}`, ""],
  vectors: ["", "vec cov-mat"],
  vec: [`from to dx dy dz ${OPTIONAL}`, ""],
  "height-differences": ["", "dh cov-mat"],
  dh: [`from to val stdev dist ${OPTIONAL}`, ""],
  coordinates: ["extern", "point cov-mat"],
  "cov-mat": ["dim band", ""],
};

const wordsOf = remember(2 * Object.keys(GRAMMAR).length + 1, (list) => new Set(list.split(" ")));

export function checkGrammar({ tag, attributes, children, line }: Element, allowed = "gama-local gama-xml"): void {
  if (!wordsOf(allowed).has(tag)) refuse("unknownTag", { name: `<${tag}>` }, { line });
  const known = wordsOf(GRAMMAR[tag][0]);
  for (const name in attributes) {
    if (known.has(name) || /^(xmlns|xsi):/.test(name)) continue;
    const isReduction = tag === "parameters" && (name === "latitude" || name === "ellipsoid");
    refuse(isReduction ? "ellipsoid" : "unknownTag", { name }, { line });
  }
  children.forEach((child) => checkGrammar(child, GRAMMAR[tag][1]));
}

export function numberIn(text: string, line: number, field: string): number {
  const isNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
  return isNumber ? Number(text) : refuse("notANumber", { text }, { line, field });
}

export function numberOf({ attributes, line }: Element, field: string): number | undefined {
  return attributes[field] === undefined ? undefined : numberIn(attributes[field], line, field);
}

export function required<T>({ line }: Element, field: string, value: T | undefined): T {
  return value ?? refuse("missingField", { name: field }, { line });
}

export function choiceOf<T extends string>(
  { attributes, line }: Element,
  field: string,
  choices: readonly T[],
): T | undefined {
  const word = attributes[field] as T | undefined;
  return word === undefined || choices.includes(word)
    ? word
    : refuse("unknownWord", { text: word, known: choices.join(", ") }, { line, field });
}

export function idOf({ attributes }: Element, ...fields: string[]): string | undefined {
  return fields
    .map((field) => attributes[field])
    .find((id) => id !== undefined)
    ?.replace(/\s+/g, " ");
}

/** Reads an angle, and the unit of its standard deviation: cc if the angle is in gon, and seconds if it is d-m-s. */
export function angleOf(element: Element): { value: string; sigmaUnit: string } {
  const text = required(element, "val", element.attributes.val);
  const parts = /^([+-]?)(\d+)-(\d+)-(\d+\.?\d*|\.\d+)$/.exec(text);
  if (!parts) return { value: `${numberIn(text, element.line, "val")} gon`, sigmaUnit: "cc" };
  const [, sign, degrees, minutes, seconds] = parts;
  if (Number(minutes) < 60 && Number(seconds) < 60)
    return {
      value: `${sign}${degrees}°${minutes}'${Number(seconds)
        .toFixed(9)
        .replace(/\.?0+$/, "")}"`,
      sigmaUnit: '"',
    };
  return { value: `${sign}${Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600}°`, sigmaUnit: '"' };
}

/** The rows of a banded upper triangle, each from its diagonal on. */
export function bandOf(element: Element, size: number): number[][] {
  const { line } = element;
  const [dim, band] = ["dim", "band"].map((field) => required(element, field, numberOf(element, field)));
  const numbers = element.text
    .split(/\s+/)
    .filter(Boolean)
    .map((text) => numberIn(text, line, "cov-mat"));
  const expected = dim * (band + 1) - (band * (band + 1)) / 2;
  if (dim !== size || !Number.isInteger(band) || band < 0 || band >= dim || numbers.length !== expected)
    refuse("covarianceSize", { size, dim, band, found: numbers.length }, { line });
  let next = 0;
  return Array.from({ length: dim }, (_, i) => numbers.slice(next, (next += Math.min(band + 1, dim - i))));
}
