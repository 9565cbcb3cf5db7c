import { describe, expect, it } from "vitest";
import { workbook } from "../../testing/workbooks";
import { sourcesIn } from "./cells/files";
import { emptyHeaders, nameBothAxes } from "./empty-columns";
import { guessMatch, isMirrored, matchedTable } from "./match-columns";
import { readTables } from "./read";

const ANY = ["observations", "networkObservations", "networkPoints", "table"];
const read = (text, subjects = ANY) => readTables([{ name: "", text, subjects }]);
const model = (exact, observed) => ({
  columns: [
    ...[...exact].map((name) => ({ name, role: "exact", unit: "m" })),
    ...[...observed].map((name) => ({ name, role: "observed", unit: "m", sigma: "0.01" })),
  ],
  rows: [],
});
const SIMILARITY = model("yx", "YX");

/** Name, y, x, Y, X and a height. Y = 5000 + x and X = 3000 − y. */
const COMMON = [
  ["101", "10.5", "20.5", "5020.5", "2989.5", "301.1"],
  ["102", "410.5", "30.5", "5030.5", "2589.5", "302.2"],
  ["103", "450.5", "390.5", "5390.5", "2549.5", "303.3"],
  ["104", "190.5", "500.5", "5500.5", "2809.5", "304.4"],
];
const NEW = ["201", "100.5", "120.5", "", "", "305.5"];
const fileOf = (header, order, rows) =>
  [...(header ? [header] : []), ...rows.map((row) => [...order].map((k) => row[k]).join(";"))].join("\n");

function filled(into, text, subjects) {
  const { data, tables } = read(text, subjects);
  const guess = guessMatch(into.columns, data, { hasHeader: tables[0].hasHeader, hasChosenRoles: false });
  return { ...guess, data, table: guess && matchedTable(into, data, guess.match) };
}

describe("matching a table to a transformation", () => {
  const layouts = [
    ["Point;y local;x local;E;N", "01234"],
    ["Point;N;E;x local;y local", "04321"],
    ["Točka;x stari;y stari;x novi;y novi", "02143"],
    ["Oznaka;e državni;n državni;y lokalni;x lokalni", "03412"],
    ["id;Y;X;E;N", "01234"],
    ["id;X;Y;x;y", "04321"],
    ["id;y;x;y;x", "01234"],
    ["y1;x1;y2;x2;name", "12340"],
    ["Point;y;x;H;E;N", "012534"],
    ["Punkt;Rechts alt;Hoch alt;Rechts neu;Hoch neu", "01234"],
    ["Point;y;x;E;N;remark", "012346"],
    ["", "01234"],
  ];
  it.each(layouts)("reads %j, with and without a new point", (header, order) => {
    for (const rows of [COMMON, [...COMMON, NEW]]) {
      const { table, exchanged } = filled(SIMILARITY, fileOf(header, order, rows));
      expect(table.rows).toEqual(rows.map((row) => row.slice(0, 5)));
      expect(table.columns.slice(1)).toEqual(SIMILARITY.columns);
      expect(exchanged).toBeUndefined();
    }
  });

  it("takes the columns with empty cells for the target, whatever their names", () => {
    const { table } = filled(SIMILARITY, fileOf("id;y;x;Y;X", "03412", [...COMMON, NEW]));
    expect(table.rows.at(-1)).toEqual(NEW.slice(0, 5));
  });

  it.each([
    ["Point;x;y;E;N", [2, 1]],
    ["Point;E local;N local;x;y", [4, 3]],
  ])("exchanges the axes of %s, where x is east", (header, exchanged) => {
    const found = filled(SIMILARITY, fileOf(header, "01234", COMMON));
    expect(found.table.rows).toEqual(COMMON.map((row) => row.slice(0, 5)));
    expect(found.exchanged).toEqual(exchanged);
    expect(isMirrored(SIMILARITY.columns, found.data, [2, 1, 3, 4])).toBe(true);
  });

  it("reads the points from one of a workbook's sheets", async () => {
    const points = [["Point", "y local", "x local", "E", "N"], ...[...COMMON, NEW].map((row) => row.slice(0, 5))];
    const sources = await sourcesIn("points.xlsx", workbook({ Notes: [["Measured in May"]], Points: points }), ANY);
    expect(readTables(sources).data.rows).toEqual(points.slice(1));
  });

  it("puts remarks last, and remembers the headers of this file only", () => {
    const headers = ["Point", "y", "x local [m]", "E [m]", "N [m]", "Remark"];
    const rows = COMMON.map((row) => [...row.slice(0, 5), "bolt"]);
    const { data, match } = filled(SIMILARITY, fileOf(headers.join(";"), "012345", rows));
    const table = matchedTable(SIMILARITY, data, match, headers);
    expect(table.rows).toEqual(rows);
    expect(table.columns.map(({ header }) => header)).toEqual([undefined, undefined, "x local", "E", "N", undefined]);
    expect(matchedTable(table, data, match).columns.some(({ header }) => header)).toBe(false);
  });

  it.each([
    ["Point;Site Y [m];Site X [m];E D96/TM [m];N D96/TM [m]", true],
    ["Point;y;x;Y;X", true],
    ["Točka;y lok;x lok;e D96;n D96", true],
    ["Point;t;h;Remark;Checked", false],
  ])("finds the empty columns of %s", (header, isTarget) => {
    const rows = COMMON.map((row) => [...row.slice(0, 3), "", ""]);
    const [table] = read(fileOf(header, "01234", rows), isTarget ? ANY : ["table"]).tables;
    expect(table.subject).toBe("table");
    expect(emptyHeaders(table)).toEqual(header.split(";").slice(3));
    expect(nameBothAxes(emptyHeaders(table))).toBe(isTarget);
  });

  it("finds two systems beside a column of remarks, whatever the headers", () => {
    const rows = [...COMMON, NEW].map((row) => [...row.slice(0, 5), "bolt"]);
    const header = "Point;Site Y [m];Site X [m];E D96/TM [m];N D96/TM [m];Remark";
    expect(filled(SIMILARITY, fileOf(header, "012345", rows)).table.rows).toEqual(rows);
  });

  it("has no match for one list of points", () => {
    expect(filled(SIMILARITY, fileOf("id;y;x", "012", COMMON), ["table"]).table).toBeUndefined();
  });
});

it("gives a curve the table's units and σ column, and keeps the meaning of its own σ", () => {
  const { table } = filled(model("x", "h"), "dan;posedek [mm];σ\n0;1.1;0.2\n5;2.9;0.3", ["table"]);
  expect(table.columns).toEqual([
    { name: "x", role: "exact", unit: "m" },
    { name: "h", role: "observed", unit: "mm", sigma: "0.01 m" },
    { name: "σ", role: "sigma", of: "h" },
  ]);
});
