import { type Fault, mapAll, refuse, within } from "../fault";
import { LIMITS } from "../limits";
import { findUnit } from "../measure/units";
import type { NetworkObservation, NetworkPoint, ObservationKind } from "../problem/network";
import type { ObservationRow, PrecisionField } from "../problem/problem";
import { readValue } from "../reading/read";
import { type Columns, plainWord, readTable, type TableRow } from "./table";

export interface ReadRows<Row> {
  rows: Row[];
  warnings: Fault[];
}

const words = (text: string): string[] => text.split(" ");

const VALUE = words("value val observed measured measurement vrednost merjenavrednost meritev");
const SIGMA = words(
  "sigma σ stdev stddev std sd precision standarddeviation natancnost standardniodklon stdodklon odklon",
);
const LENGTH = words("length linelength dist dolzina dolzinalinije");
const UNIT = words("unit units enota");

const OBSERVATION_COLUMNS: Columns = {
  name: words("name observation id symbol ime opazovanje oznaka"),
  value: VALUE,
  sigma: SIGMA,
  ratio: words("ratio razmerje"),
  weight: words("weight utez"),
  lineLength: LENGTH,
  unit: UNIT,
};

const POINT_COLUMNS: Columns = {
  name: words("point name id tocka ime oznaka reper"),
  y: words("y e east easting vzhod"),
  x: words("x n north northing sever"),
  z: words("h z height elevation visina"),
  fixed: words("fixed fix status type dana dano vrsta"),
};

const KIND_WORDS: Record<ObservationKind, string[]> = {
  height: words("height heightdifference dh δh levelling visinskarazlika nivelman"),
  distance: words("distance d dolzina razdalja"),
  direction: words("direction r smer"),
  angle: words("angle kot"),
  bearing: words("bearing azimuth smernikot azimut"),
  slope: words("slope slopedistance posevnadolzina"),
  zenith: words("zenith zenithangle zenitnarazdalja"),
  dx: words("dx δx"),
  dy: words("dy δy"),
  dz: words("dz δz"),
  y: words("y coordinatey koordinatay"),
  x: words("x coordinatex koordinatax"),
  z: words("z h coordinateh koordinatah"),
};

const SIGHTING_ORDER = words("kind from to value sigma back length set");
/** A field book may have a column for each of these kinds, in place of the columns of kinds and values. */
const COLUMN_KINDS = ["height", "direction", "angle", "bearing", "distance"] as const;

const SIGHTING_COLUMNS: Columns = {
  kind: words("kind type vrsta tip"),
  from: words("from station at od stojisce"),
  to: words("to target foresight fs do vizura naprej"),
  value: VALUE,
  sigma: SIGMA,
  back: words("back backsight bs nazaj"),
  length: [...LENGTH, "d"],
  set: words("set girus skupina"),
  // A column called r or height is more likely something else.
  ...Object.fromEntries(
    COLUMN_KINDS.map((kind) => [kind, KIND_WORDS[kind].filter((word) => word !== "r" && word !== "height")]),
  ),
};

const TOTALS = words("total totals sum skupaj vsota");
const FIXED_WORDS = words("fixed fix yes y x true 1 known given da dana dan dano");
const NEW_WORDS = words("new no n false 0 adj free ne nova nov novo");

function readRows<Row>(
  text: string,
  columns: Columns,
  order: string[] | undefined,
  toRow: (cells: TableRow["cells"], fields: string[]) => Row,
): ReadRows<Row> {
  const { rows, fields, warnings } = readTable(text, columns, order);
  if (rows.length > LIMITS.observations) refuse("limitObservations", { limit: LIMITS.observations });
  return {
    rows: mapAll(rows, ({ cells, line }) => {
      const name = cells.name ?? cells.from ?? "";
      return within({ line }, () =>
        TOTALS.includes(plainWord(name)) ? refuse("totalRow", { name }) : toRow(cells, fields),
      );
    }),
    warnings,
  };
}

