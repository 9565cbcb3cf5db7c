import { deflateSync } from "fflate";
import { describe, expect, test } from "vitest";
import { caseNamed, CASES, faultsOf, fc, fixture } from "../../testing/helpers";
import { hashText } from "../random";
import { readValue } from "../reading/read";
import { fitBlock, readBlock } from "./block";
import { decodeText } from "./decode";
import { packLink, unpackLink } from "./link";
import { openProblem } from "./open";
import { readObservationRows, readPointRows, readSightingRows } from "./rows";

const bytes = (text) => new TextEncoder().encode(text);
const firstFault = (work) => faultsOf(work)[0];

describe("problem files", () => {
  const problem = caseNamed("parallelogram");
  const opened = (change) => firstFault(() => openProblem(bytes(JSON.stringify({ ...problem, ...change }))));

  test.each(CASES)("%s opens as it is", (name) =>
    expect(openProblem(bytes(JSON.stringify(caseNamed(name)))).problem).toEqual(caseNamed(name)),
  );

  test("an unknown field, a newer format and a wrong kind of value are named", () => {
    expect(opened({ observations: [{ name: "a", sigam: 1 }] })).toMatchObject({
      code: "unknownField",
      details: { name: "sigam" },
      place: { section: "observations", index: 0 },
    });
    expect(opened({ format: "izravnava/2" })).toMatchObject({ code: "newerFormat", details: { found: "izravnava/2" } });
    expect(opened({ equations: [1] })).toMatchObject({ code: "wrongType", place: { section: "equations", index: 0 } });
    expect(opened({ method: undefined })).toMatchObject({ code: "missingField", details: { name: "method" } });
  });

  test.each([
    ['{\n"a": 1,\n"a": 2}', "repeatedField", 3],
    ['{\n"a": 1\n"b": 2}', "notJson", 3],
    ["[".repeat(100000), "notJson", 1],
    [" ".repeat(2 ** 21 + 1), "limitSize", undefined],
  ])("refusal %#", (text, code, line) => {
    const found = firstFault(() => openProblem(bytes(text)));
    expect([found.code, found.place.line]).toEqual([code, line]);
  });
});

describe("links", () => {
  test("anything packed unpacks", () =>
    fc.assert(
      fc.property(
        fc.array(fc.string({ unit: "grapheme" })),
        (texts) => void expect(unpackLink(packLink({ texts }))).toEqual({ texts }),
      ),
    ));

  test("a link of version 1 keeps opening", () => {
    const { link, carried } = fixture("version-1.json");
    expect(unpackLink(link)).toEqual(carried);
  });

  test("every cut-off link says so", () => {
    const link = packLink(caseNamed("parallelogram"));
    for (let length = 1; length < link.length; length++)
      expect(firstFault(() => unpackLink(link.slice(0, length))).code).toBe("linkCut");
  });

  test("a link that unpacks past the limit is refused by name", () => {
    const body = Buffer.from(deflateSync(new Uint8Array(20e6).fill(32))).toString("base64url");
    expect(firstFault(() => unpackLink(`1.${hashText(body).toString(36)}.${body}`)).code).toBe("limitSize");
  });
});

