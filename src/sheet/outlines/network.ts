import { listed } from "../../core/fault";
import { groupBy } from "../../core/lists";
import { magnitudeOf, printNumber, withUnit } from "../../core/measure/print";
import { unitNamed } from "../../core/measure/units";
import { adjustedPoints } from "../../core/network/coordinates";
import { mathPhrase, phrase, verbatim } from "../../text/message";
import { NETWORK } from "../../text/steps/network";
import { TITLES } from "../../text/steps/titles";
import type { Block, Step } from "../block";
import { withSolution } from "../drawing/solved";
import { control, type Outline, say, sayAll, solutionOnly } from "./blocks";
import { datumStep } from "./datum";
import { spaceStep } from "./space";
import { traverseStep } from "./traverse";

const HEADINGS = { y: "y", x: "x", z: "H", sy: "\\sigma_y", sx: "\\sigma_x", sz: "\\sigma_H", a: "a", b: "b" };

/** What a network's sheet has before the steps of its method. */
export function leadingSteps(outline: Outline): Step[] {
  return [spaceStep, traverseStep, datumStep].flatMap((step) => step(outline));
}

/** How each new point got its approximate values. */
export function placementBlocks({ networkIndex }: Outline): Block[] {
  const placed = (networkIndex?.points ?? []).flatMap(({ name, placedBy }) =>
    placedBy.map((method) => ({ name, method })),
  );
  const sentences = [...groupBy(placed, ({ method }) => method)].map(([method, points]) =>
    phrase(NETWORK.placed, {
      method: phrase(NETWORK[method]),
      count: points.length,
      names: listed(points.map(({ name }) => name)),
    }),
  );
  return sentences.length > 0 ? [sayAll(...sentences)] : [];
}

export function coordinateStep(outline: Outline): Step[] {
  const { networkIndex, notation, figure } = outline;
  if (!networkIndex) return [];
  const fixed = new Set(networkIndex.points.filter(({ isFixed }) => isFixed).map(({ name }) => name));
  const points = adjustedPoints(outline, networkIndex).filter(([name]) => !fixed.has(name));
  const { axisOrder } = networkIndex;
  const inOrder = [...axisOrder, ...axisOrder.map((axis) => `s${axis}` as const), "a", "b"] as const;
  const columns = inOrder.filter((column) => points.some(([, point]) => point[column] !== undefined));
  const rows = points.map(([name, point]) => [
    verbatim(name),
    ...columns.map((column) => {
      const isCoordinate = column === "y" || column === "x" || column === "z";
      const unit = unitNamed(isCoordinate ? "m" : "mm");
      const value = (point[column] ?? NaN) / unit.factor;
      // Tenths of a millimetre, and more only where a deviation would print as zero.
      const decimals = isCoordinate ? 4 : Math.max(1, -magnitudeOf(value || 1));
      return withUnit(printNumber(value, decimals + notation.extraDigits, notation), unit);
    }),
  ]);
  const map: Block[] = figure
    ? [{ kind: "figure", figure: withSolution(figure, outline, networkIndex, false), caption: phrase(NETWORK.legend) }]
    : [];
  const grid: Block = {
    kind: "grid",
    anchor: "coordinates",
    head: [
      phrase(NETWORK.point),
      ...columns.map((column) => mathPhrase(HEADINGS[column].replace("H", networkIndex.heightLetter))),
    ],
    rows,
    // Each σ then stands under its coordinate. A height and its σ fit on one line.
    wrapsAfter: columns.length > 2 ? axisOrder.filter((axis) => columns.includes(axis)).length : undefined,
  };
  return [
    {
      title: TITLES.coordinates,
      blocks: solutionOnly([
        ...map,
        say(columns.includes("a") ? NETWORK.coordinates : NETWORK.heights),
        grid,
        control("coordinates"),
      ]),
      isOptional: true,
      isResult: true,
    },
  ];
}
