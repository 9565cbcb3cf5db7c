import { joinedTries } from "../core/learning/tries";
import { unique } from "../core/lists";
import type { Problem } from "../core/problem/problem";
import { hashText } from "../core/random";
import { CLASS_LIST, CLASS_LIST_KEY } from "./class-list";
import { clearingsOf } from "./clearing";
import { isSame } from "./is-same";
import { joinedChoices, MARKING_CHOICES, MARKS_FOLDER } from "./marking-choices";
import { movedWorkKey, PROBLEM, readProblem, storeProblem } from "./problems";
import { SETTINGS_RECORD } from "./settings";
import { dataOfText, isTexts, recordKeys, type RecordKind, recordText, storeText, updateRecord } from "./storage";
import { TRIES, TRIES_FOLDER } from "./tries";
import { readWork, type SavedWork, WORK } from "./work";
import { placeOfWork, PROBLEM_FOLDER, problemOfWork, WORK_FOLDER, workKey } from "./work-key";

const BACKUP_FORMAT = "izravnava-work/1";
/** Several times what a browser's storage can hold. */
export const LARGEST_BACKUP = 40_000_000;

/** Every record, as its text in storage, by its key. */
export function backupText(): string {
  const texts = recordKeys("").map((key) => [key, recordText(key)]);
  const records = Object.fromEntries(texts.filter(([, text]) => text !== null)) as Record<string, string>;
  return `${JSON.stringify({ format: BACKUP_FORMAT, records }, null, 2)}\n`;
}

/** What became of a record: it was here already, it was added or joined, it was kept as a copy, or it could not be read. */
export type Merged = "known" | "added" | "copied" | "unread";

/** The ids that problems of the backup got, where theirs were taken. */
type NewIds = Map<string, string>;

interface Merger {
  /** The start of the keys that it merges. */
  folder: string;
  isSound(data: unknown): boolean;
  merge(key: string, data: unknown, newIds: NewIds): Merged;
}

function merger<T>(
  folder: string,
  kind: RecordKind<T>,
  merge: (key: string, data: T, newIds: NewIds) => Merged,
): Merger {
  return { folder, isSound: kind.isSound, merge: (key, data, newIds) => merge(key, data as T, newIds) };
}

/** For a record whose two versions can always be combined. Joining the same backup twice must change nothing more. */
function joining<T>(folder: string, kind: RecordKind<T>, join: (here: T, incoming: T) => T): Merger {
  return merger(folder, kind, (key, incoming) => {
    const before = recordText(key);
    updateRecord(kind, key, (here) => (isSame(here, join(here, incoming)) ? here : join(here, incoming)));
    return recordText(key) === before ? "known" : "added";
  });
}

/** A name for a copy, the same each time this version is merged, so that a second merge finds it. */
function copySuffix(data: unknown, attempt: number): string {
  return hashText(`${attempt}${JSON.stringify(data)}`).toString(36);
}

function mergeProblem(key: string, problem: Problem | undefined, newIds: NewIds): Merged {
  const stated = key.slice(PROBLEM_FOLDER.length);
  for (let attempt = 0; ; attempt++) {
    const id = attempt === 0 ? stated : `${stated}_${copySuffix(problem, attempt)}`;
    const here = readProblem(id);
    if (here && !isSame(here, problem)) continue;
    newIds.set(stated, id);
    if (here) return "known";
    storeProblem(id, problem);
    return attempt === 0 ? "added" : "copied";
  }
}

function agree(first: object, second: object): boolean {
  const others = new Map(Object.entries(second));
  return Object.entries(first).every(([field, value]) =>
    isSame(value ?? others.get(field), others.get(field) ?? value),
  );
}

function isBlank({ inputs, tuning, answers }: SavedWork): boolean {
  return isSame({ ...inputs, ...tuning, ...answers }, {});
}

