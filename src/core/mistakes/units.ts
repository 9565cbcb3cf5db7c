import { unique } from "../lists";
import { ARC_SECOND, DEGREE, fromSexagesimal } from "../measure/angle";
import { isAngle } from "../measure/dimension";
import { type Unit, unitNamed } from "../measure/units";
import type { Solution } from "../methods/solve";
import type { Quantity } from "../worksheet/quantity";
import { COARSE_PI } from "./changes";
import type { MistakeCode } from "./codes";
import { changingEntries, type Mistake, mistakeAt, RARITY } from "./mistake";

type MeasureKind = "angle" | "length";

const UNITS: Record<MeasureKind, string[]> = {
  angle: ["°", "′", "″", "gon", "mgon", "cc"],
  length: ["cm", "mm", "km"],
};
/** The units that each kind of number is usually written in, and so left in. */
const UNITS_OF_VALUES = ["°", "gon"];
const UNITS_OF_DEVIATIONS = ["°", "′", "″", "cc", "cm", "mm"];
/** Units that are easily read for each other. */
const LOOK_ALIKES = [
  ["′", "″"],
  ["cm", "mm"],
  ["°", "gon"],
];
const UNCONVERTED: Record<MeasureKind, MistakeCode> = { angle: "notRadians", length: "notMetres" };
const KINDS: MeasureKind[] = ["angle", "length"];

function unitTex({ tex }: Unit): string {
  return `1${tex}`;
}

/** The power of this kind of unit in an entry. The handouts leave the radian out of a derivative's unit. */
function powerOf(
  { dimension, rows, columns, rule }: Quantity,
  isDerivative: boolean,
  kind: MeasureKind,
  i: number,
  j: number,
): number {
  if (isDerivative && rule.inputs.length > 0)
    return kind === "angle" ? (rows[i].dimension?.angle ?? 0) - (columns[j].dimension?.angle ?? 0) : 0;
  return dimension?.(i, j)?.[kind] ?? 0;
}

/** Entries left in another unit than the metres and radians that are asked for. */
export function unitMistakes(quantity: Quantity, isDerivative: boolean): Mistake[] {
  const { id, inAngleUnits, sigmaPower, role } = quantity;
  if (sigmaPower || role === "count" || role === "ratio") return [];
  const usualUnits = role === "value" || isDerivative ? UNITS_OF_VALUES : UNITS_OF_DEVIATIONS;
  const scaling = (
    kind: MeasureKind,
    code: MistakeCode,
    factor: (power: number) => number,
    more: Partial<Mistake>,
  ): Mistake =>
    mistakeAt(
      id,
      code,
      changingEntries((value, i, j) => value * factor(powerOf(quantity, isDerivative, kind, i, j))),
      { canBePartial: true, ...more },
    );
  return KINDS.flatMap((kind) =>
    UNITS[kind].map(unitNamed).flatMap((unit) => {
      if (kind === "angle" && inAngleUnits) {
        const quotes = (): Record<string, string> => ({ part: unitTex(unit), other: unitTex(unitNamed("°")) });
        const back = (): Record<string, string> => ({ part: unitTex(unitNamed("°")), other: unitTex(unit) });
        return [
          scaling(kind, "unitMisread", (power) => (DEGREE / unit.factor) ** power, { quotes }),
          scaling(kind, "unitMisread", (power) => (unit.factor / DEGREE) ** power, { quotes: back }),
        ];
      }
      return [
        scaling(kind, UNCONVERTED[kind], (power) => unit.factor ** -power, {
          rarity: usualUnits.includes(unit.symbol) ? RARITY.familiar : RARITY.slip,
        }),
        scaling(kind, "unitNotSquared", (power) => (power === 2 ? 1 / unit.factor : 1), {}),
      ];
    }),
  );
}

/** Metres and radians, typed into a blank that shows the task's own unit. */
export function baseUnitMistakes({ id, unit }: Quantity): Mistake[] {
  if (!unit || unit.factor === 1) return [];
  const rule = changingEntries((value) => value * unit.factor);
  return [
    mistakeAt(id, "notBlankUnit", rule, {
      rarity: RARITY.familiar,
      canBePartial: true,
      quotes: () => ({ part: unitTex(unit) }),
    }),
  ];
}

