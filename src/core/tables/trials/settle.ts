import type { Pass } from "../book/pass";
import type { TableAnswers, TableQuestion } from "../vocabulary/question";
import {
  candidatesVarying,
  candidateWith,
  fits,
  notRuledOut,
  type Search,
  type TriedReading,
  usualAnswer,
} from "./candidates";
import { GROSS, type Trial } from "./trial";

/** A question with the answer that the reading uses. */
export interface Decision extends TableQuestion {
  answer: string;
  /**
   * - `open`: the user must answer.
   * - `answered`: the user has.
   * - `fits`: only this answer agrees with the redundant observations.
   * - `presumed`, `stated`: the first option stands, for the reason that the question's certainty gives.
   */
  status: "open" | "answered" | "fits" | "presumed" | "stated";
  /** The option with which the observations fit, where they do not fit with `answer`. */
  better?: string;
}

export interface Settled {
  pass: Pass;
  trial?: Trial;
  decisions: Decision[];
  /** The observations miss grossly, and no other answers explain it. */
  isMisfit: boolean;
}

function questionsOf({ pass }: TriedReading): TableQuestion[] {
  return [...pass.inquiry.asked.values()];
}

/** A candidate's answer to a question, or nothing if the question does not come up in it. */
function answerIn({ pass: { inquiry } }: TriedReading, key: string): string | undefined {
  const question = inquiry.asked.get(key);
  return question && (inquiry.answers[key] ?? question.options[0]);
}

function isOpen({ answers }: Search, { key, certainty }: TableQuestion): boolean {
  return certainty === "open" && !(key in answers);
}

/** The questions in which a candidate goes against a presumption, the table's own words, or the user's answer. */
function departuresOf(search: Search, candidate: TriedReading): TableQuestion[] {
  return questionsOf(candidate).filter(
    (question) => !isOpen(search, question) && answerIn(candidate, question.key) !== usualAnswer(search, question),
  );
}

/** Varies every triable question, and keeps the candidates that fit with the fewest departures. */
function fittingWithFewestDepartures(search: Search): TriedReading[] {
  const fitting = notRuledOut(candidatesVarying(search, () => true)).filter(fits);
  const fewest = Math.min(...fitting.map((candidate) => departuresOf(search, candidate).length));
  return fitting.filter((candidate) => departuresOf(search, candidate).length === fewest);
}

/** `isConfirmed` says that the trials leave only this answer, and `isDoubted` that they contradict it. */
function statusOf(
  search: Search,
  question: TableQuestion,
  answer: string,
  { isConfirmed, isDoubted }: { isConfirmed: boolean; isDoubted: boolean },
): Decision["status"] {
  if (question.key in search.answers) return "answered";
  if (isDoubted) return "open";
  if (question.certainty !== "open" && answer === question.options[0]) return question.certainty;
  return isConfirmed ? "fits" : "open";
}

/**
 * The last stage: answers as many questions as the redundant observations can.
 *
 * 1. Adjust the tables with every combination of answers to the open questions, and drop the candidates that miss grossly.
 * 2. If none is left, also vary what was presumed, stated or answered.
 * 3. Read the tables with the answers of the first candidate that fits. What the user or the table's own words say is
 *    never overruled: it stays, and the option that would fit is named beside it.
 * 4. A question is settled if all the remaining candidates agree on it. The others stay open.
 */
export function settle(read: (answers: TableAnswers) => Pass, answers: TableAnswers): Settled {
  const search: Search = { read, answers, trials: new Map() };
  const usual = candidatesVarying(search, (question) => isOpen(search, question));
  const possible = notRuledOut(usual);
  const remaining = possible.length > 0 ? possible : fittingWithFewestDepartures(search);

  const fitting = remaining.find(fits);
  const doubted = (fitting ? departuresOf(search, fitting) : [])
    .filter(({ key, certainty }) => key in answers || certainty === "stated")
    .map(({ key }) => key);
  const { tried = {} } = fitting ?? remaining.at(0) ?? {};
  const chosen = candidateWith(
    search,
    Object.fromEntries(Object.entries(tried).filter(([key]) => !doubted.includes(key))),
  );

  const decisions = questionsOf(chosen).map((question): Decision => {
    const { key } = question;
    const answer = chosen.pass.inquiry.ask(question);
    const better = fitting && doubted.includes(key) ? answerIn(fitting, key) : undefined;
    const isConfirmed =
      fitting !== undefined &&
      key in chosen.tried &&
      remaining.every((one) => (answerIn(one, key) ?? answer) === answer);
    const status = statusOf(search, question, answer, { isConfirmed, isDoubted: better !== undefined });
    return { ...question, answer, status, ...(better && { better }) };
  });
  const { pass, trial } = chosen;
  return { pass, trial, decisions, isMisfit: !fitting && (trial?.ratio ?? 0) > GROSS };
}
