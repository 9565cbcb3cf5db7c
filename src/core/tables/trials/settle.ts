import type { Pass } from "../book/pass";
import type { TableAnswers, TableQuestion } from "../vocabulary/question";
import { GROSS, type Trial, tryOut } from "./trial";

/** A reading is ruled out only if it also fits this many times worse than the best one. */
const CLEARLY_WORSE = 20;
/** The open readings of a real book are a dozen at most. */
const MOST_READINGS = 48;

interface TriedAnswers {
  /** Beyond the user's answers, or in their place. */
  tried: TableAnswers;
  pass: Pass;
  trial?: Trial;
}

/** A question with where it stands. One that `fits` was settled by the redundancy. */
export interface Decision extends TableQuestion {
  answer: string;
  status: "open" | "answered" | "fits" | "presumed" | "stated";
  /** The option with which the observations fit, where they do not with this answer. */
  better?: string;
}

export interface Settled {
  pass: Pass;
  trial?: Trial;
  decisions: Decision[];
  /** The observations miss grossly, in every reading. */
  isMisfit: boolean;
}

function fits({ trial }: TriedAnswers): boolean {
  return trial?.ratio !== undefined && trial.ratio <= GROSS;
}

function answerIn({ pass: { inquiry } }: TriedAnswers, key: string): string | undefined {
  const question = inquiry.asked.get(key);
  return question && (inquiry.answers[key] ?? question.options[0]);
}

/** The readings that the redundancy does not rule out. */
function standing(readings: TriedAnswers[]): TriedAnswers[] {
  const best = Math.min(...readings.map(({ trial }) => trial?.ratio ?? Infinity));
  const bound = best <= GROSS ? Math.max(GROSS, CLEARLY_WORSE * best) : GROSS;
  return readings.filter(({ trial }) => trial && (trial.ratio === undefined || trial.ratio <= bound));
}

/** Tries every way to answer the open questions against the redundancy and, if none fits, also what was taken for granted. */
export function settle(read: (answers: TableAnswers) => Pass, answers: TableAnswers): Settled {
  const trials = new Map<string, Trial | undefined>();
  const trialOf = ({ network, tables }: Pass): Trial | undefined => {
    if (!network || tables.some(({ faults }) => faults.length > 0)) return undefined;
    const key = JSON.stringify(network);
    return (trials.has(key) ? trials : trials.set(key, tryOut(network))).get(key);
  };
  const explore = (varies: (question: TableQuestion) => boolean): TriedAnswers[] | undefined => {
    const passes: Omit<TriedAnswers, "trial">[] = [];
    const visit = (tried: TableAnswers): void => {
      if (passes.length > MOST_READINGS) return;
      const pass = read({ ...answers, ...tried });
      const next = [...pass.inquiry.asked.values()].find(
        (question) => question.isTriable && !(question.key in tried) && varies(question),
      );
      if (!next) passes.push({ tried, pass });
      for (const option of next ? new Set([answers[next.key] ?? next.options[0], ...next.options]) : [])
        visit({ ...tried, [(next as TableQuestion).key]: option });
    };
    visit({});
    return passes.length > MOST_READINGS
      ? undefined
      : passes.map((reading) => ({ ...reading, trial: trialOf(reading.pass) }));
  };
  const isOpen = ({ key, certainty }: TableQuestion): boolean => certainty === "open" && !(key in answers);
  const usual = explore(isOpen) ?? [{ tried: {}, pass: read(answers) }];
  const departures = ({ pass, tried }: TriedAnswers): TableQuestion[] =>
    [...pass.inquiry.asked.values()].filter(
      (question) =>
        question.key in tried &&
        !isOpen(question) &&
        tried[question.key] !== (answers[question.key] ?? question.options[0]),
    );
  let left = standing(usual);
  if (left.length === 0) {
    const others = standing(explore(() => true) ?? []).filter(fits);
    const fewest = Math.min(...others.map((reading) => departures(reading).length));
    left = others.filter((reading) => departures(reading).length === fewest);
  }
  const fitting = left.find(fits);
  // What the user or the table has said is never overruled, only questioned.
  const doubted = fitting
    ? departures(fitting).filter(({ key, certainty }) => key in answers || certainty === "stated")
    : [];
  const kept = Object.fromEntries(
    Object.entries((fitting ?? left[0] ?? usual[0]).tried).filter(
      ([key]) => !doubted.some((question) => question.key === key),
    ),
  );
  const pass = read({ ...answers, ...kept });
  const trial = trialOf(pass);
  const decisions = [...pass.inquiry.asked.values()].map((question): Decision => {
    const { key, certainty, options } = question;
    const answer = pass.inquiry.answers[key] ?? options[0];
    const better = fitting && doubted.some((other) => other.key === key) ? answerIn(fitting, key) : undefined;
    const isAgreed =
      fitting !== undefined && key in kept && left.every((reading) => (answerIn(reading, key) ?? answer) === answer);
    const isMoved = certainty === "open" || answer !== options[0];
    const status = key in answers ? "answered" : better ? "open" : !isMoved ? certainty : isAgreed ? "fits" : "open";
    return { ...question, answer, status, ...(better && { better }) };
  });
  return { pass, trial, decisions, isMisfit: !fitting && (trial?.ratio ?? 0) > GROSS };
}
