import { vi } from "vitest";

/** A browser's storage, without a browser. Its own properties are the records, as in the real one. */
export function stubStorage(isFull = () => false) {
  const storage = Object.create({
    getItem: (name) => (Object.hasOwn(storage, name) ? storage[name] : null),
    removeItem: (name) => delete storage[name],
    setItem: (name, text) => {
      if (isFull()) throw new DOMException("", "QuotaExceededError");
      storage[name] = text;
    },
  });
  vi.stubGlobal("localStorage", storage);
  return storage;
}

/** The modules of `src/state` with a memory of their own, as in a tab. All tabs share the stubbed storage. */
export async function openTab() {
  const listeners = {};
  vi.resetModules();
  vi.stubGlobal("location", { hash: "" });
  vi.stubGlobal("navigator", { languages: ["en"] });
  vi.stubGlobal("addEventListener", (type, listener) => (listeners[type] = listener));
  const tab = {
    ...(await import("../state/backup")),
    ...(await import("../state/class-list")),
    ...(await import("../state/clearing")),
    ...(await import("../state/example-work")),
    ...(await import("../state/history")),
    ...(await import("../state/linked-work")),
    ...(await import("../state/links")),
    ...(await import("../state/notices")),
    ...(await import("../state/problem-work")),
    ...(await import("../state/problems")),
    ...(await import("../state/storage")),
    ...(await import("../state/work")),
    ...(await import("../state/work-key")),
    listeners,
    /** Tells the tab that the storage has changed, as the browser does after another tab has written to it. */
    hear: () => listeners.storage({ key: null }),
    reload: () => {
      tab.hear();
      tab.useHistories.setState({}, true);
    },
  };
  return tab;
}
