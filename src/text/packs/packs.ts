import type { Language, Message } from "../message";

// In the built site the sentences that every example shares arrive one language at a time, and those for faults later.

const PACKS = {
  en: () => import("./en"),
  sl: () => import("./sl"),
  "en-faults": () => import("./en-faults"),
  "sl-faults": () => import("./sl-faults"),
};
type Pack = keyof typeof PACKS;

const loaded = new Map<Pack, string[]>();
/** One pair for each sentence, as pairs are compared by identity. */
const pairs: Message[] = [];
const listeners = new Set<() => void>();

export async function loadPack(pack: Pack): Promise<void> {
  const { default: texts } = await PACKS[pack]();
  if (loaded.has(pack)) return;
  loaded.set(pack, texts);
  for (const listener of listeners) listener();
}

export function isLoaded(pack: Pack): boolean {
  return loaded.has(pack);
}

export function packCount(): number {
  return loaded.size;
}

export function onPackLoaded(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function pairOf(textIn: (language: Language) => string): Message {
  return Object.defineProperties<Message>(["", ""], { 0: { get: () => textIn("en") }, 1: { get: () => textIn("sl") } });
}

/** What the build puts in place of a shared sentence. Its English serves as a key, so it is distinct even unloaded. */
export function packed(index: number): Message {
  return (pairs[index] ??= pairOf((language) => loaded.get(language)?.[index] ?? `#${index}`));
}

/** The same for a fault, whose pack is sent for if the page has not yet fetched it. */
export function packedFault(index: number): Message {
  return pairOf((language) => {
    const texts = loaded.get(`${language}-faults`);
    if (!texts) void loadPack(`${language}-faults`);
    return texts?.[index] ?? "…";
  });
}
