import { expect, test } from "vitest";
import { attempt } from "../core/fault";
import { readBlock } from "../core/files/block";
import { packLink, unpackLink } from "../core/files/link";
import { openProblem } from "../core/files/open";
import { parseEquation } from "../core/formula/parse";
import { mark } from "../core/marking/mark";
import { PLAIN_NOTATION } from "../core/measure/print";
import { unitNamed } from "../core/measure/units";
import { hashText } from "../core/random";
import { readValue } from "../core/reading/read";
import { readTables } from "../core/tables/read";
import { caseNamed, CASES, fc } from "../testing/helpers";
import { gamaFile } from "../testing/networks";
import { runs } from "../testing/sweep";
import { describeFault } from "../text/faults/describe";
import { plainText } from "../text/message";
import { blanksOf } from "./blanks";
import { solveCustomTask } from "./custom/custom-variant";
import { buildSheet } from "./outlines/build";
import { sheetAsLatex } from "./output/latex";
import { sheetAsText } from "./output/terminal";

const PIECES = [
  ..."0123456789.,+-*/^()°'\" =;\t\n[]_",
  "e",
  "m",
  "cm",
  "gon",
  "a",
  "x",
  "alpha",
  "sqrt(",
  "tan(",
  "bearing(",
  "1e300",
  "1e-300",
  "σ",
  "²",
  "−",
  "\\",
  "{",
  "$",
  "<",
  "&",
  "__proto__",
  "😀",
];
const scraps = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(""));

/** A result, or a refusal that reads well in both languages; any other error fails the test. */
function expectClear(work) {
  const outcome = attempt(work);
  if (outcome.ok) return outcome.value;
  expect(outcome.faults.length).toBeGreaterThan(0);
  for (const found of outcome.faults)
    for (const language of ["en", "sl"])
      expect(plainText(describeFault(found), language)).not.toMatch(/\bNaN\b|Infinity|\[object|^$/);
}

const spliced = (text) =>
  fc
    .tuple(fc.nat(text.length), fc.nat(4), scraps)
    .map(([at, cut, scrap]) => text.slice(0, at) + scrap.slice(0, 8) + text.slice(at + cut));

function solveWhole(text) {
  const solved = solveCustomTask(openProblem(new TextEncoder().encode(text)).problem, "", {});
  const sheet = buildSheet(solved, PLAIN_NOTATION);
  const printed = sheetAsText(sheet, "en") + sheetAsLatex(sheet, "en", true);
  expect(printed).not.toMatch(/\bNaN\b|Infinity|undefined/);
}

function readTable(text) {
  for (const subject of ["observations", "networkPoints", "networkObservations"] as const) {
    const [{ faults }] = readTables([{ name: "", text, subjects: [subject] }]).tables;
    for (const found of faults) expect(plainText(describeFault(found), "en")).not.toMatch(/undefined|\{\w+\}/);
  }
}

test("values", () => {
  fc.assert(
    fc.property(
      fc.oneof(scraps, fc.string()),
      fc.constantFrom("", "m", "°"),
      (text, unit) =>
        void expect(Number.isFinite(expectClear(() => readValue(text, unitNamed(unit)).value) ?? 0)).toBe(true),
    ),
    { numRuns: runs(4000) },
  );
});

test("formulas", () =>
  fc.assert(
    fc.property(scraps, scraps, (left, right) => void expectClear(() => parseEquation(`${left}=${right}`))),
    { numRuns: runs(4000) },
  ));

test("pasted tables and blocks", () => {
  const texts = fc.oneof(
    scraps,
    spliced("name;value;sigma\na;8,0;5\n"),
    spliced("kind,from,to,value\nangle,A,B,3"),
    spliced("[[1. 2.]\n [3. 4.]]"),
  );
  fc.assert(
    fc.property(texts, (text) => [readTable, readBlock].forEach((read) => expectClear(() => read(text)))),
    { numRuns: runs(1000) },
  );
});

test("links", () => {
  const withChecksum = (body) => `1.${hashText(body).toString(36)}.${body}`;
  const link = packLink(caseNamed("parallelogram"));
  fc.assert(
    fc.property(
      fc.oneof(spliced(link), spliced(link.split(".")[2]).map(withChecksum)),
      (text) => void expectClear(() => unpackLink(text)),
    ),
    { numRuns: runs(1000) },
  );
});

test("files, damaged as text", () => {
  const files = [JSON.stringify(caseNamed("parallelogram")), gamaFile("AB", ["r A B T", "d T A B", "a B A T"])];
  fc.assert(
    fc.property(fc.oneof(...files.map(spliced)), (text) => void expectClear(() => solveWhole(text))),
    { numRuns: runs(600) },
  );
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => void expectClear(() => openProblem(bytes))),
    { numRuns: runs(500) },
  );
});

test("files, with one value replaced", () => {
  const odd = fc.oneof(
    fc.constantFrom(0, -1, 1e300, 1e-300, 1e18, 1e-18, "0 m", "1e-9", "90°", null, true, "", "pi", "constructor"),
    scraps,
  );
  fc.assert(
    fc.property(fc.constantFrom(...CASES), fc.nat(), odd, (name, pick, value) => {
      const text = JSON.stringify(caseNamed(name));
      const leaves = [...text.matchAll(/(?<=[:[,])("(?:[^"\\]|\\.)*"|[-\d.]+)(?=[,\]}])/g)];
      const { index, 0: leaf } = leaves[pick % leaves.length];
      expectClear(() => solveWhole(text.slice(0, index) + JSON.stringify(value) + text.slice(index + leaf.length)));
    }),
    { numRuns: runs(700) },
  );
});

test("answers", () => {
  const solved = solveCustomTask(caseNamed("bearing-across-north"), "", {});
  const blanks = buildSheet(solved, PLAIN_NOTATION).steps.flatMap((step) => blanksOf(solved.solution.worksheet, step));
  const answers = fc.uniqueArray(
    fc.tuple(
      fc.constantFrom(...blanks),
      fc.record({ text: fc.oneof(scraps, fc.constantFrom("0", "-1", "1e300", "2.5")) }),
    ),
    { selector: ([place]) => place, maxLength: 5 },
  );
  fc.assert(
    fc.property(answers, (own) => void expect(mark(solved.solution, own).size).toBe(own.length)),
    { numRuns: runs(60) },
  );
});
