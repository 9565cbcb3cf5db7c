import type { Language, Message } from "../message";

// In the built site, the sentences that every example shares arrive one language at a time.

const PACKS = { en: () => import("./en"), sl: () => import("./sl") };

const messages: [string, string][] = [];
const loaded = new Set<Language>();

/** What the build puts in place of a shared sentence: a pair that `loadLanguage` fills in. */
export function packed(index: number): Message {
  // Distinct from the start, because a sentence's English serves as a key.
  return (messages[index] ??= [`#${index}`, ""]);
}

export function isLoaded(language: Language): boolean {
  return loaded.has(language);
}

export async function loadLanguage(language: Language): Promise<void> {
  const { default: texts } = await PACKS[language]();
  texts.forEach((text, index) => {
    packed(index);
    messages[index][language === "en" ? 0 : 1] = text;
  });
  loaded.add(language);
}
