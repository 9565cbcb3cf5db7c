import { refuse, within } from "../../fault";
import { joinUnit, unitNamed } from "../../measure/units";
import { readSigma } from "../../reading/sigma";
import { type Column, columnsOf, readEach, type Table } from "../columns/table";
import { ANGULAR, type ColumnRole, isAmong } from "../vocabulary/roles";
import { isBare, numberIn } from "../vocabulary/shapes";
import type { FaceObservation } from "./faces";
import { sigmaUnit } from "./units";
import { isAngleUnit, noteUnit, rowUnit } from "./values";

/** An entry whose σ is still to be read, in a unit that depends on the value's. */
export type ObservationWithSigmaText = FaceObservation & {
  column?: Column;
  unit: string;
  isUnitInRow?: boolean;
  writtenSigma?: string;
};

/** Keeps what is worked out for a whole column, which every row asks for. */
export function perKey<Value>(): (key: string, work: () => Value) => Value {
  const done = new Map<string, Value>();
  return (key, work) => (done.has(key) ? done : done.set(key, work())).get(key) as Value;
}

/** The column of an observation's σ: the one for its kind, and of several such the first that follows its value. */
function sigmaColumn(
  table: Table,
  { observation: { kind }, column, row }: ObservationWithSigmaText,
): Column | undefined {
  const roles: ColumnRole[] =
    kind === "zenith"
      ? ["zenithSigma", "angleSigma"]
      : kind === "height"
        ? ["heightSigma"]
        : isAmong(ANGULAR, kind)
          ? ["angleSigma"]
          : ["lengthSigma"];
  const filled = [...roles, "sigma" as const]
    .map((role) => columnsOf(table, role).filter(({ index }) => row.cells[index]))
    .find((columns) => columns.length > 0);
  return filled?.find(({ index }) => index > (column?.index ?? 0)) ?? filled?.[0];
}

/** A bare σ after ± is in the unit of its value. */
function withWrittenSigma(entry: ObservationWithSigmaText): FaceObservation {
  const { writtenSigma, unit, observation } = entry;
  if (!writtenSigma) return entry;
  const sigma = isBare(writtenSigma) ? joinUnit(writtenSigma, unitNamed(unit.replace("packed", "″"))) : writtenSigma;
  return { ...entry, observation: { ...observation, sigma } };
}

export function withSigmas(table: Table, measured: ObservationWithSigmaText[]): FaceObservation[] {
  const once = perKey<string>();
  const columns = new Map(measured.map((entry) => [entry, sigmaColumn(table, entry)]));
  const dimensions = new Map<object, boolean>();
  return readEach(
    table,
    measured,
    ({ row }) => row,
    (entry) => {
      const [column, isAngle] = [columns.get(entry), isAngleUnit(entry.unit)];
      if (!column) return [withWrittenSigma(entry)];
      if (column.role === "sigma" && (dimensions.get(entry.row) ?? isAngle) !== isAngle)
        refuse("sharedSigma", {}, { field: "sigma" });
      if (column.role === "sigma") dimensions.set(entry.row, isAngle);
      const cell = entry.row.cells[column.index];
      const alike = (): string[] =>
        measured
          .filter((other) => columns.get(other) === column && isAngleUnit(other.unit) === isAngle)
          .map(({ row }) => row.cells[column.index]);
      const said = rowUnit(table, entry.row, "sigmaUnit") ?? column.unit;
      const stated = said && isAngleUnit(said) === isAngle ? said.replace("packed", "″") : undefined;
      const unit =
        stated ??
        once(`${column.index} ${isAngle}`, () =>
          sigmaUnit(table, column, alike(), entry.unit, entry.isUnitInRow === true),
        );
      noteUnit(column, cell, unit);
      const isErrorless = entry.observation.kind === "bearing" && numberIn(cell) === 0;
      const sigma = isErrorless
        ? cell
        : within({ field: column.text || "sigma" }, () => readSigma(cell, entry.value, unitNamed(unit)).complete);
      return [{ ...entry, observation: { ...entry.observation, sigma } }];
    },
  );
}
