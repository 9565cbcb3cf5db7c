import { refuse, within } from "../../fault";
import { joinUnit, unitNamed } from "../../measure/units";
import { readSigma } from "../../reading/sigma";
import type { Line } from "../cells/lines";
import { type Column, columnsOf, readEach, type Table } from "../columns/table";
import { type ColumnRole, sigmaRoleOf } from "../vocabulary/roles";
import { isBare, numberIn } from "../vocabulary/shapes";
import type { RowObservation } from "./row-observation";
import { sigmaUnit } from "./units";
import { isAngleUnit, noteUnit, perKey, rowUnit } from "./values";

/** The column of an observation's σ: one for its kind before a general one, and of several the first after its value. */
function sigmaColumnOf(table: Table, { observation: { kind }, column, row }: RowObservation): Column | undefined {
  const roles: ColumnRole[] = kind === "zenith" ? ["zenithSigma", "angleSigma", "sigma"] : [sigmaRoleOf(kind), "sigma"];
  const filled = roles
    .map((role) => columnsOf(table, role).filter(({ index }) => row.cells[index]))
    .find((columns) => columns.length > 0);
  return filled?.find(({ index }) => index > (column?.index ?? 0)) ?? filled?.[0];
}

/** A σ that is written beside a packed angle is in seconds. */
function asSigmaUnit(unit: string): string {
  return unit === "packed" ? "″" : unit;
}

/** A bare σ after ± is in the unit of its value. */
function writtenSigmaOf({ writtenSigma, unit }: RowObservation): string | undefined {
  return writtenSigma && isBare(writtenSigma) ? joinUnit(writtenSigma, unitNamed(asSigmaUnit(unit))) : writtenSigma;
}

/** Gives each observation the σ of its row, with a unit. An observation whose σ cannot be read is left out, with a fault. */
export function withSigmas(table: Table, entries: RowObservation[]): RowObservation[] {
  const columns = new Map(entries.map((entry) => [entry, sigmaColumnOf(table, entry)]));
  const once = perKey<string>();
  // For each row, whether its general σ has served an angle or a length. It cannot serve both.
  const servedAngle = new Map<Line, boolean>();

  const unitOf = (entry: RowObservation, column: Column): string => {
    const isAngle = isAngleUnit(entry.unit);
    const stated = rowUnit(table, entry.row, "sigmaUnit") ?? column.unit;
    if (stated && isAngleUnit(stated) === isAngle) return asSigmaUnit(stated);
    return once(`${column.index} ${isAngle}`, () => {
      const alike = entries.filter((other) => columns.get(other) === column && isAngleUnit(other.unit) === isAngle);
      const cells = alike.map(({ row }) => row.cells[column.index]);
      return sigmaUnit(table, column, cells, entry.unit, entry.isUnitInRow === true);
    });
  };
  const sigmaIn = (entry: RowObservation, column: Column): string => {
    const { row, observation, value } = entry;
    if (column.role === "sigma") {
      if (servedAngle.get(row) === !isAngleUnit(entry.unit)) refuse("sharedSigma", {}, { field: "sigma" });
      servedAngle.set(row, isAngleUnit(entry.unit));
    }
    const [cell, unit] = [row.cells[column.index], unitOf(entry, column)];
    noteUnit(column, cell, unit);
    // A bearing with a σ of 0 is given without error.
    if (observation.kind === "bearing" && numberIn(cell) === 0) return cell;
    return within({ field: column.text || "sigma" }, () => readSigma(cell, value, unitNamed(unit)).complete);
  };
  return readEach(
    table,
    entries,
    ({ row }) => row,
    (entry) => {
      const column = columns.get(entry);
      const sigma = column ? sigmaIn(entry, column) : writtenSigmaOf(entry);
      return [sigma ? { ...entry, observation: { ...entry.observation, sigma } } : entry];
    },
  );
}