describe("tables", () => {
  const SLOVENIAN =
    "Meritve, točka Č\r\n;;\r\nIME;Vrednost [m];Natančnost (cm)\r\ndolžina;8,00;5\r\n;;\r\nb;1 206,5;2,5\r\n";
  const CP1250 = { č: 0xe8, Č: 0xc8, ž: 0x9e };
  const utf16 = Buffer.from(`\uFEFF${SLOVENIAN}`, "utf16le");

  test.each([
    ["clean", bytes("name,value,sigma\ndolžina,8.00 m,5 cm\nb,1206.5 m,2.5 cm\n")],
    [
      "quoted decimal commas, other order",
      bytes('sep=,\nSigma,Name,Value\n5 cm,dolžina,"8,00 m"\n"2,5 cm",b,"1.206,5 m"'),
    ],
    ["pasted with no header", bytes("dolžina\t8 m\t5 cm\nb\t1206,5 m\t25 mm")],
    ["a column of units", bytes("name;value;unit;σ\ndolžina;8;m;0,05\nb;1206,5;m;0,025")],
    ["units after the headers", bytes("name;vrednost/m;sigma cm\ndolžina;8;5\nb;1206,5;2,5")],
    ["a row of units", bytes("name;value;sigma\n;[m];cm\ndolžina;8;5\nb;1206,5;2,5")],
    ["UTF-8 with a BOM", bytes(`\uFEFF${SLOVENIAN}`)],
    ["UTF-16 LE", utf16],
    ["UTF-16 BE", Buffer.from(utf16).swap16()],
    ["Windows-1250", Uint8Array.from(SLOVENIAN, (letter) => CP1250[letter] ?? letter.charCodeAt(0))],
  ])("%s", (_, file) => {
    const { rows, warnings } = readObservationRows(decodeText(file));
    const read = rows.map(({ name, value, sigma }) => [
      name,
      readValue(value).value,
      readValue(sigma, readValue(value).unit).value,
    ]);
    expect([read, warnings]).toEqual([
      [
        ["dolžina", 8, 0.05],
        ["b", 1206.5, 0.025],
      ],
      [],
    ]);
  });

  test("arc seconds inside a cell are no quotation", () =>
    expect(readObservationRows('name;value;sigma\na;60°30\'15";10"\nb;1°;5"').rows[0]).toEqual({
      name: "a",
      value: "60°30'15\"",
      sigma: '10"',
    }));

  test.each([
    ["raggedRow", "name,value,sigma\na,8,00,5", 2],
    ["noHeader", "a,8,5", undefined],
    ["notANumber", "name;value\na;8\nb;see notes", 3],
    ["repeatedColumn", "name;value;vrednost\na;1;2", 1],
    ["noRows", "name;value\n", undefined],
    ["unknownHeader", "Größe;Wert\na;8", 1],
    ["notANumber", "name;value\na;(6.125)", 2],
    ["totalRow", "name;value\na;8\nSkupaj;8", 3],
    ["badQuotes", 'name;value\n"a;8', 2],
  ])("%s", (code, text, line) => {
    const found = firstFault(() => readObservationRows(text));
    expect([found.code, found.place.line]).toEqual([code, line]);
  });

  test("a stray byte in UTF-8 is named, not read as another code page", () => {
    expect(firstFault(() => decodeText(Uint8Array.of(...bytes("ime;vrednost\nč;1\nž;60"), 0xb0)))).toMatchObject({
      code: "mixedEncoding",
      place: { line: 3 },
    });
  });

  test("an unknown column is reported", () =>
    expect(readObservationRows("name;value;remark\na;8;windy").warnings).toMatchObject([
      { code: "unknownColumn", details: { name: "remark" } },
    ]));

  test("a field book's points and observations", () => {
    expect(readPointRows("Točka;Y;X;Dana\nA;1,5;2;da\nT;;;ne").rows).toEqual([
      { name: "A", y: "1,5", x: "2", fixed: "xy" },
      { name: "T" },
    ]);
    expect(readSightingRows("vrsta;od;do;vrednost\nSmerni kot;A;T;10 20 30").rows).toEqual([
      { kind: "bearing", from: "A", to: "T", value: "10 20 30" },
    ]);
    expect(readSightingRows("from,to,value,length [km]\nA,B,1.2,0.4").rows).toEqual([
      { kind: "height", from: "A", to: "B", value: "1.2", length: "0.4 km" },
    ]);
  });

  test.each([
    ["od;do;dolžina\nA;B;100,02", [["distance", "100,02"]]],
    [
      "stojišče;vizura;smer;dolžina\nA;B;10 20 30;55,5",
      [
        ["direction", "10 20 30"],
        ["distance", "55,5"],
      ],
    ],
    ["from,to,direction,distance\nA,B,,7", [["distance", "7"]]],
    ["od;do;višinska razlika [m];dolžina [km]\nA;B;1,2;0,4", [["height", "1,2 m", "0,4 km"]]],
    ["from,to,dh,d\nA,B,1.2,400", [["height", "1.2", "400"]]],
    ["from,to,dh\nA,B,1.2", [["height", "1.2"]]],
  ])("a field book with a column for each kind: %j", (text, expected) =>
    expect(readSightingRows(text)).toEqual({
      rows: expected.map(([kind, value, length]) => ({ kind, from: "A", to: "B", value, length })),
      warnings: [],
    }),
  );

  test.each([
    ["noKind", "from;to;value\nA;B;1"],
    ["sharedSigma", "from;to;direction;distance;sigma\nA;B;1;2;3"],
    ["empty", "from;to;distance\nA;B;"],
    ["empty", "from;to;dh;length\nA;B;;450"],
    ["totalRow", "from;to;dh\nTotal;;0,002"],
  ])("a field book is refused: %s", (code, text) =>
    expect(firstFault(() => readSightingRows(text))).toMatchObject({ code, place: { line: 2 } }),
  );
});

describe("pasted blocks", () => {
  test.each([
    ["a spreadsheet", "1500\t-2,5\r\n0,125\t4\r\n"],
    ["spaces and decimal commas", "1500 -2,5\n0,125 4"],
    ["semicolons", "1500;-2,5\n0,125;4"],
    ["MATLAB", "N =\n\n   1.0e+03 *\n\n    1.500000   -0.002500\n    0.000125    0.004000\n"],
    [
      "Octave in groups of columns",
      "N =\n\n Column 1:\n\n   1.5000e+03\n   1.2500e-01\n\n Column 2:\n\n  -2.5000e+00\n   4.0000e+00\n",
    ],
    ["MATLAB code", "N = [1500, -2.5; 0.125, 4];"],
    ["NumPy's print", "[[ 1.50e+03 -2.50e+00]\n [ 1.25e-01  4.00e+00]]"],
    ["NumPy's repr, wrapped", "array([[1500.   ,\n         -2.5  ],\n       [   0.125,    4.   ]])"],
  ])("from %s", (_, text) =>
    expect(readBlock(text).map((row) => row.map((cell) => readValue(cell).value))).toEqual([
      [1500, -2.5],
      [0.125, 4],
    ]),
  );

  test("a row fills a column, and a block that does not fit is refused", () => {
    expect(fitBlock(readBlock("[1,2,3]"), 3, 1, 1, 0)).toEqual([
      [0, 0, "1"],
      [1, 0, "2"],
      [2, 0, "3"],
    ]);
    expect(firstFault(() => fitBlock(readBlock("1 2\n3 4"), 3, 3, 2, 2))).toMatchObject({
      code: "pasteShape",
      details: { found: "2 × 2", room: "1 × 1" },
    });
  });
});
