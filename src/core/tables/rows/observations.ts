import { refuse, within } from "../../fault";
import { sum } from "../../lists";
import { isInclined } from "../../network/kinds";
import type { NetworkObservation, NetworkVector, ObservationKind } from "../../problem/network";
import { splitMeasured } from "../../reading/measured";
import { readPositive } from "../../reading/read";
import { cellOf, columnsOf, readEach, type Table } from "../columns/table";
import { ANGULAR, type ColumnRole, isAmong, STAFF } from "../vocabulary/roles";
import { numberIn } from "../vocabulary/shapes";
import { FACES, plainWord } from "../vocabulary/words";
import { angleText, bareAngle, readAngle } from "./angles";
import { type FaceObservation, intoFirstFace } from "./faces";
import { type Sight, sightsOf } from "./sights";
import { type ObservationWithSigmaText, perKey, withSigmas } from "./sigmas";
import { differencesOf } from "./staff";
import { angleUnit, type Conventions, heightUnit, lineUnit } from "./units";
import { isAngleUnit, noteUnit, readLength, rowUnit } from "./values";
import { isVector, vectorsOf } from "./vectors";

const HEIGHTS = ["height", "returned", "fall"] as const;

type SightValue = Sight["readings"][number] & { sight: Sight };

function particulars(
  table: Table,
  { row, set, instrument }: Sight,
  kind: ObservationKind,
  unitOfLines: string,
): Partial<NetworkObservation> {
  const length = (role: ColumnRole, cell = cellOf(table, row, role), unit?: string): string | undefined =>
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

function measuredOf(table: Table, sights: Sight[], conventions: Conventions): ObservationWithSigmaText[] {
  const readings = sights.flatMap((sight) =>
    sight.readings.filter(({ kind }) => !isAmong(STAFF, kind)).map((reading): SightValue => ({ ...reading, sight })),
  );
  const inRow = ({ sight, column, kind }: SightValue): string | undefined => {
    const unit = rowUnit(table, sight.row);
    return unit && (column.role === "value" || (!column.unit && isAngleUnit(unit) === isAmong(ANGULAR, kind)))
      ? unit
      : undefined;
  };
  const ofColumn = ({ kind, column: { unit, role } }: SightValue): string | undefined =>
    unit && (role !== "value" || isAngleUnit(unit) === isAmong(ANGULAR, kind)) ? unit : undefined;
  const bare = (chosen: (reading: SightValue) => boolean): string[] =>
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
  const unitOf = (reading: SightValue, text: string): string => {
    const { kind, column } = reading;
    const stated = inRow(reading) ?? ofColumn(reading);
    if (!isAmong(ANGULAR, kind))
      return (
        stated ??
        (isAmong(HEIGHTS, column.role)
          ? once("height", () => heightUnit(table, columnsOf(table, ...HEIGHTS), false))
          : "m")
      );
    if (!bareAngle(text)) return "°";
    const unstated = (other: SightValue): boolean => !ofColumn(other) && !inRow(other);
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
    (reading): ObservationWithSigmaText[] => {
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
    ({ sight, ...difference }): ObservationWithSigmaText[] => [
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

/** What a table of observations holds. */
export function readSightings(
  table: Table,
  conventions: Conventions,
): { entries: FaceObservation[]; vectors: NetworkVector[] } {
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
