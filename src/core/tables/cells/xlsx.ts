import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { strFromU8, unzipSync } from "fflate";
import { refuse } from "../../fault";
import { LIMITS } from "../../limits";

// An .xlsx file is a ZIP archive of XML parts (ECMA-376). This file reads what they store, and interprets nothing.

export interface StoredCell {
  /** From 0. */
  column: number;
  type: "number" | "text" | "boolean" | "error" | "isoDate";
  /** Empty if none is stored. */
  value: string;
  /** Without its equals sign. It is empty in a cell that shares another's formula. */
  formula?: string;
  /** The code of its number format, or the number of a built-in one. */
  format: string | number;
}

export interface StoredSheet {
  name: string;
  isHidden: boolean;
  /** The first and last column of each hidden range, from 0. */
  hiddenColumns: [number, number][];
  rows: { line: number; isHidden: boolean; cells: StoredCell[] }[];
}

export interface StoredWorkbook {
  sheets: StoredSheet[];
  /** The program that wrote it asks for all formulas to be calculated when it is opened. */
  asksForCalculation: boolean;
  /** Its dates are counted from 1904 and not from 1900. */
  countsFrom1904: boolean;
}

type PartReader = (path: string) => XmlElement;

const CELL_TYPES = new Map<string, StoredCell["type"]>([
  ["s", "text"],
  ["str", "text"],
  ["inlineStr", "text"],
  ["b", "boolean"],
  ["e", "error"],
  ["d", "isoDate"],
]);

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** The elements that are reached from `parent` through these names, whatever their namespace prefixes. */
function elementsAt(parent: XmlElement, ...names: string[]): XmlElement[] {
  return names.reduce(
    (parents, name) =>
      parents
        .flatMap(({ children }) => children)
        .filter((child): child is XmlElement => child instanceof XmlElement && withoutPrefix(child.name) === name),
    [parent],
  );
}

function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

/** Unpacks a part only when it is asked for, so that photographs and charts cost nothing. */
function partReader(bytes: Uint8Array): PartReader {
  let unpacked = 0;
  return (path) => {
    const [part] = Object.values(
      unzipSync(bytes, {
        filter: ({ name, originalSize, size }) => {
          if (name.toLowerCase() !== path.toLowerCase()) return false;
          // The library unpacks no more than the size that a part declares.
          unpacked += Math.max(originalSize, size);
          if (unpacked > LIMITS.workbookXmlBytes) refuse("limitSize", { limit: LIMITS.workbookXmlBytes / 2 ** 20 });
          return true;
        },
      }),
    );
    return (part && parseXml(strFromU8(part)).root) ?? refuse("notAWorkbook");
  };
}

/** A string that may be made of runs in different fonts. A control character is stored as `_x000D_`. */
function textOf(string: XmlElement): string {
  return [...elementsAt(string, "t"), ...elementsAt(string, "r", "t")]
    .map(({ text }) => text)
    .join("")
    .replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** The number format of each cell style. */
function formatsOf(styles: XmlElement): StoredCell["format"][] {
  const codes = new Map(
    elementsAt(styles, "numFmts", "numFmt").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  return elementsAt(styles, "cellXfs", "xf").map(({ attributes: { numFmtId = "0" } }) => {
    return codes.get(numFmtId) ?? Number(numFmtId);
  });
}

/** The column of a reference such as AB12, from 0. */
function columnOf(reference: string): number {
  const [letters] = /^[A-Z]{1,3}(?=\d)/.exec(reference) ?? refuse("notAWorkbook");
  return [...letters].reduce((total, letter) => 26 * total + parseInt(letter, 36) - 9, 0) - 1;
}

function cellsOfRow(row: XmlElement, strings: string[], formats: StoredCell["format"][]): StoredCell[] {
  let column = -1;
  return elementsAt(row, "c").map((cell) => {
    const { r: reference, t: type = "n", s: style = "0" } = cell.attributes;
    column = reference ? columnOf(reference) : column + 1;
    const stored = elementsAt(cell, "v")[0]?.text ?? "";
    const [inline] = elementsAt(cell, "is");
    return {
      column,
      type: CELL_TYPES.get(type) ?? "number",
      value: inline ? textOf(inline) : type === "s" && stored ? (strings[Number(stored)] ?? "") : stored,
      formula: elementsAt(cell, "f")[0]?.text,
      format: formats[Number(style)] ?? 0,
    };
  });
}

function rowsOf(sheet: XmlElement, strings: string[], formats: StoredCell["format"][]): StoredSheet["rows"] {
  let line = 0;
  return elementsAt(sheet, "sheetData", "row").map((row) => {
    const { r: number, hidden, ht: height } = row.attributes;
    line = /^[1-9]\d{0,6}$/.test(number ?? "") ? Number(number) : line + 1;
    return { line, isHidden: isTrue(hidden) || height === "0", cells: cellsOfRow(row, strings, formats) };
  });
}

/** The worksheets of an .xlsx file, in the order of their tabs. A chart sheet has no cells, and is passed over. */
export function readXlsx(bytes: Uint8Array): StoredWorkbook {
  const read = partReader(bytes);
  const workbook = read("xl/workbook.xml");
  const links = elementsAt(read("xl/_rels/workbook.xml.rels"), "Relationship").map(({ attributes }) => ({
    id: attributes.Id,
    type: attributes.Type.split("/").at(-1),
    path: attributes.Target.startsWith("/") ? attributes.Target.slice(1) : `xl/${attributes.Target}`,
  }));
  const partsOfType = (wanted: string): XmlElement[] =>
    links.filter(({ type }) => type === wanted).map(({ path }) => read(path));
  const strings = partsOfType("sharedStrings").flatMap((part) => elementsAt(part, "si").map(textOf));
  const formats = partsOfType("styles").flatMap(formatsOf);
  const sheets = elementsAt(workbook, "sheets", "sheet").flatMap(({ attributes }): StoredSheet[] => {
    const [, linkId] = Object.entries(attributes).find(([name]) => name.endsWith(":id")) ?? [];
    const link = links.find(({ id }) => id === linkId);
    if (link?.type !== "worksheet") return [];
    const sheet = read(link.path);
    return [
      {
        name: attributes.name,
        isHidden: (attributes.state ?? "visible") !== "visible",
        hiddenColumns: elementsAt(sheet, "cols", "col")
          .filter((range) => isTrue(range.attributes.hidden))
          .map((range) => [Number(range.attributes.min) - 1, Number(range.attributes.max) - 1]),
        rows: rowsOf(sheet, strings, formats),
      },
    ];
  });
  return {
    sheets,
    asksForCalculation: isTrue(elementsAt(workbook, "calcPr")[0]?.attributes.fullCalcOnLoad),
    countsFrom1904: isTrue(elementsAt(workbook, "workbookPr")[0]?.attributes.date1904),
  };
}
