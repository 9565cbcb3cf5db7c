import Papa from "papaparse";
import { targetPoints } from "../../core/fits/common-points";
import { cellDeviation, type SolvedCell, type SolvedTable } from "../../core/fits/solved-table";
import type { Message } from "../../text/message";
import { POINT_KINDS, POINTS } from "../../text/points";
import { coordinateDecimals } from "../fits/points";
import { asText, BYTE_ORDER_MARK } from "./csv";
import { remarkColumns } from "./remark-columns";

/**
 * Every point of a transformation in the target system, in the table's order. After the
 * coordinates come their σ, and for a point with given coordinates the transformed minus the given.
 */
function pointRows(table: SolvedTable, mark: "." | ",", say: (message: Message) => string): string[][] {
  const target = table.tableIndex.plane?.target ?? [];
  const decimals = coordinateDecimals(table);
  const groups: [prefix: string, valueOf: (cell: SolvedCell) => number | undefined][] = [
    ["", ({ computed }) => computed],
    ["σ_", (cell) => cellDeviation(table, cell)],
    ["v_", ({ computed = NaN, given = NaN }) => computed - given],
  ];
  const printed = (value: number): string =>
    Number.isFinite(value)
      ? value
          .toFixed(decimals)
          .replace(/^-(?=[0.]+$)/, "")
          .replace(".", mark)
      : "";
  const head = groups.flatMap(([prefix]) =>
    target.map(({ name, header = name, unit }) => asText(`${prefix}${header}${unit.symbol && ` [${unit.symbol}]`}`)),
  );
  const rows = targetPoints(table).map(({ row, cells, kind }) => [
    asText(row.label),
    ...groups.flatMap(([, valueOf]) => cells.map((cell, k) => printed((valueOf(cell) ?? NaN) / target[k].unit.factor))),
    say(POINT_KINDS[kind]),
  ]);
  const remarks = remarkColumns(table.tableIndex);
  return [[say(POINTS.point), ...head, say(POINTS.kind)], ...rows].map((row, i) => [
    ...row,
    ...remarks.map((column) => column[i]),
  ]);
}

/** For the clipboard, with tabs between the cells. */
export function pointsAsCells(table: SolvedTable, mark: "." | ",", say: (message: Message) => string): string {
  return Papa.unparse(pointRows(table, mark, say), { delimiter: "\t" });
}

/** The same cells as a file. */
export function pointsAsCsv(table: SolvedTable, mark: "." | ",", say: (message: Message) => string): string {
  return `${BYTE_ORDER_MARK}${Papa.unparse(pointRows(table, mark, say), { delimiter: mark === "," ? ";" : "," })}\r\n`;
}
