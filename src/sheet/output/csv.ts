import Papa from "papaparse";
import type { Solution } from "../../core/methods/solve";
import { adjustedPoints, COORDINATE_COLUMNS } from "../../core/network/coordinates";
import type { NetworkIndex } from "../../core/network/expand";

const BYTE_ORDER_MARK = "\uFEFF";

/** The adjusted coordinates in metres, as a spreadsheet of the reader's language expects them. */
export function coordinatesAsCsv(solution: Solution, networkIndex: NetworkIndex, mark: "." | ","): string {
  const points = adjustedPoints(solution, networkIndex);
  const columns = COORDINATE_COLUMNS.filter((column) => points.some(([, point]) => column in point));
  const rows = points.map(([name, point]) => [
    // A spreadsheet would run a name such as =A1 as a formula.
    /^[-+=@\t\r]/.test(name) ? `'${name}` : name,
    ...columns.map(
      (column) =>
        point[column]
          ?.toFixed(5)
          .replace(/^-(?=[0.]+$)/, "")
          .replace(".", mark) ?? "",
    ),
  ]);
  const head = [mark === "," ? "točka" : "point", ...columns.map((column) => `${column.replace("z", "H")} [m]`)];
  return `${BYTE_ORDER_MARK}${Papa.unparse([head, ...rows], { delimiter: mark === "," ? ";" : "," })}\r\n`;
}
