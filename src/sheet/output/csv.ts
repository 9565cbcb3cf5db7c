import Papa from "papaparse";
import type { Solution } from "../../core/methods/solve";
import { adjustedPoints, COORDINATE_COLUMNS } from "../../core/network/coordinates";
import type { NetworkIndex } from "../../core/network/expand";

export const BYTE_ORDER_MARK = "\uFEFF";

/** A spreadsheet would run =A1 as a formula, also after a mark at which one in another language splits the row. */
export function asText(name: string): string {
  return name.replace(/(?<=^|[;,\t\r\n])(?=[\s"]*[-+=@])/g, "'");
}

/** The adjusted coordinates in metres, as a spreadsheet of the reader's language expects them. */
export function coordinatesAsCsv(solution: Solution, networkIndex: NetworkIndex, mark: "." | ","): string {
  const points = adjustedPoints(solution, networkIndex);
  const columns = COORDINATE_COLUMNS.filter((column) => points.some(([, point]) => column in point));
  const rows = points.map(([name, point]) => [
    asText(name),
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
