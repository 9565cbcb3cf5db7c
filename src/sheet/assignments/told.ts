// What a student is told while working, at each level of feedback.
import type { FeedbackLevel } from "../../core/assignments/assignment";
import type { Verdict } from "../../core/marking/verdict";
import type { FormulaVerdict } from "../../core/modelling/verdict";
import { type QuantityId, traitsOf } from "../../core/worksheet/catalogue";
import type { Entry } from "../../core/worksheet/quantity";
import { symbolOf, workingInSymbols } from "../../core/worksheet/working";
import type { AnswerSheet } from "./answer-sheet";

const WRONG: Verdict = { kind: "wrong", causes: [], isCertain: false, clues: [] };

/** An answer that cannot be read is pointed out at every level, since that says nothing about its value. */
export function toldVerdict(verdict: Verdict | undefined, level: FeedbackLevel): Verdict | undefined {
  if (!verdict || level === "full" || verdict.kind === "unreadable") return verdict;
  if (level === "none") return undefined;
  if (verdict.kind === "imprecise") return verdict;
  const isRight = verdict.kind === "right" || (verdict.kind === "follows" && verdict.reason.code !== "mistake");
  return isRight ? { kind: "right" } : WRONG;
}

export function toldFormulaVerdict(
  verdict: FormulaVerdict | undefined,
  level: FeedbackLevel,
): FormulaVerdict | undefined {
  if (!verdict || level === "full" || verdict.kind === "unreadable") return verdict;
  if (level === "none") return undefined;
  const isWrong = verdict.kind === "wrong" || (verdict.kind === "follows" && verdict.isOfWrongModel);
  return isWrong ? { kind: "wrong", flaw: { code: "otherValues" } } : { kind: "right" };
}

/** The working of these spells out the equations or the functions. */
const SPELLS_OUT_MODEL: QuantityId[] = ["f", "g", "y", "definitions", "definitions0"];

/** How an entry is computed, in symbols. There is none where that would be its value, or a formula that is asked for. */
export function hintFor({ sheet, formulas }: AnswerSheet, place: Entry): string | undefined {
  const { worksheet } = sheet.solution;
  if (formulas && (traitsOf(place.id).isJacobian || SPELLS_OUT_MODEL.includes(place.id))) return undefined;
  const working = worksheet.quantity(place.id).role === "count" ? undefined : worksheet.working(place);
  if (!working?.sources.length) return undefined;
  return `${symbolOf(worksheet, place)} = ${workingInSymbols(worksheet, working, sheet.notation)}`;
}
