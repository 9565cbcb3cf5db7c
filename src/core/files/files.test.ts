import { deflateSync } from "fflate";
import { describe, expect, test } from "vitest";
import { caseNamed, CASES, faultsOf, fc, fixture } from "../../testing/helpers";
import { hashText } from "../random";
import { readValue } from "../reading/read";
import { fitBlock, readBlock } from "./block";
import { decodeText } from "./decode";
import { packLink, unpackLink } from "./link";
import { openProblem } from "./open";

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

test("a stray byte in UTF-8 is named, not read as another code page", () => {
  expect(firstFault(() => decodeText(Uint8Array.of(...bytes("ime;vrednost\nč;1\nž;60"), 0xb0)))).toMatchObject({
    code: "mixedEncoding",
    place: { line: 3 },
  });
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