/** Two versions of some work as one, or nothing if either would lose an answer, a number or any other field. */
function joinedWork(here: SavedWork, incoming: SavedWork): SavedWork | undefined {
  const [mine, theirs] = [here, incoming].map((work) => ({
    ...work,
    ...{ answers: undefined, clearings: undefined, cleared: undefined, changedAt: undefined },
    ...(isBlank(work) && { inputs: undefined, tuning: undefined }),
  }));
  if (!agree(mine, theirs) || !agree(here.answers, incoming.answers)) return undefined;
  const known = clearingsOf(here);
  const added = clearingsOf(incoming).filter((clearing) => !known.some((other) => isSame(other, clearing)));
  return {
    ...incoming,
    ...here,
    ...(isBlank(here) && { inputs: incoming.inputs, tuning: incoming.tuning, rowOrder: incoming.rowOrder }),
    answers: { ...incoming.answers, ...here.answers },
    changedAt: (here.changedAt ?? incoming.changedAt) && { ...incoming.changedAt, ...here.changedAt },
    cleared: added.length > 0 ? undefined : here.cleared,
    clearings: added.length > 0 ? [...added, ...known] : here.clearings,
  };
}

function mergeWork(stated: string, saved: SavedWork, newIds: NewIds): Merged {
  const id = problemOfWork(stated);
  const { subject, variant, copy } = placeOfWork(id ? movedWorkKey(stated, newIds.get(id) ?? id) : stated);
  const incoming =
    id && saved.movedFrom ? { ...saved, movedFrom: newIds.get(saved.movedFrom) ?? saved.movedFrom } : saved;
  for (let attempt = 0; ; attempt++) {
    const name = attempt === 0 ? copy : `${copy ? `${copy}-` : ""}backup-${copySuffix(incoming, attempt)}`;
    const key = workKey(subject, variant, name);
    const here = readWork(key);
    const joined = joinedWork(here, incoming);
    if (!joined) continue;
    if (isSame(joined, here)) return "known";
    updateRecord(WORK, key, () => joined);
    return attempt === 0 ? "added" : "copied";
  }
}

function joinedLines(here: string, incoming: string): string {
  const lines = here.split("\n");
  const added = unique(incoming.split("\n")).filter((line) => line.trim() && !lines.includes(line));
  return [...(here ? [here] : []), ...added].join("\n");
}

/** How each kind of record is merged, in this order: work follows its problem to a new id. */
const MERGERS: Merger[] = [
  merger(PROBLEM_FOLDER, PROBLEM, mergeProblem),
  merger(WORK_FOLDER, WORK, mergeWork),
  joining(TRIES_FOLDER, TRIES, joinedTries),
  joining(CLASS_LIST_KEY, CLASS_LIST, joinedLines),
  joining(MARKS_FOLDER, MARKING_CHOICES, joinedChoices),
  joining("settings", SETTINGS_RECORD, (here, incoming) => ({ ...incoming, ...here })),
];

function setAside(key: string, text: string): Merged {
  storeText(`set-aside/backup-${hashText(text).toString(36)}/${key}`, text);
  return "unread";
}

/** A record of a kind without a merger is taken as it is, and never over another. */
function mergeOther(key: string, text: string): Merged {
  const here = recordText(key);
  // Earlier releases stored progress, which is now worked out from the answers.
  if (here === text || key.startsWith("progress/")) return "known";
  if (here !== null) return setAside(key, text);
  storeText(key, text);
  return "added";
}

function recordsIn(text: string): Record<string, string> | "newer" | undefined {
  try {
    const { format, records } = Object(JSON.parse(text)) as Record<string, unknown>;
    if (format === BACKUP_FORMAT) return isTexts(records) ? records : undefined;
    return /^izravnava-work\/\d+$/.test(String(format)) ? "newer" : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Merges a backup into this browser's work, and counts what became of its records. Nothing here is overwritten: what
 * cannot be combined with it is kept as a copy, and what cannot be read is set aside.
 */
export function mergeBackup(text: string): Record<Merged, number> | "newer" | "notABackup" {
  const records = recordsIn(text) ?? "notABackup";
  if (typeof records === "string") return records;
  const counts = { known: 0, added: 0, copied: 0, unread: 0 };
  const newIds: NewIds = new Map();
  const placeOf = (key: string): number => MERGERS.findIndex(({ folder }) => key.startsWith(folder));
  for (const key of Object.keys(records).sort((first, second) => placeOf(first) - placeOf(second))) {
    const [found, data] = [MERGERS[placeOf(key)], dataOfText(records[key])];
    if (!found) counts[mergeOther(key, records[key])]++;
    else counts[found.isSound(data) ? found.merge(key, data, newIds) : setAside(key, records[key])]++;
  }
  return counts;
}
