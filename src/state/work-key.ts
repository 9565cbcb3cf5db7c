/** Where a piece of work belongs. */
export interface WorkPlace {
  /** The page's id, such as an example's, or `editor/ID` for one of the reader's own problems. */
  subject: string;
  variant: string;
  /** Names work that is kept apart from the reader's usual work there: on a link's numbers, or from a backup. */
  copy?: string;
}

export const WORK_FOLDER = "work/";
export const PROBLEM_FOLDER = "problem/";

export function workKey(subject: string, variant: string, copy?: string): string {
  return `${WORK_FOLDER}${subject}${copy ? `@${copy}` : ""}/${encodeURIComponent(variant)}`;
}

export function placeOfWork(key: string): WorkPlace {
  const end = key.lastIndexOf("/");
  const [subject, copy] = key.slice(WORK_FOLDER.length, end).split("@");
  // Unlike decodeURIComponent, this does not throw on a damaged key.
  return { subject, copy, variant: new URLSearchParams(`v=${key.slice(end + 1)}`).get("v") ?? "" };
}

/** Names a subject with one variant's numbers, which all copies of the work share. */
export function exerciseOfWork(key: string): string {
  const { subject, variant } = placeOfWork(key);
  return `${subject}/${encodeURIComponent(variant)}`;
}

/** The `copy` of an address, if it can stand in a key. */
export function copyName(text: string | undefined): string | undefined {
  return text && /^[\w-]+$/.test(text) ? text : undefined;
}

export function problemSubject(id: string): string {
  return `editor/${id}`;
}

/** The id of the reader's own problem that some work is on, if it is on one. */
export function problemOfWork(key: string): string | undefined {
  return /^editor\/(.+)/.exec(placeOfWork(key).subject)?.[1];
}

/** A problem and the choices made on its sheet share one undo history. */
export function historyOfWork(key: string): string {
  const id = problemOfWork(key);
  return id ? PROBLEM_FOLDER + id : key;
}
