import { plainTex } from "../../core/formula/plain";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { describeFault } from "../../text/faults/describe";
import { FURTHER } from "../../text/further";
import { type Language, type Phrase, phrase, plainText } from "../../text/message";
import { ADJUSTMENT } from "../../text/steps/adjustment";
import { CONVERGENCE } from "../../text/steps/convergence";
import { TASK } from "../../text/steps/task";
import { type Block } from "../block";
import { doubtOf } from "../converged-answer";
import { type AnswerLine, isTooLarge, opensFurther, printedSteps, type Sheet } from "../sheet";
import { asidesOf } from "./asides";
import { columnHeads, formOf, matrixOn } from "./cells";
import { linedUp } from "./columns";
import { exerciseBlockText, type ProseWriter } from "./prose-lines";

const LINE = 100;

function width(text: string): number {
  return [...text.replace(/\p{M}/gu, "")].length;
}

function aligned(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => width(row[column]))));
  return rows.map((row) => row.map((cell, column) => " ".repeat(widths[column] - width(cell)) + cell).join("  "));
}

function wrapped(text: string): string[] {
  return text.match(new RegExp(`\\S.{0,${LINE - 1}}(?=\\s|$)|\\S+`, "g")) ?? [];
}

/** The worked solution as plain text. */
export function sheetAsText(sheet: Sheet, language: Language): string {
  const { worksheet } = sheet.solution;
  // A title from a file must not be able to send commands to the terminal.
  const say = (said: Phrase): string => plainText(said, language, "**").replace(/\p{Cc}/gu, " ");
  const cells = (id: QuantityId): string[][] => {
    const { rows } = matrixOn(sheet, id, false);
    const { indents, widths } = linedUp(rows, width);
    return rows.map((row, i) => row.map(({ text }, j) => (" ".repeat(indents[i][j]) + text).padEnd(widths[j])));
  };
  const asides = (id: QuantityId): string[] => asidesOf(sheet, id).map((aside) => aside?.printed.text ?? "");
  const orOutline = (id: QuantityId, lines: () => string[]): string[] => {
    const quantity = worksheet.quantity(id);
    if (!isTooLarge(quantity)) return lines();
    return [
      `${plainTex(quantity.symbol)}: ${say(phrase(ADJUSTMENT.tooLarge, { rows: quantity.rows.length, columns: quantity.columns.length }))}`,
    ];
  };
  const labelled = (ids: QuantityId[]): string[] =>
    orOutline(ids[0], () => {
      const columns = ids.map(cells);
      const head = ["", ...ids.flatMap((id) => columnHeads(worksheet.quantity(id)).map(plainTex))];
      return aligned([
        head,
        ...worksheet
          .quantity(ids[0])
          .rows.map(({ tex }, row) => [plainTex(tex), ...columns.flatMap((column) => column[row])]),
      ]);
    });
  const linesOf = (block: Block): string[] => {
    switch (block.kind) {
      case "text":
        return wrapped(block.phrases.map(say).join(" "));
      case "warning":
        return wrapped(say(describeFault(block.fault)));
      case "formulas":
        return block.lines.map(plainTex);
      case "quantities":
        return block.items.flatMap(({ id, lead }) =>
          orOutline(id, () => {
            const before = `${lead.map(plainTex).join(" = ")} =`;
            if (formOf(worksheet.quantity(id)) !== "matrix") return [`${before} ${cells(id)[0].join(" × ")}`];
            const angles = asides(id);
            return [before, ...aligned(cells(id)).map((row, i) => `  [ ${row} ]${angles[i] ? `  ${angles[i]}` : ""}`)];
          }),
        );
      case "list":
        return orOutline(block.id, () =>
          cells(block.id).map(([value], row) =>
            [
              plainTex(worksheet.quantity(block.id).entrySymbol(row, 0)),
              plainTex(block.formulas?.[row] ?? ""),
              value.trim(),
              asides(block.id)[row],
            ]
              .filter(Boolean)
              .join(" = "),
          ),
        );
      case "table":
        return labelled(block.ids);
      case "correlations":
        return labelled([block.id]);
      case "grid":
        return aligned([
          block.head.map(say),
          ...block.rows.map((row) => row.map((cell) => ("message" in cell ? say(cell) : cell.text))),
        ]);
      default:
        return [];
    }
  };
  const proseWriter: ProseWriter = {
    say: (said) => wrapped(say(said)).join("\n"),
    formula: (tex) => `    ${plainTex(tex)}`,
    list: (items) => items.map(([label, text]) => `${label} ${text}`).join("\n"),
  };
  const paragraphs = (blocks: Block[]): string[] =>
    blocks.map(
      (block) =>
        exerciseBlockText(block, language, proseWriter) ??
        linesOf(block)
          .map((line) => (block.kind === "text" || block.kind === "warning" ? line : `    ${line}`))
          .join("\n"),
    );
  const heading = (text: string, rule: string): string => `${text}\n${rule.repeat(Math.min(LINE, width(text)))}`;
  const quoted = ({ value, deviation }: AnswerLine): string => value.text + (deviation ? ` ± ${deviation.text}` : "");
  const answer = sheet.answer.map((line) => {
    const converged = line.converged ? `   (${say(phrase(CONVERGENCE.value, { value: quoted(line.converged) }))})` : "";
    return `    ${plainTex(line.symbol)} = ${quoted(line)}${converged}`;
  });
  const doubt = doubtOf(sheet);
  const { answerCaution: caution } = sheet;
  const cautions = caution ? [caution.said, ...(caution.canConverge ? [phrase(CONVERGENCE.inFile)] : [])] : [];
  return `${[
    heading(say(sheet.title), "="),
    ...paragraphs(sheet.opening),
    ...printedSteps(sheet, true).flatMap((step, _, steps) => [
      opensFurther(step, steps) && heading(say(phrase(FURTHER.title)), "="),
      heading(`${step.isNumbered ? `${step.number}. ` : ""}${say(phrase(step.title))}`, "-"),
      ...paragraphs(step.blocks),
    ]),
    heading(say(phrase(TASK.answer)), "-"),
    sheet.point && wrapped(say(sheet.point)).join("\n"),
    answer.join("\n"),
    sheet.answerIsPart && say(sheet.answerIsPart),
    sheet.answerBasis && wrapped(say(sheet.answerBasis)).join("\n"),
    doubt && wrapped(say(phrase(CONVERGENCE.mayBeWrong, { warning: describeFault(doubt) }))).join("\n"),
    cautions.map(say).flatMap(wrapped).join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n")}\n`;
}
