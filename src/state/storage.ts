import { useMemo, useSyncExternalStore } from "react";
import { phrase } from "../text/message";
import { STORAGE } from "../text/page";
import { notify } from "./notices";

const PREFIX = "izravnava/";
const VERSION = 1;

/** A kind of saved record: how to recognise a sound one, and what stands in for none. */
export interface RecordKind<T> {
  empty: T;
  isSound(data: unknown): boolean;
}

interface Held {
  data: unknown;
  /** The text that storage held when this was last read or written. */
  raw: string | null;
  /** What is in storage could not be set aside, so it must not be overwritten. */
  isProtected?: boolean;
  isUnsaved?: boolean;
  /** The text to store, or null to remove the record. */
  pending?: string | null;
}

const held = new Map<string, Held>();
const listeners = new Set<() => void>();
let hasAskedToPersist = false;

function announce(): void {
  for (const listener of listeners) listener();
}

function readRaw(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

function writeRaw(key: string, raw: string | null): boolean {
  try {
    if (raw === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, raw);
    return true;
  } catch {
    return false;
  }
}

function parsed(raw: string): { version?: unknown; data?: unknown } {
  try {
    return Object(JSON.parse(raw)) as object;
  } catch {
    return {};
  }
}

function load<T>(kind: RecordKind<T>, key: string, raw: string | null): Held {
  if (raw === null) return { data: kind.empty, raw };
  const { version, data } = parsed(raw);
  if (version === VERSION && kind.isSound(data)) return { data, raw };
  const aside = `set-aside/${Date.now()}/${key}`;
  const isMoved = writeRaw(aside, raw) && writeRaw(key, null);
  const isNewer = typeof version === "number" && version > VERSION;
  notify({
    key: "set-aside",
    phrases: [phrase(isNewer ? STORAGE.newer : STORAGE.damaged, { key: PREFIX + (isMoved ? aside : key) })],
  });
  return { data: kind.empty, raw: isMoved ? null : raw, isProtected: !isMoved };
}

/** Takes up whatever another tab has written since, unless this tab holds a change that exists nowhere else. */
function refreshed<T>(kind: RecordKind<T>, key: string): Held {
  const raw = readRaw(key);
  const known = held.get(key);
  if (known && (known.raw === raw || known.isUnsaved)) return known;
  const fresh = load(kind, key, raw);
  held.set(key, fresh);
  return fresh;
}

export function readRecord<T>(kind: RecordKind<T>, key: string): T {
  return (held.get(key) ?? refreshed(kind, key)).data as T;
}

/** Asks the browser not to clear the storage when it runs short of space. Says whether it has agreed. */
export async function askToPersist(): Promise<boolean> {
  hasAskedToPersist = true;
  return (await globalThis.navigator?.storage?.persist?.().catch(() => false)) ?? false;
}

/** Writes every record that is not saved yet, since room may have been made after an earlier failure. */
function savePending(): void {
  for (const [key, record] of held) {
    const { isUnsaved, isProtected, pending = null } = record;
    if (isUnsaved && !isProtected && writeRaw(key, pending)) held.set(key, { data: record.data, raw: pending });
  }
}

/** Changes the newest stored state, so that two tabs do not undo each other. If saving fails, the change lives on in memory. */
export function updateRecord<T>(kind: RecordKind<T>, key: string, change: (data: T) => T): void {
  const before = refreshed(kind, key);
  const data = change(before.data as T);
  const pending = data === kind.empty ? null : JSON.stringify({ version: VERSION, data });
  held.set(key, { ...before, data, pending, isUnsaved: pending !== before.raw });
  savePending();
  if (!hasAskedToPersist && key !== "settings") void askToPersist();
  announce();
}

/** A record's text as it is stored, or would be if saving had not failed. */
export function recordText(key: string): string | null {
  const record = held.get(key);
  return record?.isUnsaved ? (record.pending ?? null) : readRaw(key);
}

/** The data in a record's text, if this release wrote it. */
export function dataOfText(text: string): unknown {
  const { version, data } = parsed(text);
  return version === VERSION ? data : undefined;
}

/** Stores a record's text as it is, without reading it. */
export function storeText(key: string, text: string): void {
  held.set(key, { data: dataOfText(text), raw: readRaw(key), pending: text, isUnsaved: true });
  savePending();
  // Once it is saved, whoever reads it next checks that it is sound.
  if (!held.get(key)?.isUnsaved) held.delete(key);
  announce();
}

/** For a note that is not the reader's work: if it cannot be saved, there is no warning. */
export function storeIfPossible(key: string, data: unknown): void {
  writeRaw(key, JSON.stringify({ version: VERSION, data }));
}

/** Unique, and sorts by the time when it was made. */
export function newId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 7);
}

/** False once some work lives only in this page's memory, where a reload would lose it. */
export function isAllSaved(): boolean {
  return [...held.values()].every(({ isUnsaved }) => !isUnsaved);
}

export function recordKeys(folder: string): string[] {
  let stored: string[] = [];
  try {
    stored = Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : []));
  } catch {
    // With storage blocked, only what is in memory exists.
  }
  return [...new Set([...stored, ...held.keys()])].filter((key) => key.startsWith(folder)).sort();
}

export function onRecordChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useRecord<T>(kind: RecordKind<T>, key: string): T {
  return useSyncExternalStore(onRecordChange, () => readRecord(kind, key));
}

/** The names of the records in a folder that can be read, without the folder. */
export function recordNames<T>(kind: RecordKind<T | undefined>, folder: string): string[] {
  return recordKeys(folder)
    .filter((key) => readRecord(kind, key))
    .map((key) => key.slice(folder.length));
}

export function useRecordNames<T>(kind: RecordKind<T | undefined>, folder: string): string[] {
  // One text, because React compares the snapshots by identity.
  const joined = useSyncExternalStore(onRecordChange, () => recordNames(kind, folder).join(" "));
  return useMemo(() => joined.split(" ").filter(Boolean), [joined]);
}

export function isTexts(data: unknown): data is Record<string, string> {
  return (
    typeof data === "object" &&
    data !== null &&
    !Array.isArray(data) &&
    Object.values(data).every((value) => typeof value === "string")
  );
}

globalThis.addEventListener?.("storage", ({ key }) => {
  for (const [name, { isUnsaved }] of held)
    if (!isUnsaved && (key === null || key === PREFIX + name)) held.delete(name);
  announce();
});

globalThis.addEventListener?.("beforeunload", (event) => {
  savePending();
  if (!isAllSaved()) event.preventDefault();
});
