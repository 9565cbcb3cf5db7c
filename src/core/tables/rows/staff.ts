import { refuse } from "../../fault";
import type { Line } from "../cells/lines";
import { columnsOf, readEach, type Table } from "../columns/table";
import { isAmong, STAFF } from "../vocabulary/roles";
import type { Sight } from "./sights";
import { heightUnit } from "./units";
import { readLength, rowUnit } from "./values";

export interface Difference {
  sight: Sight;
  from: string;
  to: string;
  value: string;
  /** Of the two sights together. */
  length?: string;
}

function metres(value: number, decimals: number): string {
  return value
    .toFixed(7)
    .replace(new RegExp(`0{1,${7 - decimals}}$`), "")
    .replace(/^-(?=[0.]+$)/, "");
}

/** A level book's height differences: from the point of each backsight to every point sighted from that set-up. */
export function differencesOf(table: Table, sights: Sight[]): Difference[] {
  const levelled = sights.filter(({ readings }) => readings.some(({ kind }) => isAmong(STAFF, kind)));
  if (levelled.length === 0) return [];
  const unit = heightUnit(table, columnsOf(table, ...STAFF, "value"), true);
  const sightLength = (row: Line, role: "backLength" | "foreLength"): number => {
    const [column] = columnsOf(table, role);
    return column && row.cells[column.index] ? readLength(column, row.cells[column.index]).value : NaN;
  };
  const names = new Set(levelled.flatMap(({ from, to }) => [from, to]));
  const changePoint = (row: Line): string => (names.has(`TP${row.number}`) ? `TP${row.number}′` : `TP${row.number}`);
  let setUp: { point: string; reading: number; length: number; isUsed: boolean } | undefined;
  const differences = readEach(
    table,
    levelled,
    ({ row }) => row,
    (sight) => {
      const { row, from, to, readings } = sight;
      const [back, intermediate, fore] = STAFF.map((kind) => {
        const found = readings.find((reading) => reading.kind === kind);
        return found && readLength(found.column, found.text, found.column.unit ?? rowUnit(table, row) ?? unit).value;
      });
      const isLine =
        from &&
        to &&
        back !== undefined &&
        fore !== undefined &&
        columnsOf(table, "to").every(({ text }) => !/^(point|to[čc]ka)/i.test(text));
      // A change point is often left without a name.
      const point =
        to ||
        from ||
        (back !== undefined && fore !== undefined ? changePoint(row) : refuse("empty", {}, { field: "name" }));
      const begin = (at: string): void => {
        if (setUp && !setUp.isUsed) refuse("noForesight", { name: setUp.point });
        setUp = { point: at, reading: back as number, length: sightLength(row, "backLength"), isUsed: false };
      };
      if (isLine) begin(from);
      const found = [intermediate, fore].flatMap((reading): Difference[] => {
        if (reading === undefined) return [];
        if (!setUp) refuse("noBacksight");
        setUp.isUsed = true;
        const length = setUp.length + sightLength(row, "foreLength");
        return [
          {
            sight,
            from: setUp.point,
            to: point,
            value: metres(setUp.reading - reading, 3),
            ...(length > 0 && { length: metres(length, 1) }),
          },
        ];
      });
      if (fore !== undefined) setUp = undefined;
      if (back !== undefined && !isLine) begin(point);
      if (sight === levelled.at(-1) && setUp && !setUp.isUsed) refuse("noForesight", { name: setUp.point });
      return found;
    },
  );
  return differences;
}
