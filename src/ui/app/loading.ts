import { lazy } from "../../core/remember";
import { EXAMPLE_IDS, loadExample, readable } from "../../examples/contents";
import { loadFaultSentences } from "../shared/elements/FaultText";

/** The solver and the sheet, which the contents do without. */
export const loadExamplePage = lazy(() => readable(import("../pages/example/ExamplePage")));

export const loadHome = lazy(() => readable(import("../pages/home/Home")));

/** Fetches side by side all that the first page needs, so that it is drawn once and whole. */
export function loadFirstPage(page: string): Promise<unknown> {
  if (EXAMPLE_IDS.includes(page)) return Promise.allSettled([loadExamplePage(), loadExample(page)]);
  return Promise.allSettled(page === "" ? [loadHome()] : []);
}

/** Fetches what the reader is likely to need next. A failure here is met again when that part is needed. */
export function loadAhead(): void {
  void Promise.allSettled([loadExamplePage(), loadFaultSentences()]);
}
