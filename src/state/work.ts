import type { TypedAnswer } from "../core/marking/answer";
import type { Inputs } from "../examples/example";
import type { Tuning } from "../sheet/task";
import { isTexts, readRecord, type RecordKind, updateRecord, useRecord } from "./storage";

export interface SavedAnswer extends TypedAnswer {
  isRevealed?: boolean;
  /** What the student had typed before the answer was shown. */
  replaced?: TypedAnswer;
}

export type SavedAnswers = Readonly<Record<string, SavedAnswer>>;

/** What a reader has typed into one example or problem, for one variant. */
export interface SavedWork {
  inputs: Inputs;
  tuning: Tuning;
  /** By `method/quantity:row,column`; where the student writes the model, by `method/model/…` and `method/formula/key`. */
  answers: SavedAnswers;
  /** What the last reset removed. */
  cleared?: Partial<Omit<SavedWork, "cleared">>;
}

function isSoundPart(data: unknown): boolean {
  const { inputs = {}, tuning = {}, answers = {} } = Object(data) as Record<string, unknown>;
  const isAnswer = (answer: unknown): boolean => {
    const { text, replaced } = Object(answer) as SavedAnswer;
    return typeof text === "string" && (replaced === undefined || isAnswer(replaced));
  };
  return (
    isTexts(inputs) &&
    isTexts(tuning) &&
    typeof answers === "object" &&
    answers !== null &&
    Object.values(answers).every(isAnswer)
  );
}

const WORK: RecordKind<SavedWork> = {
  empty: { inputs: {}, tuning: {}, answers: {} },
  isSound: (data) =>
    ["inputs", "tuning", "answers"].every((part) => part in Object(data)) &&
    isSoundPart(data) &&
    isSoundPart((data as SavedWork).cleared),
};

export function workKey(subject: string, variant: string): string {
  return `work/${subject}/${encodeURIComponent(variant)}`;
}

export function useWork(key: string): SavedWork {
  return useRecord(WORK, key);
}

export function setInputs(key: string, inputs: Inputs): void {
  updateRecord(WORK, key, (work) => ({ ...work, inputs: { ...work.inputs, ...inputs } }));
}

export function setTuning(key: string, tuning: Tuning): void {
  updateRecord(WORK, key, (work) => ({ ...work, tuning: { ...work.tuning, ...tuning } }));
}

export function setAnswers(key: string, answers: SavedAnswers): void {
  updateRecord(WORK, key, (work) => ({
    ...work,
    answers: Object.fromEntries(Object.entries({ ...work.answers, ...answers }).filter(([, { text }]) => text !== "")),
  }));
}

const FORMULA = "/formula/";

/** Every formula that was written, by `method/key`, as a link carries them. */
export function savedFormulas({ answers }: SavedWork): Record<string, string> {
  const formulas = Object.entries(answers).filter(([key]) => key.includes(FORMULA));
  return Object.fromEntries(formulas.map(([key, { text }]) => [key.replace(FORMULA, "/"), text]));
}

export function formulasIn(work: SavedWork, method: string): Record<string, string> {
  const formulas = Object.entries(savedFormulas(work)).filter(([key]) => key.startsWith(`${method}/`));
  return Object.fromEntries(formulas.map(([key, text]) => [key.slice(method.length + 1), text]));
}

export function setFormulas(key: string, method: string, formulas: Record<string, string>): void {
  setAnswers(
    key,
    Object.fromEntries(Object.entries(formulas).map(([name, text]) => [method + FORMULA + name, { text }])),
  );
}

/** Takes over a link's formulas, unless the reader has written or cleared some here already. */
export function adoptFormulas(key: string, formulas: Record<string, string> = {}): void {
  const work = readWork(key);
  if (Object.keys(formulas).length === 0 || Object.keys(savedFormulas(work)).length > 0 || work.cleared?.answers)
    return;
  setAnswers(
    key,
    Object.fromEntries(Object.entries(formulas).map(([name, text]) => [name.replace("/", FORMULA), { text }])),
  );
}

export type WorkPart = keyof NonNullable<SavedWork["cleared"]>;

export function reset(key: string, parts: WorkPart[]): void {
  updateRecord(WORK, key, (work) => {
    const filled = parts.filter((part) => Object.keys(work[part]).length > 0);
    const each = (from: SavedWork): Partial<SavedWork> => Object.fromEntries(filled.map((part) => [part, from[part]]));
    return { ...work, ...each(WORK.empty), cleared: { ...work.cleared, ...each(work) } };
  });
}

/** Brings back what a reset removed. What was typed since stays. */
export function undoReset(key: string, parts: WorkPart[]): void {
  updateRecord(WORK, key, (work) => ({
    ...work,
    ...Object.fromEntries(parts.map((part) => [part, { ...work.cleared?.[part], ...work[part] }])),
    cleared: Object.fromEntries(
      Object.entries(work.cleared ?? {}).filter(([part]) => !parts.includes(part as WorkPart)),
    ),
  }));
}

export function readWork(key: string): SavedWork {
  return readRecord(WORK, key);
}
