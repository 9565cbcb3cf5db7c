// What the sheet of a reader's own transformation says about its points.
import { type PointTest, type TargetPoint, targetPoints, typedDecimals } from "../../core/fits/common-points";
import { cellDeviation, type SolvedTable } from "../../core/fits/solved-table";
import { nameTex } from "../../core/formula/names";
import { type Notation, printFixed, withUnit } from "../../core/measure/print";
import { suspectsOf } from "../../core/methods/tests";
import { isAdjustment } from "../../core/problem/methods";
import { mathPhrase, type Phrase, phrase, verbatim } from "../../text/message";
import { POINTS } from "../../text/points";
import { FITS } from "../../text/steps/fits";
import type { AnswerOffer, Block } from "../block";
import { control, say, sayAll } from "../outlines/blocks";
import type { SolvedTask } from "../task";

const MOST_LISTED = 24;
/** Coordinates in metres are given at least to the millimetre. */
const LEAST_DECIMALS = 3;

/** An example or a bank exercise keeps to its own task, so only a reader's own transformation has its points tested and listed. */
export function isOwnTransformation({ task, problem }: SolvedTask): boolean {
  return task.tableIndex?.plane !== undefined && task.isCustom === true && isAdjustment(problem.method);
}

export function coordinateDecimals(table: SolvedTable): number {
  return Math.max(LEAST_DECIMALS, typedDecimals(table));
}

/** The observations that are left out, once all the given target coordinates of this point are too. */
export function withPointLeftOut(leftOut: string[], { cells }: TargetPoint): string[] {
  return [...leftOut, ...cells.filter(({ observation }) => observation !== undefined).map(({ name }) => name)];
}

function verdictOf(table: SolvedTable, test: PointTest, notation: Notation): Phrase {
  const unit = table.tableIndex.plane?.east.unit;
  if (!("worst" in test) || !unit) return phrase(POINTS[test.verdict]);
  const { point, distance } = test.worst;
  const { tex } = withUnit(printFixed(distance / unit.factor, coordinateDecimals(table), notation), unit);
  return phrase(POINTS[test.verdict], { name: point.row.label, distance: { tex } });
}

function isWarning({ verdict }: PointTest): boolean {
  return verdict !== "fits" && verdict !== "tooFew";
}

/** For the Answer: the point that does not fit, or why none can be found, and the points that are left out. */
export function pointOffers(table: SolvedTable, test: PointTest, leftOut: string[], notation: Notation): AnswerOffer[] {
  const putBack = targetPoints(table)
    .filter(({ kind }) => kind === "leftOut")
    .map(({ row, cells }) => ({
      said: phrase(POINTS.leftOut, { name: row.label }),
      button: {
        label: phrase(POINTS.putBack, { name: row.label }),
        leftOut: leftOut.filter((name) => !cells.some((cell) => cell.name === name)),
      },
    }));
  if (test.verdict === "fits") return putBack;
  const point = "worst" in test ? test.worst.point : undefined;
  const button = point && {
    label: phrase(POINTS.leaveOut, { name: point.row.label }),
    leftOut: withPointLeftOut(leftOut, point),
  };
  return [{ said: verdictOf(table, test, notation), button }, ...putBack];
}

function transformedList(table: SolvedTable, notation: Notation): Block[] {
  const target = table.tableIndex.plane?.target ?? [];
  const points = targetPoints(table).filter(({ kind }) => kind !== "common");
  if (points.length === 0) return [];
  const decimals = coordinateDecimals(table);
  const heads = (texOf: (name: string) => string): Phrase[] =>
    target.map(({ name, unit }) => {
      const symbol = mathPhrase(texOf(name));
      return unit.symbol ? phrase(FITS.inUnit, { symbol, unit: unit.symbol }) : symbol;
    });
  const grid: Block = {
    kind: "grid",
    head: [phrase(POINTS.point), ...heads(nameTex), ...heads((name) => `\\sigma_{${nameTex(name)}}`)],
    rows: points
      .slice(0, MOST_LISTED)
      .map(({ row, cells }) => [
        verbatim(row.label),
        ...cells.map(({ computed = NaN }, k) => printFixed(computed / target[k].unit.factor, decimals, notation)),
        ...cells.map((cell, k) =>
          printFixed((cellDeviation(table, cell) ?? NaN) / target[k].unit.factor, decimals, notation),
        ),
      ]),
    wrapsAfter: target.length,
  };
  const more = points.length > MOST_LISTED ? [say(POINTS.more, { count: MOST_LISTED })] : [];
  return [say(POINTS.transformed), grid, ...more];
}

/** The result of the test, the transformed points, and the buttons that copy them or leave a point out. */
export function pointBlocks(table: SolvedTable, test: PointTest, notation: Notation): Block[] {
  const failsSingly = test.verdict === "fits" && suspectsOf(table.solution.worksheet).flagged.length > 0;
  const verdict = sayAll(
    phrase(POINTS.pointTest),
    verdictOf(table, test, notation),
    failsSingly && phrase(POINTS.singlyBelow),
  );
  return [
    isWarning(test) ? ({ ...verdict, tone: "warning" } as Block) : verdict,
    ...transformedList(table, notation),
    control("points"),
  ];
}
