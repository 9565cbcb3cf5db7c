// The solver names a fault's place in the problem as it was written out. The reader needs the cell or formula they typed.
import { attempt, type Fault, type Place, Refusal } from "../fault";
import type { Problem } from "../problem/problem";
import { cellPlace, nameInRow } from "./rows";
import type { FormulaOrigin, TableIndex } from "./table-index";
import { typedPosition } from "./template";

function ofFormula(place: Place, { template, row }: FormulaOrigin): Place {
  const { position, field } = place;
  // A prediction's formula is only a part of the equation that it comes from, so its positions are not the equation's.
  if (place.section !== template.place.section) return template.place;
  const typed =
    position !== undefined && row ? typedPosition(template, (name) => nameInRow(name, row), position) : position;
  return { ...template.place, ...(field && { field }), ...(typed !== undefined && { position: typed }) };
}

function ofCell(place: Place, name: string, { rows, columns }: TableIndex): Place {
  for (const row of rows) {
    const k = columns.findIndex((column) => nameInRow(column.name, row) === name);
    if (k >= 0) return (place.field === "sigma" && row.cells[k]?.sigmaPlace) || cellPlace(row.index, columns[k]);
  }
  return place;
}

function typedPlace(place: Place, written: Problem, tableIndex: TableIndex): Place {
  const { section, index = -1 } = place;
  if (section === "constants" || section === "observations")
    return index < 0 ? { section: "table" } : ofCell(place, written[section]?.[index]?.name ?? "", tableIndex);
  const origin =
    section === "equations"
      ? tableIndex.equations.get(written.equations?.[index] ?? "")
      : section === "definitions" || section === "results"
        ? tableIndex.formulas.get(written[section]?.[index]?.name.trim() ?? "")
        : undefined;
  return origin ? ofFormula(place, origin) : place;
}

/** The faults of `written` at their typed places. A fault that every row repeats is kept once. */
export function atTypedPlaces(faults: Fault[], written: Problem, tableIndex: TableIndex | undefined): Fault[] {
  if (!tableIndex) return faults;
  const byPlace = new Map<string, Fault>();
  for (const found of faults) {
    const place = typedPlace(found.place, written, tableIndex);
    const key = JSON.stringify([found.code, place]);
    if (!byPlace.has(key)) byPlace.set(key, { ...found, place });
  }
  return [...byPlace.values()];
}

/** Runs `work` on a written-out problem. If it refuses, the faults name their typed places. */
export function refusingAtTypedPlaces<T>(
  { problem, tableIndex }: { problem: Problem; tableIndex?: TableIndex },
  work: () => T,
): T {
  const outcome = attempt(work);
  if (!outcome.ok) throw new Refusal(atTypedPlaces(outcome.faults, problem, tableIndex));
  return outcome.value;
}
