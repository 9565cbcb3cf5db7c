import { cellsIn, type SolvedTable } from "../../core/fits/solved-table";
import { largestMagnitude } from "../../core/lists";
import { phrase } from "../../text/message";
import { FITS } from "../../text/steps/fits";
import { roundDown } from "../drawing/drawing";
import { type Figure, type FigureMark, point } from "../drawing/figure";

/** The longest residual vector is drawn at up to this share of the figure's size. */
const LONGEST_ARROW = 0.2;
/** A residual below this share of the figure's size is rounding, and gets no arrow. */
const NO_RESIDUAL = 1e-9;
const MOST_LABELS = 40;

/** A transformation's points in the target system. `factor` is how many times the residual vectors are enlarged. */
export function transformationMap(table: SolvedTable): { figure: Figure; factor?: number } | undefined {
  const { plane } = table.tableIndex;
  if (!plane) return undefined;
  const [easts, norths] = [plane.east, plane.north].map((column) => cellsIn(table, column));
  const points = easts.map((east, i) => {
    const cells = [east, norths[i]];
    // A coordinate that is left out is drawn where the transformation puts it, as a new point's is.
    const [y, x] = cells.map(
      ({ given, computed, observation }) => (observation === undefined ? (computed ?? given) : given) ?? NaN,
    );
    const [vy, vx] = cells.map(({ given = 0, computed = given, observation }) =>
      observation === undefined ? 0 : computed - given,
    );
    return { cells, at: { y, x }, vy, vx };
  });
  const extent = (axis: "y" | "x"): number =>
    Math.max(...points.map(({ at }) => at[axis])) - Math.min(...points.map(({ at }) => at[axis]));
  const size = Math.max(extent("y"), extent("x"));
  const longest = largestMagnitude(points.map(({ vy, vx }) => Math.hypot(vy, vx)));
  const factor =
    longest > NO_RESIDUAL * size ? Math.max(1, roundDown((LONGEST_ARROW * size) / longest) || 1) : undefined;
  const marks = points.flatMap(({ cells, at, vy, vx }): FigureMark[] => {
    const mark = point(cells[0].row.label, at, {
      isFixed: cells.some(({ observation }) => observation !== undefined),
      isAsWritten: true,
      isUnlabelled: points.length > MOST_LABELS,
      observations: cells.filter(({ observation }) => observation !== undefined).map(({ name }) => name),
    });
    if (!factor || Math.hypot(vy, vx) <= NO_RESIDUAL * size) return [mark];
    const to = { y: at.y + factor * vy, x: at.x + factor * vx };
    return [{ kind: "line", stroke: "measured", from: at, to, hasArrow: true, isAnswer: true }, mark];
  });
  return { figure: { marks, description: phrase(FITS.map), isSketch: !plane.east.unit.dimension }, factor };
}
