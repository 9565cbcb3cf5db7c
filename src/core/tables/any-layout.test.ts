import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { adjustedBook } from "../../testing/field-books";
import { randomBook } from "../../testing/random-books";
import { runs } from "../../testing/sweep";
import { obstacles, PRECISIONS, readBookTexts, resultOf } from "../../testing/tables";
import { workbook } from "../../testing/workbooks";
import { sourcesIn } from "./cells/files";
import { isComplete, readTables } from "./read";

test("a random network in a random layout gives the same result or a question, never another result", () => {
  const count = runs(600, 50);
  let solved = 0;
  for (let seed = 0; seed < count; seed++) {
    const { network, points, observations } = randomBook(seed);
    const shown = `seed ${seed}\n${points}\n${observations}`;
    const reading = readBookTexts(points, observations);
    if (!isComplete(reading)) {
      expect
        .soft(
          reading.decisions.some(({ status }) => status === "open"),
          `${shown}\n${obstacles(reading)}`,
        )
        .toBe(true);
      continue;
    }
    solved++;
    const [found, wanted] = [resultOf(reading).points, adjustedBook({ ...network, precisions: PRECISIONS }).points];
    const gaps = Object.entries(wanted).flatMap(([name, { y, x, z }]) =>
      [y, x, z].map((value, i) => Math.abs((value ?? 0) - (found[name]?.[i] ?? 0))),
    );
    expect.soft(Math.max(...gaps), shown).toBeLessThan(1e-5);
  }
  // A reader that always asked would pass the rest.
  expect(solved / count).toBeGreaterThan(0.6);
});

describe("resaved forms read the same", () => {
  const POINTS = [
    ["Točka", "Y [m]", "X [m]", "Dana"],
    ["Č1", 1000.25, 2000.5, "da"],
    ["K2", 1420.25, 2080.5, "da"],
    ["Ž", "", "", "ne"],
  ];
  const SIGHTS = [
    ["Stojišče", "Vizura", "Smer", "Dolžina"],
    ["Č1", "K2", "0°00'00\"", 427.551],
    ["Č1", "Ž", "329°17'16\"", 347.131],
  ];
  const CP1250 = { č: 0xe8, Č: 0xc8, ž: 0x9e, Ž: 0x8e, š: 0x9a };
  const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
  const text = (rows, { mark = ";", end = "\n", decimal = ".", cell = (typed) => typed } = {}) =>
    rows
      .map((row) =>
        row.map((value) => cell(typeof value === "number" ? String(value).replace(".", decimal) : value)).join(mark),
      )
      .join(end);
  const utf16 = (rows) => Buffer.from(`\uFEFF${text(rows, { mark: "\t", end: "\r\n" })}`, "utf16le");
  const FORMS = {
    "a byte-order mark": (rows) => strToU8(`\uFEFF${text(rows)}`),
    "UTF-16": utf16,
    "UTF-16 BE": (rows) => utf16(rows).swap16(),
    "Windows-1250": (rows) =>
      Uint8Array.from(text(rows, { decimal: "," }), (letter) => CP1250[letter] ?? letter.charCodeAt(0)),
    "decomposed letters": (rows) => strToU8(text(rows).normalize("NFD")),
    commas: (rows) => strToU8(text(rows, { mark: ", " })),
    "quoted decimal commas": (rows) =>
      strToU8(`sep=,\r\n${text(rows, { mark: ",", decimal: ",", cell: quoted, end: "\r\n" })}`),
    "old Mac lines": (rows) => strToU8(text(rows, { end: "\r" })),
    "a title, empty rows and columns": (rows) =>
      strToU8(
        `;Vaja 3, 11. 4. 2026;;;;\n;;;;;\n${text(
          rows.map((row) => ["", ...row, ""]),
          { end: "\n;;;;;\n" },
        )}`,
      ),
    "columns in another order": (rows) => strToU8(text(rows.map(([first, ...rest]) => [...rest, first]))),
    "a workbook": (rows) => workbook({ List1: rows }),
  };
  const read = async (form) => {
    const sources = await Promise.all(
      [POINTS, SIGHTS].map((rows) => sourcesIn("file", form(rows), ["networkPoints", "networkObservations"])),
    );
    return resultOf(readTables(sources.flat(), { network: { points: [], observations: [], precisions: PRECISIONS } }))
      .points;
  };

  test.each(Object.keys(FORMS))("%s", async (name) => {
    const found = await read(FORMS[name]);
    expect(Object.keys(found)).toEqual(["Č1", "K2", "Ž"]);
    // The polar point, from the bearing of the base and the angle.
    const bearing = Math.atan2(420, 80) + ((329 + 17 / 60 + 16 / 3600) * Math.PI) / 180;
    expect(found.Ž[0]).toBeCloseTo(1000.25 + 347.131 * Math.sin(bearing), 6);
    expect(found.Ž[1]).toBeCloseTo(2000.5 + 347.131 * Math.cos(bearing), 6);
  });

  test("a workbook's sheets are told apart, and one of prose is left out", async () => {
    const sources = await sourcesIn(
      "book.xlsx",
      workbook({ About: [["Measured in the rain"]], Sights: SIGHTS, Points: POINTS }),
      ["networkPoints", "networkObservations"],
    );
    expect(readTables(sources).tables.map(({ subject, count }) => [subject, count])).toEqual([
      [undefined, 0],
      ["networkObservations", 4],
      ["networkPoints", 3],
    ]);
  });

  test.each([
    ["limitSize", () => workbook({ Large: [["x".repeat(3e6)]] })],
    ["limitSize", () => workbook({ Larger: [["x".repeat(11e6)]] })],
    ["notAWorkbook", () => zipSync({ "notes.txt": strToU8("no sheet") })],
    ["notAWorkbook", () => workbook({ Cut: POINTS }).slice(0, 300)],
  ])("a workbook is refused: %s", (code, bytes) =>
    expect(sourcesIn("book.xlsx", bytes(), ["networkPoints"])).rejects.toThrow(code),
  );
});
