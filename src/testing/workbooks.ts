import { strToU8, zipSync } from "fflate";

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const FIRST_CUSTOM_FORMAT = 164;

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");

/** A cell is a text, a number, or `{value, format, formula, type}`. A new format is added to `formats`. */
function cellXml(cell, place, formats) {
  if (cell === "") return "";
  if (typeof cell === "string") return `<c r="${place}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  const { value = "", format, formula, type = "n" } = typeof cell === "number" ? { value: cell } : cell;
  const style = format === undefined ? 0 : formats.push(format);
  // Like a spreadsheet, with more digits than the number has.
  const stored = typeof value === "number" && value !== 0 ? value.toPrecision(17) : value;
  return `<c r="${place}" s="${style}" t="${type}">${formula ? `<f>${formula}</f>` : ""}<v>${stored}</v></c>`;
}

function sheetXml({ rows, hiddenRows = [], hiddenColumn }, formats) {
  const lines = rows.map((row, i) => {
    const cells = row.map((cell, j) => cellXml(cell, String.fromCharCode(65 + j) + (i + 1), formats));
    return `<row r="${i + 1}" hidden="${hiddenRows.includes(i + 1)}">${cells.join("")}</row>`;
  });
  const columns = hiddenColumn ? `<cols><col min="${hiddenColumn}" max="${hiddenColumn}" hidden="1"/></cols>` : "";
  return `<worksheet ${MAIN}>${columns}<sheetData>${lines.join("")}</sheetData></worksheet>`;
}

/** A format is a code, or the number of a built-in one. */
function stylesXml(formats) {
  const idOf = (format, i) => (typeof format === "number" ? format : FIRST_CUSTOM_FORMAT + i);
  const codes = formats.map((format, i) =>
    typeof format === "number" ? "" : `<numFmt numFmtId="${idOf(format, i)}" formatCode="${escaped(format)}"/>`,
  );
  const styles = [0, ...formats.map(idOf)].map((id) => `<xf numFmtId="${id}"/>`);
  return `<styleSheet ${MAIN}><numFmts>${codes.join("")}</numFmts><cellXfs>${styles.join("")}</cellXfs></styleSheet>`;
}

/**
 * An .xlsx file of the sheets, by name. A sheet is its rows of cells, or `{rows, state, hiddenRows, hiddenColumn}`, or
 * `{isChart: true}`. `settings` is XML for the workbook's own part, and `files` are further parts.
 */
export function workbook(byName, { settings = "", files = {} } = {}) {
  const sheets = Object.entries(byName).map(([name, sheet]) => ({
    name,
    ...(Array.isArray(sheet) ? { rows: sheet } : sheet),
  }));
  const formats = [];
  const listed = sheets.map(
    ({ name, state = "visible" }, i) => `<sheet name="${name}" state="${state}" r:id="rId${i}"/>`,
  );
  const link = (id, type, target) => `<Relationship Id="${id}" Type="${OFFICE}/${type}" Target="${target}"/>`;
  const links = sheets.map(({ isChart }, i) => link(`rId${i}`, isChart ? "chartsheet" : "worksheet", `sheet${i}.xml`));
  const parts = {
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${OFFICE}"><sheets>${listed.join("")}</sheets>${settings}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}${link("styles", "styles", "styles.xml")}</Relationships>`,
    ...Object.fromEntries(
      sheets.map((sheet, i) => [`xl/sheet${i}.xml`, sheet.isChart ? "<chartsheet/>" : sheetXml(sheet, formats)]),
    ),
    "xl/styles.xml": stylesXml(formats),
  };
  return zipSync({ ...Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), ...files });
}
