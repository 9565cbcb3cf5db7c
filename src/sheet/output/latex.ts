import { withDecimalMark } from "../../core/formula/typeset";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { digitsOf, shownUnit, suffixOf } from "../../core/worksheet/digits";
import { entry } from "../../core/worksheet/quantity";
import { type Language, type Phrase, phrase, render } from "../../text/message";
import { SHEET } from "../../text/page";
import { ADJUSTMENT } from "../../text/steps/adjustment";
import { displaysIn, isBlank } from "../blanks";
import { draw } from "../drawing/draw";
import { withoutAnswers } from "../drawing/figure";
import { type Block, type Display, isTooLarge, type Sheet, stepsFor } from "../sheet";
import { columnHeads, formOf, printedRows } from "./cells";
import { latexMath, latexText } from "./latex-text";
import { drawingAsTikz } from "./tikz";

const PREAMBLE = String.raw`\documentclass[11pt,a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage{lmodern,amsmath,graphicx,longtable,tikz}
\usepackage[margin=22mm]{geometry}
\setcounter{MaxMatrixCols}{20}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5em}
\sloppy
\newcommand{\blank}[1]{\rule[-0.4ex]{#1}{0.4pt}\rule{0pt}{3ex}}
\newsavebox{\fitted}
\newcommand{\fit}[1]{\sbox{\fitted}{$\displaystyle #1$}%
  \ifdim\wd\fitted>0.9\linewidth\resizebox{0.9\linewidth}{!}{\usebox{\fitted}}\else\usebox{\fitted}\fi}`;

/** Rows that are set together; a longer list or table is cut, so that it can break across pages. */
const MOST_ROWS = 24;

function array(columns: string, rows: string[][], head?: string[]): string {
  const body = rows.map((row) => row.join(" & ")).join(" \\\\\n");
  return `\\begin{array}{${columns}}\n${head ? `${head.join(" & ")} \\\\ \\hline\n` : ""}${body}\n\\end{array}`;
}

function inParts<T>(rows: T[]): T[][] {
  return Array.from({ length: Math.ceil(rows.length / MOST_ROWS) }, (_, part) =>
    rows.slice(part * MOST_ROWS, (part + 1) * MOST_ROWS),
  );
}

