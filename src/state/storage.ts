import { useSyncExternalStore } from "react";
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
}

const held = new Map<string, Held>();
const listeners = new Set<() => void>();
let hasWarned = false;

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
    if (!hasWarned) notify({ key: "storage", phrases: [phrase(STORAGE.cannotSave)] });
    hasWarned = true;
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

/** Takes up whatever another tab has written since. */
function refreshed<T>(kind: RecordKind<T>, key: string): Held {
  const raw = readRaw(key);
  const known = held.get(key);
  if (known?.raw === raw) return known;
  const fresh = load(kind, key, raw);
  held.set(key, fresh);
  return fresh;
}

export function readRecord<T>(kind: RecordKind<T>, key: string): T {
  return (held.get(key) ?? refreshed(kind, key)).data as T;
}

/** Changes the newest stored state, so that two tabs do not undo each other. If saving fails, the change lives on in memory. */
export function updateRecord<T>(kind: RecordKind<T>, key: string, change: (data: T) => T): void {
  const before = refreshed(kind, key);
  const data = change(before.data as T);
  const raw = data === kind.empty ? null : JSON.stringify({ version: VERSION, data });
  const isSaved = !before.isProtected && writeRaw(key, raw);
  held.set(key, { ...before, data, raw: isSaved ? raw : before.raw, isUnsaved: !isSaved });
  announce();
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

export function isTexts(data: unknown): data is Record<string, string> {
  return (
    typeof data === "object" &&
    data !== null &&
    !Array.isArray(data) &&
    Object.values(data).every((value) => typeof value === "string")
  );
}

globalThis.addEventListener?.("storage", ({ key }) => {
  if (key === null) held.clear();
  else if (key.startsWith(PREFIX)) held.delete(key.slice(PREFIX.length));
  announce();
});
