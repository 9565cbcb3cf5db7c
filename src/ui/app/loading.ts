import { useEffect, useState } from "react";
import { lazy } from "../../core/remember";
import { EXAMPLE_IDS, loadExample, readable } from "../../examples/contents";
import type { Language } from "../../text/message";
import { isLoaded, loadPack } from "../../text/packs/packs";

/** The solver and the sheet, which the contents do without. */
export const loadExamplePage = lazy(() => readable(import("../pages/example/ExamplePage")));

export const loadHome = lazy(() => readable(import("../pages/home/Home")));

/** Fetches side by side all that the first page needs, so that it is drawn once and whole. */
export function loadFirstPage(page: string, language: Language): Promise<unknown> {
  const parts = EXAMPLE_IDS.includes(page)
    ? [loadExamplePage(), loadExample(page)]
    : [page === "" ? loadHome() : loadPack(`${language}-faults`)];
  return Promise.allSettled([loadPack(language), ...parts]);
}

/** What the reader is likely to need next. */
export function loadAhead(language: Language): void {
  void Promise.allSettled([loadExamplePage(), loadPack(`${language}-faults`)]);
}

/** The language that was asked for once its sentences are here, and until then the one before. */
export function useLoadedLanguage(asked: Language): Language {
  const [loaded, setLoaded] = useState(asked);
  useEffect(() => void loadPack(asked).then(() => setLoaded(asked)), [asked]);
  return isLoaded(asked) ? asked : loaded;
}
