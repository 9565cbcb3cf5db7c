import { refuse, within } from "../../fault";
import { sum } from "../../lists";
import { toBearing } from "../../measure/angle";
import { isInclined } from "../../network/kinds";
import type { NetworkObservation, ObservationKind } from "../../problem/network";
import { splitMeasured } from "../../reading/measured";
import { readPositive } from "../../reading/read";
import { cellOf, columnsOf, readEach, type Table } from "../columns/table";
import { ANGULAR, type ColumnRole, isAmong, STAFF } from "../vocabulary/roles";
import { numberIn } from "../vocabulary/shapes";
import { FACES, plainWord } from "../vocabulary/words";
import { angleText, bareAngle, readAngle } from "./angles";
import type { RowObservation } from "./row-observation";
import type { Reading, Sight } from "./sights";
import { angleUnit, type Conventions, heightUnit } from "./units";
import { isAngleUnit, noteUnit, perKey, readLength, rowUnit } from "./values";

// The observations that stand in a cell each: everything but staff readings and vectors.

/** A reading whose text is the value alone, with the unit that its row or its header names for it. */
interface Measured extends Reading {
  sight: Sight;
  writtenSigma?: string;
  unitInRow?: string;
  statedUnit?: string;
}

const HEIGHT_DIFFERENCES = ["height", "returned", "fall"] as const;

/** The fields of an observation besides its kind, ends, value and σ, as far as this kind has them and the row gives them. */
export function particularsOf(
  table: Table,
  { row, set, instrument }: Sight,
  kind: ObservationKind,
  lineUnit: string,
): Partial<NetworkObservation> {
  const length = (role: ColumnRole, cell: string, unit?: string): string =>
    cell && readLength(columnsOf(table, role)[0], cell, unit).complete;
  const weight = cellOf(table, row, "weight");
  if (weight) within({ field: "weight" }, () => readPositive(weight));
  const fields = {
    weight,
    back: kind === "angle" && cellOf(table, row, "back"),
    set: kind === "direction" && set,
    length: kind === "height" && length("length", cellOf(table, row, "length"), lineUnit),
    instrument: isInclined(kind) && length("instrument", instrument),
    target: isInclined(kind) && length("target", cellOf(table, row, "target")),
  };
  return Object.fromEntries(Object.entries(fields).filter(([, text]) => text));
}

/** In a column of mixed values, the header's unit holds only for the kinds that it suits. So does a row's, in other columns. */
function measuredOf(table: Table, sight: Sight, reading: Reading): Measured {
  const { kind, column, text } = reading;
  const suitsKind = (unit: string): boolean => isAngleUnit(unit) === isAmong(ANGULAR, kind);
  const isMixed = column.role === "value";
  const ofRow = rowUnit(table, sight.row);
  const unitInRow = ofRow && (isMixed || (!column.unit && suitsKind(ofRow))) ? ofRow : undefined;
  const ofHeader = column.unit && (!isMixed || suitsKind(column.unit)) ? column.unit : undefined;
  const { value, sigma } = /±|\+\/?-/.test(text) ? splitMeasured(text) : { value: text, sigma: undefined };
  return { ...reading, sight, text: String(value), writtenSigma: sigma, unitInRow, statedUnit: unitInRow ?? ofHeader };
}

/** A function that gives the unit of a reading's bare number. What it asks, it asks once for the column or the table. */
function unitFinder(table: Table, all: Measured[], conventions: Conventions): (reading: Measured) => string {
  const once = perKey<string>();
  const bareAngles = (isChosen: (reading: Measured) => boolean): string[] =>
    all.filter((one) => isAmong(ANGULAR, one.kind) && isChosen(one)).flatMap(({ text }) => bareAngle(text) ?? []);
  return ({ kind, column, text, statedUnit }) => {
    if (!isAmong(ANGULAR, kind)) {
      if (statedUnit || !isAmong(HEIGHT_DIFFERENCES, column.role)) return statedUnit ?? "m";
      return once("heights", () => heightUnit(table, columnsOf(table, ...HEIGHT_DIFFERENCES), "differences"));
    }
    if (!bareAngle(text)) return "°";
    return once(`${column.index} ${statedUnit}`, () => {
      const numbers = bareAngles((other) => (statedUnit ? other.column === column : !other.statedUnit));
      return angleUnit(table, column, numbers, statedUnit, conventions);
    });
  };
}

function faceOf({ column, sight }: Measured): RowObservation["face"] {
  if (column.face || !sight.face) return column.face;
  return FACES.get(plainWord(sight.face)) ?? refuse("unknownWord", { text: sight.face, known: "I, II, 1, 2, L, R" });
}

/** Reads an angle. One that is counted from the horizon becomes a zenith angle. */
function angleOf(reading: Measured, unit: string): Pick<RowObservation, "value" | "unit" | "face"> & { text: string } {
  const { kind, column, text } = reading;
  const { value, complete, isGon } = within({ field: column.text || "value" }, () => readAngle(text, unit));
  noteUnit(column, bareAngle(text) ?? "", unit);
  const read = { unit: isGon ? "gon" : unit, face: faceOf(reading) };
  if (kind !== "elevation") return { ...read, value, text: complete };
  const zenith = toBearing(Math.PI / 2 - value);
  return { ...read, value: zenith, text: angleText(zenith, isGon) };
}

function lengthOf({ column, text }: Measured, unit: string): Pick<RowObservation, "value" | "unit"> & { text: string } {
  const { value, complete } = readLength(column, text, unit);
  return { value, unit, text: complete };
}

/** A line's second run is booked either with its own sign, as levelled back, or with the sign of the first run. */
function isSecondRunReversed(table: Table, sights: Sight[]): boolean {
  const products = sights.map(
    ({ row }) => numberIn(cellOf(table, row, "height")) * numberIn(cellOf(table, row, "returned")),
  );
  return sum(products.filter(Number.isFinite)) < 0;
}

/** One observation for each reading, without its σ. */
export function readMeasured(
  table: Table,
  sights: Sight[],
  lineUnit: string,
  conventions: Conventions,
): RowObservation[] {
  const all = readEach(
    table,
    sights,
    ({ row }) => row,
    (sight) => sight.readings.filter(({ kind }) => !isAmong(STAFF, kind)).map((one) => measuredOf(table, sight, one)),
  );
  const unitOf = unitFinder(table, all, conventions);
  const isReversed = isSecondRunReversed(table, sights);
  const readOne = (reading: Measured): RowObservation[] => {
    const { sight, column, writtenSigma, unitInRow } = reading;
    const [from, to] = column.role === "returned" && isReversed ? [sight.to, sight.from] : [sight.from, sight.to];
    const kind = (reading.kind === "elevation" ? "zenith" : reading.kind) as ObservationKind;
    const { text, ...read } = (isAmong(ANGULAR, kind) ? angleOf : lengthOf)(reading, unitOf(reading));
    const observation = { kind, from, ...(to && { to }), value: text, ...particularsOf(table, sight, kind, lineUnit) };
    return [{ ...read, observation, row: sight.row, column, writtenSigma, isUnitInRow: unitInRow !== undefined }];
  };
  return readEach(table, all, ({ sight }) => sight.row, readOne);
}