/** The solution or the blank exercise as a document for pdflatex. */
export function sheetAsLatex(sheet: Sheet, language: Language): string {
  const { notation, mode } = sheet;
  const { worksheet } = sheet.solution;
  const math = (tex: string): string => withDecimalMark(latexMath(tex), notation.decimalMark);
  const say = (said: Phrase): string =>
    render(said, language)
      .map((run) => ("tex" in run ? `\\(${math(run.tex)}\\)` : latexText(run.text)))
      .join("");
  const cells = (id: QuantityId, asksZeros?: boolean): string[][] =>
    printedRows(worksheet, id, notation).map((row, i) =>
      row.map(({ tex }, j) => {
        if (mode === "solution" || !isBlank(worksheet, entry(id, i, j), asksZeros)) return tex;
        const [quantity, digits] = [worksheet.quantity(id), digitsOf(worksheet, entry(id, i, j))];
        if (digits.isSexagesimal && notation.angles === "degrees")
          return "\\blank{2em}{}^\\circ\\blank{2em}{}'\\blank{2em}{}''";
        return `\\blank{${quantity.role === "count" ? 2 : 5}em}${suffixOf(quantity, shownUnit(digits, notation)).tex}`;
      }),
    );
  const quantity = ({ id, lead, asksZeros }: Display): string => {
    const rows = cells(id, asksZeros);
    const numbers =
      formOf(worksheet.quantity(id)) === "matrix"
        ? `\\left[${array("r".repeat(rows[0].length), rows)}\\right]`
        : rows[0].join(" \\times ");
    return [...lead, numbers].join(" = ");
  };
  const labelled = (ids: QuantityId[]): string[] => {
    const head = ["", ...ids.flatMap((id) => columnHeads(worksheet.quantity(id)))];
    const columns = ids.map((id) => cells(id));
    const rows = worksheet
      .quantity(ids[0])
      .rows.map(({ tex }, row) => [tex, ...columns.flatMap((column) => column[row])]);
    return inParts(rows).map((part) => array(`l|${"r".repeat(head.length - 1)}`, part, head));
  };
  const displays = (block: Block): string[] => {
    const large = displaysIn(block)
      .map(({ id }) => worksheet.quantity(id))
      .filter(isTooLarge);
    if (large.length > 0)
      return large.map(
        ({ symbol, rows, columns }) =>
          `${symbol}\\colon\\ \\mbox{${say(phrase(ADJUSTMENT.tooLarge, { rows: rows.length, columns: columns.length }))}}`,
      );
    if (block.kind === "quantities") return [block.items.map(quantity).join(" \\qquad ")];
    if (block.kind === "table" || block.kind === "correlations") return labelled(displaysIn(block).map(({ id }) => id));
    const aligned = (lines: string[], across: number): string[] =>
      inParts(lines).map(
        (part) =>
          `\\begin{aligned}${part
            .map(
              (line, i) => line.replace(/ (=|\\equiv) /, " &$1 ") + ((i + 1) % across === 0 ? " \\\\\n" : " &\\quad "),
            )
            .join("")
            .replace(/ (\\\\\n|&\\quad )$/, "")}\\end{aligned}`,
      );
    if (block.kind === "formulas")
      return aligned(block.lines, block.isCompact && block.lines.every((line) => line.length < 130) ? 2 : 1);
    if (block.kind !== "list") return [];
    const lines = cells(block.id).map(([value], row) =>
      [worksheet.quantity(block.id).entrySymbol(row, 0), block.formulas?.[row], value].filter(Boolean).join(" = "),
    );
    return aligned(lines, block.formulas ? 1 : 3);
  };
  const content = (block: Block): string => {
    if (block.kind === "text") return block.phrases.map(say).join(" ");
    if (block.kind === "chart" || block.kind === "figure")
      return `${drawingAsTikz(block.kind === "chart" ? block.drawing() : draw(block.figure, [480, 320], notation), say)}\n{\\small ${say(block.caption)}}`;
    if (block.kind === "grid") {
      const rows = [block.head, ...block.rows].map((row) =>
        row.map((cell) => ("message" in cell ? say(cell) : `\\(${cell.tex}\\)`)).join(" & "),
      );
      return `{\\small\\begin{longtable}{l${"r".repeat(block.head.length - 1)}}\n${rows[0]} \\\\ \\hline\\endhead\n${rows
        .slice(1)
        .map((row) => `{}${row}`)
        .join(" \\\\\n")}\n\\end{longtable}}`;
    }
    return displays(block)
      .map((tex) => `\\[\\fit{${math(tex)}}${block.tag ? `\\tag{${block.tag}}` : ""}\\]`)
      .join("\n");
  };
  const blocks = (contents: Block[]): string[] =>
    contents.map(
      (block) =>
        content(block) +
        (block.note && mode === "solution"
          ? `\n\n{\\footnotesize\\textbf{${say(phrase(SHEET.note))}.} ${say(phrase(block.note))}\\par}`
          : ""),
    );
  const figure =
    sheet.figure &&
    drawingAsTikz(draw(mode === "practice" ? withoutAnswers(sheet.figure) : sheet.figure, [360, 230], notation), say);
  return `${[
    PREAMBLE,
    "\\begin{document}",
    `{\\LARGE ${say(sheet.title)}\\par}`,
    ...blocks(sheet.opening),
    figure,
    ...stepsFor(sheet, true).flatMap((step) => [
      `\\subsection*{${step.number}\\quad ${say(phrase(step.title))}}`,
      ...blocks(step.blocks),
    ]),
    "\\end{document}",
  ]
    .filter(Boolean)
    .join("\n\n")
    .replace(/\n\n(?=\\\[)/g, "\n")}\n`;
}
