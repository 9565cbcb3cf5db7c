import { refuse, within } from "../fault";
import { sum } from "../lists";
import { joinUnit, unitNamed } from "../measure/units";
import { isInclined } from "../network/kinds";
import type { NetworkObservation, NetworkVector, ObservationKind } from "../problem/network";
import { splitMeasured } from "../reading/measured";
import { readPositive } from "../reading/read";
import { readSigma } from "../reading/sigma";
import { angleText, bareAngle, readAngle } from "./angles";
import { type Entry, intoFirstFace } from "./faces";
import { ANGULAR, isAmong, type Role, STAFF } from "./roles";
import { isBare, numberIn } from "./shapes";
import { type Sight, sightsOf } from "./sights";
import { differencesOf } from "./staff";
import { cellOf, type Column, columnsOf, readEach, type Table } from "./table";
import { angleUnit, type Conventions, heightUnit, lineUnit, sigmaUnit } from "./units";
import { isAngleUnit, noteUnit, readLength, rowUnit } from "./values";
import { isVector, vectorsOf } from "./vectors";
import { FACES, plainWord } from "./words";

type Reading = Sight["readings"][number] & { sight: Sight };

/** An entry whose σ is still to be read, in a unit that depends on the value's. */
type Measured = Entry & { column?: Column; unit: string; isUnitInRow?: boolean; writtenSigma?: string };

/** Keeps what is worked out for a whole column, which every row asks for. */
function perKey<Value>(): (key: string, work: () => Value) => Value {
  const done = new Map<string, Value>();
  return (key, work) => (done.has(key) ? done : done.set(key, work())).get(key) as Value;
}

function particulars(
  table: Table,
  { row, set, instrument }: Sight,
  kind: ObservationKind,
  unitOfLines: string,
): Partial<NetworkObservation> {
  const length = (role: Role, cell = cellOf(table, row, role), unit?: string): string | undefined =>
    cell ? readLength(columnsOf(table, role)[0], cell, unit).complete : undefined;
  const weight = cellOf(table, row, "weight");
  if (weight) within({ field: "weight" }, () => readPositive(weight));
  const all = {
    weight,
    back: kind === "angle" && cellOf(table, row, "back"),
    set: kind === "direction" && set,
    length: kind === "height" && length("length", undefined, unitOfLines),
    instrument: isInclined(kind) && length("instrument", instrument),
    target: isInclined(kind) && length("target"),
  };
  return Object.fromEntries(Object.entries(all).filter(([, text]) => text));
}

