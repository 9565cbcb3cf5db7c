// A student's own errors in one exercise, in words. What only follows from an earlier error is not listed.
import type { HandedExercise } from "../../core/assignments/hand-in";
import type { BlankInStep } from "../../core/homework/dependencies";
import type { Verdict } from "../../core/marking/verdict";
import { PLAIN_NOTATION, withUnit } from "../../core/measure/print";
import { equationRows, formulaKey, textAt, type TypedFormulas } from "../../core/modelling/keys";
import type { FormulaVerdict } from "../../core/modelling/verdict";
import { digitsOf } from "../../core/worksheet/digits";
import { printDigits, shownUnit } from "../../core/worksheet/print-digits";
import { type Entry, entryKey } from "../../core/worksheet/quantity";
import { symbolOf } from "../../core/worksheet/working";
import type { Worksheet } from "../../core/worksheet/worksheet";
import { COMMENT } from "../../text/marks/reports";
import { mathPhrase, type Message, type Phrase, phrase } from "../../text/message";
import { describeCause, describeVerdict, inBrief } from "../../text/practice/describe";
import { describeFormulaVerdict, describeShortfall } from "../../text/practice/describe-model";
import type { AnswerSheet } from "../assignments/answer-sheet";

/** A `likely` cause fits the numbers, but so may others. It is put as a question, and never stated. */
export type ErrorKind = "certain" | "likely" | "unexplained" | "imprecise" | "unreadable";

export interface StudentError {
  /** The index of its part; absent in the optional working. */
  part?: number;
  step: Message;
  /** The entry's symbol, or the formula's name. */
  where: Phrase;
  kind: ErrorKind;
  /** All that the student is told. */
  said: Phrase;
  /** The cause alone, with what to do instead. */
  cause?: Phrase;
  /** Absent where the text could not be read, since it may then hold anything, even a name. */
  typed?: string;
  /** The right value for this student's numbers, as TeX. */
  right?: string;
}

function kindOf(verdict: Verdict): ErrorKind | undefined {
  if (verdict.kind === "right" || verdict.kind === "follows") return undefined;
  if (verdict.kind !== "wrong") return verdict.kind;
  if (verdict.causes.length === 0) return "unexplained";
  return verdict.isCertain ? "certain" : "likely";
}

function rightValue(worksheet: Worksheet, place: Entry, angles: "gon" | "degrees"): string {
  const notation = { ...PLAIN_NOTATION, angles };
  const digits = digitsOf(worksheet, place);
  const printed = printDigits(worksheet.quantity(place.id), digits, notation, place.row);
  return (digits.isSexagesimal ? printed : withUnit(printed, shownUnit(digits, notation))).tex;
}

/** `withOriginalPrecisions` are the keys of the entries that fit the standard deviations of the original exercise. */
export function numberErrors(
  { sheet, parts }: AnswerSheet,
  blanks: BlankInStep[],
  answers: HandedExercise["answers"],
  verdicts: Map<string, Verdict>,
  withOriginalPrecisions: string[],
): StudentError[] {
  const { worksheet } = sheet.solution;
  return blanks.flatMap((place): StudentError[] => {
    const verdict = verdicts.get(entryKey(place));
    const isOriginal = withOriginalPrecisions.includes(entryKey(place));
    const kind = verdict && (isOriginal ? "likely" : kindOf(verdict));
    if (!kind) return [];
    const { text, angles = "degrees" } = answers[entryKey(place)];
    const part = parts.findIndex(({ part: { asks } }) => asks.includes(place.id));
    const found = verdict.kind === "wrong" && verdict.causes[0] && describeCause(verdict.causes[0], verdict.isCertain);
    const cause = isOriginal ? phrase(COMMENT.originalPrecisions) : found;
    // The clues to an unexplained entry ask for more working, which cannot be added once the work is handed in.
    const said =
      kind === "unexplained" ? phrase(COMMENT.wrong) : describeVerdict(inBrief(verdict), place.id, worksheet);
    return [
      {
        part: part < 0 ? undefined : part,
        step: sheet.steps[place.step - 1].title,
        where: mathPhrase(symbolOf(worksheet, place)),
        kind,
        said: kind === "likely" && cause ? phrase(COMMENT.likely, { question: cause }) : said,
        cause: cause || undefined,
        typed: kind === "unreadable" ? undefined : text,
        right: rightValue(worksheet, place, angles),
      },
    ];
  });
}

function formulaError(verdict: FormulaVerdict | undefined, text: string): Omit<StudentError, "step" | "where">[] {
  if (verdict?.kind !== "wrong" && verdict?.kind !== "unreadable") return [];
  const said = describeFormulaVerdict(verdict, PLAIN_NOTATION);
  if (verdict.kind === "unreadable") return [{ kind: "unreadable", said }];
  const { flaw } = verdict;
  if (!("cause" in flaw) || !flaw.cause) return [{ kind: "unexplained", said, typed: text }];
  // As in Practice: a change that makes a function right is its cause, but an equation can be made to hold in many ways.
  const isCertain = flaw.code === "otherValues";
  return [{ kind: isCertain ? "certain" : "likely", said, cause: describeCause(flaw.cause, isCertain), typed: text }];
}

export function formulaErrors({ parts, formulas: marked }: AnswerSheet, typed: TypedFormulas): StudentError[] {
  if (!marked) return [];
  return parts.flatMap(({ formulas, equationsNeeded }, part): StudentError[] => {
    const step = COMMENT.formulasStep;
    const errorsAt = (key: string, where: Phrase): StudentError[] =>
      formulaError(marked.verdicts.get(key), textAt(typed, key)).map((error) => ({ ...error, part, step, where }));
    const rows = equationsNeeded > 0 ? equationRows(typed) : [];
    const ofSet = (rows.length > 0 ? marked.shortfalls : []).map((shortfall): StudentError => {
      return { part, step, where: phrase(COMMENT.equations), kind: "unexplained", said: describeShortfall(shortfall) };
    });
    return [
      ...rows.flatMap((row) => errorsAt(formulaKey("equation", row), phrase(COMMENT.equation, { number: row + 1 }))),
      ...ofSet,
      ...formulas.flatMap(({ key, lead }) => errorsAt(key, mathPhrase(lead))),
    ];
  });
}
