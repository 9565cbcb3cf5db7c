import type { TypedAnswer } from "../core/marking/answer";
import type { Inputs } from "../examples/example";
import type { Tuning } from "../sheet/task";
import { changeUndoably, type UndoableKind } from "./history";
import { isObject, isSame } from "./is-same";
import { isTexts, readRecord, updateRecord, useRecord } from "./storage";
import { historyOfWork } from "./work-key";

export interface SavedAnswer extends TypedAnswer {
  isRevealed?: boolean;
  /** What the student had typed before the answer was shown. */
  replaced?: TypedAnswer;
}

export type SavedAnswers = Readonly<Record<string, SavedAnswer>>;

/** The part of some work that decides what is solved. */
export interface WorkData {
  inputs: Inputs;
  tuning: Tuning;
  /** A form's fields are named by position. This changes when a row is removed, and so tells when they have moved. */
  rowOrder?: string;
}

/** What one Reset or Clear removed. */
export interface Clearing extends Partial<WorkData> {
  scope: string;
  answers?: SavedAnswers;
}

/** What a reader has done in one example or problem, for one variant. */
export interface SavedWork extends WorkData {
  /** By `method/quantity:row,column`; where the student writes the model, by `method/model/…` and `method/formula/key`. */
  answers: SavedAnswers;
  /** The oldest first. */
  clearings?: Clearing[];
  /** Earlier releases kept only the last clearing, here. */
  cleared?: Omit<Clearing, "scope">;
  /** The time of the last change, by scope. */
  changedAt?: Record<string, number>;
  /** The `data` of the link whose numbers this work starts from. */
  link?: string;
  /** For an own problem that came with a link or a file: a hash of the problem as it came. */
  arrivedAs?: string;
  /** For a variant of an own problem: a hash of the measurements that `tuning.leftOut` was chosen for. */
  leftOutFor?: string;
  /** Set in a copy made for dragging: the `copy` or the problem's id that has the measured values. */
  movedFrom?: string;
  /** The inputs as dragging last left them. While they are the same, none of them was typed. */
  dragged?: Inputs;
  /** The calculator's lines as one text, for each scope of answers. */
  calculator?: Record<string, string>;
}

/** The scope of the inputs and the Tuning. Answers have one for each method and level. */
export const DATA_SCOPE = "data";

export function answerScope(method: string, isModelLevel: boolean): string {
  return isModelLevel ? `${method}/model` : method;
}