function measuredOf(table: Table, sights: Sight[], conventions: Conventions): Measured[] {
  const readings = sights.flatMap((sight) =>
    sight.readings.filter(({ kind }) => !isAmong(STAFF, kind)).map((reading): Reading => ({ ...reading, sight })),
  );
  const inRow = ({ sight, column }: Reading): string | undefined =>
    column.role === "value" ? rowUnit(table, sight.row) : undefined;
  const ofColumn = ({ kind, column: { unit, role } }: Reading): string | undefined =>
    unit && (role !== "value" || isAngleUnit(unit) === isAmong(ANGULAR, kind)) ? unit : undefined;
  const bare = (chosen: (reading: Reading) => boolean): string[] =>
    readings.flatMap(
      (reading) =>
        (isAmong(ANGULAR, reading.kind) && chosen(reading) && bareAngle(reading.text.split("±")[0].trim())) || [],
    );
  const once = perKey<string>();
  const [lines] = columnsOf(table, "length");
  const unitOfLines = lines ? lineUnit(table, lines, conventions) : "m";
  // A second run is booked either with its own sign or with that of the first.
  const isRunBack =
    sum(
      sights.map(({ row }) => numberIn(cellOf(table, row, "height")) * numberIn(cellOf(table, row, "returned")) || 0),
    ) < 0;
  const unitOf = (reading: Reading, text: string): string => {
    const { kind, column } = reading;
    const stated = inRow(reading) ?? ofColumn(reading);
    if (!isAmong(ANGULAR, kind))
      return (
        stated ??
        (isAmong(["height", "returned"], column.role)
          ? once("height", () => heightUnit(table, columnsOf(table, "height", "returned"), false))
          : "m")
      );
    if (!bareAngle(text)) return "°";
    const unstated = (other: Reading): boolean =>
      !ofColumn(other) && !(other.column.role === "value" && cellOf(table, other.sight.row, "unit"));
    return once(`${column.index} ${stated}`, () =>
      angleUnit(
        table,
        column,
        bare((other) => other.column === column),
        bare(unstated),
        stated,
        conventions,
      ),
    );
  };
  const direct = readEach(
    table,
    readings,
    ({ sight }) => sight.row,
    (reading): Measured[] => {
      const { sight, column } = reading;
      const { row } = sight;
      const [from, to] = column.role === "returned" && isRunBack ? [sight.to, sight.from] : [sight.from, sight.to];
      const kind = (reading.kind === "elevation" ? "zenith" : reading.kind) as ObservationKind;
      const { value: text, sigma: writtenSigma } = /±|\+\/?-/.test(reading.text)
        ? splitMeasured(reading.text)
        : { value: reading.text, sigma: undefined };
      const unit = unitOf(reading, String(text));
      const shared = { row, column, writtenSigma, isUnitInRow: inRow(reading) !== undefined };
      const observed = (value: string): NetworkObservation => ({
        kind,
        from,
        ...(to && { to }),
        value,
        ...particulars(table, sight, kind, unitOfLines),
      });
      if (!isAmong(ANGULAR, kind)) {
        const { value, complete } = readLength(column, String(text), unit);
        return [{ ...shared, unit, value, observation: observed(complete) }];
      }
      const { value, complete, isGon } = within({ field: column.text || "value" }, () => readAngle(String(text), unit));
      noteUnit(column, bareAngle(String(text)) ?? "", unit);
      const face =
        column.face ??
        (sight.face
          ? (FACES.get(plainWord(sight.face)) ??
            refuse("unknownWord", { text: sight.face, known: "I, II, 1, 2, L, R" }))
          : undefined);
      const zenith = reading.kind === "elevation" ? Math.PI / 2 - value : undefined;
      return [
        {
          ...shared,
          unit: isGon ? "gon" : unit,
          isGon,
          face,
          value: zenith ?? value,
          observation: observed(zenith === undefined ? complete : angleText(zenith, isGon)),
        },
      ];
    },
  );
  const levelled = readEach(
    table,
    differencesOf(table, sights),
    ({ sight }) => sight.row,
    ({ sight, ...difference }): Measured[] => [
      {
        row: sight.row,
        unit: "m",
        value: Number(difference.value),
        observation: { kind: "height", ...particulars(table, sight, "height", unitOfLines), ...difference },
      },
    ],
  );
  return [...direct, ...levelled];
}

/** The column of an observation's σ: the one for its kind, and of several such the first that follows its value. */
function sigmaColumn(table: Table, { observation: { kind }, column, row }: Measured): Column | undefined {
  const roles: Role[] =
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

function withSigmas(table: Table, measured: Measured[]): Entry[] {
  const once = perKey<string>();
  const columns = new Map(measured.map((entry) => [entry, sigmaColumn(table, entry)]));
  const dimensions = new Map<object, boolean>();
  return readEach(
    table,
    measured,
    ({ row }) => row,
    (entry) => {
      const [column, isAngle] = [columns.get(entry), isAngleUnit(entry.unit)];
      if (!column)
        return [
          entry.writtenSigma
            ? {
                ...entry,
                observation: {
                  ...entry.observation,
                  sigma: joinUnit(
                    entry.writtenSigma,
                    unitNamed(isBare(entry.writtenSigma) ? entry.unit.replace("packed", "″") : ""),
                  ),
                },
              }
            : entry,
        ];
      if (column.role === "sigma" && (dimensions.get(entry.row) ?? isAngle) !== isAngle)
        refuse("sharedSigma", {}, { field: "sigma" });
      if (column.role === "sigma") dimensions.set(entry.row, isAngle);
      const cell = entry.row.cells[column.index];
      const alike = (): string[] =>
        measured
          .filter((other) => columns.get(other) === column && isAngleUnit(other.unit) === isAngle)
          .map(({ row }) => row.cells[column.index]);
      const stated =
        column.unit && isAngleUnit(column.unit) === isAngle ? column.unit.replace("packed", "″") : undefined;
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

/** What a table of observations holds. */
export function readSightings(table: Table, conventions: Conventions): { entries: Entry[]; vectors: NetworkVector[] } {
  const sights = sightsOf(table);
  const entries = withSigmas(
    table,
    measuredOf(
      table,
      sights.filter((sight) => !isVector(sight)),
      conventions,
    ),
  );
  intoFirstFace(table, entries);
  return { entries, vectors: vectorsOf(table, sights.filter(isVector)) };
}
