import { describe, expect, test } from "vitest";
import { faultsOf } from "../../testing/helpers";
import { Refusal } from "../fault";
import { decodeText } from "../files/decode";
import { readValue } from "../reading/read";
import { readTables } from "./read";

const bytes = (text) => new TextEncoder().encode(text);
const firstFault = (work) => faultsOf(work)[0];

function read(text, subject) {
  const { tables, network, decisions } = readTables([{ name: "", text, subjects: [subject] }]);
  const [{ faults, rows, remarks }] = tables;
  if (faults.length > 0) throw new Refusal(faults);
  expect(decisions.filter(({ status }) => status === "open")).toEqual([]);
  return { rows: rows ?? (subject === "networkPoints" ? network.points : network.observations), warnings: remarks };
}

const readObservationRows = (text) => read(text, "observations");
const readPointRows = (text) => read(text, "networkPoints");
const readSightingRows = (text) => read(text, "networkObservations");

test.each([
  [
    "observations",
    "name   value     sigma\na      8.00 m    5 cm\nSum    8.00 m",
    { name: "a", value: "8.00 m", sigma: "5 cm" },
  ],
  ["observations", "ime;stopinje;minute;sekunde;σ [″]\nα;60;30;15;5", { name: "α", value: "60°30'15\"", sigma: "5″" }],
  ["observations", "name,value [dms]\nα,60.3015", { name: "α", value: "60°30'15\"" }],
  ["observations", "name;value;variance [cm²]\na;8 m;4", { name: "a", value: "8 m", variance: "4 cm²" }],
  ["constants", "Constant,Value,Unit\nH_A,300.000,m", { name: "H_A", value: "300.000 m" }],
  ["unknowns", "neznanka;približna vrednost;enota\nx;a/2;m", { name: "x", approx: "a/2", unit: "m" }],
  ["results", "name;formula\nν;atan2(a, b)", { name: "ν", formula: "atan2(a, b)" }],
  ["equations", "equation\nν = atan2(a, b)", { formula: "ν = atan2(a, b)" }],
  ["correlations", "first,second,rho\na,b,-0.5", { first: "a", second: "b", rho: "-0.5" }],
])("a table of %s: %j", (subject, text, row) => expect(read(text, subject).rows).toEqual([row]));

describe("tables of the first release", () => {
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
    ["notANumber", "name;value\na;8\nb;see notes", 3],
    ["repeatedColumn", "name;value;vrednost\na;1;2", undefined],
    ["noRows", "name;value\n", undefined],
    ["notANumber", "name;value\na;(6.125)", 2],
    ["badQuotes", 'name;value\n"a;8', 2],
  ])("%s", (code, text, line) => {
    const found = firstFault(() => readObservationRows(text));
    expect([found.code, found.place.line]).toEqual([code, line]);
  });

  test("an unknown column is reported", () =>
    expect(readObservationRows("name;value;sky\na;8;windy").warnings).toMatchObject([
      { code: "unknownColumn", details: { name: "sky" } },
    ]));

  test("a field book's points and observations", () => {
    expect(readPointRows("Točka;Y;X;Dana\nA;1,5;2;da\nT;;;ne").rows).toEqual([
      { name: "A", y: "1,5", x: "2", fixed: "xy" },
      { name: "T" },
    ]);
    expect(readSightingRows("vrsta;od;do;vrednost\nSmerni kot;A;T;10 20 30").rows).toEqual([
      { kind: "bearing", from: "A", to: "T", value: "10°20'30\"" },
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
        ["direction", "10°20'30\""],
        ["distance", "55,5"],
      ],
    ],
    ["from,to,direction,distance\nA,B,,7", [["distance", "7"]]],
    ["od;do;višinska razlika [m];dolžina [km]\nA;B;1,2;0,4", [["height", "1,2", "0,4 km"]]],
    ["from,to,dh,d\nA,B,1.2,400", [["height", "1.2", "400"]]],
    ["from,to,dh\nA,B,1.2", [["height", "1.2"]]],
  ])("a field book with a column for each kind: %j", (text, expected) =>
    expect(readSightingRows(text)).toEqual({
      rows: expected.map(([kind, value, length]) => ({ kind, from: "A", to: "B", value, length })),
      warnings: [],
    }),
  );

  test.each([
    ["empty", "from;to;distance\nA;B;"],
    ["empty", "from;to;dh;length\nA;B;;450"],
  ])("a field book is refused: %s", (code, text) =>
    expect(firstFault(() => readSightingRows(text))).toMatchObject({ code, place: { line: 2 } }),
  );
});
