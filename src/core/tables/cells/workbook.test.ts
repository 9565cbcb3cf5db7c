import { expect, test } from "vitest";
import { obstacles, readBookTexts } from "../../../testing/tables";
import { workbook } from "../../../testing/workbooks";
import { readTables } from "../read";
import { sourcesIn } from "./files";
import { stackedTables } from "./stacked";

const HEADER = ["from", "to", "dh"];
const ROW = ["A", "B", 1.5];

async function read(sheets, options?, answers?) {
  const sources = await sourcesIn("book.xlsx", workbook(sheets, options), ["networkPoints", "networkObservations"]);
  return readTables(sources.flatMap(stackedTables), {}, answers);
}

const readRow = (row, header = HEADER) => read({ Sheet: [header, row] });
const remarkCodes = ({ tables }) => tables.flatMap(({ remarks }) => remarks.map(({ code }) => code));

test.each([
  ["errorCell", { type: "e", value: "#DIV/0!", formula: "1/0" }],
  ["uncalculatedCell", { formula: "D2-E2" }],
  ["dateForValue", { value: 46154, format: "dd.mm" }],
  ["dateForValue", { value: 46154, format: 16 }],
])("%s is the only fault of its row", async (code, cell) =>
  expect((await readRow(["A", "B", cell])).tables[0].faults).toMatchObject([{ code, place: { line: 2, field: "dh" } }]),
);

test("a 0 that is stored for every formula of an uncalculated workbook is no value", async () => {
  const withFormula = (value) =>
    read({ Sheet: [HEADER, ["A", "B", { value, formula: "1+2" }]] }, { settings: '<calcPr fullCalcOnLoad="1"/>' });
  expect([obstacles(await withFormula(0)), obstacles(await withFormula(3))]).toEqual([["uncalculatedCell 2"], []]);
});

test("a formula that gives an empty text, and an error in a remark, are no faults", async () => {
  const row = [...ROW, { type: "str", formula: "T(1)" }, { type: "e", value: "#REF!" }];
  expect(obstacles(await readRow(row, [...HEADER, "length", "note"]))).toEqual([]);
});

test("in a text file, an error is a fault and a word for a missing value is told", () => {
  const withCells = (cells) => readBookTexts(`Point;Y;X\nA;1;2\nK;${cells}`, []);
  for (const error of ["#N/A", "#VREDN!", "Err:502"])
    expect(obstacles(withCells(`${error};${error}`))).toEqual(["errorCell 3", "errorCell 3"]);
  for (const word of ["NaN", "n/a"]) expect(remarkCodes(withCells(`${word};${word}`))).toContain("missingValues");
});

test.each([
  [1.1, "0.00", "1.10"],
  [1.1, 2, "1.10"],
  [7, "000", "007"],
  [12, '"P"0', "P12"],
  [1250, "0\\+000", "1+250"],
])("the name %d in the format %s is %s", async (value, format, name) =>
  expect((await readRow(["A", { value, format }, 1.5])).network.observations[0].to).toBe(name),
);

test("a name that became a date is pointed out", async () => {
  const reading = await readRow(["A", { value: 46024, format: "d-mmm" }, 1.5]);
  expect([reading.network.observations[0].to, remarkCodes(reading)]).toEqual(["2-Jan", ["datesForNames"]]);
});

test.each([
  [1.23456, "0.00", "1.23456"],
  [-1.5, "0.000;(0.000)", "-1.5"],
  [512.4, '0" mm"', "512.4 mm"],
])("the value %d in the format %s keeps its digits: %s", async (value, format, text) =>
  expect((await readRow(["A", "B", { value, format }])).network.observations[0].value).toBe(text),
);

const DAYS = (191 + 8 / 60 + 5.5 / 3600) / 24;

test.each([
  [DAYS, "[h]\\°mm\\'ss\\\""],
  [DAYS, 46],
  [DAYS, "[hh]:mm:ss.0"],
  [1910805.5, "0\\°00\\'00.0\\\""],
])("%d in the format %s is an angle", async (value, format) =>
  expect((await readRow(["A", "B", { value, format }], ["from", "to", "Hz"])).network.observations[0].value).toBe(
    "191°08'05.5\"",
  ),
);

test("what is hidden is left out and listed, and a hidden sheet can be taken after all", async () => {
  const sheets = {
    Old: { rows: [HEADER, ["A", "B", 9]], state: "veryHidden" },
    New: {
      rows: [
        [...HEADER, "dh"],
        [...ROW, 7],
        ["A", "C", 8],
        ["B", "C", 2],
      ],
      hiddenRows: [3],
      hiddenColumn: 4,
    },
  };
  const reading = await read(sheets);
  expect(reading.network.observations.map(({ value }) => value)).toEqual(["1.5", "2"]);
  expect(remarkCodes(reading)).toEqual(["hiddenSheet", "hiddenColumns"]);
  expect(reading.tables[1].skipped).toEqual([{ line: 3, text: "A  C  8", reason: "hidden" }]);
  expect((await read(sheets, {}, { "table:1": "networkObservations" })).network.observations).toHaveLength(3);
});

test("a chart sheet, a large photograph and an empty last row are no reason to refuse", async () => {
  const rows = Object.assign([HEADER, ROW], { 1048575: [] });
  const files = { "xl/media/image1.jpeg": [new Uint8Array(3e6), { level: 0 }] };
  expect((await read({ Chart: { isChart: true }, Sheet: rows }, { files })).network.observations).toHaveLength(1);
});
