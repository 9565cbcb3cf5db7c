import { dataHeading } from "./columns/data-rules";
import type { TableReading } from "./read";
import { axisOf } from "./vocabulary/coordinates";

/** The headers of a table's columns that have no value in any row. */
export function emptyHeaders({ columns, lines }: TableReading): string[] {
  return columns.filter(({ index, text }) => text && lines.every(({ cells }) => !cells[index])).map(({ text }) => text);
}

/** Whether these headers name a whole system of coordinates, east and north. */
export function nameBothAxes(headers: string[]): boolean {
  const axes = headers.map((text) => axisOf(dataHeading({ text }).symbol));
  return axes.includes("east") && axes.includes("north");
}
