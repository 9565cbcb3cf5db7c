// Which drawings a table gets, and their captions.
import type { ValueColumn } from "../../core/fits/columns";
import { type CurveAxes, curveAxesOf } from "../../core/fits/curve";
import { cellsIn, type SolvedTable } from "../../core/fits/solved-table";
import { nameTex } from "../../core/formula/names";
import type { Notation } from "../../core/measure/print";
import { METHODS } from "../../core/problem/methods";
import { redundancyOf } from "../../core/problem/model";
import { lazy } from "../../core/remember";
import { type Phrase, phrase } from "../../text/message";
import { FITS } from "../../text/steps/fits";
import type { Block } from "../block";
import type { Drawing } from "../drawing/drawing";
import { sayAll } from "../outlines/blocks";
import { curveChart, fittedValuesChart, residualChart } from "./charts";
import { transformationMap } from "./map";

const MOST_RESIDUAL_CHARTS = 3;

function caption(...sentences: (Phrase | false | undefined)[]): Phrase {
  return sentences
    .filter((said) => typeof said === "object")
    .reduce((first, second) => phrase(FITS.sentences, { first, second }));
}

function chart(draw: () => Drawing, said: Phrase): Block {
  return { kind: "chart", drawing: lazy(draw), caption: said };
}

function markLegend(table: SolvedTable, column: ValueColumn): (Phrase | false)[] {
  const cells = column.isObserved ? cellsIn(table, column) : [];
  return [
    cells.some(({ result }) => result !== undefined) && phrase(FITS.predictedMarks),
    cells.some(({ computed }) => computed === undefined) && phrase(FITS.leftOutMarks),
  ];
}

/** An exact column whose values grow from row to row, such as time. */
function orderingColumn({ tableIndex: { columns, rows } }: SolvedTable): ValueColumn | undefined {
  const valueAt = (i: number, k: number): number => rows[i].cells[k]?.read.value ?? NaN;
  return columns.find(
    ({ isObserved }, k) => !isObserved && rows.every((_, i) => i === 0 || valueAt(i, k) > valueAt(i - 1, k)),
  );
}

export function drawnBlocks(table: SolvedTable, notation: Notation, pinned: SolvedTable | undefined): Block[] {
  const { solution, tableIndex } = table;
  const observed = tableIndex.columns.filter(({ isObserved }) => isObserved);
  const residuals = (columns: ValueColumn[], by?: ValueColumn, bandOf?: CurveAxes): Block[] =>
    columns
      .slice(0, redundancyOf(solution.model) > 0 ? MOST_RESIDUAL_CHARTS : 0)
      .map((column) =>
        chart(
          () => residualChart(table, column, by, notation, bandOf),
          caption(
            phrase(FITS.residuals, { column: { tex: nameTex(column.name) } }),
            bandOf && phrase(FITS.residualBand),
          ),
        ),
      );

  const map = transformationMap(table);
  if (map) {
    const said = caption(
      phrase(FITS.mapLegend),
      map.factor !== undefined && phrase(map.factor === 1 ? FITS.arrowsToScale : FITS.arrows, { factor: map.factor }),
    );
    const third = observed.filter((column) => column !== tableIndex.plane?.east && column !== tableIndex.plane?.north);
    // The map is the sheet's figure, which every view draws in its own place.
    return [sayAll(said), ...residuals(third.length === 1 ? third : [])];
  }

  const axes = curveAxesOf(table);
  if (axes) {
    const pinnedAxes = pinned && curveAxesOf(pinned);
    const isAlike = pinnedAxes?.across.name === axes.across.name && pinnedAxes.up.name === axes.up.name;
    const other = pinned && isAlike ? { table: pinned, axes: pinnedAxes } : undefined;
    const level = Number((100 * (1 - solution.model.alpha)).toPrecision(8));
    const hasBand = solution.worksheet.has("covDelta");
    const said = caption(
      hasBand ? phrase(FITS.curve, { level }) : phrase(FITS.bareCurve),
      ...markLegend(table, axes.up),
      other && phrase(FITS.pinnedCurve),
    );
    return [
      chart(() => curveChart(table, axes, notation, other), said),
      ...residuals(
        observed,
        axes.isPlane ? undefined : axes.across,
        hasBand && METHODS[solution.model.method].hasObservationEquations ? axes : undefined,
      ),
    ];
  }

  const by = orderingColumn(table);
  if (!by || observed.length !== 1) return residuals(observed, by);
  const said = caption(phrase(FITS.fittedValues), ...markLegend(table, observed[0]));
  return [chart(() => fittedValuesChart(table, by, observed[0], notation), said), ...residuals(observed, by)];
}
