import { useEffect, useState } from "react";
import { lazy } from "../../core/remember";
import { EXAMPLE_IDS, loadExample, readable } from "../../examples/contents";
import type { Language } from "../../text/message";
import { isLoaded, loadLanguage } from "../../text/packs/packs";

/** The solver and the sheet, which the contents do without. */
export const loadExamplePage = lazy(() => readable(import("../pages/example/ExamplePage")));

export const loadHome = lazy(() => readable(import("../pages/home/Home")));

/** Fetches side by side all that the first page needs, so that it is drawn once and whole. */
export function loadFirstPage(page: string, language: Language): Promise<unknown> {
  const parts = EXAMPLE_IDS.includes(page) ? [loadExamplePage(), loadExample(page)] : page === "" ? [loadHome()] : [];
  return Promise.allSettled([loadLanguage(language), ...parts]);
}

/** The language that was asked for once its sentences are here, and until then the one before. */
export function useLoadedLanguage(asked: Language): Language {
  const [loaded, setLoaded] = useState(asked);
  useEffect(() => void loadLanguage(asked).then(() => setLoaded(asked)), [asked]);
  return isLoaded(asked) ? asked : loaded;
}
