import Papa from "papaparse";
import { cellDeviation, cellsIn, type SolvedCell, type SolvedTable, valueAt } from "../../core/fits/solved-table";
import { baseUnit, type Unit } from "../../core/measure/units";
import type { Variable } from "../../core/problem/model";
import type { QuantityId } from "../../core/worksheet/catalogue";
import type { Message } from "../../text/message";
import { FIT_CSV } from "../../text/steps/fits";
import { asText, BYTE_ORDER_MARK } from "./csv";
import { remarkColumns } from "./remark-columns";

/** More digits than this would show the rounding of the arithmetic. */
const DIGITS = 12;

/**
 * The results of a table, as a spreadsheet of the reader's language expects them. First come its rows, with the adjusted or
 * predicted value, the residual and the σ of each observed cell. The unknowns and the other results follow after a blank line.
 */
export function tableAsCsv(table: SolvedTable, mark: "." | ",", say: (message: Message) => string): string {
  const { solution, tableIndex } = table;
  const { model, worksheet } = solution;
  const printed = (value: number | undefined, { factor }: Pick<Unit, "factor">): string =>
    value === undefined || !Number.isFinite(value)
      ? ""
      : String(Number((value / factor).toPrecision(DIGITS))).replace(".", mark);

  const predicted = new Set<string>();
  const columns = tableIndex.columns.flatMap((column) => {
    const { unit, isObserved } = column;
    const name = column.header ?? column.name;
    const cells = cellsIn(table, column);
    for (const cell of cells) if (cell.result !== undefined) predicted.add(cell.name);
    const listed = (head: string, valueOf: (cell: SolvedCell) => number | undefined): string[] => [
      asText(unit.symbol ? `${head} [${unit.symbol}]` : head),
      ...cells.map((cell) => printed(valueOf(cell), unit)),
    ];
    const given = listed(name, (cell) => cell.given);
    if (!isObserved || !worksheet.has("v")) return [given];
    const leftOut = cells.map((cell) =>
      cell.given !== undefined && cell.observation === undefined ? say(FIT_CSV.leftOut) : "",
    );
    return [
      given,
      listed(`${name} ${say(FIT_CSV.adjusted)}`, ({ computed }) => computed),
      listed(`v_${name}`, ({ observation }) => valueAt(worksheet, "v", observation)),
      listed(`σ_${name} ${say(FIT_CSV.adjusted)}`, (cell) => cellDeviation(table, cell)),
      ...(leftOut.some(Boolean) ? [[asText(`${name} ${say(FIT_CSV.leftOut)}`), ...leftOut]] : []),
    ];
  });
  columns.push(...remarkColumns(tableIndex));
  const labelHead = tableIndex.stated.table?.columns.find(({ role }) => role === "label")?.name.trim();
  const labels = [
    labelHead ? asText(labelHead) : say(FIT_CSV.row),
    ...tableIndex.rows.map(({ label }) => asText(label)),
  ];
  const rows = labels.map((label, i) => [label, ...columns.map((column) => column[i])]);

  const quantities = (variables: Variable[], id: QuantityId, deviations: QuantityId): string[][] =>
    variables.flatMap(({ name, dimension }, j) => {
      const unit = baseUnit(dimension);
      const numbers = [valueAt(worksheet, id, j), valueAt(worksheet, deviations, j)].map((value) =>
        printed(value, unit),
      );
      return predicted.has(name) ? [] : [[asText(name), ...numbers, dimension?.angle ? "rad" : asText(unit.symbol)]];
    });
  const lines = [
    ...rows,
    [],
    [say(FIT_CSV.quantity), say(FIT_CSV.value), "σ", say(FIT_CSV.unit)],
    ...quantities(model.unknowns, "x", "stdDelta"),
    ...quantities(model.results, "y", "stdY"),
  ];
  return `${BYTE_ORDER_MARK}${Papa.unparse(lines, { delimiter: mark === "," ? ";" : "," })}\r\n`;
}
