import { refuse } from "../../fault";
import type { NetworkPoint } from "../../problem/network";
import { cellOf, columnsOf, readRows, type Table } from "../columns/table";
import { FIXITY, plainWord } from "../vocabulary/words";
import { readLength } from "./values";

export function allGiven({ y, z }: NetworkPoint): NetworkPoint["fixed"] {
  return `${y ? "xy" : ""}${z ? "z" : ""}` as NetworkPoint["fixed"];
}

function heldBy(word: string, point: NetworkPoint): NetworkPoint["fixed"] {
  const plain = plainWord(word);
  const fixity = /^[*+✓✔]$/.test(word) ? "fixed" : FIXITY.get(plain);
  if (word === "" || fixity === "new") return undefined;
  const held = fixity ? allGiven(point) : plain.replace(/^(yx|en|ne)/, "xy").replace("h", "z");
  if (held === "xy" || held === "z" || held === "xyz") return held;
  return refuse(
    fixity ? "fixedWithoutCoordinates" : "unknownWord",
    { text: word, known: "fixed, new, dana, nova, xy, z, xyz" },
    { field: "fixed" },
  );
}

export function readPoints(table: Table): NetworkPoint[] {
  const seen = new Set<string>();
  return readRows(table, (row): NetworkPoint[] => {
    const name = cellOf(table, row, "name") || refuse("empty", {}, { field: "name" });
    if (seen.has(name)) refuse("declaredTwice", { name });
    seen.add(name);
    const given = columnsOf(table, "y", "x", "z").filter(({ index }) => row.cells[index]);
    const point: NetworkPoint = {
      name,
      ...Object.fromEntries(given.map((column) => [column.role, readLength(column, row.cells[column.index]).complete])),
    };
    if (!point.y !== !point.x) refuse("halfCoordinates");
    const fixed = heldBy(cellOf(table, row, "fixed"), point);
    return [fixed ? { ...point, fixed } : point];
  });
}
