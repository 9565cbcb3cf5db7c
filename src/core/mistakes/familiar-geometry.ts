import { at, mapEntries } from "../algebra/matrix";
import { ARITHMETIC } from "../formula/evaluate";
import { DEGREE, GON, toBearing } from "../measure/angle";
import type { Solution } from "../methods/solve";
import type { PlanePoint } from "../problem/model";
import type { MistakeCode } from "./codes";
import { each, type FamiliarMistake } from "./familiar-mistake";
import { FORMULA_QUANTITIES } from "./formulas";
import { changing, type Contrast, withKeys, type WrongRule } from "./mistake";

/** What an angle is multiplied by when its number is keyed into a calculator that is set to another unit. */
const WRONG_MODES = [1 / DEGREE, DEGREE, GON / DEGREE, DEGREE / GON, GON];

function inMode(factor: number): WrongRule {
  const keys = (["sin", "cos", "tan", "cot"] as const).map((key) => [
    key,
    (angle: number) => ARITHMETIC[key](angle * factor, 0, 0, 0),
  ]);
  return withKeys(Object.fromEntries(keys));
}

/** A bearing from the plain arctangent of Δy/Δx, put into some quadrant by `place`. */
function fromArctangent(place: (angle: number) => number): WrongRule {
  return withKeys({ bearing: (y0, x0, y1, x1) => toBearing(place(Math.atan((y1 - y0) / (x1 - x0)))) });
}

const QUADRANTS: ((angle: number) => number)[] = [
  (angle) => angle,
  (angle) => angle + Math.PI,
  Math.abs,
  (angle) => Math.PI + Math.abs(angle),
  (angle) => Math.PI / 2 + Math.abs(angle),
];

export function geometryMistakes({ model, worksheet }: Solution): FamiliarMistake[] {
  const sites = FORMULA_QUANTITIES.filter(worksheet.has);
  const anywhere = (code: MistakeCode, rule: WrongRule, contrast?: Contrast): FamiliarMistake[] => [
    [code, sites, rule, contrast],
    ...each(code, sites, rule, contrast),
  ];
  const swapped = (source: PlanePoint["source"]): WrongRule =>
    changing((matrix) =>
      mapEntries(matrix, (value, i) => {
        const point = model.points.find((found) => found.source === source && (found.y === i || found.x === i));
        return point ? at(matrix, point.y + point.x - i) : value;
      }),
    );
  const ofPoints: FamiliarMistake[] = [
    ...anywhere("axesSwapped", withKeys({ sin: ARITHMETIC.cos, cos: ARITHMETIC.sin })),
    ...each("axesSwapped", ["y", "stdY"], swapped("results")),
    ...each("axesSwapped", ["x0", "Delta", "x", "stdDelta"], swapped("unknowns")),
    [
      "axesSwapped",
      ["ellipseCov"],
      changing((matrix) => mapEntries(matrix, (value, i, j) => (j < 2 ? at(matrix, i, 1 - j) : value))),
    ],
  ];
  return [
    ...WRONG_MODES.flatMap((factor) => anywhere("calculatorMode", inMode(factor))),
    ...anywhere("axesSwapped", withKeys({ bearing: (y0, x0, y1, x1) => ARITHMETIC.bearing(x0, y0, x1, y1) }), {
      used: "\\arctan\\frac{\\Delta x}{\\Delta y}",
      right: "\\arctan\\frac{\\Delta y}{\\Delta x}",
    }),
    ...QUADRANTS.flatMap((place) => anywhere("bearingQuadrant", fromArctangent(place))),
    ...(model.points.length > 0 ? ofPoints : []),
  ];
}
