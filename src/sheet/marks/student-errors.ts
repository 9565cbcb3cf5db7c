// A student's own errors in one exercise, in words. What only follows from an earlier error is not listed.
import type { HandedExercise } from "../../core/assignments/hand-in";
import type { BlankInStep } from "../../core/homework/dependencies";
import type { Verdict } from "../../core/marking/verdict";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { equationRows, formulaKey, textAt, type TypedFormulas } from "../../core/modelling/keys";
import type { FormulaVerdict } from "../../core/modelling/verdict";
import { entryKey } from "../../core/worksheet/quantity";
import { symbolOf } from "../../core/worksheet/working";
import { COMMENT } from "../../text/marks/reports";
import { mathPhrase, type Message, type Phrase, phrase } from "../../text/message";
import { describeCause, describeVerdict, inBrief } from "../../text/practice/describe";
import { describeFormulaVerdict, describeShortfall } from "../../text/practice/describe-model";
import type { AnswerSheet } from "../assignments/answer-sheet";
import { modelTex } from "../outlines/blocks";
import {
  type ComparedFormulas,
  comparedFormulas,
  type ComparedValues,
  comparedValues,
  rightFormula,
} from "./error-example";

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
  /** A formula as it was typed. Absent where it could not be read, since it may then hold anything, even a name. */
  typed?: string;
  /** For a number that could be read: it, and the right one for this student's data. */
  values?: ComparedValues;
  formulas?: ComparedFormulas;
}

function kindOf(verdict: Verdict): ErrorKind | undefined {
  if (verdict.kind === "right" || verdict.kind === "follows") return undefined;
  if (verdict.kind !== "wrong") return verdict.kind;
  if (verdict.causes.length === 0) return "unexplained";
  return verdict.isCertain ? "certain" : "likely";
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
    const part = parts.findIndex(({ part: { asks } }) => asks.includes(place.id));
    const likeliest = verdict.kind === "wrong" && !isOriginal ? verdict.causes[0] : undefined;
    const cause = isOriginal
      ? phrase(COMMENT.originalPrecisions)
      : likeliest && describeCause(likeliest, kind === "certain");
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
        cause,
        values: verdict.kind === "unreadable" ? undefined : comparedValues(worksheet, place, answers[entryKey(place)]),
        formulas:
          verdict.kind === "wrong" && !isOriginal
            ? comparedFormulas(likeliest, rightFormula(worksheet, place, likeliest?.madeIn))
            : undefined,
      },
    ];
  });
}

/** `right` is the right formula as TeX, where there is only one. */
function formulaError(
  verdict: FormulaVerdict | undefined,
  text: string,
  right?: string,
): Omit<StudentError, "step" | "where">[] {
  if (verdict?.kind !== "wrong" && verdict?.kind !== "unreadable") return [];
  const said = describeFormulaVerdict(verdict, PLAIN_NOTATION);
  if (verdict.kind === "unreadable") return [{ kind: "unreadable", said }];
  const { flaw } = verdict;
  if (!("cause" in flaw) || !flaw.cause)
    return [{ kind: "unexplained", said, typed: text, formulas: comparedFormulas(undefined, right) }];
  // As in Practice: a change that makes a function right is its cause, but an equation can be made to hold in many ways.
  const isCertain = flaw.code === "otherValues";
  return [
    {
      kind: isCertain ? "certain" : "likely",
      said,
      cause: describeCause(flaw.cause, isCertain),
      typed: text,
      formulas: comparedFormulas(flaw.cause, right),
    },
  ];
}

export function formulaErrors({ sheet, parts, formulas: marked }: AnswerSheet, typed: TypedFormulas): StudentError[] {
  if (!marked) return [];
  const rightDerivative = (key: string): string | undefined => {
    const derivative = marked.derivatives.find((asked) => asked.key === key);
    return derivative && modelTex(sheet.solution.model, derivative.right, false);
  };
  return parts.flatMap(({ formulas, equationsNeeded }, part): StudentError[] => {
    const step = COMMENT.formulasStep;
    const errorsAt = (key: string, where: Phrase): StudentError[] =>
      formulaError(marked.verdicts.get(key), textAt(typed, key), rightDerivative(key)).map((error) => ({
        ...error,
        part,
        step,
        where,
      }));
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
