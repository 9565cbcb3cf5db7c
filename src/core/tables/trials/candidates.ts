import type { Pass } from "../book/pass";
import type { TableAnswers, TableQuestion } from "../vocabulary/question";
import { GROSS, type Trial, tryOut } from "./trial";

/** A candidate: one way to answer the questions, with the tables read and adjusted in that way. */
export interface TriedReading {
  /** The answers that are tried, in addition to the user's or in their place. */
  tried: TableAnswers;
  pass: Pass;
  /** There is none if the tables have faults, are no field book, or cannot be solved. */
  trial?: Trial;
}

/** The user's answers, the reader to run with others, and the trials made so far, by their field books. */
export interface Search {
  answers: TableAnswers;
  read(answers: TableAnswers): Pass;
  trials: Map<string, Trial | undefined>;
}

/** A real book has a dozen candidates at most. With more than this, none is tried and the questions are put to the user. */
const MOST_CANDIDATES = 64;
/** Where one candidate fits, another is ruled out only if it also fits this many times worse. */
const CLEARLY_WORSE = 20;

/** Different answers often give the same field book, which is adjusted only once. */
function trialOf({ trials }: Search, { network, tables }: Pass): Trial | undefined {
  if (!network || tables.some(({ table }) => table.faults.length > 0)) return undefined;
  const key = JSON.stringify(network);
  if (!trials.has(key)) trials.set(key, tryOut(network));
  return trials.get(key);
}

export function candidateWith(search: Search, tried: TableAnswers): TriedReading {
  const pass = search.read({ ...search.answers, ...tried });
  return { tried, pass, trial: trialOf(search, pass) };
}

/** The answer that holds for a question unless another is tried: the user's, or else the first option. */
export function usualAnswer({ answers }: Search, { key, options }: TableQuestion): string {
  return answers[key] ?? options[0];
}

/** Leaving a column out is never tried: it would remove the very observations that do not fit. */
function optionsToTry(search: Search, question: TableQuestion): string[] {
  return [...new Set([usualAnswer(search, question), ...question.options.filter((option) => option !== "ignore")])];
}

/**
 * Every combination of options for the triable questions that `isVaried` accepts, the usual answers first. There are none
 * if there would be too many.
 *
 * An answer can raise a new question, so the combinations are found step by step: read the tables with the answers chosen
 * so far, and if a question is still untried, go on with each of its options.
 */
export function candidatesVarying(search: Search, isVaried: (question: TableQuestion) => boolean): TriedReading[] {
  const complete: Omit<TriedReading, "trial">[] = [];
  const waiting: TableAnswers[] = [{}];
  for (let tried = waiting.shift(); tried; tried = waiting.shift()) {
    const chosen = tried;
    const pass = search.read({ ...search.answers, ...chosen });
    const next = [...pass.inquiry.asked.values()].find((one) => one.isTriable && !(one.key in chosen) && isVaried(one));
    if (next) waiting.unshift(...optionsToTry(search, next).map((option) => ({ ...chosen, [next.key]: option })));
    else complete.push({ tried: chosen, pass });
    if (complete.length + waiting.length > MOST_CANDIDATES) return [];
  }
  return complete.map((candidate) => ({ ...candidate, trial: trialOf(search, candidate.pass) }));
}

/** Whether the redundant observations confirm a candidate. Without redundancy nothing is confirmed. */
export function fits({ trial }: TriedReading): boolean {
  return trial?.ratio !== undefined && trial.ratio <= GROSS;
}

/** The candidates that can be solved and that the redundant observations do not rule out. */
export function notRuledOut(candidates: TriedReading[]): TriedReading[] {
  const best = Math.min(...candidates.map(({ trial }) => trial?.ratio ?? Infinity));
  const worstAllowed = best <= GROSS ? Math.max(GROSS, CLEARLY_WORSE * best) : GROSS;
  return candidates.filter(({ trial }) => trial && (trial.ratio === undefined || trial.ratio <= worstAllowed));
}