export function scopeOfAnswer(key: string): string {
  return answerScope(key.split("/")[0], /^\w+\/(model|formula)\//.test(key));
}

function isSoundPart(data: unknown): boolean {
  const { inputs = {}, tuning = {}, answers = {} } = Object(data) as Record<string, unknown>;
  const isAnswer = (answer: unknown): boolean => {
    const { text, replaced } = Object(answer) as SavedAnswer;
    return typeof text === "string" && (replaced === undefined || isAnswer(replaced));
  };
  return isTexts(inputs) && isTexts(tuning) && isObject(answers) && Object.values(answers).every(isAnswer);
}

function isSoundWork(data: unknown): boolean {
  const work = Object(data) as SavedWork;
  const { clearings = [], changedAt = {}, link = "", movedFrom = "", calculator = {} } = work;
  return (
    ["inputs", "tuning", "answers"].every((part) => part in work) &&
    Array.isArray(clearings) &&
    clearings.every(isObject) &&
    [work, work.cleared, ...clearings].every(isSoundPart) &&
    isObject(changedAt) &&
    isTexts(calculator) &&
    isTexts({ link, movedFrom })
  );
}

function replayTexts(from: Inputs, to: Inputs, current: Inputs): Inputs | undefined {
  const fields = Object.keys({ ...from, ...to }).filter((field) => from[field] !== to[field]);
  if (fields.some((field) => current[field] !== from[field])) return undefined;
  const texts = { ...current, ...Object.fromEntries(fields.map((field) => [field, to[field]])) };
  return Object.fromEntries(Object.entries(texts).filter(([, text]) => text !== undefined));
}

function replayData(from: SavedWork, to: SavedWork, current: SavedWork): SavedWork | undefined {
  const rowsOf = ({ inputs, tuning }: SavedWork): unknown => [inputs, tuning.leftOut];
  const hasSameRows = (work: SavedWork): boolean =>
    work.rowOrder === from.rowOrder && work.inputs.count === from.inputs.count;
  // Once rows have moved, a field's name stands for another measurement.
  if (current.rowOrder !== from.rowOrder) return undefined;
  if (!hasSameRows(to) && !isSame(rowsOf(current), rowsOf(from))) return undefined;
  if (!hasSameRows(current) && to.tuning.leftOut !== from.tuning.leftOut) return undefined;
  const inputs = replayTexts(from.inputs, to.inputs, current.inputs);
  const tuning = replayTexts({ ...from.tuning }, { ...to.tuning }, { ...current.tuning });
  return inputs && tuning && { ...current, inputs, tuning, rowOrder: to.rowOrder, leftOutFor: to.leftOutFor };
}

export const WORK: UndoableKind<SavedWork> = {
  empty: { inputs: {}, tuning: {}, answers: {} },
  isSound: isSoundWork,
  replay: replayData,
};

export function readWork(key: string): SavedWork {
  return readRecord(WORK, key);
}

export function useWork(key: string): SavedWork {
  return useRecord(WORK, key);
}

/** Changes a part of the work that Undo does not reach. */
export function updateWork(key: string, change: (work: SavedWork) => Partial<SavedWork>): void {
  updateRecord(WORK, key, (work) => ({ ...work, ...change(work) }));
}

/** Changes the inputs or the Tuning, as a step that can be undone. Changes to one `field` in a row make one step. */
export function changeData(key: string, change: (work: SavedWork) => Partial<SavedWork>, field?: string): void {
  changeUndoably(historyOfWork(key), { kind: WORK, key, field }, (work) => {
    const changed = { ...work, ...change(work) };
    return isSame(changed, work) ? work : { ...changed, changedAt: { ...work.changedAt, [DATA_SCOPE]: Date.now() } };
  });
}

export function setInputs(key: string, inputs: Inputs, field?: string): void {
  changeData(key, (work) => ({ inputs: { ...work.inputs, ...inputs } }), field);
}

export function setTuning(key: string, tuning: Tuning): void {
  // These two are typed, a character at a time.
  const field = ["alpha", "power"].find((name) => name in tuning);
  changeData(key, (work) => ({ tuning: { ...work.tuning, ...tuning } }), field);
}

type TypingListener = (key: string, answerKeys: string[], before: SavedWork) => void;
const typingListeners = new Set<TypingListener>();

/** Tells of the answers that are put in on this page, and not of those that another tab, a backup or Undo brings. */
export function onAnswersTyped(listener: TypingListener): () => void {
  typingListeners.add(listener);
  return () => typingListeners.delete(listener);
}

export function setAnswers(key: string, answers: SavedAnswers): void {
  for (const listener of typingListeners) listener(key, Object.keys(answers), readWork(key));
  const times = Object.keys(answers).map((name): [string, number] => [scopeOfAnswer(name), Date.now()]);
  updateWork(key, (work) => ({
    answers: Object.fromEntries(Object.entries({ ...work.answers, ...answers }).filter(([, { text }]) => text !== "")),
    changedAt: { ...work.changedAt, ...Object.fromEntries(times) },
  }));
}

const FORMULA = "/formula/";

/** The start of the keys of one method's formulas. */
export function formulaScope(method: string): string {
  return method + FORMULA;
}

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
    Object.fromEntries(Object.entries(formulas).map(([name, text]) => [formulaScope(method) + name, { text }])),
  );
}

/** Writes in a link's formulas, which are named `method/key`. */
export function setLinkedFormulas(key: string, formulas: Record<string, string>): void {
  const answers = Object.entries(formulas).map(([name, text]) => [name.replace("/", FORMULA), { text }] as const);
  if (answers.length > 0) setAnswers(key, Object.fromEntries(answers));
}
