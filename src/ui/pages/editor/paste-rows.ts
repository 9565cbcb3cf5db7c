import { attempt } from "../../../core/fault";
import { cellsOf } from "../../../core/tables/cells/cells";
import { stackedTables } from "../../../core/tables/cells/stacked";
import { isComplete, readTables } from "../../../core/tables/read";
import type { Decision } from "../../../core/tables/trials/settle";
import { type ColumnRole, ROLES, SIGHTING_ORDER } from "../../../core/tables/vocabulary/roles";
import { KINDS_BY_WORD, plainWord } from "../../../core/tables/vocabulary/words";
import { readProblem } from "../../../state/problems";
import { destinationOf, preview, subjectOf, takeIn } from "./incoming";
import type { EditorTable } from "./table";

/** Whether a decision only follows the table's own words, or the form's roles and units. */
function isConvention({ status, topic }: Decision): boolean {
  return status === "stated" || (status === "presumed" && ["angles", "unit", "role"].includes(topic));
}

/** Whether rows with no header are whole rows in the form's order. Points named D or R are no kinds. */
function isInOrder({ section }: EditorTable, text: string, firstCells: string[]): boolean {
  if (!/[\t;]/.test(text)) return false;
  if (section === "networkObservations")
    return firstCells.every((cell) => KINDS_BY_WORD.has(plainWord(cell)) && !/^\p{Lu}$/u.test(cell));
  return section === "observations" || section === "networkPoints";
}

/**
 * Takes whole rows that were pasted into a row of the form: at once if nothing is in doubt, and else through the preview.
 * It leaves alone the cells between tabs that only fill the form from there on.
 */
export function pasteRows(id: string, table: EditorTable, text: string, index: number): boolean {
  const subject = subjectOf(table);
  if (!(subject in ROLES)) return false;
  const layout = attempt(() => cellsOf({ text }, subject));
  const sources = [{ name: "", text, subjects: [subject] }];
  if (subject === "table") {
    // Pasted into the first cell, a table replaces the data. Cells pasted further down only fill the rows from there on.
    const isWhole = index === 0 || (layout.ok && layout.value.hasHeader);
    if (isWhole) preview(sources, true);
    return isWhole;
  }
  const order: readonly ColumnRole[] =
    table.section === "networkObservations" ? SIGHTING_ORDER : table.columns.map(({ field }) => field as ColumnRole);
  if (!layout.ok || stackedTables(sources[0]).length > 1) {
    preview(sources, true);
    return true;
  }
  const { hasHeader, hasKnownHeader, rows, headings } = layout.value;
  if (
    !hasKnownHeader &&
    (hasHeader ||
      !isInOrder(
        table,
        text,
        rows.map(({ cells }) => cells[0]),
      ))
  ) {
    const isTable = !order.includes("formula") && headings.length > 1 && (hasHeader || !text.includes("\t"));
    if (isTable) preview(sources, true);
    return isTable;
  }
  const reading = readTables(sources, {
    ...destinationOf(readProblem(id)),
    orders: { [subject]: order },
    isPastedIntoRow: true,
  });
  const [{ skipped, remarks }] = reading.tables;
  // The notice lists remarks but no guesses, so anything that was guessed is shown in the preview.
  const isPlain = reading.decisions.every(isConvention) && skipped.length === 0;
  if (isPlain && isComplete(reading)) takeIn(id, reading, { remarks: [...remarks, ...reading.remarks] });
  else preview(sources, true);
  return true;
}