/** A cell that is no value, such as a total's label or a date, is refused here, where its line is still known. */
function checkValues(cells: TableRow["cells"], fields: string[]): void {
  for (const field of fields)
    if (cells[field])
      within({ field }, () =>
        readValue(
          cells[field],
          /^\S+ \S+$/.test(cells[field]) && !/\p{L}|\d{3}/u.test(cells[field].split(" ")[1])
            ? findUnit("°")
            : undefined,
        ),
      );
}

export function readObservationRows(text: string, precision: PrecisionField = "sigma"): ReadRows<ObservationRow> {
  return readRows(text, OBSERVATION_COLUMNS, ["name", "value", precision], ({ unit, name, ...cells }) => {
    if (!name) refuse("empty", {}, { field: "name" });
    checkValues(cells, Object.keys(cells));
    if (!unit || !cells.value) return { name, ...cells };
    return {
      name,
      ...cells,
      value: within(
        { field: "value" },
        () => readValue(cells.value, findUnit(unit) ?? refuse("unknownUnit", { unit })).complete,
      ),
    };
  });
}

export function readPointRows(text: string): ReadRows<NetworkPoint> {
  return readRows(text, POINT_COLUMNS, undefined, ({ name, fixed: word = "", ...cells }) => {
    if (!name) refuse("empty", {}, { field: "name" });
    checkValues(cells, ["y", "x", "z"]);
    const plain = plainWord(word);
    if (plain === "" || NEW_WORDS.includes(plain)) return { name, ...cells };
    const held = FIXED_WORDS.includes(plain)
      ? `${cells.y ? "xy" : ""}${cells.z ? "z" : ""}`
      : plain.replace("yx", "xy").replace("h", "z");
    if (held !== "xy" && held !== "z" && held !== "xyz")
      refuse(
        held ? "unknownWord" : "fixedWithoutCoordinates",
        { text: word, known: "fixed, new, dana, nova, xy, z, xyz" },
        { field: "fixed" },
      );
    return { name, ...cells, fixed: held };
  });
}

/** What a row measured. Its length is the line's in a table with height differences, and otherwise a distance. */
function measuredIn(
  { kind: word, value = "", length, ...cells }: TableRow["cells"],
  fields: string[],
): Omit<NetworkObservation, "from">[] {
  const kinds = Object.keys(KIND_WORDS) as ObservationKind[];
  if (word) {
    const kind =
      kinds.find((candidate) => KIND_WORDS[candidate].includes(plainWord(word))) ??
      refuse("unknownWord", { text: word, known: kinds.join(", ") }, { field: "kind" });
    return [{ kind, value: value || (cells[kind] ?? ""), ...(length && { length }) }];
  }
  const height = cells.height ?? (length && value);
  if (!height && value) refuse("noKind");
  const isLevelling = fields.includes("height") || fields.includes("value");
  const byKind: TableRow["cells"] = { ...cells, height, distance: cells.distance ?? (isLevelling ? "" : length) };
  const measured = COLUMN_KINDS.filter((kind) => byKind[kind]).map((kind) => ({
    kind,
    value: byKind[kind],
    ...(kind === "height" && length && { length }),
  }));
  if (measured.length > 1 && cells.sigma) refuse("sharedSigma", {}, { field: "sigma" });
  return measured.length > 0 ? measured : refuse("empty", {}, { field: "value" });
}

export function readSightingRows(text: string): ReadRows<NetworkObservation> {
  const { rows, warnings } = readRows(text, SIGHTING_COLUMNS, SIGHTING_ORDER, (cells, fields): NetworkObservation[] => {
    const measured = measuredIn(cells, fields);
    checkValues(cells, ["value", "sigma", "length", ...COLUMN_KINDS]);
    const shared = Object.entries(cells).filter(([field]) => ["to", "sigma", "back", "set"].includes(field));
    return measured.map((particulars) => ({ from: cells.from ?? "", ...Object.fromEntries(shared), ...particulars }));
  });
  return { rows: rows.flat(), warnings };
}
