import { type Message, type Phrase, phrase } from "../text/message";
import { APP } from "../text/page";
import { notify } from "./notices";
import { isAllSaved } from "./storage";

/** Holds the release that this tab last reloaded from. */
const RELOADED_FROM = "izravnava/reloaded-from";

const failedImports = new WeakSet<object>();

/** Whether an error is a part of the app that could not be fetched, as after a redeploy that removed its file. */
export function isMissingPart(error: unknown): boolean {
  return failedImports.has(Object(error) as object);
}

/** A sentence about reloading, with what that does to the reader's work. */
export function withFateOfWork(message: Message): Phrase {
  return phrase(message, { work: phrase(isAllSaved() ? APP.workKept : APP.workUnsaved) });
}

/** Reloads if that loses nothing, the host answers, and it has not been tried with this release. Says whether it did. */
export async function reloadForMissingPart(): Promise<boolean> {
  try {
    const { ok } = await fetch(location.pathname, { method: "HEAD", cache: "no-store" });
    if (!ok || !isAllSaved() || sessionStorage.getItem(RELOADED_FROM) === import.meta.url) return false;
    sessionStorage.setItem(RELOADED_FROM, import.meta.url);
  } catch {
    return false;
  }
  location.reload();
  return true;
}

async function reloadOrTell(): Promise<void> {
  if (await reloadForMissingPart()) return;
  const action = { label: APP.reload, run: () => location.reload() };
  notify({ key: "missing-part", phrases: [withFateOfWork(APP.partMissing)], action });
}

/** A worker that threw has a message; one whose file is gone has none. */
export function recoverMissingWorker(event: Event): void {
  if (!(event as ErrorEvent).message) void reloadOrTell();
}

/** A part that a page needs to be drawn fails in `Rescue`; this sees to those that a click or a drop asked for. */
export function watchForMissingParts(): void {
  addEventListener("vite:preloadError", ({ payload }) => failedImports.add(payload));
  addEventListener("unhandledrejection", (event) => {
    if (!isMissingPart(event.reason)) return;
    event.preventDefault();
    void reloadOrTell();
  });
}
