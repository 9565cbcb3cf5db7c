import { refuse } from "../../fault";
import type { NetworkPoint } from "../../problem/network";
import type { Line } from "../cells/lines";
import { cellOf, type Column, columnsOf, labelOf, readRows, type Table } from "../columns/table";
import { FIXITY, plainWord, YES_OR_NO } from "../vocabulary/words";
import { readLength } from "./values";

type Fixed = NonNullable<NetworkPoint["fixed"]>;

const KNOWN_FLAGS = "fixed, new, dana, nova, xy, z, xyz";

/** The value of `fixed` for a point that is fixed in position, in height, in both or in neither. */
export function fixedIn(position: unknown, height: unknown): Fixed {
  return `${position ? "xy" : ""}${height ? "z" : ""}` as Fixed;
}

/** Whether a flag says fixed or not. It says neither if it is another word. An empty flag is a no. */
function saysFixed(word: string, { isNegated = false }: Column): boolean | undefined {
  const plain = plainWord(word);
  const meaning = word === "" ? "new" : /^[*+✓✔]$/.test(word) ? "fixed" : FIXITY.get(plain);
  const isYesOrNo = plain === "" || YES_OR_NO.has(plain);
  return meaning && (meaning === "fixed") !== (isNegated && isYesOrNo);
}

/** What the flag for the whole point fixes: all the coordinates that it has, or the axes that the flag lists. */
function fixedByFlag(table: Table, row: Line, point: NetworkPoint): Fixed {
  const [column] = columnsOf(table, "fixed");
  const word = cellOf(table, row, "fixed");
  const isFixed = column ? saysFixed(word, column) : false;
  if (isFixed === false) return "";
  const axes = isFixed
    ? fixedIn(point.y, point.z)
    : plainWord(word)
        .replace(/^(yx|en|ne)/, "xy")
        .replace("h", "z");
  if (axes === "xy" || axes === "z" || axes === "xyz") return axes;
  return refuse(
    isFixed ? "fixedWithoutCoordinates" : "unknownWord",
    { text: word, known: KNOWN_FLAGS },
    { field: "fixed" },
  );
}

/** What the flags for the position, or for the height, say. Nothing, if the table has none. */
function isPartFixed(table: Table, row: Line, role: "fixedPosition" | "fixedHeight"): boolean | undefined {
  const flags = columnsOf(table, role).map((column) => {
    const word = row.cells[column.index] ?? "";
    return (
      saysFixed(word, column) ??
      refuse("unknownWord", { text: word, known: "yes, no, da, ne" }, { field: labelOf(column) })
    );
  });
  if (flags.includes(true) && flags.includes(false)) refuse("oneAxisFixed");
  return flags[0];
}

/** The third stage, for a list of points. A flag for the position or the height overrules the one for the whole point. */
export function readPoints(table: Table): NetworkPoint[] {
  const seen = new Set<string>();
  return readRows(table, (row): NetworkPoint[] => {
    const name = cellOf(table, row, "name") || refuse("empty", {}, { field: "name" });
    if (seen.has(name)) refuse("declaredTwice", { name });
    seen.add(name);
    const coordinates = columnsOf(table, "y", "x", "z")
      .filter(({ index }) => row.cells[index])
      .map((column) => [column.role, readLength(column, row.cells[column.index]).complete]);
    const point: NetworkPoint = { name, ...Object.fromEntries(coordinates) };
    if (!point.y !== !point.x) refuse("halfCoordinates");
    const whole = fixedByFlag(table, row, point);
    const fixed = fixedIn(
      isPartFixed(table, row, "fixedPosition") ?? whole.includes("xy"),
      isPartFixed(table, row, "fixedHeight") ?? whole.includes("z"),
    );
    return [fixed ? { ...point, fixed } : point];
  });
}
