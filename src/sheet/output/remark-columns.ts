import { cellText } from "../../core/fits/rows";
import type { TableIndex } from "../../core/fits/table-index";
import { asText } from "./csv";

/** The table's columns of text after the rows' names, such as remarks. Each is its heading and then its cells. */
export function remarkColumns({ stated: { table }, rows }: TableIndex): string[][] {
  if (!table) return [];
  return [...table.columns.entries()]
    .filter(([, { role }]) => role === "label")
    .slice(1)
    .map(([k, { name }]) => [name, ...rows.map(({ index }) => cellText(table.rows[index][k]))].map(asText));
}
