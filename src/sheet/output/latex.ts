import { withDecimalMark } from "../../core/formula/typeset";
import { range } from "../../core/lists";
import { describeFault } from "../../text/faults/describe";
import { FURTHER } from "../../text/further";
import { SHARE } from "../../text/lecture";
import { joinRuns, type Language, type Phrase, phrase, render } from "../../text/message";
import { ADJUSTMENT } from "../../text/steps/adjustment";
import { displaysIn } from "../blanks";
import { type Block } from "../block";
import { draw } from "../drawing/draw";
import { withoutAnswers } from "../drawing/figure";
import { isTooLarge, opensFurther, printedSteps, type Sheet } from "../sheet";
import { CYRILLIC_PREAMBLE } from "./latex-cyrillic";
import { inParts, latexQuantities } from "./latex-quantities";
import { latexMath, latexText } from "./latex-text";
import { exerciseBlockText } from "./prose-lines";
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

/** A table with more rows may run over a page. Its heading lines up only once pdflatex has run twice. */
const MOST_ROWS_ON_ONE_PAGE = 25;

function latexTable([head, ...rows]: string[], columns: number): string {
  const alignment = `l${"r".repeat(columns - 1)}`;
  const body = rows.map((row) => `{}${row}`).join(" \\\\\n");
  return rows.length > MOST_ROWS_ON_ONE_PAGE
    ? `{\\small\\begin{longtable}{${alignment}}\n${head} \\\\ \\hline\\endhead\n${body}\n\\end{longtable}}`
    : `\\begin{center}\\small\\begin{tabular}{${alignment}}\n${head} \\\\ \\hline\n${body}\n\\end{tabular}\\end{center}`;
}

/** The solution or the blank exercise as a document for pdflatex. */
export function sheetAsLatex(sheet: Sheet, language: Language, includesFurther = false, variant = ""): string {
  const { notation, mode } = sheet;
  const { worksheet } = sheet.solution;
  const math = (tex: string): string => withDecimalMark(latexMath(tex), notation.decimalMark);
  const say = (said: Phrase): string =>
    joinRuns(
      render(said, language),
      (run) =>
        "tex" in run ? `\\(${math(run.tex)}\\)` : run.isItalic ? `\\emph{${latexText(run.text)}}` : latexText(run.text),
      (text) => `\\textbf{${text}}`,
    );
  const { equation, labelled, listed } = latexQuantities(sheet);
  const displays = (block: Block): string[] => {
    const large = displaysIn(block)
      .map(({ id }) => worksheet.quantity(id))
      .filter(isTooLarge);
    if (large.length > 0)
      return large.map(
        ({ symbol, rows, columns }) =>
          `${symbol}\\colon\\ \\mbox{${say(phrase(ADJUSTMENT.tooLarge, { rows: rows.length, columns: columns.length }))}}`,
      );
    if (block.kind === "quantities") return [block.items.map(equation).join(" \\qquad ")];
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
    const lines = listed(block.id, block.formulas);
    return aligned(lines, block.formulas ? 1 : 3);
  };
  const content = (block: Block): string => {
    const ofExercise = exerciseBlockText(block, language, {
      say,
      formula: (tex) => `\\[\\fit{${math(tex)}}\\]`,
      list: (items) =>
        ["\\begin{itemize}", ...items.map(([label, text]) => `\\item[${label}] ${text}`), "\\end{itemize}"].join("\n"),
    });
    if (ofExercise !== undefined) return ofExercise;
    if (block.kind === "text") return block.phrases.map(say).join(" ");
    if (block.kind === "warning") return say(describeFault(block.fault));
    if (block.kind === "formulaBlanks") {
      const leads =
        block.blanks === "equations" ? [] : block.blanks.map(({ lead }) => `\\(\\displaystyle ${math(lead)} = {}\\)`);
      return [...leads, ...range(block.lines).map(() => "")]
        .map((lead) => `\\noindent\\rule{0pt}{4ex}${lead}\\hrulefill\\par`)
        .join("\n");
    }
    if (block.kind === "chart" || block.kind === "figure")
      return `${drawingAsTikz(block.kind === "chart" ? block.drawing() : draw(block.figure, [480, 320], notation), say)}\n{\\small ${say(block.caption)}}`;
    if (block.kind === "grid") {
      const rows = [block.head, ...block.rows].map((row) =>
        row.map((cell) => ("message" in cell ? say(cell) : `\\(${cell.tex}\\)`)).join(" & "),
      );
      return latexTable(rows, block.head.length);
    }
    return displays(block)
      .map((tex) => `\\[\\fit{${math(tex)}}${block.tag ? `\\tag{${block.tag}}` : ""}\\]`)
      .join("\n");
  };
  const figure =
    sheet.figure &&
    drawingAsTikz(draw(mode === "practice" ? withoutAnswers(sheet.figure) : sheet.figure, [360, 230], notation), say);
  const body = `${[
    "\\begin{document}",
    `{\\LARGE ${say(sheet.title)}\\par}`,
    variant && `{\\large ${say(phrase(SHARE.variant, { name: variant }))}\\par}`,
    ...sheet.opening.map(content),
    figure,
    ...printedSteps(sheet, includesFurther).flatMap((step, _, steps) => [
      opensFurther(step, steps) && `\\section*{${say(phrase(FURTHER.title))}}`,
      `\\subsection*{${step.isNumbered ? `${step.number}\\quad ` : ""}${say(phrase(step.title))}}`,
      ...step.blocks.map(content),
    ]),
    "\\end{document}",
  ]
    .filter(Boolean)
    .join("\n\n")
    .replace(/\n\n(?=\\\[)/g, "\n")}\n`;
  return [PREAMBLE, ...(body.includes("\\incyrillic") ? [CYRILLIC_PREAMBLE] : []), body].join("\n\n");
}