/** 56°22′29″ keyed as 56.2229°. */
function packed(angle: number): number {
  const seconds = Math.round((1000 * Math.abs(angle)) / ARC_SECOND) / 1000;
  const [degrees, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return Math.sign(angle) * (degrees + minutes / 100 + (seconds % 60) / 10000) * DEGREE;
}

/** 56.3747° written as 56°37′47″. */
function unpacked(angle: number): number {
  const decimal = Math.abs(angle) / DEGREE;
  return (
    Math.sign(angle) * fromSexagesimal(Math.floor(decimal), Math.floor(decimal * 100) % 100, (decimal * 10000) % 100)
  );
}

/** Mistakes with an angle as a whole: how it is keyed, and how many turns it has. */
export function angleMistakes(quantity: Quantity): Mistake[] {
  const { id, role, dimension, inAngleUnits, rule } = quantity;
  const ofAngles = (code: MistakeCode, change: (angle: number) => number, rarity: number = RARITY.generated): Mistake =>
    mistakeAt(
      id,
      code,
      changingEntries((value, i, j) => (isAngle(dimension?.(i, j)) ? change(value) : value)),
      { canBePartial: true, rarity },
    );
  const radiansForDegrees = mistakeAt(
    id,
    "unitMisread",
    changingEntries((value, i, j) => (isAngle(dimension?.(i, j)) ? value * DEGREE : value)),
    { canBePartial: true, quotes: () => ({ part: unitTex(unitNamed("rad")), other: unitTex(unitNamed("°")) }) },
  );
  const turns = [1, -1].flatMap((sign) => [
    ofAngles("halfTurn", (angle) => angle + sign * Math.PI),
    ...(role === "small" ? [ofAngles("wholeTurn", (angle) => angle + sign * 2 * Math.PI)] : []),
  ]);
  const isGiven = rule.inputs.length === 0;
  return [
    ...(isGiven ? [ofAngles("packedAngle", packed, RARITY.familiar)] : []),
    ...(inAngleUnits ? [ofAngles("packedAngle", unpacked), ofAngles("packedAngle", packed)] : []),
    ...(inAngleUnits || (role === "small" && !isGiven) ? [radiansForDegrees] : []),
    ...(role === "value" && isGiven ? [ofAngles("otherSideOfAngle", (angle) => 2 * Math.PI - angle)] : []),
    ...(role === "value" && isGiven ? [ofAngles("otherSideOfAngle", (angle) => Math.PI - angle)] : []),
    ...(isGiven ? [ofAngles("coarsePi", (angle) => (angle * COARSE_PI) / Math.PI)] : []),
    ...(role === "value" || role === "small" ? turns : []),
  ];
}

/** The task's data read in another unit than the one they are given in. `givenIn` has each row's unit. */
function misreadUnits({ id }: Quantity, givenIn: Unit[]): Mistake[] {
  return unique(givenIn.map(({ symbol }) => symbol)).flatMap((symbol) => {
    const given = givenIn.find((unit) => unit.symbol === symbol) as Unit;
    const kind = KINDS.find((candidate) => given.dimension?.[candidate] === 1);
    if (!kind) return [];
    const scaled = (code: MistakeCode, factor: number, more: Partial<Mistake>): Mistake =>
      mistakeAt(
        id,
        code,
        changingEntries((value, i) => (givenIn[i].symbol === symbol ? value * factor : value)),
        { canBePartial: true, ...more },
      );
    const others = UNITS[kind].map(unitNamed).filter((taken) => taken.symbol !== symbol);
    return [
      scaled(UNCONVERTED[kind], 1 / given.factor, { rarity: RARITY.familiar }),
      ...others.map((taken) =>
        scaled("unitMisread", taken.factor / given.factor, {
          rarity: LOOK_ALIKES.some((pair) => pair.includes(symbol) && pair.includes(taken.symbol))
            ? RARITY.familiar
            : RARITY.slip,
          quotes: () => ({ part: unitTex(given), other: unitTex(taken) }),
        }),
      ),
      scaled("conversionReversed", given.factor ** -2, {}),
    ];
  });
}

export function dataUnitMistakes({ model: { observations, stochastic } }: Solution, quantity: Quantity): Mistake[] {
  if (quantity.id === "l")
    return misreadUnits(
      quantity,
      observations.map(({ unit }) => unit),
    );
  if (quantity.id !== "std" || stochastic.kind !== "sigma") return [];
  return misreadUnits(
    quantity,
    observations.map(({ precisionUnit }) => precisionUnit),
  );
}
