import { create } from "zustand";
import type { Message, Phrase } from "../text/message";

interface Notice {
  /** A new notice replaces one with the same key. */
  key: string;
  phrases: Phrase[];
  action?: { label: Message; run(): void };
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function dismiss(key: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.key !== key) }));
}

export function notify(notice: Notice): void {
  // A record may be found damaged while a page renders, when no store may change.
  queueMicrotask(() =>
    useNotices.setState(({ notices }) => ({ notices: [...notices.filter(({ key }) => key !== notice.key), notice] })),
  );
}
